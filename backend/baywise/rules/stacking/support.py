"""A box stands on corner posts that are level and in the right places."""

from collections.abc import Iterator

from baywise.model import Call, Container
from baywise.rules.fault import Fault, box_fault
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship
from baywise.rules.stack_weights import column_height_m

LEVEL_TOLERANCE_M = 0.05
"""How far apart in height two 20 ft columns may be under one 40."""
STEP = Container(id="the step", length_ft=20, weight_kg=0, discharge_port="none")
"""Stands for a step in the floor, as the support of a box."""


def supports(
    ship: Ship, index: int
) -> Iterator[tuple[Container, Container | None, Container | None]]:
    """Each box that is off the floor, with what is under its forward and its aft end."""
    fore_column, aft_column = ship.columns[index]
    fore_floor, aft_floor = ship.floors[index]
    for level in range(1, len(fore_column)):
        fore, aft = fore_column[level], aft_column[level]
        under_fore = STEP if level == fore_floor else fore_column[level - 1]
        under_aft = STEP if level == aft_floor else aft_column[level - 1]
        if fore is not aft:
            if fore:
                yield fore, under_fore, under_fore
            if aft:
                yield aft, under_aft, under_aft
        elif fore:
            yield fore, under_fore, under_aft


@per_value
def _bearing_nothing(call: Call) -> frozenset[str]:
    return frozenset(box.id for box in call.containers if not box.bears_load)


def support_faults(ship: Ship, index: int) -> Iterator[Fault]:
    tops = _bearing_nothing(ship.call)
    for box, first, last in supports(ship, index):
        if first is None or last is None:
            yield box_fault(ship, "unsupported", box, "has an empty slot under it")
            continue
        if first is not last:
            yield from _level_faults(ship, box)
        if box.length_ft != first.length_ft:
            yield from _length_faults(ship, box, first, last)
        if first.id in tops:
            yield _top_fault(ship, box, first)
        if last.id in tops and last is not first:
            yield _top_fault(ship, box, last)


def _level_faults(ship: Ship, box: Container) -> Iterator[Fault]:
    place = ship.vessel.places[ship.stow[box.id]]
    fore_m, aft_m = (column_height_m(column[: place.level]) for column in ship.columns[place.stack])
    if abs(fore_m - aft_m) > LEVEL_TOLERANCE_M:
        below = (other for column in ship.columns[place.stack] for other in column[: place.level])
        on_step = place.level == max(ship.floors[place.stack])
        problem = f"stands on {'a step and 20s' if on_step else '20s'} of unequal height"
        yield box_fault(ship, "uneven_support", box, problem, *below)


def _length_faults(
    ship: Ship, box: Container, first: Container, last: Container
) -> Iterator[Fault]:
    """A 45 has posts where a 40 has. Those of a 30 meet no other box's."""
    if box.is_twenty:
        yield box_fault(ship, "twenty_on_forty", box, f"is a 20 on the longer {first.id}", first)
    elif 30 in (box.length_ft, first.length_ft):
        problem = (
            f"is a {box.length_ft} on {first.id}, whose corners are {first.length_ft} ft apart"
        )
        yield box_fault(ship, "thirty_foot", box, problem, first, last)


def _top_fault(ship: Ship, box: Container, support: Container) -> Fault:
    if support.over_height_m:
        rule, what = "out_of_gauge", "over-height"
    elif support.is_laden_platform:
        rule, what = "out_of_gauge", "laden platform"
    else:
        rule, what = "request", "top-stow"
    return box_fault(ship, rule, box, f"stands on {what} {support.id}", support)
