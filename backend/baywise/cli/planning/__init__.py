"""The commands for one call and its files."""
