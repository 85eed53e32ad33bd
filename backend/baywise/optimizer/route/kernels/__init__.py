"""The compiled search for a master plan."""
