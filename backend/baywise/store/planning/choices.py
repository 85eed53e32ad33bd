"""Which plan is chosen for a call. Earlier choices stay on record."""

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from baywise.store.db import records
from baywise.store.db.database import now
from baywise.store.db.tables import CallRow, ChoiceRow, LegRow, PlanRow
from baywise.store.errors import Conflict, NotFound
from baywise.store.planning import locks, plan_checks

STANDING = select(ChoiceRow).where(ChoiceRow.withdrawn_at.is_(None))


def standing(session: Session, *conditions: ColumnElement[bool]) -> ChoiceRow | None:
    return session.scalar(STANDING.where(*conditions).limit(1))


def choose(
    session: Session,
    plan_id: int,
    by: str,
    *,
    note: str = "",
    replaces_plan_id: int | None = None,
    accept_violations: bool = False,
    accept_outdated: bool = False,
) -> ChoiceRow:
    """It goes by the plan's last check, which `rechecks.refresh` renews."""
    plan = records.find(session, PlanRow, plan_id)
    leg = session.get_one(LegRow, (plan.job_id, plan.leg))
    if leg.call_id is None:
        raise Conflict("call-deleted", "The call that this plan was made for is deleted")
    call = records.find(session, CallRow, leg.call_id, lock=True)
    plan = records.find(session, PlanRow, plan_id, lock=True)  # After the call, as a change does.
    require_seaworthy(plan, accepted=accept_violations)
    require_current(why_outdated(plan, leg, call), accepted=accept_outdated)
    require_same_arrival(call, leg)
    locks.require_kept(call, plan, leg)
    chosen_at = now(session)
    if former := standing(session, ChoiceRow.call_id == call.id):
        if former.plan_id not in (plan_id, replaces_plan_id):
            raise Conflict(
                "already-chosen",
                f"{former.chosen_by} chose plan {former.plan_id} at {former.chosen_at:%H:%M} UTC. "
                "To replace it, name it in replaces_plan_id",
            )
        former.withdrawn_at = chosen_at
    choice = ChoiceRow(
        call_id=call.id,
        job_id=plan.job_id,
        plan_id=plan_id,
        input_revision=leg.input_revision,
        chosen_by=by,
        chosen_at=chosen_at,
        note=note,
        accepted_violations=not plan.figures["seaworthy"] or plan.failed_check is not None,
        withdrawn_at=None,
    )
    session.add(choice)
    return choice


def withdraw(session: Session, plan_id: int) -> ChoiceRow:
    choice = standing(session, ChoiceRow.plan_id == plan_id)
    if choice is None:
        raise NotFound(f"Plan {plan_id} is not a chosen plan")
    choice.withdrawn_at = now(session)
    return choice


def require_seaworthy(plan: PlanRow, *, accepted: bool) -> None:
    if (violations := plan.figures["violation_count"]) and not accepted:
        message = f"Plan {plan.id} is not safe to load (violations: {violations})"
        raise Conflict("has-violations", f"{message}. To take it even so, set accept_violations")


def why_outdated(plan: PlanRow | None, leg: LegRow, call: CallRow | None) -> str | None:
    if call and call.input_revision != leg.input_revision:
        return "The call has changed since this plan was made"
    if failure := plan_checks.failure_of(plan) if plan else None:
        broken = {
            "limits": "a limit of the call that was changed after it was made",
            "rules": "a rule that was not checked when it was made",
        }[failure.cause]
        return f"This plan breaks {broken}: {failure.violations[0].message}"
    return None


def require_current(why_outdated: str | None, *, accepted: bool) -> None:
    if why_outdated and not accepted:
        raise Conflict("outdated", f"{why_outdated}. Plan it again, or set accept_outdated")


def require_same_arrival(call: CallRow, leg: LegRow) -> None:
    """A voyage's plans fit only one after the other. A stale one is refused as outdated."""
    if leg.input_revision == call.input_revision and leg.arrival_plan_id != call.arrival_plan_id:
        raise Conflict(
            "earlier-choice",
            f"This plan starts from the departure of plan {leg.arrival_plan_id}, which is not the "
            "chosen plan of the call before. Choose that first",
        )


def require_none(session: Session, condition: ColumnElement[bool]) -> None:
    """What is chosen for a call that still exists may not be deleted."""
    if choice := standing(session, condition, ChoiceRow.call_id.is_not(None)):
        message = f"Plan {choice.plan_id} is the chosen plan of its call. Withdraw the choice first"
        raise Conflict("in-use", message)
