"""Fill the slots that the line has chosen."""
