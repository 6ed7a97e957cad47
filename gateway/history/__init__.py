"""Readers of the journal: its messages, one order's history, a replay, and the reports."""
