"""Changes to a stored call."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy.orm import Session

from baywise.api import intake
from baywise.api.schemas.calls import CallEdit
from baywise.api.schemas.files import FileChoice
from baywise.api.uploads import Upload
from baywise.errors import InputError
from baywise.formats.document import Document
from baywise.formats.notices import Notices
from baywise.store import calls, records, voyages
from baywise.store.tables import CallRow, VesselRow, VoyageRow, YardRow


def apply(session: Session, row: CallRow, edit: CallEdit, by: str) -> None:
    given = edit.model_fields_set
    voyage_id = edit.voyage_id if "voyage_id" in given else row.voyage_id
    position = (
        row.position if edit.position is None and voyage_id == row.voyage_id else edit.position
    )
    ports = edit.ports
    if voyage_id and (voyage_id, position) != (row.voyage_id, row.position) and ports is None:
        voyage = records.find(session, VoyageRow, voyage_id)
        position = voyages.free_position(
            session, voyage, position, port=row.ports[0], call_id=row.id
        )
        ports = voyages.load(voyage).ports_from(position)
    changes: dict[str, Any] = {}
    if ports is not None and list(ports) != row.ports:
        changes["ports"] = ports
    if edit.tanks_t is not None and edit.tanks_t != row.tanks_t:
        changes["tanks_t"] = edit.tanks_t
    if edit.cancel_loads or edit.add_loads:
        changes["containers"] = calls.with_loads(row, cancel=edit.cancel_loads, add=edit.add_loads)
    if _change_vessel_or_yard(session, row, edit) or changes:
        calls.change(row, **changes)
    voyages.place(session, row, voyage_id, position)
    row.name = edit.name or row.name
    if edit.limits is not None:
        row.limits = edit.limits.model_dump(mode="json")
    records.revise(session, row, by)


def read_load_list(upload: Upload) -> Document:
    document = intake.read_upload(upload._replace(choice=FileChoice(role="load_list"))).document
    if document.kind not in ("load_list", "bay_plan"):
        kind = document.kind.replace("_", " ")
        raise InputError(f"it is a {kind}, not a load list", file=upload.name)
    if document.header.function in ("replace", "cancel"):
        cause = "it replaces or cancels a whole earlier list. Make the call anew from all its lists"
        raise InputError(cause, file=upload.name)
    return document


def add_load_lists(session: Session, row: CallRow, documents: Sequence[Document], by: str) -> None:
    voyage = records.find(session, VoyageRow, row.voyage_id) if row.voyage_id else None
    aliases = voyages.load(voyage).aliases if voyage else {}
    cargo = calls.cargo_of(row)
    boxes = {box.id: box for box in cargo.containers}
    notices = Notices()
    for document in documents:
        for box_id in (*document.cancelled, *(box.id for box in document.containers)):
            if box_id in cargo.arrival:
                cause = f"container {box_id} arrives on board"
                raise InputError(cause, file=document.name, place=document.found_at.get(box_id))
        for box_id in document.cancelled:
            if boxes.pop(box_id, None) is None:
                message = f"{box_id} is cancelled but was not on the load list"
                notices.add("cancelled", message, file=document.name)
        for box in document.containers:
            place = document.found_at.get(box.id)
            if box.id in boxes and not box.numbered:
                cause = f"it has no number, and its made-up one, {box.id}, is in use. Number it"
                raise InputError(cause, file=document.name, place=place)
            if box.id in boxes:
                message = f"{box.id} was on the load list already, and now has this file's data"
                notices.add("duplicate", message, place, file=document.name)
            port = aliases.get(box.discharge_port, box.discharge_port)
            boxes[box.id] = box.replace(discharge_port=port)
    calls.change(row, containers=tuple(boxes.values()))
    warnings = (*(notice for file in documents for notice in file.warnings), *notices.all())
    row.warnings = [*row.warnings, *(notice.model_dump() for notice in warnings)]
    records.revise(session, row, by)


def _change_vessel_or_yard(session: Session, row: CallRow, edit: CallEdit) -> bool:
    before = row.vessel, row.yard
    if edit.vessel_id is not None:
        row.vessel = records.find(session, VesselRow, edit.vessel_id)
    if "yard_id" in edit.model_fields_set:
        row.yard = records.find(session, YardRow, edit.yard_id) if edit.yard_id else None
    return before != (row.vessel, row.yard)
