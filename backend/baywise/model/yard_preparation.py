"""The yard moves to make before the ship comes."""

from baywise.model.base import Value
from baywise.model.plan import Finding


class YardMove(Value):
    """Within one yard bay. Rows and tiers count from 1."""

    container: str
    block: str
    bay: str
    from_row: int
    from_tier: int
    to_row: int
    to_tier: int
    for_this_ship: bool
    bay_saves: int
    """The relocations that all the moves in its yard bay save together."""


class Saving(Value):
    moves: int
    relocations_saved: int


class YardPreparation(Value):
    moves: tuple[YardMove, ...]
    """In order. The yard bays may be worked in any order, but each as a whole."""
    relocations_before: int
    relocations_after: int
    """While the ship is loaded, as the rules count them on the prepared yard."""
    savings: tuple[Saving, ...]
    """What fewer moves would save: each number of them that saves more than the one before."""
    violations: tuple[Finding, ...]
    """Of the plan on the prepared yard."""
