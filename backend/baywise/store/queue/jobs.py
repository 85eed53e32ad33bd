"""Jobs as planners see them: submitted, listed, stopped and deleted."""

from collections.abc import Sequence
from typing import NamedTuple

from pydantic import Field
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from baywise import __version__
from baywise.errors import InputError
from baywise.model import Call, Settings, Value
from baywise.store.config import Config
from baywise.store.db import blobs, records
from baywise.store.db.database import now, take_turn
from baywise.store.db.tables import ACTIVE, CallRow, ChoiceRow, JobKind, JobRow, Json, LegRow
from baywise.store.errors import Conflict, NotFound, QueueFull
from baywise.store.planning import choices

KEPT_ON_RERUN = (
    "kind", "name", "vessel_name", "estimated", "required_gm_m", "call_id", "voyage_id",
    "from_plan_id", "look_ahead",
)  # fmt: skip


class JobInput(Value):
    """What a job is frozen with, whatever becomes of its call, vessel and yard."""

    call: Call
    settings: Settings
    later: tuple[Call, ...] = Field(default=(), exclude=True)
    """The calls that it looks ahead to. They are stored apart, and only a worker reads them."""


class Idempotency(NamedTuple):
    key: str
    digest: str
    """Of the request that came with the key."""


def freeze(row: CallRow, call: Call, settings: Settings) -> LegRow:
    blob = blobs.pack(JobInput(call=call, settings=settings))
    return _leg_like(row, row.id, row.limits, blob)


def _leg_like(
    source: CallRow | LegRow, call_id: int | None, limits: Json | None, blob: bytes
) -> LegRow:
    return LegRow(
        call_limits=limits,
        call_id=call_id,
        input_revision=source.input_revision,
        arrival_plan_id=source.arrival_plan_id,
        blob=blob,
    )


def load_input(session: Session, job_id: int, leg: int = 0) -> JobInput:
    return blobs.unpack(JobInput, find_leg(session, job_id, leg).blob)


def load_inputs(session: Session, job_id: int) -> list[JobInput]:
    records.find(session, JobRow, job_id)
    legs = select(LegRow.blob).where(LegRow.job_id == job_id).order_by(LegRow.leg)
    return [blobs.unpack(JobInput, blob) for blob in session.scalars(legs)]


def find_leg(session: Session, job_id: int, leg: int) -> LegRow:
    row = session.get(LegRow, (job_id, leg))
    if row is None:
        records.find(session, JobRow, job_id)
        raise NotFound(f"Job {job_id} has no leg {leg}")
    return row


def new_row(
    row: CallRow,
    call: Call,
    settings: Settings,
    by: str,
    *,
    kind: JobKind = "call",
    from_plan_id: int | None = None,
) -> JobRow:
    return JobRow(
        kind=kind,
        name=row.name,
        vessel_name=call.vessel.name,
        estimated=list(call.vessel.estimated),
        required_gm_m=settings.limits.required_gm_m(call.vessel),
        call_id=row.id,
        voyage_id=row.voyage_id,
        from_plan_id=from_plan_id,
        settings=settings.replace(start=None).model_dump(mode="json"),
        created_by=by,
    )


def submit(
    session: Session,
    config: Config,
    job: JobRow,
    legs: Sequence[LegRow],
    idempotency: Idempotency | None = None,
) -> JobRow:
    if job.settings["generations"] is None and job.settings["time_limit_s"] > config.max_job_s:
        cause = f"a job may search for at most {config.max_job_s:g} s"
        raise InputError(cause, place="settings.time_limit_s")
    job.status, job.created_at, job.baywise_version = "queued", now(session), __version__
    job.idempotency_key, job.request_digest = idempotency or (None, None)
    session.add(job)
    session.flush()
    for number, leg in enumerate(legs):
        leg.job_id, leg.leg = job.id, number
    session.add_all(legs)
    session.flush()
    # After the writes, as waiting for a row's lock while holding the turn could deadlock.
    take_turn(session.connection(), "queue")
    others = select(func.count()).where(JobRow.status == "queued", JobRow.id != job.id)
    if (queued := session.scalar(others) or 0) >= config.max_queued_jobs:
        raise QueueFull(f"{queued} jobs are waiting already. Try again when some have run")
    return job


def copy(session: Session, job_id: int, seed: int | None, by: str) -> tuple[JobRow, list[LegRow]]:
    """A job's frozen input again, ready to submit."""
    old = records.find(session, JobRow, job_id)
    changes = {} if seed is None else {"seed": seed}
    job = JobRow(**{name: getattr(old, name) for name in KEPT_ON_RERUN})
    job.settings, job.created_by = old.settings | changes, by
    legs = []
    for leg in session.scalars(select(LegRow).where(LegRow.job_id == job_id).order_by(LegRow.leg)):
        frozen = blobs.unpack(JobInput, leg.blob)
        blob = blobs.pack(frozen.replace(settings=frozen.settings.replace(**changes)))
        legs.append(_leg_like(leg, leg.call_id, leg.call_limits, blob))
        legs[-1].later_calls = leg.later_calls
    return job, legs


def already_submitted(session: Session, by: str, idempotency: Idempotency | None) -> JobRow | None:
    if idempotency is None:
        return None
    theirs = select(JobRow).where(JobRow.created_by == by)
    job = session.scalar(theirs.where(JobRow.idempotency_key == idempotency.key))
    if job and job.request_digest != idempotency.digest:
        cause = f"this key started job {job.id}, with another request. Use a new key"
        raise InputError(cause, place="Idempotency-Key")
    return job


def stop(session: Session, job_id: int) -> JobRow:
    """A queued job is cancelled. A running one is asked to hand in its best so far."""
    job = records.find(session, JobRow, job_id, lock=True)
    if job.status in ACTIVE:
        job.stop_requested = True
    if job.status == "queued":
        job.status, job.finished_at = "cancelled", now(session)
    return job


def delete(session: Session, job_id: int) -> None:
    """A worker that is running it finds at its next heartbeat that it owns nothing."""
    job = records.find(session, JobRow, job_id, lock=True)
    choices.require_none(session, ChoiceRow.job_id == job_id)
    session.delete(job)


def require_plans(job: JobRow) -> None:
    if job.result is None:
        raise Conflict("no-plans", f"Job {job.id} has no plans. Its status is {job.status}")
