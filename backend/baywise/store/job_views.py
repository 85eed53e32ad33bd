"""Jobs as they are listed and polled. These are the busiest reads, so they build no ORM rows."""

from typing import Any

from sqlalchemy import Select, bindparam, case, func, or_, select
from sqlalchemy.orm import Session

from baywise.store import records
from baywise.store.records import Window
from baywise.store.tables import ACTIVE, CallRow, ChoiceRow, JobRow, LegRow

UNSHOWN = ("heartbeat_at", "failures", "idempotency_key", "request_digest", "progress")
_job, _other = JobRow.__table__.c, JobRow.__table__.alias().c

_OUTDATED = (
    select(LegRow.job_id)
    .join(CallRow)
    .where(LegRow.job_id == _job.id, LegRow.input_revision != CallRow.input_revision)
    .limit(1)  # With EXISTS, Postgres may read every leg to answer for a few jobs.
    .scalar_subquery()
    .is_not(None)
)
_CHOSEN = (
    select(func.min(ChoiceRow.plan_id))
    .where(ChoiceRow.job_id == _job.id, ChoiceRow.withdrawn_at.is_(None))
    .scalar_subquery()
)
_AHEAD = select(func.count()).where(
    or_(*(_other.status == each for each in ACTIVE)), _other.id < _job.id
)
_SUMMARY = select(
    *(column for column in _job if column.name not in UNSHOWN),
    _OUTDATED.label("outdated"),
    _CHOSEN.label("chosen_plan_id"),
)
_SUMMARIES = _SUMMARY.where(_job.id.in_(bindparam("ids"))).order_by(_job.id.desc())
_DETAIL = _SUMMARY.where(_job.id == bindparam("id")).add_columns(
    _job.progress, case((_job.status == "queued", _AHEAD.scalar_subquery())).label("queued_ahead")
)


def page(session: Session, query: Select[JobRow], window: Window) -> tuple[list[Any], int]:
    """The newest first, and how many match in all."""
    newest_first = query.with_only_columns(JobRow.id).order_by(JobRow.id.desc())
    ids, total = records.page(session, newest_first, window)
    found = session.connection().execute(_SUMMARIES, {"ids": ids})
    names = list(found.keys())
    return [dict(zip(names, row, strict=True)) for row in found.all()], total


def detail(session: Session, job_id: int) -> dict[str, Any]:
    session.flush()
    found = session.connection().execute(_DETAIL, {"id": job_id}).first()
    if found is None:
        raise records.missing(JobRow, job_id)
    return found._asdict()
