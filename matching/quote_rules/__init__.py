"""Rules for market-makers' quotes against the book and against each other."""
