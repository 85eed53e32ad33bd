from fastapi import Response, UploadFile
from sqlalchemy import select

from baywise.api.access.identity import Who
from baywise.api.actions.call_edits import aliases_for
from baywise.api.actions.limit_changes import with_limits
from baywise.api.actions.submission import IdempotencyKey, Submission
from baywise.api.schemas.calls import CallDetail
from baywise.api.schemas.jobs import JobDetail
from baywise.api.schemas.legs import LegView
from baywise.api.schemas.route import (
    Forecast,
    ForecastEdit,
    NewVoyageCall,
    NewVoyageJob,
    Route,
    RouteChoice,
)
from baywise.api.service import App
from baywise.api.transport import uploads
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import Revision, RowId, reading_router, writing_router
from baywise.api.views import route_views
from baywise.api.views.listings import call_detail
from baywise.formats.intake.validation import located
from baywise.formats.tables.forecast import read_forecast
from baywise.store.db import records
from baywise.store.db.tables import CallRow, JobRow, PlanRow, VoyageRow
from baywise.store.planning import choices, forecasts, handover, rechecks
from baywise.store.queue import jobs, voyage_jobs

reads, writes = reading_router("route"), writing_router("route")


@reads.get("/voyages/{voyage_id}/route")
def get_voyage_route(app: App, voyage_id: RowId) -> Route:
    """Each call with its chosen plan, else its latest recommended one, and the totals."""
    with app.database.reading() as session:
        return route_views.voyage_route(session, records.find(session, VoyageRow, voyage_id))


@reads.get("/jobs/{job_id}/route")
def get_job_route(app: App, job_id: RowId) -> Route:
    """Each leg of a job with its plan, and the totals. A stopped job plans only the first legs."""
    with app.database.reading() as session:
        return route_views.job_route(session, records.find(session, JobRow, job_id))


@reads.get("/plans/{plan_id}/leg")
def get_plan_leg(app: App, plan_id: RowId) -> LegView:
    """The departure by hatch and port, how full it is, and what stays ashore. It never changes."""
    return app.leg_view(plan_id)


@reads.get("/calls/{call_id}/forecast")
def get_forecast(app: App, call_id: RowId) -> Forecast:
    with app.database.reading() as session:
        lines = forecasts.of_call(records.find(session, CallRow, call_id))
    return Forecast.model_construct(lines=lines)


@reads.post("/forecasts/preview", responses=declared(400, 413))
def preview_forecast(file: UploadFile) -> Forecast:
    """Read a table with the columns port, type, weight and count. It stores nothing."""
    upload = uploads.receive(file)
    with located(file=upload.name):
        return Forecast(lines=read_forecast(upload.name, upload.data))


@writes.put("/calls/{call_id}/forecast")
def set_forecast(app: App, who: Who, call_id: RowId, edit: ForecastEdit) -> CallDetail:
    """In place of the forecast that it had. Its real loads stay."""
    with app.database.writing() as session:
        row = records.find_unchanged(session, CallRow, call_id, edit.revision)
        forecasts.replace(row, edit.lines, aliases_for(session, row, row.voyage_id))
        records.revise(session, row, who.name)
        return call_detail(session, row)


@writes.post("/voyages/{voyage_id}/calls", status_code=201)
def add_voyage_call(app: App, who: Who, voyage_id: RowId, new: NewVoyageCall) -> CallDetail:
    """A later call that has no files yet. It takes the vessel and the limits of the call before."""
    with app.database.writing() as session:
        voyage = records.find(session, VoyageRow, voyage_id, lock=True)
        row = voyage_jobs.add_call(session, voyage, new.position, who.name)
        forecasts.replace(row, new.forecast, aliases_for(session, row, voyage_id))
        return call_detail(session, row)


@writes.delete("/calls/{call_id}/arrival")
def drop_arrival(app: App, who: Who, call_id: RowId, revision: Revision = None) -> CallDetail:
    """Drop the bay plan that the call was given, so that it follows the call before."""
    with app.database.writing() as session:
        row = records.find_unchanged(session, CallRow, call_id, revision)
        handover.drop_own_arrival(session, row, who.name)
        return call_detail(session, row)


@writes.post("/voyages/{voyage_id}/jobs", status_code=202, responses=declared(429))
def start_voyage_job(
    app: App,
    who: Who,
    response: Response,
    voyage_id: RowId,
    new: NewVoyageJob,
    key: IdempotencyKey = None,
) -> JobDetail:
    """Plan the calls one after another, looking ahead. `/jobs/{job_id}/route` has the result."""
    request = f"voyage {voyage_id} {new.model_dump_json(exclude_unset=True)}"
    submission = Submission(app, response, who.name, key, request)
    return submission.earlier() or submission.submit(
        lambda session: voyage_jobs.prepare(
            session,
            records.find(session, VoyageRow, voyage_id, lock=True),
            lambda row: with_limits(new.settings, row, new.change_limits),
            new.from_position,
            who.name,
        )
    )


@writes.put("/jobs/{job_id}/choices")
def choose_route(app: App, who: Who, job_id: RowId, request: RouteChoice) -> Route:
    """Choose the job's plan at every call, or at none if one of them is stale or unsafe."""
    by = who.name if who.signed_in else request.chosen_by or who.name
    found = select(PlanRow).filter_by(job_id=job_id, number=1).order_by(PlanRow.leg)
    with app.database.writing() as session:
        job = records.find(session, JobRow, job_id)
        jobs.require_plans(job)
        for plan in session.scalars(found).all():
            call_id = jobs.find_leg(session, job_id, plan.leg).call_id
            former = handover.chosen_plan_id(session, session.get(CallRow, call_id or 0))
            if former != plan.id:
                replaces = former if former in request.replaces_plan_ids else None
                rechecks.refresh(session, [plan])
                choice = choices.choose(
                    session, plan.id, by, note=request.note, replaces_plan_id=replaces
                )
                handover.choice_changed(session, choice, by)
        return route_views.job_route(session, job)
