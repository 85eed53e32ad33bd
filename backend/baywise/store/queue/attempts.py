"""Jobs as workers see them. Each write is conditional on the attempt that the worker owns."""

from collections.abc import Sequence
from datetime import timedelta
from typing import Any, Literal, NamedTuple

from sqlalchemy import ColumnElement, and_, select, update
from sqlalchemy.orm import Session

from baywise import __version__
from baywise.model import Progress
from baywise.store.config import Config
from baywise.store.db import blobs
from baywise.store.db.database import now
from baywise.store.db.tables import JobKind, JobRow, PlanRow
from baywise.store.planning import plans

LOST_WORKER = "Its worker stopped answering, as happens when a machine runs out of memory"


class Attempt(NamedTuple):
    job_id: int
    number: int
    kind: JobKind

    @property
    def for_log(self) -> dict[str, int]:
        return {"job_id": self.job_id, "attempt": self.number}


def waiting(session: Session) -> Sequence[int]:
    """The ids of the queued jobs, in their order."""
    queued = select(JobRow.id).where(JobRow.status == "queued")
    return session.scalars(queued.order_by(JobRow.id)).all()


def claim(session: Session, job_id: int) -> Attempt | None:
    """None if the job is not waiting any more, as when another worker was quicker."""
    started_at = now(session)
    claimed = session.execute(
        update(JobRow)
        .where(JobRow.id == job_id, JobRow.status == "queued")
        .values(
            status="running",
            attempt=JobRow.attempt + 1,
            started_at=started_at,
            heartbeat_at=started_at,
            baywise_version=__version__,
        )
        .returning(JobRow.id, JobRow.attempt, JobRow.kind)
    ).first()
    return Attempt(*claimed) if claimed else None


def heartbeat(
    session: Session, attempt: Attempt, progress: Progress | None
) -> Literal["go_on", "stop", "lost"]:
    values: dict[str, Any] = {"heartbeat_at": now(session)}
    if progress:
        values["progress"] = blobs.pack(progress)
    beat = update(JobRow).where(_owns(attempt)).values(values)
    stop_requested = session.scalar(beat.returning(JobRow.stop_requested))
    if stop_requested is None:
        return "lost"
    return "stop" if stop_requested else "go_on"


def finish(
    session: Session, attempt: Attempt, rows: Sequence[PlanRow], *, cut_short: bool = False
) -> bool:
    """Store the plans, the recommended first. False if the job is no longer this attempt's."""
    job = _owned(session, attempt)
    if job is None:
        return False
    job.status = "stopped" if job.stop_requested or cut_short else "done"
    job.finished_at, job.error, job.progress = now(session), None, None
    plans.add(session, job.id, rows)
    job.result = plans.result_of(rows)
    return True


def fail(session: Session, attempt: Attempt, reason: str, *, max_attempts: int) -> None:
    """Queue the job again, until it has failed `max_attempts` times."""
    if job := _owned(session, attempt):
        _count_failure(session, job, reason, max_attempts)


def release(session: Session, attempt: Attempt) -> None:
    """Hand the job back because the worker is shutting down. It is not the job's fault."""
    if job := _owned(session, attempt):
        _requeue(session, job)


def requeue_stale(session: Session, config: Config) -> list[int]:
    """Take jobs from workers that have gone silent, and return their ids."""
    silent_since = now(session) - timedelta(seconds=config.stale_after_s)
    stale = select(JobRow).where(JobRow.status == "running", JobRow.heartbeat_at < silent_since)
    jobs = session.scalars(stale.with_for_update(skip_locked=True)).all()
    for job in jobs:
        _count_failure(session, job, LOST_WORKER, config.max_attempts)
    return [job.id for job in jobs]


def _owns(attempt: Attempt) -> ColumnElement[bool]:
    return and_(
        JobRow.id == attempt.job_id, JobRow.attempt == attempt.number, JobRow.status == "running"
    )


def _owned(session: Session, attempt: Attempt) -> JobRow | None:
    return session.scalar(select(JobRow).where(_owns(attempt)).with_for_update())


def _count_failure(session: Session, job: JobRow, reason: str, max_attempts: int) -> None:
    job.failures += 1
    if job.failures < max_attempts:
        _requeue(session, job)
        return
    job.status, job.finished_at, job.progress = "failed", now(session), None
    job.error = reason if job.failures == 1 else f"The job failed {job.failures} times. {reason}"


def _requeue(session: Session, job: JobRow) -> None:
    job.progress = None
    if job.stop_requested:
        job.status, job.finished_at = "cancelled", now(session)
    else:
        job.status, job.started_at = "queued", None
