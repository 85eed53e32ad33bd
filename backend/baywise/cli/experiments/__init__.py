"""`baywise experiment`."""
