"""Slots that must stay empty: beside out-of-gauge cargo, lost on arrival, or blocked."""

from bisect import bisect_left
from collections.abc import Iterator

from baywise.model import Call, Container, Limits, Place, Stack, Vessel
from baywise.rules.fault import Fault
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship

NEXT_ROW_M = 3.5
"""Stacks whose centres are closer than this are neighbours."""
NEXT_BAY_M = 16.0
"""Bays whose centres are closer than this have no deckhouse or gap between them."""


@per_value
def overhanging(call: Call) -> frozenset[str]:
    """The boxes with out-of-gauge cargo."""
    return frozenset(box.id for box in call.containers if box.overhang)


def _stacks_of(vessel: Vessel, bay: int) -> Iterator[tuple[int, Stack]]:
    if 0 <= bay < len(vessel.bays):
        yield from enumerate(vessel.bays[bay].stacks, start=bisect_left(vessel.stack_bays, bay))


def side_neighbours(vessel: Vessel, stack: int, side: int) -> list[int]:
    """The stacks next to one, to port (-1) or to starboard (1)."""
    own, bay = vessel.stacks[stack], vessel.stack_bays[stack]
    return [
        index
        for index, other in _stacks_of(vessel, bay)
        if other.on_deck == own.on_deck and 0 < (other.tcg_m - own.tcg_m) * side < NEXT_ROW_M
    ]


def end_neighbours(vessel: Vessel, stack: int, end: int) -> list[int]:
    """The stacks in line with one, in the next bay forward (-1) or aft (1)."""
    own, bay = vessel.stacks[stack], vessel.stack_bays[stack]
    return [
        index
        for index, other in _stacks_of(vessel, bay + end)
        if abs(vessel.bays[bay + end].lcg_m - vessel.bays[bay].lcg_m) < NEXT_BAY_M
        and other.on_deck == own.on_deck
        and abs(other.tcg_m - own.tcg_m) < NEXT_ROW_M / 2
    ]


def columns_beside(vessel: Vessel, box: Container, place: Place) -> list[tuple[int, int]]:
    """The columns, as stack and half, that a box overhangs to port or starboard."""
    if not box.overhang:
        return []
    sides = [side for side, cm in ((-1, box.overhang.left_cm), (1, box.overhang.right_cm)) if cm]
    return [
        (stack, half)
        for side in sides
        for stack in side_neighbours(vessel, place.stack, side)
        for half in place.halves
    ]


def _columns_in_line(vessel: Vessel, box: Container, place: Place) -> list[tuple[int, int]]:
    if not box.overhang:
        return []
    columns = []
    for end, cm in ((-1, box.overhang.front_cm), (1, box.overhang.back_cm)):
        outer_half = 0 if end < 0 else len(vessel.bays[place.bay].twenty_bays) - 1
        if cm and outer_half not in place.halves:
            columns.append((place.stack, outer_half))
        elif cm:
            for stack in end_neighbours(vessel, place.stack, end):
                last_half = len(vessel.bays[place.bay + end].twenty_bays) - 1
                columns.append((stack, last_half if end < 0 else 0))
    return columns


def columns_reached(vessel: Vessel, box: Container, place: Place) -> list[tuple[int, int]]:
    """The columns, as stack and half, that a box overhangs in any direction."""
    return columns_beside(vessel, box, place) + _columns_in_line(vessel, box, place)


def overhang_faults(ship: Ship) -> Iterator[Fault]:
    vessel = ship.vessel
    for box, slot, place in ship.find(sorted(overhanging(ship.call))):
        tier = vessel.stacks[place.stack].tiers[place.level]
        reached = columns_reached(vessel, box, place)
        in_the_way = {
            other.id
            for stack, half in reached
            for at, other in zip(vessel.stacks[stack].tiers, ship.columns[stack][half], strict=True)
            if other and at >= tier
        }
        for other_id in sorted(in_the_way):
            other_slot = ship.stow[other_id]
            message = f"{other_id} in {other_slot} is in the way of out-of-gauge {box.id} in {slot}"
            yield Fault("out_of_gauge", message, other_id, other_slot, (box.id,))


def closed_slot_faults(ship: Ship, limits: Limits) -> Iterator[Fault]:
    call = ship.call
    closed = dict.fromkeys(limits.blocked_slots, "blocked") | {
        slot: "lost"
        for slot, blocker in call.lost_slots.items()
        if blocker is None
        or blocker not in call.arrival
        or ship.stow.get(blocker) == call.arrival[blocker]
    }
    for slot, why in closed.items():
        place = ship.vessel.places.get(slot)
        cell = (ship.columns[place.stack][h][place.level] for h in place.halves) if place else ()
        for box_id in sorted({box.id for box in cell if box and ship.has_moved(box)}):
            message = f"{box_id} takes slot {slot}, which is {why}"
            yield Fault("closed_slot", message, box_id, ship.stow[box_id])
