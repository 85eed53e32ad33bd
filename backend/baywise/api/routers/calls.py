from typing import Annotated

from fastapi import Query

from baywise.api.access.identity import Who
from baywise.api.actions import call_edits
from baywise.api.routers import call_changes, locks, plan_changes
from baywise.api.schemas.call_changes import FoundBoxes, Pasted
from baywise.api.schemas.calls import CallDetail, CallEdit, CallSummary, NewCall
from baywise.api.schemas.common import Page
from baywise.api.schemas.plans import CallView
from baywise.api.service import App
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import (
    OptionalId,
    Paging,
    Revision,
    RowId,
    Search,
    reading_router,
    writing_router,
)
from baywise.api.views import drawing
from baywise.api.views.listings import WITH_VESSEL, call_detail, call_summaries, paged, sliced
from baywise.formats.late.pasted import find_pasted
from baywise.model import Container
from baywise.store.db import records
from baywise.store.db.tables import CallRow
from baywise.store.planning import calls, voyages

reads, writes = reading_router("calls"), writing_router("calls")


@reads.get("/calls")
def list_calls(
    app: App,
    window: Paging,
    search: Search = None,
    vessel_id: OptionalId = None,
    voyage_id: OptionalId = None,
    in_voyage: Annotated[bool | None, Query(description="False for calls on their own.")] = None,
    reference: Annotated[str | None, Query(max_length=200, description="Exactly this.")] = None,
) -> Page[CallSummary]:
    query = records.by_name(CallRow, search).options(WITH_VESSEL)
    query = records.matching(query, vessel_id=vessel_id, voyage_id=voyage_id, reference=reference)
    if in_voyage is not None:
        alone = CallRow.voyage_id.is_(None)
        query = query.where(~alone if in_voyage else alone)
    with app.database.reading() as session:
        return paged(session, query, window, call_summaries)


@reads.get("/calls/{call_id}")
def get_call(app: App, call_id: RowId) -> CallDetail:
    with app.database.reading() as session:
        return call_detail(session, records.find(session, CallRow, call_id))


@reads.get("/calls/{call_id}/view")
def get_call_view(app: App, call_id: RowId) -> CallView:
    """The call as it is now, with its vessel, its containers and the ship on arrival."""
    with app.database.reading() as session:
        call = calls.load(records.find(session, CallRow, call_id))
    return drawing.call_view(call)


@reads.get("/calls/{call_id}/containers")
def list_containers(
    app: App,
    call_id: RowId,
    window: Paging,
    to_load: Annotated[bool | None, Query(description="False for the boxes on board.")] = None,
    search: Annotated[str, Query(max_length=200, description="Part of a number or a port.")] = "",
) -> Page[Container]:
    with app.database.reading() as session:
        cargo = calls.cargo_of(records.find(session, CallRow, call_id))
    sought = search.replace(" ", "").casefold()
    found = [
        drawing.without_source(box)
        for box in cargo.containers
        if to_load in (None, box.id not in cargo.arrival)
        and any(sought in text.replace(" ", "").casefold() for text in (box.id, box.discharge_port))
    ]
    return sliced(found, window)


@reads.post("/calls/{call_id}/containers/find", responses=declared(400, 413))
def find_containers(app: App, call_id: RowId, pasted: Pasted) -> FoundBoxes:
    """The boxes that a pasted column of numbers names. It stores nothing."""
    with app.database.reading() as session:
        cargo = calls.cargo_of(records.find(session, CallRow, call_id))
    by_id = {box.id: box for box in cargo.containers}
    ids, missing = find_pasted(pasted.text, by_id)
    boxes = [drawing.without_source(by_id[box_id]) for box_id in ids]
    return FoundBoxes(
        to_load=[box for box in boxes if box.id not in cargo.arrival],
        on_board=[box for box in boxes if box.id in cargo.arrival],
        missing=missing,
    )


@writes.post("/calls", status_code=201)
def create_call(app: App, who: Who, new: NewCall) -> CallDetail:
    """From the JSON form. `/calls/import` takes files."""
    with app.database.writing() as session:
        row = calls.create(session, new.call, who.name, limits=new.limits, reference=new.reference)
        voyages.place(session, row, new.voyage_id, new.position)
        return call_detail(session, row)


@writes.patch("/calls/{call_id}")
def edit_call(app: App, who: Who, call_id: RowId, edit: CallEdit) -> CallDetail:
    """Past jobs keep the call as it was, and are marked as outdated. The edit can be undone."""
    with app.database.writing() as session:
        row = records.find_unchanged(session, CallRow, call_id, edit.revision)
        call_edits.apply(session, row, edit, who.name)
        return call_detail(session, row)


@writes.delete("/calls/{call_id}", status_code=204)
def delete_call(app: App, call_id: RowId, revision: Revision = None) -> None:
    """Its jobs and their plans stay in the history."""
    with app.database.writing() as session:
        session.delete(records.find_unchanged(session, CallRow, call_id, revision))


for part in (call_changes.reads, locks.reads, plan_changes.reads):
    reads.include_router(part)
for part in (call_changes.writes, locks.writes):
    writes.include_router(part)
