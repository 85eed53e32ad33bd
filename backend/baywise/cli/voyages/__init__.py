"""`baywise voyage`."""
