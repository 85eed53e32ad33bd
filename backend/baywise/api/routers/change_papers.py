from typing import Annotated

from fastapi import Query, Response

from baywise.api.actions import sending
from baywise.api.actions.replanning import earlier_plan_id
from baywise.api.schemas.common import MAX_ID
from baywise.api.service import App
from baywise.api.transport import warnings
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import XLSX, RowId, download, reading_router, sends_file
from baywise.formats.export.changes_export import ChangesFormat, export_changes
from baywise.formats.export.departure import PlanLabel
from baywise.store import Conflict
from baywise.store.planning import port_colours

reads = reading_router("exports")


@reads.get(
    "/plans/{plan_id}/changes/export",
    response_class=Response,
    responses=sends_file("application/pdf", XLSX) | declared(409),
)
def export_plan_changes(
    app: App,
    plan_id: RowId,
    format: ChangesFormat = "pdf",
    since: Annotated[
        int | None, Query(ge=1, le=MAX_ID, description="By default the plan that it was made from.")
    ] = None,
) -> Response:
    """The list of changes, for the foreman and the mate."""
    (row, plan, call, settings), state = sending.as_it_stands(app, plan_id)
    since = since or earlier_plan_id(app, row)
    if since is None:
        raise Conflict("no-earlier-plan", "This plan was not made from another, so give `since`")
    before = app.open_plan(since)
    with app.database.reading() as session:
        colours = port_colours.chosen(session, call.ports)
    title = f"Job {row.job_id}, plan {row.number}"
    file = export_changes(
        call,
        plan,
        format,
        earlier_call=before.call,
        earlier_plan=before.plan,
        earlier_name=f"job {before.row.job_id}, plan {before.row.number}",
        limits=settings.limits,
        label=PlanLabel(title, row.created_at, sending.stale_note(state)),
        port_colours=colours,
    )
    name = f"{call.name} {title.lower()} changes"
    response = download(file.data, file.media_type, name, file.extension)
    sending.mark(response, state)
    warnings.warn(*file.warnings)
    return response
