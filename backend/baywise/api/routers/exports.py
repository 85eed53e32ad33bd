import json
from typing import Annotated, Literal

from fastapi import Depends, Query, Response
from sqlalchemy.orm import Session

from baywise import __version__, formats
from baywise.api.schemas.plans import ExportFormat
from baywise.api.service import App, OpenPlan
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import XLSX, Leg, RowId, download, reading_router, sends_file
from baywise.formats import export
from baywise.model import EdiParties, PlansFile, Value
from baywise.model.parties import CarrierCode, PartyId
from baywise.store import Conflict
from baywise.store.db import records
from baywise.store.db.tables import CallRow, ChoiceRow, JobRow, PlanRow
from baywise.store.planning import call_states, choices, plans
from baywise.store.queue import jobs

reads = reading_router("exports")
JSON = "application/json"
A_PLAN = sends_file(JSON, "application/edifact", "text/csv", XLSX, "application/pdf") | declared(
    409
)
MAX_HEADER_BYTES = 3000
AS_ON_ARRIVAL = "For a BAPLIE or a MOVINS. By default as in the arrival plan."
Which = Literal["recommended", "chosen"]


class FileKind(Value):
    format: ExportFormat
    baplie_version: Literal["2.2", "3.1"]
    parties: EdiParties


async def _file_kind(
    format: Annotated[ExportFormat, Query(description="JSON is a plans file.")] = "json",
    baplie_version: Literal["2.2", "3.1"] = "2.2",
    sender: Annotated[PartyId | None, Query(description=AS_ON_ARRIVAL)] = None,
    recipient: Annotated[PartyId | None, Query(description=AS_ON_ARRIVAL)] = None,
    carrier: Annotated[CarrierCode | None, Query(description=AS_ON_ARRIVAL)] = None,
) -> FileKind:
    parties = EdiParties(sender=sender, recipient=recipient, carrier=carrier)
    return FileKind(format=format, baplie_version=baplie_version, parties=parties)


Kind = Annotated[FileKind, Depends(_file_kind)]
AcceptViolations = Annotated[
    bool, Query(description="Needed for a recommended plan that breaks a rule.")
]
AcceptOutdated = Annotated[
    bool, Query(description="Needed for a plan that was made before the call last changed.")
]


@reads.get("/plans/{plan_id}/export", response_class=Response, responses=A_PLAN)
def export_plan(app: App, plan_id: RowId, kind: Kind) -> Response:
    """The headers Baywise-Plan-Id, Baywise-Seaworthy and Baywise-Warnings describe it."""
    opened = app.open_plan(plan_id)
    response = _file(opened, kind)
    response.headers["Baywise-Plan-Id"] = str(plan_id)
    response.headers["Baywise-Seaworthy"] = str(opened.plan.seaworthy).lower()
    return response


@reads.get("/jobs/{job_id}/export", response_class=Response, responses=A_PLAN)
def export_job_plan(
    app: App,
    job_id: RowId,
    kind: Kind,
    plan: Which = "recommended",
    leg: Leg = 0,
    accept_violations: AcceptViolations = False,
) -> Response:
    """The job's recommended plan, or the one of its plans that is chosen."""
    with app.database.reading() as session:
        jobs.require_plans(records.find(session, JobRow, job_id))
        jobs.find_leg(session, job_id, leg)
        if plan == "recommended":
            plan_id = _recommended(session, job_id, leg, accept_violations)
        else:
            its_plans = plans.of_job(job_id, leg).with_only_columns(PlanRow.id)
            plan_id = _chosen(choices.standing(session, ChoiceRow.plan_id.in_(its_plans))).plan_id
    return export_plan(app, plan_id, kind)


@reads.get("/calls/{call_id}/export", response_class=Response, responses=A_PLAN)
def export_call_plan(
    app: App,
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
            choice = _chosen(choices.standing(session, ChoiceRow.call_id == call_id))
            plan_id, made_at = choice.plan_id, choice.input_revision
        elif leg := call_states.latest_planned(session, call_id):
            plan_id = _recommended(session, leg.job_id, leg.leg, accept_violations)
            made_at = leg.input_revision
            choices.require_same_arrival(call, leg)
        else:
            raise Conflict("no-plans", f"The call {call.name} has no plans yet")
        choices.require_current(call, made_at, accepted=accept_outdated)
    return export_plan(app, plan_id, kind)


@reads.get(
    "/jobs/{job_id}/plans-file", response_class=Response, responses=sends_file(JSON) | declared(409)
)
def export_plans_file(app: App, job_id: RowId, leg: Leg = 0) -> Response:
    """All the job's plans with its call and settings, as `baywise solve` writes them."""
    frozen = app.job_input(job_id, leg)
    with app.database.reading() as session:
        job = records.find(session, JobRow, job_id)
        jobs.require_plans(job)
        found = tuple(map(plans.load, session.scalars(plans.of_job(job_id, leg)).all()))
    whole = PlansFile(baywise_version=job.baywise_version, plans=found, **dict(frozen))
    return download(formats.write_plans(whole), JSON, f"{job.name} job {job_id} plans", "json")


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


def _file(opened: OpenPlan, kind: FileKind) -> Response:
    row, plan, call, settings = opened
    name = f"{call.name} job {row.job_id} plan {row.number}"
    if kind.format == "json":
        alone = PlansFile(baywise_version=__version__, plans=(plan,), call=call, settings=settings)
        return download(formats.write_plans(alone), JSON, name, "json")
    file = export.export_plan(
        call,
        plan,
        kind.format,
        limits=settings.limits,
        baplie_version=kind.baplie_version,
        parties=kind.parties,
    )
    if kind.format in ("baplie", "movins"):
        name += f" {kind.format}"
    response = download(file.data, file.media_type, name, file.extension)
    response.headers["Baywise-Warnings"] = _as_header(file.warnings)
    return response


def _as_header(warnings: tuple[str, ...]) -> str:
    """A JSON list in ASCII, short enough for any proxy."""
    shown = len(warnings)
    while len(json.dumps(warnings[:shown])) > MAX_HEADER_BYTES:
        shown //= 2
    more = [f"And {len(warnings) - shown} more"] if shown < len(warnings) else []
    return json.dumps([*warnings[:shown], *more])
