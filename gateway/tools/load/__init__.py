"""The load generator. It is only a FIX peer, so it drives any venue that takes the same messages."""
