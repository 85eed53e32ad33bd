"""How a run divides its effort between the stow and the yard."""

from typing import NamedTuple

from baywise.optimizer.aims import Aim
from baywise.optimizer.encoding import Problem

YARD_SHARE = 0.6
"""The largest part of a run that goes to the yard alone."""


class Phases(NamedTuple):
    """The stow is annealed first, in what these shares leave."""

    sorting: float
    """Like boxes swap, and turns change, by `kernels.yard_sorting`."""
    mending: float
    """Then a cool annealing counts the yard. With cranes both work on their merged order."""
    yard_waits: bool
    """Whether the stow is annealed with no thought of the yard."""


def phases(problem: Problem, aim: Aim) -> Phases:
    with_cranes = problem.limits.cranes is not None
    sorting = aim.sorting if problem.record["likeness_count"] else 0.0
    is_later = with_cranes or bool(sorting and aim.yard_from)
    has_yard = bool(problem.record["yard_bay_count"])
    mending = is_later * has_yard * min(max(0, 1 - aim.yard_from), YARD_SHARE - sorting)
    # Swaps of like boxes cannot always free a box in a yard bay too full to dig.
    waits = is_later and not problem.has_full_yard_bays
    if waits and with_cranes and sorting:
        # The merged order allows no move that sorting does not make faster.
        return Phases(sorting + mending, 0.0, waits)
    return Phases(sorting, mending, waits)
