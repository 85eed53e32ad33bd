"""Searches that go on from a stored plan."""

from typing import NamedTuple

from baywise.api.schemas.jobs import FromPlan, NewJob
from baywise.api.service import Service
from baywise.errors import InputError
from baywise.model import Call, Limits, Plan, Settings, StartingPlan
from baywise.rules import departure_stow
from baywise.rules.going_on import starting_from
from baywise.store.db.tables import CallRow, JobRow, PlanRow
from baywise.store.planning import locks
from baywise.store.planning.starts import within_locks


class Origin(NamedTuple):
    request: FromPlan
    plan: Plan
    call: Call
    limits: Limits
    """Both as they were when the plan was made."""


def origin_of(service: Service, request: NewJob) -> Origin | None:
    if request.from_plan is None:
        return None
    if request.settings.start is not None:
        raise InputError("give it or settings.start, not both", place="from_plan")
    _, plan, call, settings = service.open_plan(request.from_plan.plan_id)
    return Origin(request.from_plan, plan, call, settings.limits)


def earlier_plan_id(service: Service, row: PlanRow) -> int | None:
    """The plan that this one was edited or replanned from, if it is still stored."""
    with service.database.reading() as session:
        plan_id = row.parent_id or session.get_one(JobRow, row.job_id).from_plan_id
        return plan_id if plan_id and session.get(PlanRow, plan_id) else None


def call_and_settings(
    row: CallRow, settings: Settings, origin: Origin | None
) -> tuple[Call, Settings]:
    """What a job is frozen with: the work that is left, within the call's locks."""
    call = locks.remaining_call(row)
    start = _starting_plan(call, *origin) if origin else settings.start
    start = within_locks(call, start, locks.of_call(row))
    return call, settings.model_copy(update={"start": start})


def _starting_plan(
    call: Call, origin: FromPlan, plan: Plan, earlier: Call, limits: Limits
) -> StartingPlan:
    start = starting_from(call, plan, limits, fewest_changes=origin.fewest_changes)
    sailed = departure_stow(earlier, plan.moves)
    for box_id in sorted(set(origin.locked_containers) - sailed.keys()):
        cause = f"container {box_id} is not on board in plan {origin.plan_id}"
        raise InputError(cause, place="from_plan.locked_containers")
    locked = list(origin.locked_containers)
    if origin.only:
        free = set(origin.only)
        for box_id in sorted(free - call.by_id.keys()):
            raise InputError(f"{box_id} is not a container of this call", place="from_plan.only")
        locked += [box_id for box_id in start.stow if box_id not in free]
    return start.replace(
        left_ashore=tuple(box_id for box_id in start.left_ashore if box_id not in origin.only),
        locked_containers=tuple(locked),
        locked_bays=origin.locked_bays,
        free_containers=origin.only,
    )
