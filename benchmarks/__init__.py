"""Speed as a ratio to QuickFIX's own, in one run. `scripts/bench --help` lists the measures."""
