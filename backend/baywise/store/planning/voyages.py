"""Voyages, and keeping their calls in step with their ports."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from baywise.errors import InputError
from baywise.formats.calls.rotation import Aliases
from baywise.formats.cargo.identity import port_code
from baywise.formats.intake.validation import located
from baywise.model import Voyage
from baywise.store.db import records
from baywise.store.db.tables import CallRow, VesselRow, VoyageRow
from baywise.store.errors import Conflict
from baywise.store.planning import call_instructions, calls, handover


def load(row: VoyageRow) -> Voyage:
    return Voyage.model_validate(row.route)


def create(session: Session, voyage: Voyage, vessel_id: int | None, by: str) -> VoyageRow:
    return records.add(session, _fill(session, VoyageRow(), voyage, vessel_id), by)


def edit(session: Session, row: VoyageRow, voyage: Voyage, vessel_id: int | None, by: str) -> None:
    """Each call keeps its port. Its later ports follow the route, unless they were set by hand."""
    before = load(row)
    records.revise(session, _fill(session, row, voyage, vessel_id), by)
    after = load(row)
    if before.rotation == after.rotation:
        return
    placed = [(call, call.position or 0) for call in _calls(session, row)]
    for call, _ in placed:
        call.position = None
    session.flush()
    for call, position in placed:
        call.position = _same_call(before, after, position, call.name)
        spelled = Aliases({}, call.ports)
        if call.ports == list(map(spelled, before.ports_from(position))):
            calls.change(call, ports=list(map(spelled, after.ports_from(call.position))))
        records.revise(session, call, by)


def delete(session: Session, voyage_id: int, revision: int | None, by: str) -> None:
    """Its calls stay, each on its own."""
    row = records.find_unchanged(session, VoyageRow, voyage_id, revision)
    for call in _calls(session, row):
        call.voyage_id = call.position = None
        records.revise(session, call, by)
    session.flush()
    session.delete(row)


def place(session: Session, call: CallRow, voyage_id: int | None, position: int | None) -> None:
    """Put a call in a voyage at one of the calls at its port, or take it out."""
    if voyage_id is not None:
        row = records.find(session, VoyageRow, voyage_id, lock=True)
        position = free_position(session, row, position, port=call.ports[0], call_id=call.id)
        if voyage_id != call.voyage_id:
            call_instructions.join_voyage(session, call, row)
    elif position is not None:
        raise InputError("only a call in a voyage has one", place="position")
    call.voyage_id, call.position = voyage_id, position
    handover.take_arrival(session, call)


def free_position(
    session: Session,
    row: VoyageRow,
    position: int | None,
    port: str | None = None,
    call_id: int | None = None,
) -> int:
    """The given position if no other call has it, else the first free one at the call's port."""
    others = select(CallRow.position, CallRow.name).where(CallRow.voyage_id == row.id)
    taken = dict(session.execute(others.where(CallRow.id != call_id)).all())
    if position in taken:
        message = f"The call {taken[position]} is at position {position} of {row.name} already"
        raise Conflict("position-taken", message)
    voyage, port = load(row), port and port_code(port)
    enough = len(voyage.rotation) * (len(taken) + 1)
    for at in range(enough) if position is None else (position,):
        if at not in taken and port in (None, voyage.ports_from(at)[0]):
            return at
    where = "" if position is None else f" at position {position}"
    raise Conflict("not-on-route", f"The voyage {row.name} does not call at {port}{where}")


def _calls(session: Session, row: VoyageRow) -> Sequence[CallRow]:
    query = select(CallRow).where(CallRow.voyage_id == row.id).order_by(CallRow.id)
    return session.scalars(query.with_for_update()).all()


def _same_call(before: Voyage, after: Voyage, position: int, name: str) -> int:
    """Where the same visit to the same port, in the same round, falls on the new route."""
    rounds, index = divmod(position, len(before.rotation))
    port = before.rotation[index]
    visit = before.rotation[:index].count(port)
    visits = [at for at, other in enumerate(after.rotation) if other == port]
    if visit >= len(visits):
        message = f"The new route drops the call {name} at {port}. Take it out of the voyage first"
        raise Conflict("not-on-route", message)
    return rounds * len(after.rotation) + visits[visit]


def _fill(session: Session, row: VoyageRow, voyage: Voyage, vessel_id: int | None) -> VoyageRow:
    row.vessel = records.find(session, VesselRow, vessel_id) if vessel_id else None
    with located("voyage"):
        route = Voyage(
            name=voyage.name,
            pattern=voyage.pattern,
            ports=tuple(map(port_code, voyage.ports)),
            aliases={port_code(alias): port_code(port) for alias, port in voyage.aliases.items()},
        )
    row.name, row.route = route.name, route.model_dump(mode="json")
    return row
