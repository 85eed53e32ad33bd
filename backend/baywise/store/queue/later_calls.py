"""The later calls of its voyage, which the job of one call is frozen with."""

from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from baywise.formats.calls.rotation import Aliases
from baywise.model import Call, Container, Settings, Value, Yard
from baywise.model.goods_list import GoodsList
from baywise.model.instruction import Instruction
from baywise.rules.later_calls import MOST_CALLS_AHEAD, InView, in_view, left_out, why_not_ahead
from baywise.store.db import blobs, records
from baywise.store.db.tables import CallRow, JobRow, LegRow, VoyageRow
from baywise.store.planning import calls, handover, vessels, voyages


class StoredCall(Value):
    """It has the vessel of the job's own call, and only its loads."""

    name: str
    ports: tuple[str, ...]
    containers: tuple[Container, ...]
    instructions: tuple[Instruction, ...]
    goods_list: GoodsList | None


class StoredCalls(Value):
    calls: tuple[StoredCall, ...]


class LookAhead(Value):
    ports: tuple[str, ...]
    """The later calls that the search counts, in order."""
    note: str | None
    """Why cargo of a later call is left out."""


def of_call(session: Session, row: CallRow, call: Call, settings: Settings) -> InView:
    """It stores nothing: a port in between that has no call gets an empty one here only."""
    if row.voyage_id is None or row.position is None or not settings.look_ahead:
        return InView()
    after = select(CallRow).where(
        CallRow.voyage_id == row.voyage_id, CallRow.position > row.position
    )
    placed = {each.position or 0: each for each in session.scalars(after)}
    last = max((at for at, each in placed.items() if each.to_load), default=None)
    if last is None:
        return InView()
    if why := why_not_ahead(call, settings):
        return InView(note=why)
    voyage = voyages.load(records.find(session, VoyageRow, row.voyage_id))
    spelled, later = Aliases({}, call.ports), list[Call]()
    for position in range(row.position + 1, last + 1):
        found, ports = placed.get(position), tuple(map(spelled, voyage.ports_from(position)))
        if len(later) == MOST_CALLS_AHEAD:
            why = f"it looks at most {MOST_CALLS_AHEAD} calls ahead"
        elif found and handover.has_own_arrival(found):
            why = "that call has a bay plan of its own"
        elif found and not vessels.is_same_ship(found.vessel, row.vessel):
            why = "that call has another vessel profile"
        if why:
            return in_view(call, later, left_out(ports[0], why))
        empty = Call(vessel=call.vessel, ports=ports, containers=())
        later.append(_loads_of(found, call) if found else empty)
    return in_view(call, later)


def freeze(job: JobRow, leg: LegRow, ahead: InView) -> None:
    """Apart from the leg's own input, which every reader of a plan must parse."""
    if ahead.calls or ahead.note:
        ports = tuple(call.ports[0] for call in ahead.calls)
        job.look_ahead = LookAhead(ports=ports, note=ahead.note).model_dump(mode="json")
    if ahead.calls:
        kept = tuple(StoredCall.model_validate(call, from_attributes=True) for call in ahead.calls)
        leg.later_calls = blobs.pack(StoredCalls(calls=kept))


def frozen_with(session: Session, job_id: int, call: Call) -> tuple[Call, ...]:
    blob = session.scalar(select(LegRow.later_calls).filter_by(job_id=job_id, leg=0))
    stored = blobs.unpack(StoredCalls, blob).calls if blob else ()
    return tuple(Call(vessel=call.vessel, **dict(each)) for each in stored)


def _loads_of(row: CallRow, first: Call) -> Call:
    cargo = calls.cargo_of(row)
    loads = tuple(
        box.model_copy(update={"source": None})
        for box in cargo.containers
        if box.id not in cargo.arrival
    )
    bare: dict[str, Any] = {
        "arrival": {},
        "lost_slots": {},
        "tanks_t": {},
        "prestow": None,
        "yard": Yard(),
    }
    return calls.load(row, vessel=first.vessel, containers=loads, **bare)
