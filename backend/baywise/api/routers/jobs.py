from datetime import UTC, datetime
from typing import Annotated

from fastapi import Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import AwareDatetime, Field

from baywise.api.access.identity import Who
from baywise.api.actions.replanning import origin_of
from baywise.api.actions.submission import IdempotencyKey, Submission, call_job
from baywise.api.actions.waiting import Wait, until_ended
from baywise.api.schemas.common import Page
from baywise.api.schemas.jobs import JobDetail, JobSummary, NewJob, Rerun
from baywise.api.schemas.plans import CallView
from baywise.api.service import App, Service
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import (
    Leg,
    OptionalId,
    OptionalLeg,
    Paging,
    RowId,
    Search,
    reading_router,
    writing_router,
)
from baywise.api.views import drawing
from baywise.api.views.job_polls import PageOfJobs
from baywise.api.views.listings import job_detail, leg_detail
from baywise.store.db import records
from baywise.store.db.tables import CallRow, JobKind, JobRow, JobStatus
from baywise.store.queue import jobs
from baywise.store.queue.job_views import JobFilter

reads, writes = reading_router("jobs"), writing_router("jobs")
Moment = Annotated[
    AwareDatetime, Field(ge=datetime(1970, 1, 1, tzinfo=UTC), le=datetime(9000, 1, 1, tzinfo=UTC))
]


@reads.get("/jobs", response_model=Page[JobSummary])
async def list_jobs(
    request: Request,
    window: Paging,
    search: Annotated[Search, Query(description="Part of the call, vessel or author.")] = None,
    status: Annotated[list[JobStatus] | None, Query()] = None,
    kind: JobKind | None = None,
    call_id: OptionalId = None,
    voyage_id: OptionalId = None,
    created_by: Annotated[str | None, Query(max_length=200)] = None,
    since: Moment | None = None,
    until: Moment | None = None,
) -> Response:
    """The history, the newest first."""
    statuses = tuple(status or ())
    wanted = JobFilter(search, statuses, kind, call_id, voyage_id, created_by, since, until)
    return _as_json(await request.app.state.job_polls.ask(PageOfJobs(wanted, window)))


@reads.get("/jobs/{job_id}", response_model=JobDetail)
async def get_job(
    request: Request, job_id: RowId, leg: OptionalLeg = None, wait: Wait = 0
) -> Response | JobDetail:
    """Poll this for progress and the growing front, or `wait` for its end.

    With `leg`, its `name`, `call_id` and `outdated` are those of that call of a voyage's job.
    """
    await until_ended(request, job_id, wait)
    if leg is not None:
        return await run_in_threadpool(_leg_detail, request.app.state.service, job_id, leg)
    if found := await request.app.state.job_polls.ask(job_id):
        return _as_json(found)
    raise records.missing(JobRow, job_id)


@reads.get("/jobs/{job_id}/call")
def get_job_call(app: App, job_id: RowId, leg: Leg = 0) -> CallView:
    """The call as the job froze it. It never changes, so fetch it once for all the job's plans."""
    return drawing.call_view(app.job_input(job_id, leg).call)


@writes.post("/calls/{call_id}/jobs", status_code=202, responses=declared(429))
def start_job(
    app: App, who: Who, response: Response, call_id: RowId, new: NewJob, key: IdempotencyKey = None
) -> JobDetail:
    """Search for plans, from nothing or from a stored plan."""
    request = f"call {call_id} {new.model_dump_json(exclude_unset=True)}"
    submission = Submission(app, response, who.name, key, request)
    if job := submission.earlier():
        return job
    origin = origin_of(app, new)
    return submission.submit(
        lambda session: call_job(
            session,
            records.find(session, CallRow, call_id, lock=True),
            new.settings,
            who.name,
            origin,
            new.change_limits,
        )
    )


@writes.post("/jobs/{job_id}/rerun", status_code=202, responses=declared(429))
def rerun_job(
    app: App,
    who: Who,
    response: Response,
    job_id: RowId,
    rerun: Rerun | None = None,
    key: IdempotencyKey = None,
) -> JobDetail:
    """A new job with the same frozen input and settings, even if the call has changed or gone."""
    seed = rerun.seed if rerun else None
    submission = Submission(app, response, who.name, key, f"job {job_id} {seed}")
    return submission.earlier() or submission.submit(
        lambda session: jobs.copy(session, job_id, seed, who.name)
    )


@writes.post("/jobs/{job_id}/stop")
def stop_job(app: App, job_id: RowId) -> JobDetail:
    """A running job soon ends as `stopped`, with its best plans so far."""
    with app.database.writing() as session:
        return job_detail(session, jobs.stop(session, job_id).id)


@writes.delete("/jobs/{job_id}", status_code=204)
def delete_job(app: App, job_id: RowId) -> None:
    """With its plans. Refused while one of them is the chosen plan of a call."""
    with app.database.writing() as session:
        jobs.delete(session, job_id)


def _leg_detail(service: Service, job_id: int, leg: int) -> JobDetail:
    with service.database.reading() as session:
        return leg_detail(session, job_id, leg)


def _as_json(body: bytes) -> Response:
    return Response(body, media_type="application/json")
