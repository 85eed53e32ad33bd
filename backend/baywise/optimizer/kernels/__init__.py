"""Compiled code: a fast, incremental copy of `baywise.rules`, and the annealer built on it."""
