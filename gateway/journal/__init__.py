"""The journal: every input and every message sent is on disk before a client sees any result."""
