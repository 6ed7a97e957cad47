"""The exchange's one sequence of inputs: stamped, journalled, run through the venue, and recovered after a stop."""
