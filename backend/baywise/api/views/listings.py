"""Rows as the API shows them. A page of rows costs a fixed number of queries."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from sqlalchemy import Select, select
from sqlalchemy.orm import Session, joinedload

from baywise.api.schemas.calls import CallDetail, CallSummary
from baywise.api.schemas.common import Page
from baywise.api.schemas.jobs import JobDetail
from baywise.api.schemas.voyages import VoyageDetail
from baywise.model import Progress
from baywise.store.db import blobs, records
from baywise.store.db.records import Row, Window
from baywise.store.db.tables import CallRow, JobRow, Json, VoyageRow
from baywise.store.planning import call_states, choices, voyages
from baywise.store.queue import job_views, jobs, voyage_jobs

Item = TypeVar("Item")
WITH_VESSEL = joinedload(CallRow.vessel)


def paged(
    session: Session,
    query: Select[Row],
    window: Window,
    show: Callable[[Session, Sequence[Row]], list[Item]],
) -> Page[Item]:
    rows, total = records.page(session, query, window)
    return Page(items=show(session, rows), total=total, **window._asdict())


def sliced(items: Sequence[Item], window: Window) -> Page[Item]:
    shown = items[window.offset : window.offset + window.limit]
    return Page(items=list(shown), total=len(items), **window._asdict())


def call_summaries(session: Session, rows: Sequence[CallRow]) -> list[CallSummary]:
    standings = call_states.standings(session, rows)
    planned = {call_id: found.planned_job_id or 0 for call_id, found in standings.items()}
    query = select(JobRow.id, JobRow.result).where(JobRow.id.in_(planned.values()))
    results = dict(session.execute(query).all())
    of_legs = voyage_jobs.results_by_call(session, set(planned.values()))
    return [
        CallSummary.of(
            row,
            port=row.ports[0],
            vessel_name=row.vessel.name,
            estimated=row.vessel.estimated,
            result=of_legs.get((planned[row.id], row.id)) or results.get(planned[row.id]),
            **standings[row.id]._asdict(),
        )
        for row in rows
    ]


def call_detail(session: Session, row: CallRow) -> CallDetail:
    session.flush()
    return CallDetail.of(row, **dict(call_summaries(session, [row])[0]))


def voyage_details(session: Session, rows: Sequence[VoyageRow]) -> list[VoyageDetail]:
    query = select(CallRow).where(CallRow.voyage_id.in_([row.id for row in rows]))
    call_rows = session.scalars(query.options(WITH_VESSEL).order_by(CallRow.position)).all()
    calls = call_summaries(session, call_rows)
    return [
        VoyageDetail.of(
            row,
            **row.route,
            rotation=voyages.load(row).rotation,
            vessel_name=row.vessel.name if row.vessel else None,
            calls=[call for call in calls if call.voyage_id == row.id],
        )
        for row in rows
    ]


def leg_detail(session: Session, job_id: int, number: int) -> JobDetail:
    """The job as one of its calls sees it."""
    detail, leg = job_detail(session, job_id), jobs.find_leg(session, job_id, number)
    call = session.get(CallRow, leg.call_id) if leg.call_id else None
    plan = call_states.leading_plan(session, leg)
    return detail.replace(
        name=call.name if call and detail.kind == "voyage" else detail.name,
        call_id=leg.call_id,
        outdated=choices.why_outdated(plan, leg, call) is not None,
    )


def job_detail(session: Session, job_id: int) -> JobDetail:
    return detail_of(job_views.detail(session, job_id))


def detail_of(found: Json) -> JobDetail:
    report = found.pop("progress")
    return JobDetail(**found, progress=blobs.unpack(Progress, report) if report else None)
