"""Changes to a stored call. Ports and numbers that are typed are spelled as the readers would."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy.orm import Session

from baywise.api.actions import intake
from baywise.api.schemas.calls import CallEdit
from baywise.api.schemas.files import FileChoice
from baywise.api.transport.uploads import Upload
from baywise.errors import InputError
from baywise.formats import Document, ReadOptions
from baywise.formats.calls.merging import merge_lists
from baywise.formats.calls.rotation import Aliases
from baywise.formats.cargo.identity import container_number
from baywise.formats.intake.notices import Notices
from baywise.model import Container
from baywise.store.db import records
from baywise.store.db.tables import CallRow, VesselRow, VoyageRow, YardRow
from baywise.store.planning import calls, voyages


def apply(session: Session, row: CallRow, edit: CallEdit, by: str) -> None:
    voyage_id = edit.voyage_id if "voyage_id" in edit.model_fields_set else row.voyage_id
    stays = voyage_id == row.voyage_id and edit.position in (None, row.position)
    position, ports = row.position if stays else edit.position, edit.ports
    if voyage_id and not stays and ports is None:
        voyage = records.find(session, VoyageRow, voyage_id)
        position = voyages.free_position(session, voyage, position, row.ports[0], row.id)
        ports = voyages.load(voyage).ports_from(position)
    changes = _changes(row, edit, ports, aliases_for(session, row, voyage_id))
    if _change_vessel_or_yard(session, row, edit) or changes:
        calls.change(row, **changes)
    voyages.place(session, row, voyage_id, position)
    row.name = edit.name or row.name
    if edit.limits is not None:
        row.limits = edit.limits.model_dump(mode="json")
    records.revise(session, row, by)


def read_load_list(upload: Upload, options: ReadOptions) -> Document:
    choice = FileChoice(role="load_list", options=options)
    document = intake.read_upload(upload._replace(choice=choice)).document
    if document.kind not in ("load_list", "bay_plan"):
        kind = document.kind.replace("_", " ")
        raise InputError(f"it is a {kind}, not a load list", file=upload.name)
    for message in document.messages or (document,):
        function = message.header.function
        if function == "replace" or (function == "cancel" and not message.cancelled):
            cause = f"it would {function} a whole earlier list. Make the call anew from all of them"
            raise InputError(cause, file=upload.name)
    return document


def add_load_lists(session: Session, row: CallRow, documents: Sequence[Document], by: str) -> None:
    cargo = calls.cargo_of(row)
    for document in documents:
        named = (*document.cancelled, *(box.id for box in document.containers if box.numbered))
        for box_id in filter(cargo.arrival.__contains__, named):
            cause = f"container {box_id} arrives on board"
            raise InputError(cause, file=document.name, place=document.found_at.get(box_id))
    notices, rename = Notices(), aliases_for(session, row, row.voyage_id)
    known = tuple(box for box in cargo.containers if not box.forecast or box.id in cargo.arrival)
    if replaced := len(cargo.containers) - len(known):
        message = f"it takes the place of the forecast, which was for {replaced:,} boxes"
        notices.add("forecast_replaced", message, file=documents[0].name)
    stored = Document(name="the call", kind="call", format="JSON", containers=known)
    merged = (
        entry if entry.document is stored else rename.applied(entry)
        for entry in merge_lists([stored, *documents], notices)
    )
    calls.change(row, containers=tuple(entry.box for entry in merged))
    warnings = (*(notice for file in documents for notice in file.warnings), *notices.all())
    row.warnings = [*row.warnings, *(notice.model_dump() for notice in warnings)]
    records.revise(session, row, by)


def aliases_for(session: Session, row: CallRow, voyage_id: int | None) -> Aliases:
    known = voyages.load(records.find(session, VoyageRow, voyage_id)).aliases if voyage_id else {}
    return Aliases(known, row.ports)


def _changes(
    row: CallRow, edit: CallEdit, ports: Sequence[str] | None, rename: Aliases
) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    if ports is not None and (spelled := list(map(rename, ports))) != row.ports:
        changes["ports"] = spelled
    if edit.tanks_t is not None and edit.tanks_t != row.tanks_t:
        changes["tanks_t"] = edit.tanks_t
    if edit.cancel_loads or edit.add_loads:
        added = [_spelled(box, rename) for box in edit.add_loads]
        changes["containers"] = calls.with_loads(row, cancel=edit.cancel_loads, add=added)
    return changes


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
