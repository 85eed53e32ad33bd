"""An overhang against what stands around it: boxes, other overhangs, floors and hatch covers."""

from collections.abc import Iterator

from baywise.model import STANDARD_HEIGHT_M
from baywise.rules.fault import Fault
from baywise.rules.outline import (
    body,
    columns_reached,
    has_reach,
    overhanging,
    reach,
    shares_column,
    stacks_about,
)
from baywise.rules.ship import Ship, Stowed

HEIGHT_TOLERANCE_M = 0.05
"""Cargo lies on its flat's bed, so what passes under it may be this much above the flat's base."""


def heights_m(ship: Ship, stowed: Stowed) -> tuple[float, float]:
    """Above the keel: the base of a box, and the top of it or of its cargo."""
    box, _, place = stowed
    base_m = ship.vessel.stacks[place.stack].floor_m + ship.height_under_m(place)
    return base_m, base_m + box.height_m + box.over_height_m


def _tier(stowed: Stowed) -> int:
    return int(stowed.slot[5:])


def _is_under(ship: Ship, lower: Stowed, upper: Stowed) -> bool:
    """Cranes work tier by tier and bay by bay, so only such a box can be put there first."""
    return (
        lower.place.bay == upper.place.bay
        and _tier(lower) < _tier(upper)
        and heights_m(ship, lower)[1] <= heights_m(ship, upper)[0] + HEIGHT_TOLERANCE_M
    )


def _with_supports(ship: Ship, *boxes: Stowed) -> tuple[str, ...]:
    """All that stands under a box has a part in its height."""
    return tuple(
        box.id
        for _, _, place in boxes
        for half in place.halves
        for box in ship.columns[place.stack][half][: place.level + 1]
        if box
    )


def overhang_faults(ship: Ship) -> Iterator[Fault]:
    for wide in ship.find(sorted(overhanging(ship.call))):
        yield from _steel_faults(ship, wide)
        stacks = stacks_about(ship.vessel, wide.place)
        about = {box.id for at in stacks for column in ship.columns[at] for box in column if box}
        for other in ship.find(sorted(about)):
            if not shares_column(wide.place, other.place) and (how := _clash(ship, wide, other)):
                message = (
                    f"{other.box.id} in {other.slot} {how} out-of-gauge {wide.box.id} in "
                    f"{wide.slot}"
                )
                parts = _with_supports(ship, wide, other)
                yield Fault("out_of_gauge", message, other.box.id, other.slot, parts)


def _clash(ship: Ship, wide: Stowed, other: Stowed) -> str | None:
    vessel = ship.vessel
    outline = reach(vessel, wide.box, wide.place)
    if outline.meets(body(vessel, other.box, other.place)):
        return None if _is_under(ship, other, wide) else "is in the way of"
    is_said = other.box.id < wide.box.id
    if has_reach(other.box) and not is_said:
        meet = outline.meets(reach(vessel, other.box, other.place))
        if meet and not (_is_under(ship, other, wide) or _is_under(ship, wide, other)):
            return "has an overhang that meets that of"
    return None


def _steel_faults(ship: Ship, wide: Stowed) -> Iterator[Fault]:
    """The table of standing goes by tiers. This goes by the height that the box really has."""
    vessel, (base_m, top_m) = ship.vessel, heights_m(ship, wide)
    for index, half in columns_reached(vessel, wide.box, wide.place):
        stack = vessel.stacks[index]
        floor_m = stack.floor_m + stack.floor_levels[half] * STANDARD_HEIGHT_M
        if floor_m > base_m + HEIGHT_TOLERANCE_M:
            steel = "the higher floor of"
        elif not stack.on_deck and top_m > stack.floor_m + stack.max_height_m + HEIGHT_TOLERANCE_M:
            steel = "the hatch cover over"
        else:
            continue
        message = f"{wide.box.id} in {wide.slot} reaches into {steel} row {stack.row:02d}"
        yield Fault("out_of_gauge", message, wide.box.id, wide.slot, _with_supports(ship, wide))
        return
