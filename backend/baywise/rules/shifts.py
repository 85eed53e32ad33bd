"""Necessary shifts: the boxes that a later port must lift to reach its own."""

from baywise.model import MAX_PORTS
from baywise.rules.ship import Cover, Ship


def overstows_in_stacks(ship: Ship) -> set[str]:
    """The boxes over cargo for an earlier port in their own stack."""
    leaves_at, found = ship.call.leaves_at, set()
    for fore, aft in ship.columns:
        earliest = [MAX_PORTS, MAX_PORTS]
        for cell in zip(fore, aft, strict=True):
            if cell[0] is cell[1] and cell[0] is not None:
                earliest = [min(earliest)] * 2
            for half, box in enumerate(cell):
                if box is None:
                    continue
                if leaves_at[box.id] > earliest[half]:
                    found.add(box.id)
                else:
                    earliest[half] = leaves_at[box.id]
    return found


def overstows_on_covers(ship: Ship) -> set[str]:
    """The boxes on a hatch cover that has cargo for an earlier port under it."""
    leaves_at, stacks, places = ship.call.leaves_at, ship.vessel.stacks, ship.vessel.places
    earliest: dict[Cover, int] = {}
    on_covers = []
    for box_id, slot in ship.stow.items():
        stack = places[slot].stack
        if (cover := ship.covers[stack]) is None:
            continue
        if stacks[stack].on_deck:
            on_covers.append((box_id, cover))
        elif leaves_at[box_id] < earliest.get(cover, MAX_PORTS):
            earliest[cover] = leaves_at[box_id]
    return {box for box, cover in on_covers if leaves_at[box] > earliest.get(cover, MAX_PORTS)}


def overstows(ship: Ship) -> set[str]:
    return overstows_in_stacks(ship) | overstows_on_covers(ship)
