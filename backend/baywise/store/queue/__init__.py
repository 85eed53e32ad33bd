"""The job table, which is the truth about every search."""
