"""Baywise: stowage planning for container ships."""

__version__ = "0.1.0"
