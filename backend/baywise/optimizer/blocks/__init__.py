"""The block plan: which port goes into which hold and onto which hatch cover."""
