"""Jobs as they are listed and polled. These are the busiest reads, so they build no ORM rows."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import lru_cache
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Result, Select, Text, bindparam, case, cast, func, or_, select
from sqlalchemy.orm import Session

from baywise.model import Settings
from baywise.store.db import records
from baywise.store.db.records import Window
from baywise.store.db.tables import (
    ACTIVE,
    CallRow,
    ChoiceRow,
    JobKind,
    JobRow,
    JobStatus,
    Json,
    LegRow,
    PlanRow,
)

UNSHOWN = ("heartbeat_at", "failures", "idempotency_key", "request_digest", "progress")
_job, _other = JobRow.__table__.c, JobRow.__table__.alias().c

_CALL_CHANGED = (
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
_FAILS = select(PlanRow.id).where(PlanRow.failed_check.is_not(None)).limit(1)
_CHOSEN_FAILS = _FAILS.join(ChoiceRow).where(
    ChoiceRow.job_id == _job.id, ChoiceRow.withdrawn_at.is_(None)
)
_RECOMMENDED_FAILS = _FAILS.where(PlanRow.job_id == _job.id, PlanRow.number == 1)
_OUTDATED = _CALL_CHANGED | case(
    (_CHOSEN.is_(None), _RECOMMENDED_FAILS.scalar_subquery()), else_=_CHOSEN_FAILS.scalar_subquery()
).is_not(None)
_AHEAD = select(func.count()).where(
    or_(*(_other.status == each for each in ACTIVE)), _other.id < _job.id
)
_SUMMARY = select(
    *(column for column in _job if column.name not in (*UNSHOWN, "settings")),
    cast(_job.settings, Text).label("settings"),
    _OUTDATED.label("outdated"),
    _CHOSEN.label("chosen_plan_id"),
)
_DETAIL = _SUMMARY.where(_job.id.in_(bindparam("ids", expanding=True))).add_columns(
    _job.progress, case((_job.status == "queued", _AHEAD.scalar_subquery())).label("queued_ahead")
)


class JobFilter(NamedTuple):
    search: str | None = None
    statuses: tuple[JobStatus, ...] = ()
    kind: JobKind | None = None
    call_id: int | None = None
    voyage_id: int | None = None
    created_by: str | None = None
    since: datetime | None = None
    until: datetime | None = None


def page(session: Session, wanted: JobFilter, window: Window) -> list[Json]:
    """The newest first."""
    _, rows = _statements(wanted)
    return _as_dicts(session.connection().execute(rows, window._asdict()))


def total(session: Session, wanted: JobFilter) -> int:
    count, _ = _statements(wanted)
    return session.connection().execute(count).scalar_one()


def detail(session: Session, job_id: int) -> Json:
    session.flush()
    found = details(session, [job_id])
    if not found:
        raise records.missing(JobRow, job_id)
    return found[0]


def details(session: Session, job_ids: Sequence[int]) -> list[Json]:
    return _as_dicts(session.connection().execute(_DETAIL, {"ids": job_ids}))


@lru_cache(64)
def _statements(wanted: JobFilter) -> tuple[Select[int], Select[Any]]:
    """Building them takes longer than running them."""
    conditions = list(_conditions(wanted))
    count = select(func.count()).select_from(_other.id.table).where(*conditions)
    ids = select(_other.id).where(*conditions).order_by(_other.id.desc())
    shown = _job.id.in_(ids.limit(bindparam("limit")).offset(bindparam("offset")))
    return count, _SUMMARY.where(shown).order_by(_job.id.desc())


def _conditions(wanted: JobFilter) -> Iterator[ColumnElement[bool]]:
    for name in ("kind", "voyage_id", "created_by"):
        if (value := getattr(wanted, name)) is not None:
            yield _other[name] == value
    if wanted.call_id:
        yield _other.id.in_(select(LegRow.job_id).filter_by(call_id=wanted.call_id))
    if wanted.search:
        text = _other.name + " " + _other.vessel_name + " " + _other.created_by
        yield text.icontains(wanted.search, autoescape=True)
    if wanted.statuses:
        yield _other.status.in_(wanted.statuses)
    if wanted.since:
        yield _other.created_at >= wanted.since
    if wanted.until:
        yield _other.created_at < wanted.until


def _as_dicts(result: Result[Any]) -> list[Json]:
    names = list(result.keys())
    jobs = [dict(zip(names, row, strict=True)) for row in result.all()]
    for job in jobs:
        job["settings"] = _parse_settings(job["settings"])
    return jobs


_parse_settings = lru_cache(256)(Settings.model_validate_json)
