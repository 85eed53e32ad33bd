from typing import Annotated

from fastapi import UploadFile

from baywise.api.access.identity import Who
from baywise.api.actions import intake
from baywise.api.schemas.common import Page
from baywise.api.schemas.files import FileChoice
from baywise.api.schemas.yards import YardDetail, YardEdit, YardSummary
from baywise.api.service import App, Service
from baywise.api.transport import uploads
from baywise.api.transport.routing import (
    Paging,
    Revision,
    RowId,
    Search,
    reading_router,
    writing_router,
)
from baywise.api.views.listings import paged
from baywise.formats.options import ReadOptions
from baywise.model import Yard
from baywise.store.db import records
from baywise.store.db.tables import YardRow
from baywise.store.planning import yards

reads, writes = reading_router("yards"), writing_router("yards")
Options = Annotated[str, uploads.json_field("ReadOptions", '{"yard_rows": 6, "yard_tiers": 5}')]


@reads.get("/yards")
def list_yards(app: App, window: Paging, search: Search = None) -> Page[YardSummary]:
    with app.database.reading() as session:
        query = records.by_name(YardRow, search)
        return paged(session, query, window, lambda _, rows: list(map(YardSummary.of, rows)))


@reads.get("/yards/{yard_id}")
def get_yard(app: App, yard_id: RowId) -> YardDetail:
    with app.database.reading() as session:
        row = records.find(session, YardRow, yard_id)
        return YardDetail.of(row, yard=yards.load(row))


@writes.post("/yards", status_code=201)
def create_yard(app: App, who: Who, yard: Yard) -> YardDetail:
    with app.database.writing() as session:
        return YardDetail.of(yards.create(session, yard, who.name), yard=yard)


@writes.post("/yards/import", status_code=201)
def import_yard(app: App, who: Who, file: UploadFile, options: Options = "{}") -> YardDetail:
    """From a yard list as a table or as JSON."""
    return create_yard(app, who, _read(app, file, options))


@writes.put("/yards/{yard_id}")
def edit_yard(app: App, who: Who, yard_id: RowId, edit: YardEdit) -> YardDetail:
    """Send all its bays. Its calls follow the edit, and past jobs do not."""
    with app.database.writing() as session:
        row = yards.edit(session, yard_id, edit.revision, edit.yard, who.name)
        return YardDetail.of(row, yard=edit.yard)


@writes.put("/yards/{yard_id}/import")
def reimport_yard(
    app: App,
    who: Who,
    yard_id: RowId,
    file: UploadFile,
    revision: uploads.FormRevision,
    options: Options = "{}",
) -> YardDetail:
    """Replace its bays from a newer yard list."""
    yard = _read(app, file, options).replace(name=get_yard(app, yard_id).name)
    return edit_yard(app, who, yard_id, YardEdit(revision=revision, yard=yard))


@writes.delete("/yards/{yard_id}", status_code=204)
def delete_yard(app: App, yard_id: RowId, revision: Revision = None) -> None:
    """Refused while a call uses it."""
    with app.database.writing() as session:
        yards.delete(session, yard_id, revision)


def _read(app: Service, file: UploadFile, options: str) -> Yard:
    choice = FileChoice(options=uploads.parse_field(ReadOptions, "options", options))
    return intake.read_yard(app.database, uploads.receive(file)._replace(choice=choice))
