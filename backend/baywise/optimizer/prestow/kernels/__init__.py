"""What the shared kernels add for a prestow: a price for each misfit, and moves of its own."""
