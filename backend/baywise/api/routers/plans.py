from collections.abc import Sequence

from baywise.api.schemas.common import Page
from baywise.api.schemas.plan_states import ListedPlan
from baywise.api.schemas.plans import (
    Comparison,
    PlanMoves,
    PlanView,
    RankedPlan,
    Weights,
)
from baywise.api.service import App
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import Leg, Paging, RowId, reading_router, writing_router
from baywise.api.views import drawing, explorer
from baywise.api.views.listings import sliced
from baywise.api.views.trade_offs import trade_off
from baywise.model import Plan
from baywise.rules import departure_stow
from baywise.store.db import records
from baywise.store.db.tables import JobRow, PlanRow
from baywise.store.planning import plan_checks, plan_states, plans

reads, writes = reading_router("plans"), writing_router("plans")


@reads.get("/jobs/{job_id}/plans")
def list_plans(app: App, job_id: RowId, window: Paging, leg: Leg = 0) -> Page[ListedPlan]:
    """The recommended plan is first. The list is empty until the job has ended."""
    return sliced(_listed(app, job_id, leg, app.checked_plans(plans.of_job(job_id, leg))), window)


@reads.post("/jobs/{job_id}/ranking", responses=declared(400, 413))
def rank_plans(
    app: App, job_id: RowId, weights: Weights, window: Paging, leg: Leg = 0
) -> Page[RankedPlan]:
    """The job's plans by what matters to you, the best first. It stores nothing."""
    with app.database.reading() as session:
        limits = explorer.limits_of(records.find(session, JobRow, job_id))
    rows = app.checked_plans(plans.of_job(job_id, leg))
    figures = {row.id: plans.figures_now(row) for row in rows}
    return sliced(explorer.ranking(figures, limits, weights), window)


@reads.get("/plans/{plan_id}/summary")
def get_plan_summary(app: App, plan_id: RowId) -> ListedPlan:
    row = app.checked_plan(plan_id)
    for listed in _listed(app, row.job_id, row.leg, [row]):
        return listed
    raise records.missing(PlanRow, plan_id)


@reads.get("/plans/{plan_id}")
def get_plan(app: App, plan_id: RowId) -> Plan:
    """The plan in full, with its moves."""
    return app.open_plan(plan_id).plan


@reads.get("/plans/{plan_id}/view")
def get_plan_view(app: App, plan_id: RowId) -> PlanView:
    """For drawing it, beside `/jobs/{job_id}/call`."""
    row, plan, call, settings = app.open_plan(plan_id)
    return drawing.plan_view(call, settings, plan, later_min=plans.later_min(row))


@reads.get("/plans/{plan_id}/moves", response_model_exclude_none=True)
def get_plan_moves(app: App, plan_id: RowId) -> PlanMoves:
    _, plan, call, _ = app.open_plan(plan_id)
    return PlanMoves(moves=plan.moves, heels_deg=drawing.loading_heels_deg(call, plan))


@reads.get("/plans/{plan_id}/compare/{other_plan_id}")
def compare_plans(app: App, plan_id: RowId, other_plan_id: RowId) -> Comparison:
    """The two may be of different jobs. Both are judged by the targets of the first."""
    own, other = app.open_plan(plan_id), app.open_plan(other_plan_id)
    figures = plans.figures_of(own.row), plans.figures_of(other.row)
    return Comparison(
        plan_id=plan_id,
        other_plan_id=other_plan_id,
        trade_off=trade_off(*figures, own.settings.limits),
        slots=drawing.slot_differences(
            departure_stow(own.call, own.plan.moves), departure_stow(other.call, other.plan.moves)
        ),
    )


@writes.delete("/plans/{plan_id}", status_code=204)
def delete_plan(app: App, plan_id: RowId) -> None:
    """Only a plan that was saved from an edit, and is not chosen."""
    with app.database.writing() as session:
        plans.delete(session, plan_id)


def _listed(app: App, job_id: int, leg: int, rows: Sequence[PlanRow]) -> list[ListedPlan]:
    with app.database.reading() as session:
        summaries = explorer.plan_summaries(session, records.find(session, JobRow, job_id), leg)
        states = plan_states.of_plans(session, rows)
    figures = {row.id: _shown_figures(row) for row in rows}
    counts = {row.id: plans.figures_now(row).violation_count for row in rows}
    return [
        ListedPlan.of(
            summary,
            **dict(figures[summary.id]),
            **state._asdict(),
            outdated=state.outdated,
            violation_count_now=counts[summary.id],
        )
        for summary in summaries
        if (state := states.get(summary.id))
    ]


def _shown_figures(row: PlanRow) -> plans.Figures:
    """A planner's new limit changes them. An upgrade leaves what was stored as it is."""
    failure = plan_checks.failure_of(row)
    return (
        plans.figures_now(row) if failure and failure.cause == "limits" else plans.figures_of(row)
    )
