from sqlalchemy.orm import joinedload

from baywise.api.access.identity import Who
from baywise.api.schemas.common import Page
from baywise.api.schemas.voyages import NewVoyage, VoyageDetail, VoyageEdit
from baywise.api.service import App
from baywise.api.transport.routing import (
    Paging,
    Revision,
    RowId,
    Search,
    reading_router,
    writing_router,
)
from baywise.api.views.listings import paged, voyage_details
from baywise.store.db import records
from baywise.store.db.tables import VoyageRow
from baywise.store.planning import voyages

reads, writes = reading_router("voyages"), writing_router("voyages")


@reads.get("/voyages")
def list_voyages(app: App, window: Paging, search: Search = None) -> Page[VoyageDetail]:
    """Each with its calls and their state."""
    with app.database.reading() as session:
        query = records.by_name(VoyageRow, search).options(joinedload(VoyageRow.vessel))
        return paged(session, query, window, voyage_details)


@reads.get("/voyages/{voyage_id}")
def get_voyage(app: App, voyage_id: RowId) -> VoyageDetail:
    with app.database.reading() as session:
        return voyage_details(session, [records.find(session, VoyageRow, voyage_id)])[0]


@writes.post("/voyages", status_code=201)
def create_voyage(app: App, who: Who, voyage: NewVoyage) -> VoyageDetail:
    with app.database.writing() as session:
        row = voyages.create(session, voyage, voyage.vessel_id, who.name)
        return voyage_details(session, [row])[0]


@writes.put("/voyages/{voyage_id}")
def edit_voyage(app: App, who: Who, voyage_id: RowId, edit: VoyageEdit) -> VoyageDetail:
    """Each call keeps its port. Its later ports follow the route, unless they were set by hand."""
    with app.database.writing() as session:
        row = records.find_unchanged(session, VoyageRow, voyage_id, edit.revision)
        voyages.edit(session, row, edit, edit.vessel_id, who.name)
        return voyage_details(session, [row])[0]


@writes.delete("/voyages/{voyage_id}", status_code=204)
def delete_voyage(app: App, who: Who, voyage_id: RowId, revision: Revision = None) -> None:
    """Its calls stay, each on its own."""
    with app.database.writing() as session:
        voyages.delete(session, voyage_id, revision, who.name)
