"""What the commands share: flags, files and the terminal."""
