"""Put what was read of several files together into a call."""
