"""The chosen departure of one call of a voyage is the arrival of the next.

A call's `input_revision` stays the one test of whether a plan is stale. When an earlier choice
changes, it rises at every later call, and the plans that descend from the new choice rise with it.
"""

from collections.abc import Collection, Iterator

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from baywise.errors import InputError
from baywise.formats.intake.notices import Notice
from baywise.formats.intake.validation import located
from baywise.model import Call
from baywise.rules.route import arriving_from
from baywise.store.db import blobs, records
from baywise.store.db.tables import CallRow, ChoiceRow, LegRow, PlanRow
from baywise.store.errors import Conflict
from baywise.store.planning import calls, choices, plans
from baywise.store.queue import jobs

NOT_TAKEN = "arrival_not_taken"
HANDED_OVER = ("ports", "containers", "arrival", "lost_slots", "tanks_t")


def has_own_arrival(row: CallRow) -> bool:
    """A bay plan that was given for the call tells how the ship really sailed, so it is kept."""
    return row.on_board > 0 and row.arrival_plan_id is None


def neighbour(session: Session, row: CallRow, step: int, *, lock: bool = False) -> CallRow | None:
    """The call `step` positions on in the same voyage."""
    if row.voyage_id is None or row.position is None:
        return None
    query = select(CallRow).filter_by(voyage_id=row.voyage_id, position=row.position + step)
    return session.scalar(query.with_for_update() if lock else query)


def chosen_plan_id(session: Session, row: CallRow | None) -> int | None:
    choice = row and choices.standing(session, ChoiceRow.call_id == row.id)
    return choice.plan_id if choice else None


def take_arrival(session: Session, row: CallRow) -> bool:
    """From the plan that is chosen at the call before, if any. Says whether the call changed."""
    plan_id = chosen_plan_id(session, neighbour(session, row, -1))
    if plan_id is None or plan_id == row.arrival_plan_id or has_own_arrival(row):
        return False
    plan = records.find(session, PlanRow, plan_id)
    before = jobs.load_input(session, plan.job_id, plan.leg).call
    row.warnings = [notice for notice in row.warnings if notice["rule"] != NOT_TAKEN]
    try:
        with located():
            call = arriving_from(before, plans.load(plan), calls.load(row))
    except InputError as error:
        # A fault at a later port must not keep a planner from choosing at this one.
        message = f"the departure of plan {plan_id} cannot be its arrival: {error.cause}"
        row.warnings = [*row.warnings, Notice(rule=NOT_TAKEN, message=message).model_dump()]
        return False
    calls.change(row, **{name: getattr(call, name) for name in HANDED_OVER})
    row.arrival_plan_id = plan_id
    return True


def drop_own_arrival(session: Session, row: CallRow, by: str) -> None:
    """Let the call follow the one before, in place of the bay plan that it was given."""
    if neighbour(session, row, -1) is None:
        raise Conflict("no-earlier-call", f"No call of a voyage comes directly before {row.name}")
    if has_own_arrival(row):
        calls.change(row, containers=calls.load(row).to_load, arrival={}, lost_slots={})
        take_arrival(session, row)
        records.revise(session, row, by)


def require_arrival(row: CallRow) -> None:
    """A call that is still to be handed its arrival must not be planned as an empty ship."""
    session = Session.object_session(row)
    before = neighbour(session, row, -1) if session else None
    if before is None or row.on_board or row.arrival_plan_id:
        return
    if before.on_board - before.to_discharge + before.to_load:
        raise Conflict(
            "no-arrival",
            f"It is not known yet how the ship arrives at {row.name}. Choose a plan for "
            f"{before.name}, or plan the voyage",
        )


def choice_changed(session: Session, choice: ChoiceRow, by: str) -> None:
    """Call it once a choice is made or withdrawn. It deletes nothing."""
    session.flush()
    valid: Collection[int] = () if choice.withdrawn_at else (choice.plan_id,)
    for row in _followers(session, choice.call_id):
        was, legs = row.input_revision, select(LegRow).filter_by(call_id=row.id)
        if take_arrival(session, row):
            records.revise(session, row, by)
        row.input_revision = was + 1
        descendants = session.scalars(legs.where(LegRow.arrival_plan_id.in_(valid))).all()
        kept = [leg for leg in descendants if leg.input_revision == was or _is_alike(leg, row)]
        valid = [plan_id for leg in kept for plan_id in _renew(session, leg, row)]
        if (chosen := chosen_plan_id(session, row)) in valid:
            valid = [chosen]


def _followers(session: Session, call_id: int | None) -> Iterator[CallRow]:
    row = session.get(CallRow, call_id) if call_id else None
    while row and (row := neighbour(session, row, 1, lock=True)) and not has_own_arrival(row):
        yield row


def _is_alike(leg: LegRow, row: CallRow) -> bool:
    """Whether the call differs from the leg's frozen one only in what an arrival brings."""
    frozen, current = blobs.unpack(jobs.JobInput, leg.blob).call, calls.load(row)
    same_arrival = leg.arrival_plan_id == row.arrival_plan_id

    def own(call: Call) -> tuple[object, ...]:
        vessel = call.vessel.replace(name=frozen.vessel.name)
        return call.to_load, call.ports, call.yard.bays, vessel, same_arrival and call.tanks_t

    return own(frozen) == own(current)


def _renew(session: Session, leg: LegRow, row: CallRow) -> list[int]:
    """Mark a leg's plans as made for the call as it is now. Returns their ids."""
    leg.input_revision = row.input_revision
    its_plans = plans.of_job(leg.job_id, leg.leg).with_only_columns(PlanRow.id)
    plan_ids = list(session.scalars(its_plans))
    its_choices = update(ChoiceRow).where(ChoiceRow.plan_id.in_(plan_ids))
    session.execute(its_choices.values(input_revision=row.input_revision))
    return plan_ids
