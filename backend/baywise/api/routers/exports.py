from typing import Annotated, Literal

from fastapi import Depends, Query, Response
from sqlalchemy.orm import Session

from baywise import formats
from baywise.api.access.identity import Who
from baywise.api.actions import sending
from baywise.api.actions.sending import JSON
from baywise.api.actions.waiting import UntilEnded
from baywise.api.schemas.common import Page
from baywise.api.schemas.exports import FileKind, SentMessage
from baywise.api.schemas.plans import ExportFormat
from baywise.api.service import App
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import (
    XLSX,
    Leg,
    Paging,
    RowId,
    download,
    reading_router,
    sends_file,
)
from baywise.api.views.listings import paged
from baywise.model import EdiParties, PlansFile
from baywise.model.parties import CarrierCode, PartyId
from baywise.store import Conflict
from baywise.store.db import records
from baywise.store.db.tables import CallRow, ChoiceRow, JobRow, PlanRow
from baywise.store.planning import (
    call_states,
    choices,
    messages,
    plan_checks,
    plan_states,
    plans,
    rechecks,
)
from baywise.store.queue import jobs

reads = reading_router("exports")
A_PLAN = sends_file(JSON, "application/edifact", "text/csv", XLSX, "application/pdf") | declared(
    409
)
AS_ON_ARRIVAL = "For a BAPLIE or a MOVINS. By default as in the arrival plan."
Which = Literal["recommended", "chosen"]


async def _file_kind(
    format: Annotated[ExportFormat, Query(description="JSON is a plans file.")] = "json",
    baplie_version: Literal["2.2", "3.1"] = "2.2",
    sender: Annotated[PartyId | None, Query(description=AS_ON_ARRIVAL)] = None,
    recipient: Annotated[PartyId | None, Query(description=AS_ON_ARRIVAL)] = None,
    carrier: Annotated[CarrierCode | None, Query(description=AS_ON_ARRIVAL)] = None,
    as_original: Annotated[
        bool, Query(description="Send a BAPLIE or a MOVINS that replaces no earlier one.")
    ] = False,
    record: Annotated[
        bool, Query(description="False for a BAPLIE or a MOVINS that will not be sent on.")
    ] = True,
) -> FileKind:
    return FileKind(
        format=format,
        baplie_version=baplie_version,
        parties=EdiParties(sender=sender, recipient=recipient, carrier=carrier),
        as_original=as_original,
        record=record,
    )


Kind = Annotated[FileKind, Depends(_file_kind)]
AcceptViolations = Annotated[
    bool, Query(description="Needed for a recommended plan that breaks a rule.")
]
AcceptOutdated = Annotated[
    bool, Query(description="Needed for a plan that a change or a later rule has outdated.")
]


@reads.get("/plans/{plan_id}/export", response_class=Response, responses=A_PLAN)
def export_plan(app: App, who: Who, plan_id: RowId, kind: Kind) -> Response:
    """Any plan, as history. Test the headers Baywise-Outdated and Baywise-Seaworthy."""
    return sending.send(app, plan_id, kind, who.name, only_current=False)


@reads.get("/jobs/{job_id}/export", response_class=Response, responses=A_PLAN)
def export_job_plan(
    app: App,
    who: Who,
    job_id: RowId,
    kind: Kind,
    _ended: UntilEnded,
    plan: Which = "recommended",
    leg: Leg = 0,
    accept_violations: AcceptViolations = False,
    accept_outdated: AcceptOutdated = False,
) -> Response:
    """The job's recommended plan, or the one of its plans that is chosen.

    Of an outdated plan, a BAPLIE or a MOVINS needs `accept_outdated`.
    """
    with app.database.reading() as session:
        jobs.require_plans(records.find(session, JobRow, job_id))
        jobs.find_leg(session, job_id, leg)
        if plan == "recommended":
            plan_id = _recommended(session, job_id, leg, accept_violations)
        else:
            its_plans = plans.of_job(job_id, leg).with_only_columns(PlanRow.id)
            plan_id = _chosen(choices.standing(session, ChoiceRow.plan_id.in_(its_plans))).plan_id
    only_current = kind.format in sending.MESSAGES
    return sending.send(
        app, plan_id, kind, who.name, only_current=only_current, accept_outdated=accept_outdated
    )


@reads.get("/calls/{call_id}/export", response_class=Response, responses=A_PLAN)
def export_call_plan(
    app: App,
    who: Who,
    call_id: RowId,
    kind: Kind,
    plan: Which = "chosen",
    accept_violations: AcceptViolations = False,
    accept_outdated: AcceptOutdated = False,
) -> Response:
    """The call's chosen plan, or the recommended plan of its latest job that has plans."""
    with app.database.reading() as session:
        call = records.find(session, CallRow, call_id)
        if plan == "chosen":
            plan_id = _chosen(choices.standing(session, ChoiceRow.call_id == call_id)).plan_id
        elif leg := call_states.latest_planned(session, call_id):
            plan_id = _recommended(session, leg.job_id, leg.leg, accept_violations)
            choices.require_same_arrival(call, leg)
        else:
            raise Conflict("no-plans", f"The call {call.name} has no plans yet")
    return sending.send(
        app, plan_id, kind, who.name, only_current=True, accept_outdated=accept_outdated
    )


@reads.get("/calls/{call_id}/messages")
def list_messages(app: App, call_id: RowId, window: Paging) -> Page[SentMessage]:
    """Each BAPLIE and MOVINS that was fetched for the call, the newest first."""
    with app.database.reading() as session:
        records.find(session, CallRow, call_id)
        query = messages.of_call(call_id)
        return paged(session, query, window, lambda _, rows: list(map(SentMessage.of, rows)))


@reads.get(
    "/jobs/{job_id}/plans-file", response_class=Response, responses=sends_file(JSON) | declared(409)
)
def export_plans_file(app: App, job_id: RowId, leg: Leg = 0) -> Response:
    """All the job's plans with its call and settings, as `baywise solve` writes them.

    Its headers tell of the first plan.
    """
    frozen = app.job_input(job_id, leg)
    with app.database.reading() as session:
        job = records.find(session, JobRow, job_id)
        jobs.require_plans(job)
        rows = session.scalars(plans.of_job(job_id, leg)).all()
        rechecks.judge(session, rows)
        found = tuple(plan_checks.with_failure(plans.load(row), row) for row in rows)
        states = plan_states.of_plans(session, rows[:1])
    whole = PlansFile(
        baywise_version=job.baywise_version, plans=found, call=frozen.call, settings=frozen.settings
    )
    response = download(formats.write_plans(whole), JSON, f"{job.name} job {job_id} plans", "json")
    for state in states.values():
        sending.mark(response, state)
    return response


def _recommended(session: Session, job_id: int, leg: int, accept_violations: bool) -> int:
    """A program that fetches unattended must not get an unsafe plan without asking for one."""
    row = session.scalar(plans.of_job(job_id, leg).limit(1))
    if row is None:
        raise Conflict("no-plans", f"Job {job_id} was stopped before it came to leg {leg}")
    choices.require_seaworthy(row, accepted=accept_violations)
    return row.id


def _chosen(choice: ChoiceRow | None) -> ChoiceRow:
    if choice is None:
        raise Conflict("not-chosen", "No plan is chosen yet")
    return choice
