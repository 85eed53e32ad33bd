from typing import Annotated

from fastapi import Depends, Form, Path, UploadFile

from baywise.api.access.identity import Who
from baywise.api.actions import call_edits, intake, late_files
from baywise.api.schemas.call_changes import (
    CallChange,
    CallChangeDetail,
    FilesChange,
    LateChoices,
    LateFile,
)
from baywise.api.schemas.calls import CallDetail, CallEdit
from baywise.api.schemas.common import MAX_ID, Page, Revised
from baywise.api.service import App, Service
from baywise.api.transport import uploads
from baywise.api.transport.problems import problem_for
from baywise.api.transport.routing import Paging, RowId, reading_router, writing_router
from baywise.api.transport.warnings import warn
from baywise.api.views.listings import call_detail
from baywise.errors import BaywiseError, InputError
from baywise.formats import ReadOptions
from baywise.store.db import records
from baywise.store.db.tables import CallRow
from baywise.store.planning import deltas, history, layouts, undoing
from baywise.store.planning.deltas import CallDifference

reads, writes = reading_router("changes"), writing_router("changes")
Number = Annotated[int, Path(ge=1, le=MAX_ID, examples=[1])]


def _choices(
    choices: Annotated[str, uploads.json_field("LateChoices", '{"confirmed": []}')] = "{}",
) -> LateChoices:
    return uploads.parse_field(LateChoices, "choices", choices)


Choices = Annotated[LateChoices, Depends(_choices)]


@reads.get("/calls/{call_id}/changes")
def list_changes(app: App, call_id: RowId, window: Paging) -> Page[CallChange]:
    """The newest first."""
    with app.database.reading() as session:
        row = records.find(session, CallRow, call_id)
        rows, total = records.page(session, history.newest_first(row.id), window)
        return Page(items=[CallChange.of(each) for each in rows], total=total, **window._asdict())


@reads.get("/calls/{call_id}/changes/{number}")
def get_change(app: App, call_id: RowId, number: Number) -> CallChangeDetail:
    with app.database.reading() as session:
        change = history.find(session, records.find(session, CallRow, call_id), number)
        return CallChangeDetail.of(change, difference=deltas.in_full(history.delta_of(change)))


@writes.post("/calls/{call_id}/changes/preview")
def preview_call_edit(app: App, who: Who, call_id: RowId, edit: CallEdit) -> CallDifference:
    """What `PATCH /calls/{call_id}` would add, remove and change. It stores nothing."""
    with app.database.writing() as session:
        row = records.find_unchanged(session, CallRow, call_id, edit.revision)
        difference = call_edits.apply(session, row, edit, who.name, recheck=False)
        session.rollback()
    return difference


@writes.post("/calls/{call_id}/changes/{number}/undo/preview")
def preview_undo(app: App, who: Who, call_id: RowId, number: Number) -> CallDifference:
    """It stores nothing."""
    with app.database.writing() as session:
        row = records.find(session, CallRow, call_id, lock=True)
        difference = undoing.undo(session, row, number, who.name, recheck=False).difference
        session.rollback()
    return difference


@writes.post("/calls/{call_id}/changes/{number}/undo")
def undo_change(app: App, who: Who, call_id: RowId, number: Number, on: Revised) -> CallDetail:
    """Later changes stay. It is refused if one of them changed the same thing again."""
    with app.database.writing() as session:
        row = records.find_unchanged(session, CallRow, call_id, on.revision)
        undoing.undo(session, row, number, who.name)
        return call_detail(session, row)


@writes.post("/calls/{call_id}/files/preview")
def preview_late_files(
    app: App, who: Who, call_id: RowId, files: list[UploadFile], choices: Choices
) -> FilesChange:
    """What the files would add, remove and change. It stores nothing."""
    sent = late_files.with_choices(uploads.receive_all(files), choices)
    known = intake.known_layouts(app.database)
    reports, read = zip(*(intake.try_reading(each, known) for each in sent), strict=True)
    outcome = problem = None
    with app.database.writing() as session:
        row = records.find(session, CallRow, call_id, lock=True)
        sources = late_files.sources_beside(row, read)
        try:
            if not any(report.error for report in reports):
                outcome = late_files.apply(session, row, read, choices, who.name, recheck=False)
        except BaywiseError as error:
            problem = problem_for(error)
        session.rollback()
    return FilesChange(
        files=list(reports),
        sources=sources,
        difference=outcome.difference if outcome else None,
        withheld=outcome.withheld if outcome else [],
        warnings=outcome.warnings if outcome else [],
        error=problem,
    )


@writes.post("/calls/{call_id}/files")
def apply_late_files(
    app: App,
    who: Who,
    call_id: RowId,
    files: list[UploadFile],
    revision: uploads.FormRevision,
    choices: Choices,
) -> CallDetail:
    """Load lists, updates such as verified weights, and a corrected arrival plan."""
    return _apply(app, who.name, call_id, revision, files, choices)


@writes.post("/calls/{call_id}/loads")
def import_loads(
    app: App,
    who: Who,
    call_id: RowId,
    files: list[UploadFile],
    revision: uploads.FormRevision,
    options: Annotated[
        list[str] | None, Form(description="For each file, a `ReadOptions` as JSON text.")
    ] = None,
) -> CallDetail:
    """As `/files`, with every file taken as a load list or an update."""
    texts = options or ["{}"] * len(files)
    if len(texts) != len(files):
        raise InputError(f"there are {len(texts)} for {len(files)} files", place="options")
    parsed = (uploads.parse_field(ReadOptions, "options", text) for text in texts)
    choices = LateChoices(files=tuple(LateFile(role="load_list", options=each) for each in parsed))
    return _apply(app, who.name, call_id, revision, files, choices)


def _apply(
    app: Service,
    by: str,
    call_id: int,
    revision: int,
    files: list[UploadFile],
    choices: LateChoices,
) -> CallDetail:
    sent = late_files.with_choices(uploads.receive_all(files), choices)
    known = intake.known_layouts(app.database)
    read = [None if up.choice.role == "ignore" else intake.read_upload(up, known) for up in sent]
    with app.database.writing() as session:
        row = records.find_unchanged(session, CallRow, call_id, revision)
        layouts.remember(session, [file.document for file in read if file])
        warn(*map(str, late_files.apply(session, row, read, choices, by).warnings))
        return call_detail(session, row)
