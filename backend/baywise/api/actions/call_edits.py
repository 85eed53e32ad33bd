"""Edits to a stored call. Ports and numbers that are typed are spelled as the readers would."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy.orm import Session

from baywise.api.actions.limit_changes import limits_for
from baywise.api.schemas.calls import BoxEdit, CallEdit
from baywise.errors import InputError
from baywise.formats.calls.rotation import Aliases
from baywise.formats.cargo.identity import container_number
from baywise.formats.intake.validation import located
from baywise.formats.late.updating import with_fields
from baywise.model import Container
from baywise.store.db import records
from baywise.store.db.tables import CallRow, VesselRow, VoyageRow, YardRow
from baywise.store.planning import calls, history, voyages
from baywise.store.planning.deltas import CallDifference

AS_GIVEN = ("tanks_t", "instructions")
"""The fields of an edit that replace the call's own."""


def apply(
    session: Session, row: CallRow, edit: CallEdit, by: str, *, recheck: bool = True
) -> CallDifference:
    voyage_id = edit.voyage_id if "voyage_id" in edit.model_fields_set else row.voyage_id
    stays = voyage_id == row.voyage_id and edit.position in (None, row.position)
    position, ports = row.position if stays else edit.position, edit.ports
    if voyage_id and not stays and ports is None:
        voyage = records.find(session, VoyageRow, voyage_id)
        position = voyages.free_position(session, voyage, position, row.ports[0], row.id)
        ports = voyages.load(voyage).ports_from(position)
    with history.recording(session, row, by, recheck=recheck) as recorded:
        changes = _changes(row, edit, ports, aliases_for(session, row, voyage_id))
        if _change_vessel_or_yard(session, row, edit) or changes:
            calls.change(row, **changes)
        voyages.place(session, row, voyage_id, position)
        row.name = edit.name or row.name
        if "reference" in edit.model_fields_set:
            calls.set_reference(session, row, edit.reference)
        if edit.limits is not None or edit.change_limits:
            row.limits = limits_for(row, edit.limits, edit.change_limits).model_dump(mode="json")
    return recorded.difference


def known_aliases(session: Session, voyage_id: int | None) -> dict[str, str]:
    return voyages.load(records.find(session, VoyageRow, voyage_id)).aliases if voyage_id else {}


def aliases_for(session: Session, row: CallRow, voyage_id: int | None) -> Aliases:
    return Aliases(known_aliases(session, voyage_id), row.ports)


def _changes(
    row: CallRow, edit: CallEdit, ports: Sequence[str] | None, rename: Aliases
) -> dict[str, Any]:
    cargo = calls.cargo_of(row)
    wanted = {name: value for name in AS_GIVEN if (value := getattr(edit, name)) is not None}
    if ports is not None:
        wanted["ports"] = list(map(rename, ports))
    added = [_spelled(box, rename) for box in edit.add_loads]
    boxes = calls.with_loads(cargo, cancel=edit.cancel_loads, add=added)
    wanted["containers"], wanted["arrival"] = _edited(boxes, cargo.arrival, edit, rename)
    stored = dict(cargo) | {"ports": row.ports, "tanks_t": row.tanks_t}
    return {name: value for name, value in wanted.items() if value != stored[name]}


def _edited(
    boxes: Sequence[Container], arrival: dict[str, str], edit: CallEdit, rename: Aliases
) -> tuple[tuple[Container, ...], dict[str, str]]:
    edited, slots = list(boxes), dict(arrival)
    index = {box.id: at for at, box in enumerate(boxes)}
    for number, change in enumerate(edit.change_boxes):
        with located(f"change_boxes[{number}]"):
            at = index.get(change.container, index.get(container_number(change.container) or ""))
            if at is None:
                raise InputError(f"{change.container} is not a container of this call")
            slot = slots.pop(edited[at].id, None)
            if change.slot and not slot:
                raise InputError(f"{change.container} is to be loaded, so it has no arrival slot")
            edited[at] = _with_edit(edited[at], change, rename)
            if slot:
                slots[edited[at].id] = change.slot or slot
    return tuple(edited), slots


def _with_edit(box: Container, change: BoxEdit, rename: Aliases) -> Container:
    fields = change.model_dump(exclude_unset=True, exclude={"container", "slot"})
    for name in ("discharge_port", "load_port"):
        if fields.get(name):
            fields[name] = rename(fields[name])
    box = with_fields(box, fields)
    if fields.get("id", box.id) != box.id:
        number = container_number(fields["id"] or "")
        box = box.replace(id=number or fields["id"], numbered=number is not None)
    return box


def _spelled(box: Container, rename: Aliases) -> Container:
    spelling = {
        "id": container_number(box.id) or box.id,
        "discharge_port": rename(box.discharge_port),
    }
    return box.model_copy(update=spelling)


def _change_vessel_or_yard(session: Session, row: CallRow, edit: CallEdit) -> bool:
    before = row.vessel, row.yard
    if edit.vessel_id is not None:
        row.vessel = records.find(session, VesselRow, edit.vessel_id)
    if "yard_id" in edit.model_fields_set:
        row.yard = records.find(session, YardRow, edit.yard_id) if edit.yard_id else None
    return before != (row.vessel, row.yard)
