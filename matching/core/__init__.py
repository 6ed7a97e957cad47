"""What every mechanism builds on: books, orders, quotes, execution, trades and timers."""
