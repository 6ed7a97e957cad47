"""Checkers that stand outside the exchange. They are given its inputs and its messages, and never the engine."""
