"""Where a search of a stored call starts, so that it keeps the call's locks and done work."""

from baywise.model import Call, StartingPlan, Stow
from baywise.rules import Ship
from baywise.rules.completion import over_imports
from baywise.rules.done_work import held_down
from baywise.store.errors import Conflict
from baywise.store.planning.locks import Locks


def within_locks(call: Call, start: StartingPlan | None, locks: Locks) -> StartingPlan | None:
    """`call` is what is left after the done work."""
    if not (locks.containers or locks.bays or locks.marks):
        return start
    start = start or StartingPlan(stow=_left_standing(call))
    under_done, shut_holds = held_down(call, locks.loaded)
    finished = _bays_of(call, set(locks.finished_bays))
    # An import that turns up in a finished bay must still come out.
    finished -= {_bay_of(call, s) for box, s in call.arrival.items() if not call.leaves_at[box]}
    standing = {
        box_id: slot
        for box_id, slot in call.arrival.items()
        if box_id in under_done or _bay_of(call, slot) in finished
    }
    in_bays = {box_id: slot for bay in locks.bays.values() for box_id, slot in bay.stow.items()}
    vacated = {box_id for bay in locks.bays.values() for box_id in bay.vacated}
    closed = finished | _bays_of(call, set(locks.bays))
    shut = {call.vessel.places[slot].stack for slot in shut_holds}
    standing |= {b: s for b, s in call.arrival.items() if call.vessel.places[s].stack in shut}

    def may_stay(box_id: str, slot: str) -> bool:
        place = call.vessel.places.get(slot)
        if place is None or (place.bay not in closed and place.stack not in shut):
            return True
        return call.arrival.get(box_id) == slot and box_id not in vacated

    stow: Stow = {}
    free = {box_id: slot for box_id, slot in start.stow.items() if may_stay(box_id, slot)}
    for part in (standing, locks.containers, in_bays, free):
        stow |= {b: slot for b, slot in part.items() if b not in stow and call.leaves_at.get(b)}
    _require_footing(call, stow, locks)
    pinned = (*start.locked_containers, *locks.containers, *sorted(under_done))
    bays = {*start.locked_bays, *(call.vessel.bays[bay].number for bay in closed)}
    return start.replace(
        stow=stow,
        locked_containers=tuple(box_id for box_id in dict.fromkeys(pinned) if box_id in stow),
        locked_bays=tuple(sorted(bays)),
        locked_stacks=(*start.locked_stacks, *shut_holds),
    )


def _left_standing(call: Call) -> Stow:
    lifted = over_imports(call)
    return {box_id: slot for box_id, slot in call.arrival.items() if box_id not in lifted}


def _bays_of(call: Call, numbers: set[int]) -> set[int]:
    return {index for index, bay in enumerate(call.vessel.bays) if bay.number in numbers}


def _bay_of(call: Call, slot: str) -> int:
    return call.vessel.places[slot].bay


def _require_footing(call: Call, stow: Stow, locks: Locks) -> None:
    """No search could fill a gap that a change has left in a locked bay."""
    places = call.vessel.places
    ship = Ship(call, {box_id: slot for box_id, slot in stow.items() if slot in places})
    for number, bay in locks.bays.items():
        for box, slot, place in ship.find(bay.stow):
            if call.arrival.get(box.id) != slot and not all(ship.beneath(place)):
                raise Conflict(
                    "locks-disagree",
                    f"Bay {number:02d} is locked, but the box under {box.id} in {slot} is no "
                    "longer there. Unlock the bay",
                )
