"""The slots that awkward cargo costs: over a box that bears nothing, and under an overhang."""

from collections.abc import Iterator
from typing import NamedTuple

from baywise.model import STANDARD_HEIGHT_M, Call, make_slot
from baywise.rules.clearance import HEIGHT_TOLERANCE_M, heights_m
from baywise.rules.memo import per_value
from baywise.rules.outline import columns_reached, has_reach
from baywise.rules.ship import Ship, Stowed


class CostSlot(NamedTuple):
    slot: str
    """A 40 ft slot where one box costs both halves of a cell, and else a 20 ft slot."""
    container: str
    teu: int


@per_value
def _awkward(call: Call) -> list[str]:
    return [box.id for box in call.containers if has_reach(box) or not box.bears_load]


def awkward_slots(ship: Ship) -> list[CostSlot]:
    """The empty slots in which no standard box could stand. Each is laid to one box."""
    vessel = ship.vessel
    blame: dict[tuple[int, int], dict[int, str]] = {}
    for stowed in ship.find(_awkward(ship.call)):
        for index, half, first in _closed_columns(ship, stowed):
            column = ship.columns[index][half]
            for level in range(max(first, ship.floors[index][half]), len(column)):
                if column[level] is None:
                    blame.setdefault((index, level), {}).setdefault(half, stowed.box.id)
    slots = []
    for (index, level), halves in blame.items():
        stack, bay = vessel.stacks[index], vessel.bays[vessel.stack_bays[index]]
        spans = [(bay.twenty_bays[half], box_id, 1) for half, box_id in halves.items()]
        if len(halves) == 2 and halves[0] == halves[1]:
            spans = [(bay.number, halves[0], 2)]
        slots += [
            CostSlot(make_slot(number, stack.row, stack.tiers[level]), box_id, teu)
            for number, box_id, teu in spans
        ]
    return sorted(slots)


def _closed_columns(ship: Ship, stowed: Stowed) -> Iterator[tuple[int, int, int]]:
    """Each stack and half, with the level from which it is closed."""
    vessel, (box, slot, place) = ship.vessel, stowed
    if not box.bears_load:
        yield from ((place.stack, half, place.level + 1) for half in place.halves)
    room_m = heights_m(ship, stowed)[0] + HEIGHT_TOLERANCE_M
    for index, half in columns_reached(vessel, box, place):
        stack, is_abreast = vessel.stacks[index], vessel.stack_bays[index] == place.bay
        top_m, level = stack.floor_m, 0
        for tier, other in zip(stack.tiers, ship.columns[index][half], strict=True):
            top_m += other.height_m if other else STANDARD_HEIGHT_M
            level += is_abreast and tier < int(slot[5:]) and top_m <= room_m
        yield index, half, level
