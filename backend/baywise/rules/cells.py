"""A vessel's half cells as arrays, and the bars that keep some boxes out of some of them."""

from collections.abc import Collection
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import TWENTY_OFFSET_M, Place, Vessel
from baywise.rules.memo import per_value

BOX_WIDTH_M = 2.438
BOX_LENGTH_M = {20: 6.058, 30: 9.125, 40: 12.192, 45: 13.716}

Mask = NDArray[np.bool_]
Strength = Literal["hard", "prudent", "wish"]


class Bar(NamedTuple):
    """One cause that keeps some boxes out of some cells."""

    rule: str
    problem: str
    """It follows a box and its slot: "must go on deck"."""
    need: str
    """It follows "No slot has": "a reefer plug"."""
    boxes: Collection[str]
    cells: Mask
    strength: Strength = "hard"
    binds_arrivals: bool = True
    """False if a box that keeps its arrival slot is not even pointed out."""


class Cells:
    """Each array broadcasts to `shape`, which is by stack, level and half."""

    def __init__(self, vessel: Vessel) -> None:
        stacks, bays = vessel.stacks, [vessel.bays[bay] for bay in vessel.stack_bays]
        levels = max((len(stack.tiers) for stack in stacks), default=1)
        self.shape = len(stacks), levels, 2
        self.level = np.arange(levels)[None, :, None]
        self.half = np.arange(2)[None, None, :]

        self.bay = _by_stack(vessel.stack_bays, int)
        self.bay_number = _by_stack([bay.number for bay in bays], int)
        self.paired = _by_stack([bay.takes_40 for bay in bays], bool)
        self.twenty_bay_number = self.bay_number + self.paired * (2 * self.half - 1)
        self.lcg_m = _by_stack([bay.lcg_m for bay in bays], float)
        self.tcg_m = _by_stack([stack.tcg_m for stack in stacks], float)
        self.row = _by_stack([stack.row for stack in stacks], int)
        self.on_deck = _by_stack([stack.on_deck for stack in stacks], bool)
        self.takes_20 = _by_stack([stack.takes_20 for stack in stacks], bool)
        covers = [-1 if stack.hatch_cover is None else stack.hatch_cover for stack in stacks]
        self.hatch_cover = _by_stack(covers, int)

        self.tier = np.full((len(stacks), levels, 1), -1)
        self.plugs = np.zeros_like(self.tier)
        self.takes_45 = np.zeros(self.tier.shape, bool)
        self.guessed = np.zeros(self.tier.shape, bool)
        for index, stack in enumerate(stacks):
            at = index, slice(len(stack.tiers)), 0
            self.tier[at] = stack.tiers
            self.plugs[at] = [stack.plugs.get(tier, 0) for tier in stack.tiers]
            self.takes_45[at] = [tier in stack.tiers_45 for tier in stack.tiers]
            self.guessed[at] = [tier in stack.guessed_tiers for tier in stack.tiers]
        floors = np.array([stack.floor_levels for stack in stacks], int).reshape(-1, 1, 2)
        self.exists: Mask = (
            (self.tier >= 0) & (self.level >= floors) & (self.paired | (self.half == 0))
        )

    def within(self, length_ft: int, aft_m: float, fore_m: float) -> Mask:
        """Where some part of a box of this length would lie between two points along the ship."""
        centre_m = self.lcg_m + (length_ft == 20) * self.paired * TWENTY_OFFSET_M * (
            1 - 2 * self.half
        )
        reach_m = BOX_LENGTH_M[length_ft] / 2
        inside: Mask = (centre_m + reach_m > aft_m) & (centre_m - reach_m < fore_m)
        return inside

    def of(self, places: Collection[Place]) -> Mask:
        taken = np.zeros(self.shape, bool)
        for _, stack, level, halves, _ in places:
            taken[stack, level, halves[0]] = taken[stack, level, halves[-1]] = True
        return taken


def _by_stack(values: Any, kind: type) -> NDArray[Any]:
    return np.array(values, kind).reshape(-1, 1, 1)


@per_value
def cells_of(vessel: Vessel) -> Cells:
    return Cells(vessel)
