"""Delete old jobs and plans. What was chosen or sent stays, with all that it came from."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import ColumnElement, delete, func, or_, select
from sqlalchemy.orm import Session, aliased

from baywise.store.db.database import Database, now
from baywise.store.db.message_table import MessageRow
from baywise.store.db.tables import CallRow, ChoiceRow, JobRow, LegRow, PlanRow
from baywise.store.planning import plans

JOBS_AT_ONCE = 20
"""In one transaction, which holds up other writers."""


class Pruned(NamedTuple):
    """What goes of one job."""

    id: int
    name: str
    whole: bool
    plan_ids: list[int]
    size_bytes: int


def prune(database: Database, days: float, *, dry_run: bool = False) -> list[Pruned]:
    with database.reading() as session:
        before = now(session) - timedelta(days=days)
        found = _prunable(session, before)
    if dry_run:
        return found
    done = []
    for start in range(0, len(found), JOBS_AT_ONCE):
        ids = [job.id for job in found[start : start + JOBS_AT_ONCE]]
        with database.writing() as session:
            # A plan may have been chosen since, so look again while none can be.
            for key, job_id in ((JobRow.id, JobRow.id), (PlanRow.id, PlanRow.job_id)):
                session.execute(select(key).where(job_id.in_(ids)).order_by(key).with_for_update())
            for job in _prunable(session, before, JobRow.id.in_(ids)):
                _delete(session, job)
                done.append(job)
    return done


def summary(pruned: Sequence[Pruned]) -> str:
    jobs, size_mb = sum(job.whole for job in pruned), sum(job.size_bytes for job in pruned) / 1e6
    count = sum(len(job.plan_ids) for job in pruned)
    return (
        f"{jobs:,} job{'s' * (jobs != 1)} and {count:,} plan{'s' * (count != 1)}, {size_mb:.1f} MB"
    )


def _prunable(session: Session, before: datetime, *among: ColumnElement[bool]) -> list[Pruned]:
    """A job that has a spared plan keeps its input, and its recommended plan to compare with."""
    edited = aliased(PlanRow)
    edited_since = select(edited.id).where(edited.job_id == JobRow.id, edited.created_at >= before)
    old = JobRow.finished_at < before, ~edited_since.exists(), *among
    spared = _spared(session, before)
    of_job: dict[int, list[tuple[int, int, int]]] = {}
    sized = select(PlanRow.job_id, PlanRow.id, PlanRow.number, func.length(PlanRow.blob))
    for job_id, plan_id, number, size in session.execute(sized.join(JobRow).where(*old)):
        of_job.setdefault(job_id, []).append((plan_id, number, size))
    inputs = select(func.sum(func.length(LegRow.blob))).where(LegRow.job_id == JobRow.id)
    jobs = select(JobRow.id, JobRow.name, inputs.scalar_subquery()).where(*old).order_by(JobRow.id)
    found = []
    for job_id, name, input_size in session.execute(jobs):
        its_plans = of_job.get(job_id, [])
        whole = spared.isdisjoint(plan_id for plan_id, _, _ in its_plans)
        going = {
            plan_id: size
            for plan_id, number, size in its_plans
            if whole or (number > 1 and plan_id not in spared)
        }
        if whole or going:
            size = sum(going.values()) + (input_size or 0) * whole
            found.append(Pruned(job_id, name, whole, list(going), size))
    return found


def _spared(session: Session, before: datetime) -> set[int]:
    """A plan comes from the one that it was edited or planned from, and from the port before."""
    recent = or_(JobRow.finished_at.is_(None), JobRow.finished_at >= before)
    in_use = (
        select(ChoiceRow.plan_id),
        select(MessageRow.plan_id),
        select(CallRow.arrival_plan_id),
        select(JobRow.from_plan_id).where(recent),
    )
    roots = select(PlanRow.id).where(or_(*(PlanRow.id.in_(each) for each in in_use)))
    spared, origin = roots.cte("spared", recursive=True), aliased(PlanRow)
    links = PlanRow.parent_id, JobRow.from_plan_id, LegRow.arrival_plan_id
    origins = (
        select(origin.id)
        .select_from(spared)
        .join(PlanRow, PlanRow.id == spared.c.id)
        .join(JobRow, JobRow.id == PlanRow.job_id)
        .join(LegRow, plans.OF_LEG)
        .join(origin, origin.id.in_(links))
    )
    return set(session.scalars(select(spared.union(origins).c.id)))


def _delete(session: Session, pruned: Pruned) -> None:
    job = session.get_one(JobRow, pruned.id)
    if pruned.whole:
        session.delete(job)
        return
    session.execute(delete(PlanRow).where(PlanRow.id.in_(pruned.plan_ids)))
    searched = select(func.count()).where(PlanRow.job_id == job.id, PlanRow.author.is_(None))
    job.result = (job.result or {}) | {"plan_count": session.scalar(searched)}
