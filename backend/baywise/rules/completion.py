"""What must be true once the last move is made."""

from collections.abc import Iterator

from baywise.model import Call, Finding, Limits, Stow
from baywise.rules.memo import per_value
from baywise.rules.replay import Replay
from baywise.rules.ship import Ship


@per_value
def over_imports(call: Call) -> set[str]:
    """The boxes for later ports that stand over an import box in their own stack."""
    found = set()
    for fore, aft in Ship.on_arrival(call).columns:
        lifted = [False, False]
        for cell in zip(fore, aft, strict=True):
            if cell[0] is cell[1] and cell[0] is not None:
                lifted = [any(lifted)] * 2
            for half, box in enumerate(cell):
                if box and call.leaves_at[box.id] == 0:
                    lifted[half] = True
                elif box and lifted[half]:
                    found.add(box.id)
    return found


def undisturbed(call: Call) -> Stow:
    """What still stands where it arrived once the imports are out."""
    lifted = over_imports(call)
    return {
        box_id: slot
        for box_id, slot in call.arrival.items()
        if call.leaves_at[box_id] and box_id not in lifted
    }


@per_value
def _imports(call: Call) -> list[str]:
    return [box_id for box_id in call.arrival if call.leaves_at[box_id] == 0]


def completion_violations(done: Replay, limits: Limits) -> Iterator[Finding]:
    call, stow = done.call, done.ship.stow
    for box_id in _imports(call):
        if slot := stow.get(box_id):
            message = f"{box_id} is for {call.ports[0]} but stays on board"
            yield Finding(rule="not_discharged", message=message, container=box_id, slot=slot)
    for box_id in sorted(done.on_quay):
        message = f"{box_id} is unloaded and not loaded again"
        yield Finding(rule="not_reloaded", message=message, container=box_id)
    if limits.restows == "put-back" and done.restowed:
        yield from _put_back_violations(done)


def _put_back_violations(done: Replay) -> Iterator[Finding]:
    """A box over an import loses its footing, so it alone may go to another slot."""
    call, vessel = done.call, done.call.vessel
    for box_id in sorted((done.restowed & call.arrival.keys()) - over_imports(call)):
        slot = call.arrival[box_id]
        stack = vessel.places[slot].stack
        if not (vessel.stacks[stack].on_deck and done.ship.covers[stack] in done.opened):
            problem = "is lifted though no hatch cover under it is opened"
        elif done.ship.stow.get(box_id, slot) != slot:
            problem = f"does not return to slot {slot}"
        else:
            continue
        yield Finding(rule="put_back", message=f"{box_id} {problem}", container=box_id, slot=slot)
