"""The block plan along the route: which stacks carry the cargo of this call and those ahead."""
