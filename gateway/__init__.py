"""Everything around the matcher: FIX, HTTP, the journal, config and the command line."""

__version__ = "0.1.0"
