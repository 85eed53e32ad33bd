"""Stored plans. None is ever changed: an edit is a new plan beside its parent."""

from collections.abc import Sequence

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

from baywise.model import Call, Objectives, Plan, Settings, Value
from baywise.model.outlook import Outlook
from baywise.model.prices import StowCosts
from baywise.rules import handling_cost
from baywise.rules.ranking import priced
from baywise.store.db import blobs, records
from baywise.store.db.database import now
from baywise.store.db.tables import ChoiceRow, JobRow, Json, LegRow, PlanRow
from baywise.store.errors import Conflict
from baywise.store.planning import choices, plan_checks

OF_LEG = (PlanRow.job_id == LegRow.job_id) & (PlanRow.leg == LegRow.leg)


class Figures(Value):
    objectives: Objectives
    seaworthy: bool
    violation_count: int
    warning_count: int
    left_behind_count: int
    ballast_change_t: float
    """Pumped in and out, over all tanks."""
    handling_cost: float
    """In yard relocations."""
    time_in_port_s: float | None
    worst_loading_heel_deg: float | None
    move_count: int
    caution_count: int = 0
    """The warnings that a prudent rule is not kept."""
    costs: StowCosts | None = None
    """Null for a plan that was stored without them, as are the next two."""
    priced_min: dict[str, float] | None = None
    """What each part costs at its job's prices. Room that it leaves is a credit."""
    total_cost_min: float | None = None
    fewest_shifts: int | None = None
    """No stow of the call has fewer voluntary and necessary shifts together, if known."""
    outlook: Outlook | None = None
    """An estimate. An edit has none, and `priced_min` keeps the `later_calls` of its parent."""


def measure(plan: Plan, call: Call, settings: Settings, later_min: float | None = None) -> Figures:
    """`later_min` is for an edit. Without its parent's cost to later calls it would look cheap."""
    pumped_t = sum(abs(t - call.tanks_t.get(tank, 0)) for tank, t in plan.ballast_t.items())
    parts = priced(plan, settings) if plan.costs else None
    if parts and later_min is not None:
        parts.setdefault("later_calls", later_min)
    return Figures(
        objectives=plan.objectives,
        seaworthy=plan.seaworthy,
        violation_count=len(plan.violations),
        warning_count=len(plan.warnings),
        left_behind_count=len(plan.left_behind),
        ballast_change_t=round(pumped_t, 1),
        handling_cost=handling_cost(plan.objectives, settings),
        time_in_port_s=plan.time_in_port_s,
        worst_loading_heel_deg=plan.worst_loading_heel_deg,
        move_count=len(plan.moves),
        caution_count=sum(warning.excess is not None for warning in plan.warnings),
        costs=plan.costs,
        priced_min={name: round(cost, 1) + 0.0 for name, cost in parts.items()} if parts else None,
        total_cost_min=round(sum(parts.values()), 1) if parts else None,
        fewest_shifts=plan.fewest_shifts,
        outlook=plan.outlook,
    )


def later_min(row: PlanRow) -> float | None:
    """What the plan's total counts for the later calls."""
    found: float | None = (row.figures.get("priced_min") or {}).get("later_calls")
    return found


def new_row(
    plan: Plan, call: Call, settings: Settings, *, leg: int = 0, later_min: float | None = None
) -> PlanRow:
    """Slow for a large plan, so do it before the transaction that adds the row."""
    figures = measure(plan, call, settings, later_min).model_dump(mode="json")
    under = plan_checks.first_basis(call)
    return PlanRow(leg=leg, figures=figures, blob=blobs.pack(plan), checked_under=under)


def add(session: Session, job_id: int, rows: Sequence[PlanRow]) -> None:
    """Number the plans on from their job's last. The caller holds the job's lock."""
    last = select(PlanRow.leg, func.max(PlanRow.number)).where(PlanRow.job_id == job_id)
    numbers = dict(session.execute(last.group_by(PlanRow.leg)).all())
    created_at = now(session)
    for row in rows:
        row.number = numbers[row.leg] = numbers.get(row.leg, 0) + 1
        row.job_id, row.created_at = job_id, created_at
    session.add_all(rows)
    session.flush()


def result_of(rows: Sequence[PlanRow]) -> Json:
    """What a job found. The objectives are those of the first leg, and the rest is over all."""
    recommended = [row.figures for row in rows if row.number == 1]
    return {
        "plan_count": len(rows),
        "recommended_plan_id": rows[0].id,
        "objectives": recommended[0]["objectives"],
        "seaworthy": all(figures["seaworthy"] for figures in recommended),
        "left_behind_count": sum(figures["left_behind_count"] for figures in recommended),
    }


def add_edit(session: Session, parent_id: int, row: PlanRow, by: str, note: str) -> None:
    parent = records.find(session, PlanRow, parent_id)
    records.find(session, JobRow, parent.job_id, lock=True)
    row.leg, row.parent_id, row.author, row.note = parent.leg, parent.id, by, note
    add(session, parent.job_id, [row])


def of_job(job_id: int, leg: int = 0) -> Select[PlanRow]:
    query = select(PlanRow).where(PlanRow.job_id == job_id, PlanRow.leg == leg)
    return query.order_by(PlanRow.number)


def load(row: PlanRow) -> Plan:
    return blobs.unpack(Plan, row.blob)


def figures_of(row: PlanRow) -> Figures:
    """As they were stored."""
    return Figures.model_validate(row.figures)


def figures_now(row: PlanRow) -> Figures:
    """With every violation that its last check added."""
    figures = figures_of(row)
    if failure := plan_checks.failure_of(row):
        count = figures.violation_count + len(failure.violations)
        return figures.replace(seaworthy=False, violation_count=count)
    return figures


def delete(session: Session, plan_id: int) -> None:
    row = records.find(session, PlanRow, plan_id, lock=True)
    if row.author is None:
        raise Conflict("in-use", "A plan that the search made is deleted only with its job")
    choices.require_none(session, ChoiceRow.plan_id == plan_id)
    session.delete(row)
