"""The rules on what may stand where, and on what."""

from collections.abc import Iterator
from typing import NamedTuple

from baywise.model import Container, Limits, Place, Stack
from baywise.rules.fault import Fault
from baywise.rules.ship import Ship

LEVEL_TOLERANCE_M = 0.05
"""How far apart in height two 20 ft columns may be under one 40."""
ROUNDING = 1e-6


class StackLoad(NamedTuple):
    weight_20_t: tuple[float, float]
    """The forward and the aft column."""
    weight_40_t: float
    height_m: float


def stack_load(ship: Ship, index: int) -> StackLoad:
    """What one of `Vessel.stacks` bears, measured as its limits are."""
    columns_kg, whole_kg, height_m = [0.0, 0.0], 0.0, 0.0
    for half, column in enumerate(ship.columns[index]):
        top = None
        for box in column:
            if box is not None:
                top = box
                columns_kg[half] += box.weight_kg if box.length_ft == 20 else box.weight_kg / 2
                whole_kg += box.weight_kg / 2
        if top is not None:
            under_m = ship.height_under_m(ship.vessel.places[ship.stow[top.id]])
            height_m = max(height_m, under_m + top.height_m + top.over_height_m)
    return StackLoad((columns_kg[0] / 1000, columns_kg[1] / 1000), whole_kg / 1000, height_m)


def stacking_faults(ship: Ship, limits: Limits) -> Iterator[Fault]:
    stacks = ship.vessel.stacks
    for index, stack in enumerate(stacks):
        yield from _stack_faults(ship, index, stack)
    moved = ship.moved()
    for box, slot, place in ship:
        stack = stacks[place.stack]
        found = _cell_problems(ship, box, place, stack)
        if place.level:
            found += _support_problems(ship, box, place)
        if box.id in moved or (place.level and _stands_on_any(ship, place, moved)):
            found += _preference_problems(ship, box, place, limits)
        for rule, problem, others in found:
            yield Fault(rule, f"{box.id} in {slot} {problem}", box.id, slot, others)


Problems = list[tuple[str, str, tuple[str, ...]]]
"""Each has the rule, what is wrong with the box, and the other boxes that have a part in it."""


def _stack_faults(ship: Ship, index: int, stack: Stack) -> Iterator[Fault]:
    fore, aft = ship.columns[index]
    load = stack_load(ship, index)
    for rule, what, columns, value, limit, unit in (
        ("stack_weight", "20 ft column", [fore], load.weight_20_t[0], stack.max_weight_20_t, "t"),
        ("stack_weight", "20 ft column", [aft], load.weight_20_t[1], stack.max_weight_20_t, "t"),
        ("stack_weight", "stack", [fore, aft], load.weight_40_t, stack.max_weight_40_t, "t"),
        ("stack_height", "stack", [fore, aft], load.height_m, stack.max_height_m, "m"),
    ):
        if value > limit + ROUNDING:
            ids = tuple(box.id for cell in zip(*columns, strict=True) for box in cell if box)
            slot = ship.stow[ids[-1]]
            message = f"The {what} up to {slot} is {value:.2f} {unit}, over its {limit:g} {unit}"
            yield Fault(rule, message, ids[-1], slot, ids)


def _cell_problems(ship: Ship, box: Container, place: Place, stack: Stack) -> Problems:
    found: Problems = []
    tier = stack.tiers[place.level]
    if box.needs_plug:
        cell = (column[place.level] for column in ship.columns[place.stack])
        reefers = tuple({other.id for other in cell if other and other.needs_plug})
        if len(reefers) > stack.plugs.get(tier, 0):
            found.append(("reefer_plug", "is a running reefer with no plug", reefers))
    if box.length_ft == 45 and tier not in stack.tiers_45:
        found.append(("length", "is a 45 in a cell that takes none", ()))
    if box.length_ft == 20 and not stack.takes_20:
        found.append(("length", "is a 20 in a stack for 40s only", ()))
    if "on_deck" in box.requests and not stack.on_deck:
        found.append(("request", "must go on deck", ()))
    if "under_deck" in box.requests and stack.on_deck:
        found.append(("request", "must go under deck", ()))
    if box.overhang and (box.overhang.front_cm or box.overhang.back_cm) and not stack.on_deck:
        found.append(("out_of_gauge", "is too long for the cell guides of a hold", ()))
    return found


def _support_problems(ship: Ship, box: Container, place: Place) -> Problems:
    beneath = ship.beneath(place)
    first, last = beneath[0], beneath[-1]
    if first is None or last is None:
        return [("unsupported", "has an empty slot under it", ())]
    found: Problems = []
    for support in (first,) if first is last else (first, last):
        if support.overhang and support.overhang.top_cm:
            found.append(("out_of_gauge", f"stands on over-height {support.id}", (support.id,)))
        elif "top" in support.requests:
            found.append(("request", f"stands on top-stow {support.id}", (support.id,)))
    if box.length_ft == 20 and first.length_ft != 20:
        found.append(("twenty_on_forty", f"is a 20 on the longer {first.id}", (first.id,)))
    if first is not last:
        fore_m, aft_m = (ship.height_under_m(place._replace(halves=(h,))) for h in place.halves)
        if abs(fore_m - aft_m) > LEVEL_TOLERANCE_M:
            found.append(("uneven_support", "stands on 20s of unequal height", (first.id, last.id)))
    return found


def _stands_on_any(ship: Ship, place: Place, ids: set[str]) -> bool:
    return any(box.id in ids for box in ship.beneath(place) if box)


def _preference_problems(ship: Ship, box: Container, place: Place, limits: Limits) -> Problems:
    """The planner's own rules, which bind only what this plan stows."""
    found: Problems = []
    if place.level and (limits.heavy_below or ship.vessel.stacks[place.stack].on_deck):
        supports = {other.id: other.weight_kg for other in ship.beneath(place) if other}
        tolerance_t = 0 if limits.heavy_below else limits.deck_weight_tolerance_t
        excess_t = (box.weight_kg - sum(supports.values())) / 1000
        if supports and excess_t > tolerance_t + ROUNDING:
            problem = f"is {excess_t:.1f} t heavier than what it stands on"
            found.append(("heavy_on_light", problem, tuple(supports)))
    if limits.pair_twenties and box.length_ft == 20 and ship.vessel.bays[place.bay].takes_40:
        other_half = ship.columns[place.stack][1 - place.halves[0]][place.level]
        if other_half is None:
            found.append(("unpaired_twenty", "has the other half of its cell empty", ()))
    return found
