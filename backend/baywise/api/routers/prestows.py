from typing import Annotated

from fastapi import UploadFile

from baywise import formats
from baywise.api.access.identity import Who
from baywise.api.actions.call_edits import aliases_for
from baywise.api.schemas.calls import CallDetail
from baywise.api.service import App
from baywise.api.transport import uploads
from baywise.api.transport.routing import Revision, RowId, reading_router, writing_router
from baywise.api.transport.warnings import warn
from baywise.api.views.listings import call_detail
from baywise.formats.intake.notices import Notices
from baywise.formats.prestow import with_prestow
from baywise.model.prestow_report import ListAgainstPrestow, PlanAgainstPrestow
from baywise.rules.prestow import compare_list, compare_plan
from baywise.store.db import records
from baywise.store.db.tables import CallRow
from baywise.store.planning import calls, history, vessels

reads, writes = reading_router("prestows"), writing_router("prestows")


@reads.get("/calls/{call_id}/prestow")
def compare_call_with_prestow(app: App, call_id: RowId) -> ListAgainstPrestow | None:
    """Where the load list and the prestow disagree. Null for a call without one."""
    with app.database.reading() as session:
        call = calls.load(records.find(session, CallRow, call_id))
    return compare_list(call)


@reads.get("/plans/{plan_id}/prestow")
def compare_plan_with_prestow(app: App, plan_id: RowId) -> PlanAgainstPrestow | None:
    """How the plan fills the prestow, and the slots that it proposes for the boxes left over."""
    _, plan, call, _ = app.open_plan(plan_id)
    return compare_plan(call, plan)


@writes.put("/calls/{call_id}/prestow")
def set_prestow(
    app: App,
    who: Who,
    call_id: RowId,
    file: UploadFile,
    revision: uploads.FormRevision,
    options: Annotated[str, uploads.json_field("ReadOptions", "{}")] = "{}",
) -> CallDetail:
    """A MOVINS, or a BAPLIE of projections. It replaces the call's prestow, and can be undone."""
    upload, given = (
        uploads.receive(file),
        uploads.parse_field(formats.ReadOptions, "options", options),
    )
    document = formats.read_file(upload.name, upload.data, options=given.replace(kind="prestow"))
    with app.database.writing() as session:
        row, notices = records.find_unchanged(session, CallRow, call_id, revision), Notices()
        before = calls.load(row)
        call = with_prestow(before, document, notices, aliases_for(session, row, row.voyage_id))
        with history.recording(session, row, who.name, f"Took the prestow {upload.name}"):
            if call.vessel != before.vessel:
                row.vessel = vessels.find_or_create(session, call.vessel, who.name)
            calls.change(row, prestow=call.prestow, containers=call.containers)
        found = (*document.warnings, *notices.all())
        row.warnings = [*row.warnings, *(notice.model_dump() for notice in found)]
        warn(*map(str, found))
        return call_detail(session, row)


@writes.delete("/calls/{call_id}/prestow", status_code=204)
def remove_prestow(app: App, who: Who, call_id: RowId, revision: Revision = None) -> None:
    """The search is free again. The ports that it changed stay so, unless taking it is undone."""
    with app.database.writing() as session:
        row = records.find_unchanged(session, CallRow, call_id, revision)
        if calls.load(row).prestow:
            with history.recording(session, row, who.name, "Removed the prestow"):
                calls.change(row, prestow=None)
