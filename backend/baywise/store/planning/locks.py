"""What every search of a call must leave as it is: locked boxes and bays, and work that is done."""

from collections.abc import Collection, Iterable, Sequence
from datetime import datetime
from itertools import takewhile

from pydantic import Field
from sqlalchemy.orm import Session

from baywise.errors import InputError
from baywise.formats.intake.validation import located
from baywise.model import Call, Move, Plan, Stow, Value, Vessel
from baywise.rules import departure_stow
from baywise.rules.done_work import left_after, moves_in_bays
from baywise.store.db import blobs
from baywise.store.db.database import now
from baywise.store.db.tables import CallRow, LegRow, PlanRow
from baywise.store.errors import Conflict
from baywise.store.planning import calls


class LockedBay(Value):
    stow: Stow
    """All that it holds at departure."""
    vacated: tuple[str, ...]
    """The boxes that arrive in it and sail in another bay."""


class DoneMark(Value):
    plan_id: int
    marked_by: str
    marked_at: datetime
    moves: tuple[Move, ...]
    """Those that no earlier mark has."""
    finished_bays: tuple[int, ...]
    """Those in which the plan has no work left."""


class Locks(Value):
    """Bays go by their 40 ft numbers."""

    revision: int = 0
    containers: Stow = Field(default_factory=dict)
    bays: dict[int, LockedBay] = Field(default_factory=dict)
    marks: tuple[DoneMark, ...] = ()

    @property
    def done(self) -> list[Move]:
        return [move for mark in self.marks for move in mark.moves]

    @property
    def loaded(self) -> Stow:
        return {m.container: m.slot for m in self.done if m.kind == "load" and m.slot}

    @property
    def finished_bays(self) -> list[int]:
        return sorted({number for mark in self.marks for number in mark.finished_bays})


def of_call(row: CallRow) -> Locks:
    return blobs.unpack(Locks, row.locks) if row.locks else Locks()


def bay_indices(vessel: Vessel, numbers: Iterable[int], place: str) -> set[int]:
    """A bay may be named by either of its 20 ft numbers too."""
    index = {n: at for at, bay in enumerate(vessel.bays) for n in (bay.number, *bay.twenty_bays)}
    for number in sorted(set(numbers) - index.keys()):
        raise InputError(f"{vessel.name} has no bay {number}", place=place)
    return {index[number] for number in numbers}


def lock(
    row: CallRow, call: Call, plan: Plan, containers: Collection[str], bays: Collection[int]
) -> None:
    """As they are in the plan, whose own call is given."""
    locks, stow, places = of_call(row), departure_stow(call, plan.moves), call.vessel.places
    for box_id in sorted(set(containers) - stow.keys()):
        raise InputError(f"{box_id} is not on board in this plan", place="lock_containers")
    locked = dict(locks.bays)
    for bay in bay_indices(call.vessel, bays, "lock_bays"):
        held = {box_id: slot for box_id, slot in stow.items() if places[slot].bay == bay}
        arrived = (box_id for box_id, slot in call.arrival.items() if places[slot].bay == bay)
        vacated = tuple(box_id for box_id in arrived if box_id in stow and box_id not in held)
        locked[call.vessel.bays[bay].number] = LockedBay(stow=held, vacated=vacated)
    pinned = locks.containers | {box_id: stow[box_id] for box_id in containers}
    _require_agreement(call.vessel, [pinned, *(bay.stow for bay in locked.values()), locks.loaded])
    _store(row, locks.replace(containers=pinned, bays=locked))


def unlock(
    row: CallRow, vessel: Vessel, containers: Collection[str], bays: Collection[int]
) -> None:
    locks, freed = of_call(row), set(containers)
    others = set(bays) - locks.bays.keys()
    opened = {*bays, *(vessel.bays[at].number for at in bay_indices(vessel, others, "unlock_bays"))}
    kept = {box_id: slot for box_id, slot in locks.containers.items() if box_id not in freed}
    shut = {number: bay for number, bay in locks.bays.items() if number not in opened}
    _store(row, locks.replace(containers=kept, bays=shut))


def mark_done(
    session: Session,
    row: CallRow,
    call: Call,
    plan_id: int,
    plan: Plan,
    by: str,
    *,
    bays: Collection[int] = (),
    up_to_move: int = 0,
) -> None:
    """`call` is the plan's own. What is marked already stays so, and a repeat changes nothing."""
    if up_to_move > len(plan.moves):
        raise InputError(f"plan {plan_id} has {len(plan.moves):,} moves", place="up_to_move")
    locks, vessel = of_call(row), call.vessel
    _require_same_slots(locks, plan_id, plan)
    wanted = moves_in_bays(call, plan.moves, bay_indices(vessel, bays, "bays"))
    named = set(map(id, (*plan.moves[:up_to_move], *wanted)))
    fresh = _not_yet_done(plan.moves, locks.done)
    moves = tuple(move for move in fresh if id(move) in named)
    if not moves:
        return
    busy = {vessel.places[m.slot].bay for m in fresh if m.slot and id(m) not in named}
    worked = {vessel.places[move.slot].bay for move in moves if move.slot}
    finished = tuple(vessel.bays[bay].number for bay in sorted(worked - busy))
    mark = DoneMark(
        plan_id=plan_id, marked_by=by, marked_at=now(session), moves=moves, finished_bays=finished
    )
    _store(row, locks.replace(marks=(*locks.marks, mark)))
    remaining_call(row)


def take_back(row: CallRow, *, every_mark: bool) -> None:
    locks = of_call(row)
    _store(row, locks.replace(marks=() if every_mark else locks.marks[:-1]))


def remaining_call(row: CallRow) -> Call:
    """The call without the work that is done."""
    call = calls.load(row)
    try:
        with located():
            return left_after(call, of_call(row).done)
    except InputError as error:
        message = f"This does not fit the work that is marked as done: {error.cause}"
        raise Conflict("changes-done-work", message) from None


def require_kept(row: CallRow, plan_row: PlanRow, leg: LegRow) -> None:
    """Refuse a plan that has a box that is loaded anywhere else."""
    if loaded := of_call(row).loaded:
        # Imported here, as it imports `choices`, which calls this.
        from baywise.store.queue.jobs import JobInput

        call, plan = blobs.unpack(JobInput, leg.blob).call, blobs.unpack(Plan, plan_row.blob)
        stow = departure_stow(call, plan.moves)
        for box_id, slot in loaded.items():
            if stow.get(box_id) != slot:
                raise _elsewhere(box_id, slot, plan_row.id)


def _require_same_slots(locks: Locks, plan_id: int, plan: Plan) -> None:
    loaded = locks.loaded
    for move in plan.moves:
        if move.kind == "load" and loaded.get(move.container, move.slot) != move.slot:
            raise _elsewhere(move.container, loaded[move.container], plan_id)


def _elsewhere(box_id: str, slot: str, plan_id: int) -> Conflict:
    message = f"{box_id} is loaded in {slot} already, and plan {plan_id} does not have it there"
    return Conflict("changes-done-work", message)


def _not_yet_done(moves: Sequence[Move], done: Sequence[Move]) -> list[Move]:
    """A relocation goes with the load that follows it."""
    made = {(move.kind, move.container) for move in done if move.slot}
    digs = set(takewhile(lambda move: move.slot is None, reversed(done)))
    found, is_made = [], False
    for move in reversed(moves):
        is_made = (move.kind, move.container) in made if move.slot else is_made
        if not is_made and move not in digs:
            found.append(move)
    return found[::-1]


def _require_agreement(vessel: Vessel, stows: Iterable[Stow]) -> None:
    """Locks may come from different plans."""
    slots: Stow = {}
    taken: dict[tuple[int, int, int], str] = {}
    for box_id, slot in (item for stow in stows for item in stow.items()):
        if slots.setdefault(box_id, slot) != slot:
            message = f"{box_id} would be locked both in {slots[box_id]} and in {slot}"
            raise Conflict("locks-disagree", f"{message}. Unlock it or its bay first")
        place = vessel.places.get(slot)
        for cell in [(place.stack, place.level, half) for half in place.halves] if place else ():
            if taken.setdefault(cell, box_id) != box_id:
                message = f"{taken[cell]} and {box_id} would both be locked in {slot}"
                raise Conflict("locks-disagree", f"{message}. Unlock one or its bay first")


def _store(row: CallRow, locks: Locks) -> None:
    row.locks = blobs.pack(locks.replace(revision=locks.revision + 1))
