"""The trading floor: which orders go there, and what officials and the crowd do with them."""
