"""Keep the checks of stored plans true. Each verdict is stored, so polls replay nothing.

The plans that speak for a call or a job are checked when the call changes. Any other is checked
when it is next read, chosen or sent.
"""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from sqlalchemy import or_, select, update
from sqlalchemy.orm import Session
from sqlalchemy.orm.attributes import set_committed_value

from baywise.store.db.tables import CallRow, ChoiceRow, Json, LegRow, PlanRow
from baywise.store.planning import choices, plan_checks, plans
from baywise.store.queue import jobs

CHECKED_JOBS = 5
"""How many of a call's latest jobs are checked at once. The request holds the call meanwhile."""


class Verdict(NamedTuple):
    plan_id: int
    was_under: str | None
    under: str
    failure: Json | None


def call_changed(session: Session, row: CallRow, *, inputs_changed: bool = False) -> None:
    """Call it after any change. `inputs_changed` outdates every plan, whatever it holds."""
    if inputs_changed:
        row.input_revision += 1
    session.flush()
    current = LegRow.call_id == row.id, LegRow.input_revision == row.input_revision
    latest = select(LegRow.job_id).where(*current).order_by(LegRow.job_id.desc())
    chosen = choices.STANDING.with_only_columns(ChoiceRow.plan_id).filter_by(call_id=row.id)
    recommended = (PlanRow.number == 1) & or_(
        PlanRow.job_id.in_(session.scalars(latest.limit(CHECKED_JOBS)).all()),
        PlanRow.failed_check.is_not(None),
    )
    query = select(PlanRow).join(LegRow, plans.OF_LEG).where(*current)
    refresh(session, session.scalars(query.where(recommended | PlanRow.id.in_(chosen))))


def refresh(session: Session, rows: Iterable[PlanRow]) -> None:
    """Check these plans and store the verdicts, in a transaction that writes."""
    store(session, judge(session, rows))


def judge(session: Session, rows: Iterable[PlanRow]) -> list[Verdict]:
    """Check the plans whose last check is out of date. The rows show the verdicts, unstored."""
    verdicts = []
    for key, of_leg in groupby(list(rows), lambda row: (row.job_id, row.leg)):
        leg = jobs.find_leg(session, *key)
        call = session.get(CallRow, leg.call_id) if leg.call_id else None
        changed = plan_checks.changed_limits(leg, call)
        under = plan_checks.basis(changed)
        due = [row for row in of_leg if row.checked_under != under]
        if not due:
            continue
        frozen = jobs.load_input(session, *key)
        own, frozen_call = frozen.settings.limits, plan_checks.with_site_goods(frozen.call)
        now = plan_checks.limits_now(own, changed, call)
        for row in due:
            failure = plan_checks.check(plans.load(row), frozen_call, own, now)
            stored = failure.model_dump(mode="json") if failure else None
            verdicts.append(Verdict(row.id, row.checked_under, under, stored))
            set_committed_value(row, "checked_under", under)
            set_committed_value(row, "failed_check", stored)
    return verdicts


def store(session: Session, verdicts: Sequence[Verdict]) -> None:
    """A verdict that another request stored meanwhile stays."""
    for plan_id, was_under, under, failure in verdicts:
        unchanged = PlanRow.id == plan_id, PlanRow.checked_under.is_not_distinct_from(was_under)
        change = update(PlanRow).where(*unchanged).values(checked_under=under, failed_check=failure)
        session.execute(change.execution_options(synchronize_session=False))
