"""A test market that moves: an underlying, a fair value for each series, and the house participants who trade it."""
