"""Necessary shifts: the boxes that a later port must lift to reach its own."""

from baywise.model import MAX_PORTS
from baywise.rules.ship import Cover, Ship


def overstows_in_stacks(ship: Ship) -> set[str]:
    """The boxes over cargo for an earlier port in their own stack."""
    return _climb_stacks(ship)[0]


def overstows(ship: Ship) -> set[str]:
    """Those too that stand on a hatch cover with cargo for an earlier port under it."""
    found, earliest_ports = _climb_stacks(ship)
    leaves_at, stacks = ship.call.leaves_at, ship.vessel.stacks
    under: dict[Cover | None, int] = {}
    for stack, cover, port in zip(stacks, ship.covers, earliest_ports, strict=True):
        if cover and not stack.on_deck and port < under.get(cover, MAX_PORTS):
            under[cover] = port
    for stack, cover, (fore, aft) in zip(stacks, ship.covers, ship.columns, strict=True):
        if stack.on_deck and cover in under:
            port = under[cover]
            found.update([box.id for box in fore + aft if box and leaves_at[box.id] > port])
    return found


def _climb_stacks(ship: Ship) -> tuple[set[str], list[int]]:
    """The overstows within stacks, and the earliest port of each stack."""
    leaves_at, found, earliest_ports = ship.call.leaves_at, set(), []
    for fore_column, aft_column in ship.columns:
        earliest = [MAX_PORTS, MAX_PORTS]
        for fore, aft in zip(fore_column, aft_column, strict=True):
            if fore is not aft:
                for half, box in ((0, fore), (1, aft)):
                    if box and leaves_at[box.id] > earliest[half]:
                        found.add(box.id)
                    elif box:
                        earliest[half] = leaves_at[box.id]
            elif fore:
                port = leaves_at[fore.id]
                if port > earliest[0] or port > earliest[1]:
                    found.add(fore.id)
                    port = min(earliest)
                earliest[0] = earliest[1] = port
        earliest_ports.append(min(earliest))
    return found, earliest_ports
