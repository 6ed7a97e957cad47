"""Reads option-chain files from any vendor, by working out what each column holds."""

from gateway.chains.dates import DateOrder
from gateway.chains.reader import Listing, read_chain

__all__ = ["DateOrder", "Listing", "read_chain"]
