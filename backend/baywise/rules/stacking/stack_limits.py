"""A stack keeps within its weights and its height."""

from collections.abc import Iterator
from typing import NamedTuple

from baywise.rules.fault import Fault
from baywise.rules.ship import Ship

ROUNDING = 1e-6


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


def stack_limit_faults(ship: Ship, index: int) -> Iterator[Fault]:
    stack, ((fore_t, aft_t), whole_t, height_m) = ship.vessel.stacks[index], stack_load(ship, index)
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
