"""The truth about a plan, in readable Python. The optimiser's kernels are a fast copy of it."""

from baywise.rules.assessment import assess
from baywise.rules.deck.heights import height_caps
from baywise.rules.hull.bounds import hull_bounds
from baywise.rules.ranking import handling_cost, minimised, rank
from baywise.rules.replay import departure_stow
from baywise.rules.seaworthiness import prudent_excess
from baywise.rules.shifts import overstows, overstows_in_stacks
from baywise.rules.ship import Ship
from baywise.rules.stability import Condition, condition
from baywise.rules.stacking import StackLoad, stack_load
from baywise.rules.stowage import stowage_faults

__all__ = [
    "Condition",
    "Ship",
    "StackLoad",
    "assess",
    "condition",
    "departure_stow",
    "handling_cost",
    "height_caps",
    "hull_bounds",
    "minimised",
    "overstows",
    "overstows_in_stacks",
    "prudent_excess",
    "rank",
    "stack_load",
    "stowage_faults",
]
