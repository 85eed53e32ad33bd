from typing import Annotated, Literal

from fastapi import Form, Response, UploadFile

from baywise import formats
from baywise.api.access.identity import Who
from baywise.api.actions import intake
from baywise.api.schemas.common import Name, Page
from baywise.api.schemas.vessels import VesselDetail, VesselEdit, VesselSummary
from baywise.api.service import App
from baywise.api.transport import uploads
from baywise.api.transport.routing import (
    XLSX,
    Paging,
    Revision,
    RowId,
    Search,
    download,
    reading_router,
    sends_file,
    writing_router,
)
from baywise.api.views.listings import paged
from baywise.formats import infer
from baywise.formats.intake.validation import located
from baywise.model import Vessel
from baywise.store.db import records
from baywise.store.db.tables import VesselRow
from baywise.store.planning import vessels

reads, writes = reading_router("vessels"), writing_router("vessels")


@reads.get("/vessels")
def list_vessels(app: App, window: Paging, search: Search = None) -> Page[VesselSummary]:
    with app.database.reading() as session:
        query = records.by_name(VesselRow, search)
        return paged(session, query, window, lambda _, rows: list(map(VesselSummary.of, rows)))


@reads.get("/vessels/{vessel_id}")
def get_vessel(app: App, vessel_id: RowId) -> VesselDetail:
    with app.database.reading() as session:
        row = records.find(session, VesselRow, vessel_id)
        return VesselDetail.of(row, profile=vessels.load(row))


@reads.get(
    "/vessels/{vessel_id}/export",
    response_class=Response,
    responses=sends_file("application/json", XLSX),
)
def export_vessel(app: App, vessel_id: RowId, format: Literal["json", "xlsx"] = "json") -> Response:
    """The profile as JSON, or as a workbook to type real particulars into."""
    from baywise.formats.vessel_workbook import write_vessel_workbook

    vessel = get_vessel(app, vessel_id).profile
    if format == "xlsx":
        return download(write_vessel_workbook(vessel), XLSX, vessel.name, format)
    return download(formats.write_vessel(vessel), "application/json", vessel.name, format)


@writes.post("/vessels", status_code=201)
def create_vessel(app: App, who: Who, vessel: Vessel) -> VesselDetail:
    with app.database.writing() as session:
        return VesselDetail.of(vessels.create(session, vessel, who.name), profile=vessel)


@writes.post("/vessels/import", status_code=201)
def import_vessel(app: App, who: Who, file: UploadFile) -> VesselDetail:
    """From a profile as JSON, as a workbook or in the benchmark's text format."""
    return create_vessel(app, who, intake.read_vessel(uploads.receive(file)))


@writes.post("/vessels/infer", status_code=201)
def infer_vessel(
    app: App, who: Who, files: list[UploadFile], name: Annotated[Name | None, Form()] = None
) -> VesselDetail:
    """Draft a profile from one or more BAPLIEs. `estimated` lists what is a guess."""
    documents = [formats.read_file(file.name, file.data) for file in uploads.receive_all(files)]
    with located():
        vessel = infer.infer_vessel(documents)
    return create_vessel(app, who, vessel.replace(name=name or vessel.name))


@writes.put("/vessels/{vessel_id}")
def edit_vessel(app: App, who: Who, vessel_id: RowId, edit: VesselEdit) -> VesselDetail:
    """Its calls follow the edit. Past jobs keep the profile that they ran with."""
    with app.database.writing() as session:
        row = vessels.edit(session, vessel_id, edit.revision, edit.profile, who.name)
        return VesselDetail.of(row, profile=edit.profile)


@writes.put("/vessels/{vessel_id}/import")
def reimport_vessel(
    app: App, who: Who, vessel_id: RowId, file: UploadFile, revision: uploads.FormRevision
) -> VesselDetail:
    """Replace the profile from a file, such as its workbook with real particulars typed in."""
    profile = intake.read_vessel(uploads.receive(file))
    return edit_vessel(app, who, vessel_id, VesselEdit(revision=revision, profile=profile))


@writes.delete("/vessels/{vessel_id}", status_code=204)
def delete_vessel(app: App, vessel_id: RowId, revision: Revision = None) -> None:
    """Refused while a call or a voyage uses it."""
    with app.database.writing() as session:
        vessels.delete(session, vessel_id, revision)
