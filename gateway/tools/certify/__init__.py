"""The client's half of certification: the reference client, and the checklist in the terminal."""
