"""A correct client on asyncfix, written from the manual and the rules of engagement. It imports nothing of ours."""
