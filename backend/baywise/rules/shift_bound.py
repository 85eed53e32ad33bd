"""The fewest shifts that any plan for a call can have."""

from baywise.model import Call
from baywise.rules.completion import undisturbed
from baywise.rules.shifts import overstows
from baywise.rules.ship import Ship


def fewest_shifts(call: Call) -> int:
    """Voluntary and necessary together.

    A box over an import, or on the cover above one, must be lifted. Any other that stands over an
    earlier port either stays and is a necessary shift, or is lifted: for its own sake, or so that
    the box beneath it can be.
    """
    ship, places, stacks = Ship(call, undisturbed(call)), call.vessel.places, call.vessel.stacks
    imports = [places[slot].stack for box, slot in call.arrival.items() if not call.leaves_at[box]]
    opened = {ship.covers[stack] for stack in imports if not stacks[stack].on_deck} - {None}
    on_opened = {
        box.id
        for box, _, place in ship
        if stacks[place.stack].on_deck and ship.covers[place.stack] in opened
    }
    over_imports = len(call.arrival) - len(imports) - len(ship.stow)
    return over_imports + len(on_opened | overstows(ship))
