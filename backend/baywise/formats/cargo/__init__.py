"""What every cargo list says about a box, whatever its format."""
