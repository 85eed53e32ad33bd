"""Baywise's own JSON files."""
