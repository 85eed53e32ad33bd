"""Users, their secrets, and the record of what they did."""
