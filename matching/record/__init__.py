"""Following a record of what was reported, where these rules would have done otherwise."""
