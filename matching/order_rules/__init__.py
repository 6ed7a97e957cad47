"""Rules that hold an order back or stop it from trading."""
