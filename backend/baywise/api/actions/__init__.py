"""What the routes that write do."""
