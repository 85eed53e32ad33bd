"""The one table of where each kind of box may stand, whatever else is on board."""

from baywise.rules.standing.table import Kind, Standing, standing, standing_faults

__all__ = ["Kind", "Standing", "standing", "standing_faults"]
