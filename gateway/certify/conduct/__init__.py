"""Watches every session, in a run or not, for what a venue's certification desk would raise. It changes no answer."""
