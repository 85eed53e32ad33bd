"""Stored things, as the routes that read show them."""
