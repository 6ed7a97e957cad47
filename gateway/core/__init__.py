"""The exchange's single sequence of inputs: how each is stamped, journalled and run, and recovery after a stop."""
