"""A venue's TOML file."""
