"""Port calls. A call refers to its vessel and its yard, so it follows their edits."""

from collections.abc import Mapping, Sequence
from typing import Any

from pydantic import create_model
from sqlalchemy import select
from sqlalchemy.orm import Session

from baywise.errors import InputError
from baywise.formats.intake.notices import Notice
from baywise.formats.intake.validation import located
from baywise.model import Call, Container, Limits, Value, Yard
from baywise.store.db import blobs, records
from baywise.store.db.tables import CallRow, VesselRow, YardRow
from baywise.store.errors import Conflict
from baywise.store.planning import kept_instructions, vessels, yards
from baywise.store.planning.goods_list import site_goods_list

IN_COLUMNS = ("name", "ports", "tanks_t", "vessel", "yard")


class Cargo(Value):
    containers: tuple[Container, ...]
    arrival: dict[str, str]


_REST: dict[str, Any] = {
    name: (field.annotation, field)
    for name, field in Call.model_fields.items()
    if name not in (*IN_COLUMNS, *Cargo.model_fields)
}
StoredCargo = create_model("StoredCargo", __base__=Cargo, **_REST)
"""Every part of a call that has no column of its own."""


def name_for(call: Call) -> str:
    return call.name or f"{call.vessel.name} at {call.ports[0]}"[:200]


def cargo_of(row: CallRow) -> Cargo:
    return blobs.unpack(StoredCargo, row.blob)


def load(row: CallRow, **changes: Any) -> Call:
    """With the rows that it needs of the installation's dangerous goods list, if there is one."""
    call, listing = _as_stored(row, **changes), site_goods_list()
    return call.replace(goods_list=listing.for_boxes(call.containers)) if listing else call


def _as_stored(row: CallRow, **changes: Any) -> Call:
    fields = dict(cargo_of(row)) | {
        "name": row.name,
        "ports": row.ports,
        "tanks_t": row.tanks_t,
        "vessel": vessels.load(row.vessel),
        "yard": yards.load(row.yard) if row.yard else Yard(),
    }
    with located(f"call {row.name}"):
        return Call(**(fields | changes))


def create(
    session: Session,
    call: Call,
    by: str,
    *,
    limits: Limits,
    vessel_id: int | None = None,
    yard_id: int | None = None,
    warnings: Sequence[Notice] = (),
    reference: str | None = None,
    sources: Mapping[str, str] | None = None,
) -> CallRow:
    """The call's vessel and yard are stored too, unless their ids say that they are already."""
    name = name_for(call)
    row = CallRow(name=name, limits=limits.model_dump(mode="json"))
    row.warnings = [notice.model_dump() for notice in warnings]
    set_reference(session, row, reference)
    set_sources(row, sources or {})
    if vessel_id:
        row.vessel = records.find(session, VesselRow, vessel_id)
    else:
        row.vessel = vessels.find_or_create(session, call.vessel, by)
    if yard_id:
        row.yard = records.find(session, YardRow, yard_id)
    elif call.yard.bays:
        row.yard = yards.create(session, call.yard.replace(name=call.yard.name or name), by)
    if kept := kept_instructions.kept_by(session, row.vessel).instructions:
        with located():
            call = call.replace(instructions=kept_instructions.changed(call.instructions, kept))
    return records.add(session, _fill(row, call), by)


def change(row: CallRow, **changes: Any) -> None:
    """Store fields of `Call` anew, if they fit the rest. This outdates the call's plans."""
    _fill(row, _as_stored(row, **changes))
    row.input_revision += 1


def set_reference(session: Session, row: CallRow, reference: str | None) -> None:
    if reference is not None and reference != row.reference:
        other = session.scalar(select(CallRow).filter_by(reference=reference))
        if other:
            message = f"Call {other.id}, {other.name}, has the reference {reference} already"
            raise Conflict("reference-taken", message)
    row.reference = reference


def sources_of(row: CallRow) -> dict[str, str]:
    """The load list that each box came from, where that is known."""
    return {box_id: name for name, boxes in (row.sources or {}).items() for box_id in boxes}


def set_sources(row: CallRow, sources: Mapping[str, str]) -> None:
    lists: dict[str, list[str]] = {}
    for box_id, name in sources.items():
        lists.setdefault(name, []).append(box_id)
    row.sources = lists


def with_loads(
    cargo: Cargo, *, cancel: Sequence[str], add: Sequence[Container]
) -> tuple[Container, ...]:
    """The call's containers after late cancellations and additions."""
    loads = {box.id for box in cargo.containers} - cargo.arrival.keys()
    for box_id in cancel:
        if box_id not in loads:
            why = "arrives on board" if box_id in cargo.arrival else "is not on the load list"
            raise InputError(f"container {box_id} {why}", place="cancel_loads")
    cancelled = set(cancel)
    return (*(box for box in cargo.containers if box.id not in cancelled), *add)


def _fill(row: CallRow, call: Call) -> CallRow:
    row.ports, row.tanks_t = list(call.ports), dict(call.tanks_t)
    row.on_board, row.to_load = len(call.arrival), len(call.to_load)
    row.to_discharge = sum(call.leaves_at[box_id] == 0 for box_id in call.arrival)
    cargo = {name: getattr(call, name) for name in StoredCargo.model_fields}
    row.blob = blobs.pack(StoredCargo(**cargo))
    return row
