"""The rules on what may stand where, and on what."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from baywise.model import Call, Container, Limits, Place, Stack
from baywise.rules.fault import Fault
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship
from baywise.rules.stack_weights import column_height_m

LEVEL_TOLERANCE_M = 0.05
"""How far apart in height two 20 ft columns may be under one 40."""
ROUNDING = 1e-6
STEP = Container(id="the step", length_ft=20, weight_kg=0, discharge_port="none")
"""Stands for a step in the floor, as the support of a box."""


class StackLoad(NamedTuple):
    weight_20_t: tuple[float, float]
    """The forward and the aft column."""
    weight_40_t: float
    height_m: float


def stack_load(ship: Ship, index: int) -> StackLoad:
    """What one of `Vessel.stacks` bears, measured as its limits are."""
    fore_t, aft_t, forties_t, _, height_m = ship.weights(index)
    columns_t = fore_t + forties_t / 2, aft_t + forties_t / 2
    return StackLoad(columns_t, forties_t + (fore_t + aft_t) / 2, height_m)


def stacking_faults(ship: Ship, limits: Limits) -> list[Fault]:
    faults: list[Fault] = []
    for index, stack in enumerate(ship.vessel.stacks):
        if ship.weights(index).height_m:
            faults += _limit_faults(ship, index, stack)
            faults += _support_faults(ship, index, _weight_tolerance_t(stack, limits))
            if limits.pair_twenties or not stack.takes_20:
                faults += _twenty_faults(ship, index, stack, limits)
    for box, _, place in ship.find(_with_needs(ship.call)):
        faults += _cell_faults(ship, box, place)
        if not box.bears_load:
            faults += _top_faults(ship, box, place)
    return faults


@per_value
def _with_needs(call: Call) -> list[str]:
    """The boxes that not every cell suits, or that nothing may stand on."""
    return [
        box.id
        for box in call.containers
        if box.needs_plug or box.length_ft == 45 or box.requests or box.overhang
    ]


def _fault(ship: Ship, rule: str, box: Container, problem: str, *others: Container | None) -> Fault:
    slot, ids = ship.stow[box.id], tuple(other.id for other in others if other)
    return Fault(rule, f"{box.id} in {slot} {problem}", box.id, slot, ids)


def _limit_faults(ship: Ship, index: int, stack: Stack) -> Iterator[Fault]:
    (fore_t, aft_t), whole_t, height_m = stack_load(ship, index)
    for rule, what, halves, value, limit, unit in (
        ("stack_weight", "forward column", (0,), fore_t, stack.max_weight_20_t, "t"),
        ("stack_weight", "aft column", (1,), aft_t, stack.max_weight_20_t, "t"),
        ("stack_weight", "stack", (0, 1), whole_t, stack.max_weight_40_t, "t"),
        ("stack_height", "stack", (0, 1), height_m, stack.max_height_m, "m"),
    ):
        if value > limit + ROUNDING:
            cells = zip(*(ship.columns[index][half] for half in halves), strict=True)
            ids = tuple(box.id for cell in cells for box in cell if box)
            slot = ship.stow[ids[-1]]
            message = f"The {what} up to {slot} is {value:.2f} {unit}, over its {limit:g} {unit}"
            yield Fault(rule, message, ids[-1], slot, ids)


def _weight_tolerance_t(stack: Stack, limits: Limits) -> float:
    if limits.heavy_below:
        return 0
    return limits.deck_weight_tolerance_t if stack.on_deck else inf


def _supports(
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


def _support_faults(ship: Ship, index: int, tolerance_t: float) -> Iterator[Fault]:
    tolerance_kg = (tolerance_t + ROUNDING) * 1000
    for box, first, last in _supports(ship, index):
        if first is None or last is None:
            yield _fault(ship, "unsupported", box, "has an empty slot under it")
            continue
        excess_kg = box.weight_kg - first.weight_kg
        if first is not last:
            excess_kg -= last.weight_kg
            yield from _level_faults(ship, box)
        elif box.length_ft == 20 and first.length_ft != 20:
            yield _fault(ship, "twenty_on_forty", box, f"is a 20 on the longer {first.id}", first)
        if first is STEP or last is STEP:
            continue
        # This rule is the planner's own, so it binds only what the plan stows.
        if excess_kg > tolerance_kg and any(map(ship.has_moved, (box, first, last))):
            problem = f"is {excess_kg / 1000:.1f} t heavier than what it stands on"
            yield _fault(ship, "heavy_on_light", box, problem, first, last)


def _level_faults(ship: Ship, box: Container) -> Iterator[Fault]:
    place = ship.vessel.places[ship.stow[box.id]]
    fore_m, aft_m = (column_height_m(column[: place.level]) for column in ship.columns[place.stack])
    if abs(fore_m - aft_m) > LEVEL_TOLERANCE_M:
        below = (other for column in ship.columns[place.stack] for other in column[: place.level])
        on_step = place.level == max(ship.floors[place.stack])
        supports = "a step and 20s" if on_step else "20s"
        yield _fault(ship, "uneven_support", box, f"stands on {supports} of unequal height", *below)


def _twenty_faults(ship: Ship, index: int, stack: Stack, limits: Limits) -> Iterator[Fault]:
    in_pairs = limits.pair_twenties and ship.vessel.bays[ship.vessel.stack_bays[index]].takes_40
    for level, (fore, aft) in enumerate(zip(*ship.columns[index], strict=True)):
        needs_pair = in_pairs and level >= stack.step_tiers
        for box, other in () if fore is aft else ((fore, aft), (aft, fore)):
            if box and not stack.takes_20:
                yield _fault(ship, "length", box, "is a 20 in a stack for 40s only")
            if box and needs_pair and other is None and ship.has_moved(box):
                yield _fault(ship, "unpaired_twenty", box, "has the other half of its cell empty")


def _cell_faults(ship: Ship, box: Container, place: Place) -> Iterator[Fault]:
    stack = ship.vessel.stacks[place.stack]
    tier = stack.tiers[place.level]
    if box.needs_plug:
        other = ship.columns[place.stack][1 - place.halves[0]][place.level]
        sharer = other if other and other is not box and other.needs_plug else None
        if stack.plugs.get(tier, 0) < (2 if sharer else 1):
            yield _fault(ship, "reefer_plug", box, "is a running reefer with no plug", sharer)
    if box.length_ft == 45 and tier not in stack.tiers_45:
        yield _fault(ship, "length", box, "is a 45 in a cell that takes none")
    if "on_deck" in box.requests and not stack.on_deck:
        yield _fault(ship, "request", box, "must go on deck")
    if "under_deck" in box.requests and stack.on_deck:
        yield _fault(ship, "request", box, "must go under deck")
    if box.overhang and (box.overhang.front_cm or box.overhang.back_cm) and not stack.on_deck:
        yield _fault(ship, "out_of_gauge", box, "is too long for the cell guides of a hold")


def _top_faults(ship: Ship, support: Container, place: Place) -> Iterator[Fault]:
    rule, kind = (
        ("out_of_gauge", "over-height") if support.over_height_m else ("request", "top-stow")
    )
    for box, first, last in _supports(ship, place.stack):
        if support is first or support is last:
            yield _fault(ship, rule, box, f"stands on {kind} {support.id}", support)
