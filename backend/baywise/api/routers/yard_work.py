from typing import Annotated, Literal

from fastapi import Query, Response

from baywise.api.actions import sending
from baywise.api.service import App
from baywise.api.transport import warnings
from baywise.api.transport.routing import RowId, download, reading_router, sends_file
from baywise.formats.export import export_plan
from baywise.formats.export.departure import PlanLabel
from baywise.formats.export.yard_work import write_yard_work
from baywise.model.yard_preparation import YardPreparation
from baywise.sequencing.preparing import MOST_MOVES, prepare_yard

reads = reading_router("yard preparation")
Moves = Annotated[int, Query(ge=0, le=MOST_MOVES, description="The most moves to make beforehand.")]
Part = Annotated[
    Literal["preparation", "loading"],
    Query(description="The moves before the ship comes, or the plan's move list after them."),
]


@reads.get("/plans/{plan_id}/yard-preparation")
def get_yard_preparation(app: App, plan_id: RowId, moves: Moves) -> YardPreparation:
    """The yard moves that spare this plan the most relocations. It stores nothing."""
    _, plan, call, settings = app.open_plan(plan_id)
    return prepare_yard(call, settings.limits, plan, moves).work


@reads.get(
    "/plans/{plan_id}/yard-preparation/export",
    response_class=Response,
    responses=sends_file("text/csv"),
)
def export_yard_preparation(
    app: App, plan_id: RowId, moves: Moves, part: Part = "preparation"
) -> Response:
    """As a work list. Test the headers Baywise-Outdated and Baywise-Seaworthy."""
    (row, plan, call, settings), state = sending.as_it_stands(app, plan_id)
    prepared, note = prepare_yard(call, settings.limits, plan, moves), sending.stale_note(state)
    name = f"job {row.job_id} plan {row.number}"
    label = PlanLabel(name, row.created_at, note)
    judged = prepared.plan.model_copy(update={"violations": plan.violations})
    loading = export_plan(prepared.call, judged, "csv", limits=settings.limits, label=label)
    caution = note or (None if plan.seaworthy else "The plan is not seaworthy")
    data = loading.data if part == "loading" else write_yard_work(prepared.work, caution)
    response = download(data, loading.media_type, f"{call.name} {name} yard {part}", "csv")
    response.headers["Baywise-Seaworthy"] = str(plan.seaworthy).lower()
    sending.mark(response, state)
    warnings.warn(*(loading.warnings if part == "loading" else ()))
    return response
