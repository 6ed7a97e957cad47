"""Everything around the matcher: FIX, HTTP, the journal, config and the command line."""
