"""What every reader shares: encodings, size bounds, warnings and errors."""
