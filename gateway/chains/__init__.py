"""Option-chain files, read by their columns and not by their vendor."""

from gateway.chains.reader import Listing, read_chain

__all__ = ["Listing", "read_chain"]
