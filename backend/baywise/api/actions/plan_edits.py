"""A planner's changes to a stow, made into a new plan."""

from collections.abc import Callable, Sequence

from baywise.api.schemas.edits import (
    Arrange,
    Change,
    Edit,
    LeaveAshore,
    MoveBox,
    PlaceBox,
    SwapBoxes,
)
from baywise.errors import InputError
from baywise.formats.intake.validation import located
from baywise.model import Call, Container, Limits, Move, Plan
from baywise.rules import Ship, departure_stow
from baywise.rules.assessment import assess_replay
from baywise.rules.going_on import LEFT_BY_HAND
from baywise.rules.memo import per_value
from baywise.rules.replay import Replay
from baywise.rules.ship import Contents
from baywise.sequencing import build_moves


def edited(
    call: Call,
    limits: Limits,
    plan: Plan,
    edit: Edit,
    replay: Callable[[Call, Sequence[Move]], Replay] = Replay,
) -> tuple[Plan, Ship]:
    """The new plan, and the ship as it sails.

    A change that breaks a rule gives a violation. One that has no meaning is an error.
    """
    ship = _departure(call, plan)
    for index, change in enumerate(edit.changes):
        with located(f"changes[{index}]"):
            _make(ship, change)
    ballast_t = plan.ballast_t if edit.ballast_t is None else edit.ballast_t
    reasons = {box.id: LEFT_BY_HAND for box in call.to_load if box.id not in ship.stow}
    with located("edit"):
        moves = build_moves(call, limits, ship.stow, earlier=plan.moves, ballast_t=ballast_t)
        reasons |= plan.left_behind_reasons
        done = replay(call, moves)
        new = assess_replay(done, limits, ballast_t, reasons)
    return new.model_copy(update={"fewest_shifts": plan.fewest_shifts}), done.ship


def _departure(call: Call, plan: Plan) -> Ship:
    """A plan is edited again and again, so its ship is remembered."""
    last = _last_edited(call)
    known = next((contents for other, contents in last if other is plan), None)
    if known is None:
        known = Ship(call, departure_stow(call, plan.moves)).contents()
        last[:] = [(plan, known)]
    return Ship.holding(call, known)


@per_value
def _last_edited(_: Call) -> list[tuple[Plan, Contents]]:
    return []


def _make(ship: Ship, change: Change) -> None:
    if isinstance(change, Arrange):
        _arrange(ship, change.slots)
        return
    box = _departing(ship.call, change.container)
    slot = _lift(ship, box)
    match change:
        case MoveBox() | LeaveAshore() if slot is None:
            raise InputError(f"{box.id} is not on board")
        case PlaceBox() if slot is not None:
            raise InputError(f"{box.id} is on board already, in {slot}")
        case MoveBox() | PlaceBox():
            _put(ship, box, change.slot)
        case LeaveAshore():
            _put(ship, box, None)
        case SwapBoxes() if change.other == box.id:
            raise InputError(f"{box.id} cannot be swapped with itself")
        case SwapBoxes():
            other = _departing(ship.call, change.other)
            _put(ship, box, _lift(ship, other))
            _put(ship, other, slot)


def _arrange(ship: Ship, slots: dict[str, str | None]) -> None:
    boxes = [_departing(ship.call, box_id) for box_id in slots]
    for box in boxes:
        _lift(ship, box)
    for box in boxes:
        _put(ship, box, slots[box.id])


def _departing(call: Call, box_id: str) -> Container:
    if box_id not in call.by_id:
        raise InputError(f"{box_id} is not a container of this call")
    if call.leaves_at[box_id] == 0:
        raise InputError(f"{box_id} is discharged at {call.ports[0]}")
    return call.by_id[box_id]


def _lift(ship: Ship, box: Container) -> str | None:
    slot = ship.stow.get(box.id)
    if slot is not None:
        ship.lift(box.id)
    return slot


def _put(ship: Ship, box: Container, slot: str | None) -> None:
    if slot is None:
        if box.id in ship.call.arrival:
            raise InputError(f"{box.id} arrived on board for {box.discharge_port}, and must sail")
        return
    place = ship.vessel.places.get(slot)
    if place is None:
        raise InputError(f"the vessel has no slot {slot}")
    if box.is_twenty != (len(place.halves) == 1):
        raise InputError(f"{box.id} is {box.length_ft} ft long and does not fit slot {slot}")
    if other := ship.occupant(place):
        raise InputError(f"{other.id} is in slot {ship.stow[other.id]}")
    ship.put(box, slot)
