"""Compare search algorithms as section 5 of the paper does."""
