"""Necessary shifts: the boxes that a later port must lift to reach its own."""

from typing import NamedTuple

from baywise.model import MAX_PORTS
from baywise.rules.ship import Cover, Ship, per_stack, per_stow


class StackPorts(NamedTuple):
    boxes: dict[int, list[str]]
    """By the index of the port at which they leave."""
    overstows: list[str]
    """Those over cargo for an earlier port."""


def overstows_in_stacks(ship: Ship) -> set[str]:
    """The boxes over cargo for an earlier port in their own stack."""
    return {box for stack in stack_ports(ship) for box in stack.overstows}


def overstows(ship: Ship) -> set[str]:
    """Those too that stand on a hatch cover with cargo for an earlier port under it."""
    return set(_overstows(ship))


@per_stow
def _overstows(ship: Ship) -> set[str]:
    found = overstows_in_stacks(ship)
    stacks = list(zip(ship.vessel.stacks, ship.covers, stack_ports(ship), strict=True))
    under: dict[Cover | None, int] = {}
    for stack, cover, (boxes, _) in stacks:
        if cover and boxes and not stack.on_deck:
            under[cover] = min(under.get(cover, MAX_PORTS), *boxes)
    for stack, cover, (boxes, _) in stacks:
        if stack.on_deck and cover in under:
            found.update(*(ids for port, ids in boxes.items() if port > under[cover]))
    return found


@per_stack
def stack_ports(ship: Ship, index: int) -> StackPorts:
    leaves_at, found = ship.call.leaves_at, StackPorts({}, [])
    earliest = [MAX_PORTS, MAX_PORTS]
    for fore, aft in zip(*ship.columns[index], strict=True):
        for box, first, last in ((fore, 0, 1),) if fore is aft else ((fore, 0, 0), (aft, 1, 1)):
            if box:
                port, under = leaves_at[box.id], min(earliest[first], earliest[last])
                found.boxes.setdefault(port, []).append(box.id)
                if port > under:
                    found.overstows.append(box.id)
                earliest[first] = earliest[last] = min(port, under)
    return found
