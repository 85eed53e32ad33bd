"""What a box and its overhang cover, seen from above."""

from bisect import bisect_left
from typing import NamedTuple, Self

from baywise.model import TWENTY_OFFSET_M, Call, Container, Overhang, Place, Vessel
from baywise.rules.cells import BOX_LENGTH_M, BOX_WIDTH_M
from baywise.rules.memo import per_value

SIDE_CLEARANCE_M = 0.05
END_CLEARANCE_M = 0.6
"""The air that an overhang needs beside it, and the lashers' way at its end."""
SIDE_INSET_M = 0.2
END_INSET_M = 0.8
"""Where it has no overhang, a box is drawn in by this, lest a tight profile make it touch."""


class Outline(NamedTuple):
    """From the centre line, and from the origin of the bays."""

    port_m: float
    starboard_m: float
    aft_m: float
    fore_m: float

    def at(self, tcg_m: float, lcg_m: float) -> Self:
        port_m, starboard_m, aft_m, fore_m = self
        return type(self)(port_m + tcg_m, starboard_m + tcg_m, aft_m + lcg_m, fore_m + lcg_m)

    def meets(self, other: Self) -> bool:
        return (
            self.port_m < other.starboard_m
            and other.port_m < self.starboard_m
            and self.aft_m < other.fore_m
            and other.aft_m < self.fore_m
        )


def has_reach(box: Container) -> bool:
    """Whether it is too wide or too long. Height alone reaches no other column."""
    over = box.overhang
    return bool(over and (over.left_cm or over.right_cm or over.front_cm or over.back_cm))


@per_value
def overhanging(call: Call) -> frozenset[str]:
    """The boxes that are too wide or too long."""
    return frozenset(box.id for box in call.containers if box.overhang and has_reach(box))


def own_body(length_ft: int) -> Outline:
    """About the box's own centre."""
    side_m, end_m = BOX_WIDTH_M / 2, BOX_LENGTH_M[length_ft] / 2
    return Outline(-side_m, side_m, -end_m, end_m)


def own_reach(box: Container) -> Outline:
    """The box with its overhang and the clearance for it, about its own centre."""
    over, (_, side_m, _, end_m) = box.overhang or Overhang(), own_body(box.length_ft)
    port_m, starboard_m = (
        side_m + (cm / 100 + SIDE_CLEARANCE_M if cm else -SIDE_INSET_M)
        for cm in (over.left_cm, over.right_cm)
    )
    aft_m, fore_m = (
        end_m + (cm / 100 + END_CLEARANCE_M if cm else -END_INSET_M)
        for cm in (over.back_cm, over.front_cm)
    )
    return Outline(-port_m, starboard_m, -aft_m, fore_m)


def body(vessel: Vessel, box: Container, place: Place) -> Outline:
    return own_body(box.length_ft).at(vessel.stacks[place.stack].tcg_m, place.lcg_m)


def reach(vessel: Vessel, box: Container, place: Place) -> Outline:
    return own_reach(box).at(vessel.stacks[place.stack].tcg_m, place.lcg_m)


def stacks_about(vessel: Vessel, place: Place) -> list[int]:
    """The stacks of its bay and the next ones, on its side of the deck."""
    first, last = (bisect_left(vessel.stack_bays, place.bay + step) for step in (-1, 2))
    on_deck = vessel.stacks[place.stack].on_deck
    return [index for index in range(first, last) if vessel.stacks[index].on_deck == on_deck]


def shares_column(one: Place, other: Place) -> bool:
    return one.stack == other.stack and not set(one.halves).isdisjoint(other.halves)


def columns_reached(vessel: Vessel, box: Container, place: Place) -> list[tuple[int, int]]:
    """The other columns, as stack and half, that a box overhangs."""
    if not has_reach(box):
        return []
    outline, columns = reach(vessel, box, place), []
    for index in stacks_about(vessel, place):
        bay = vessel.bays[vessel.stack_bays[index]]
        offsets_m = (TWENTY_OFFSET_M, -TWENTY_OFFSET_M) if bay.takes_40 else (0,)
        for half, offset_m in enumerate(offsets_m):
            column = own_body(20).at(vessel.stacks[index].tcg_m, bay.lcg_m + offset_m)
            if outline.meets(column) and not (index == place.stack and half in place.halves):
                columns.append((index, half))
    return columns


def hangs_over(
    vessel: Vessel, upper: tuple[Container, Place], lower: tuple[Container, Place]
) -> bool:
    """Whether a crane cannot reach the lower box while the upper one's overhang is there."""
    (_, high), (box, low) = upper, lower
    above, below = vessel.stacks[high.stack], vessel.stacks[low.stack]
    if (
        high.bay != low.bay
        or above.on_deck != below.on_deck
        or below.tiers[low.level] >= above.tiers[high.level]
        or shares_column(high, low)
    ):
        return False
    outline = reach(vessel, *upper)
    return outline.meets(body(vessel, *lower)) or (
        has_reach(box) and outline.meets(reach(vessel, *lower))
    )
