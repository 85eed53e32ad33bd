"""The job table in a few figures."""

from typing import NamedTuple, get_args

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from baywise.store.db.database import now
from baywise.store.db.tables import JobRow, JobStatus


class JobCounts(NamedTuple):
    by_status: dict[JobStatus, int]
    oldest_wait_s: float
    failures: int


def of_jobs(session: Session) -> JobCounts:
    counts = session.execute(select(JobRow.status, func.count()).group_by(JobRow.status)).all()
    oldest = session.scalar(select(func.min(JobRow.created_at)).where(JobRow.status == "queued"))
    return JobCounts(
        by_status=dict.fromkeys(get_args(JobStatus), 0) | dict(counts),
        oldest_wait_s=(now(session) - oldest).total_seconds() if oldest else 0,
        failures=session.scalar(select(func.sum(JobRow.failures))) or 0,
    )
