"""What dangerous goods ask of their stowage, by class and by UN number."""
