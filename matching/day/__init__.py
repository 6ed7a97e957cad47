"""The trading day: a class's phases, and the opening of each series."""
