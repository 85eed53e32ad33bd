"""The rules on the ship as a whole, beyond GM, shear and bending."""
