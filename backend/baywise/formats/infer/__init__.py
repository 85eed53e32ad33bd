"""Draft a vessel profile from the stows that a ship was seen with."""
