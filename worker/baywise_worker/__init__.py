"""Runs stored Baywise jobs."""
