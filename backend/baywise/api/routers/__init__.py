"""One module a resource. Each has a router for what reads and one for what writes."""
