"""The journal: every input, and every message sent, on disk before anything leaves."""
