"""What the cells of a load list say about a box, one module a subject."""
