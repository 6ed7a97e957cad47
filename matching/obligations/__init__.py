"""What market-makers owe, and the record of how they met it."""
