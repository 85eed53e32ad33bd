"""How far the planning of each call has come."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from sqlalchemy import ColumnElement, ScalarSelect, select
from sqlalchemy.orm import Session

from baywise.store.db.tables import ACTIVE, CallRow, ChoiceRow, JobRow, LegRow, PlanRow
from baywise.store.planning import choices, plans

CallState = Literal["no_plan", "searching", "plans_ready", "chosen"]
HAS_PLANS = select(PlanRow.id).where(plans.OF_LEG).correlate(LegRow).exists()
"""Of a leg. A voyage's job that was stopped has none for its last legs."""
_RECOMMENDED_FAILS = (
    select(PlanRow.id)
    .where(plans.OF_LEG, PlanRow.number == 1, PlanRow.failed_check.is_not(None))
    .correlate(LegRow)
    .exists()
)


class Standing(NamedTuple):
    state: CallState
    outdated: bool
    latest_job_id: int | None
    planned_job_id: int | None
    choice: ChoiceRow | None


def standings(session: Session, calls: Sequence[CallRow]) -> dict[int, Standing]:
    ids = [call.id for call in calls]
    made = choices.STANDING.add_columns(PlanRow.failed_check.is_not(None)).join(PlanRow)
    chosen = {
        choice.call_id: (choice, fails)
        for choice, fails in session.execute(made.where(ChoiceRow.call_id.in_(ids)))
    }
    active = select(LegRow.call_id).join(JobRow).where(JobRow.status.in_(ACTIVE))
    searching = set(session.scalars(active))
    query = select(
        CallRow.id,
        CallRow.input_revision,
        _of_latest(LegRow.job_id.expression),
        _of_latest(LegRow.job_id.expression, HAS_PLANS),
        _of_latest(LegRow.input_revision.expression, HAS_PLANS),
        _of_latest(_RECOMMENDED_FAILS, HAS_PLANS),
    ).where(CallRow.id.in_(ids))
    found = {}
    for call_id, revision, latest, planned, planned_at, fails in session.execute(query):
        state: CallState = "plans_ready" if planned else "no_plan"
        choice, fails = chosen.get(call_id, (None, fails))
        if choice:
            state, planned_at = "chosen", choice.input_revision
        outdated = planned_at not in (None, revision) or bool(fails)
        state = "searching" if call_id in searching else state
        found[call_id] = Standing(state, outdated, latest, planned, choice)
    return found


def latest_planned(session: Session, call_id: int) -> LegRow | None:
    legs = select(LegRow).where(LegRow.call_id == call_id, HAS_PLANS)
    return session.scalar(legs.order_by(LegRow.job_id.desc()).limit(1))


def leading_plan(session: Session, leg: LegRow) -> PlanRow | None:
    """The leg's chosen plan, else its recommended one."""
    its_plans = plans.of_job(leg.job_id, leg.leg)
    chosen = its_plans.join(ChoiceRow).where(ChoiceRow.withdrawn_at.is_(None))
    return session.scalar(chosen.limit(1)) or session.scalar(its_plans.limit(1))


def _of_latest(column: ColumnElement[Any], *conditions: ColumnElement[bool]) -> ScalarSelect[Any]:
    legs = select(column).where(LegRow.call_id == CallRow.id, *conditions)
    return legs.order_by(LegRow.job_id.desc()).limit(1).scalar_subquery()
