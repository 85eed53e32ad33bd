from fastapi import Response

from baywise.api.actions import intake
from baywise.api.schemas.look import ShipLook
from baywise.api.service import App
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import download, reading_router, sends_file
from baywise.api.transport.uploads import CallFiles, SentFiles, Upload
from baywise.api.views import drawing
from baywise.errors import InputError
from baywise.formats import Document
from baywise.formats.look import Look
from baywise.store import Database
from baywise.store.planning import port_colours

reads = reading_router("look")
PDF = "application/pdf"


@reads.post("/look", responses=declared(400, 409, 413))
def look_at_ship(app: App, sent: SentFiles) -> ShipLook:
    """The bay plans and checks of a BAPLIE, with a vessel profile if you have one.

    Of the `choices`, `vessel_id`, `ports`, `aliases`, `tanks_t` and `limits` count. It stores
    nothing.
    """
    bay_plan, draft = _read(app.database, sent)
    look = Look(draft.assembly.call, sent.choices.limits)
    read = (notice for document in draft.documents for notice in document.warnings)
    return ShipLook(
        call=drawing.call_view(look.call),
        header=bay_plan.header,
        vessel_inferred=draft.vessel_inferred,
        ports_proposed=draft.assembly.ports_proposed,
        faults=look.plan.violations,
        warnings=look.plan.warnings,
        notices=(*read, *draft.assembly.warnings),
    )


@reads.post(
    "/look/pdf", response_class=Response, responses=sends_file(PDF) | declared(400, 409, 413)
)
def print_ship(app: App, sent: SentFiles) -> Response:
    """The same as `/look`, as printable bay plans."""
    _, draft = _read(app.database, sent)
    look = Look(draft.assembly.call, sent.choices.limits)
    with app.database.reading() as session:
        colours = port_colours.chosen(session, look.call.ports)
    name = f"{look.call.vessel.name} {look.call.voyage or ''} bay plans"
    return download(look.pdf(colours), PDF, name, "pdf")


def _read(database: Database, sent: CallFiles) -> tuple[Document, intake.Draft]:
    files = [_bay_plan_or_vessel(upload) for upload in sent.uploads]
    bay_plans = [file.document for file in files if file.role == "arrival"]
    if not bay_plans:
        raise InputError("it has no cargo. Add a BAPLIE to look at", file=sent.uploads[0].name)
    return bay_plans[0], intake.draft_call(database, files, sent.choices)


def _bay_plan_or_vessel(upload: Upload) -> intake.ReadFile:
    file = intake.read_upload(upload)
    if file.role == "vessel":
        return file
    if "arrival" not in intake.ROLES[file.document.kind]:
        kind = file.document.kind.replace("_", " ")
        cause = f"it reads as: {kind}. Only a bay plan (BAPLIE) says where a ship's boxes stand"
        raise InputError(cause, file=upload.name)
    return file._replace(role="arrival")
