"""Whether a plan is still the one to work: it may be outdated, or superseded by another."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from baywise.store.db.tables import CallRow, ChoiceRow, LegRow, PlanRow
from baywise.store.planning import choices


class Successor(NamedTuple):
    plan_id: int
    job_id: int
    number: int
    chosen_by: str
    chosen_at: datetime


class PlanState(NamedTuple):
    call_id: int | None
    chosen: bool
    outdated_reason: str | None
    superseded_by: Successor | None

    @property
    def outdated(self) -> bool:
        return self.outdated_reason is not None


def of_plans(session: Session, rows: Sequence[PlanRow]) -> dict[int, PlanState]:
    """Of plans of one leg, as they were last checked.

    A plan is superseded when another is chosen, and it is the older or was chosen itself.
    """
    if not rows:
        return {}
    leg = session.get_one(LegRow, (rows[0].job_id, rows[0].leg))
    call = session.get(CallRow, leg.call_id) if leg.call_id else None
    made = session.scalars(select(ChoiceRow).filter_by(call_id=call.id)).all() if call else ()
    once_chosen = {choice.plan_id for choice in made}
    standing = next((choice for choice in made if choice.withdrawn_at is None), None)
    chosen = session.get(PlanRow, standing.plan_id) if standing else None

    def successor(row: PlanRow) -> Successor | None:
        if standing is None or chosen is None or chosen.id == row.id:
            return None
        if row.id not in once_chosen and row.created_at >= chosen.created_at:
            return None
        by, at = standing.chosen_by, standing.chosen_at
        return Successor(chosen.id, chosen.job_id, chosen.number, by, at)

    return {
        row.id: PlanState(
            call_id=leg.call_id,
            chosen=chosen is not None and chosen.id == row.id,
            outdated_reason=choices.why_outdated(row, leg, call),
            superseded_by=successor(row),
        )
        for row in rows
    }
