"""Reads option-chain files from any vendor, by working out what each column holds."""

from gateway.chains.reader import Listing, read_chain

__all__ = ["Listing", "read_chain"]
