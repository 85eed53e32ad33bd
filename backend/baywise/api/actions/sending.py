"""A stored plan as a file, marked with all that has overtaken it."""

from collections.abc import Callable
from functools import partial

from fastapi import Response
from sqlalchemy.exc import OperationalError

from baywise import __version__, formats
from baywise.api.schemas.exports import FileKind
from baywise.api.service import OpenPlan, Service
from baywise.api.transport import warnings
from baywise.api.transport.routing import download
from baywise.formats.export import Export, export_plan
from baywise.formats.export.departure import PlanLabel
from baywise.model import PlansFile
from baywise.store import Conflict
from baywise.store.db import records
from baywise.store.db.message_table import MessageRow
from baywise.store.db.tables import CallRow, PlanRow
from baywise.store.planning import choices, locks, messages, plan_checks, plan_states, port_colours
from baywise.store.planning.plan_states import PlanState
from baywise.store.queue import jobs

JSON = "application/json"
MESSAGES = ("baplie", "movins")


def send(
    service: Service,
    plan_id: int,
    kind: FileKind,
    by: str,
    *,
    only_current: bool,
    accept_outdated: bool = False,
) -> Response:
    """A stale plan that is not chosen goes out as history, unless it is accepted."""
    opened, state = as_it_stands(service, plan_id)
    choices.require_current(state.outdated_reason, accepted=accept_outdated or not only_current)
    row, plan, call, settings = opened
    name = f"{call.name} job {row.job_id} plan {row.number}"
    if kind.format == "json":
        alone = PlansFile(baywise_version=__version__, plans=(plan,), call=call, settings=settings)
        file = Export(formats.write_plans(alone), JSON, "json")
    else:
        with service.database.reading() as session:
            colours = port_colours.chosen(session, call.ports)
        write = partial(
            export_plan,
            call,
            plan,
            kind.format,
            limits=settings.limits,
            baplie_version=kind.baplie_version,
            parties=kind.parties,
            port_colours=colours,
            label=PlanLabel(
                f"Job {row.job_id}, plan {row.number}", row.created_at, stale_note(state)
            ),
        )
        if kind.format in MESSAGES:
            name += f" {kind.format}"
        if kind.format in MESSAGES and state.call_id:
            stale = state.outdated or state.superseded_by is not None
            history = stale and not state.chosen and not accept_outdated
            file = _in_series(
                service, _draft(opened, state, kind, by), kind, write, history=history
            )
        else:
            file = write()
    response = download(file.data, file.media_type, name, file.extension)
    response.headers["Baywise-Plan-Id"] = str(plan_id)
    response.headers["Baywise-Seaworthy"] = str(plan.seaworthy).lower()
    if file.reference:
        response.headers["Baywise-Message"] = file.reference
    mark(response, state)
    warnings.warn(*file.warnings)
    return response


def mark(response: Response, state: PlanState) -> None:
    response.headers["Baywise-Outdated"] = str(state.outdated).lower()
    response.headers[warnings.HEADER] = "[]"
    if later := state.superseded_by:
        response.headers["Baywise-Superseded-By"] = str(later.plan_id)
        chosen = f"{later.chosen_by} chose job {later.job_id}, plan {later.number}"
        warnings.warn(f"SUPERSEDED: {chosen} at {later.chosen_at:%Y-%m-%d %H:%M} UTC", first=True)
    if state.outdated:
        warnings.warn(f"OUTDATED, DO NOT LOAD. {state.outdated_reason}", first=True)


def as_it_stands(service: Service, plan_id: int) -> tuple[OpenPlan, PlanState]:
    """A plan that failed its check comes with the limits that it failed."""
    opened = service.open_plan(plan_id)
    row, settings = opened.row, opened.settings
    with service.database.reading() as session:
        leg = jobs.find_leg(session, row.job_id, row.leg)
        state = plan_states.of_plans(session, [row])[plan_id]
        call = session.get(CallRow, leg.call_id) if leg.call_id else None
        if call and not state.outdated:
            try:
                locks.require_kept(call, records.find(session, PlanRow, plan_id), leg)
            except Conflict as clash:
                state = state._replace(outdated_reason=str(clash))
        if row.failed_check:
            changed = plan_checks.changed_limits(leg, call)
            limits = plan_checks.limits_now(settings.limits, changed, call)
            opened = opened._replace(settings=settings.replace(limits=limits))
    return opened, state


def stale_note(state: PlanState) -> str | None:
    notes = ["OUTDATED, DO NOT LOAD"] if state.outdated else []
    if later := state.superseded_by:
        notes.append(f"SUPERSEDED by job {later.job_id}, plan {later.number}")
    return ". ".join(notes) or None


def _draft(opened: OpenPlan, state: PlanState, kind: FileKind, by: str) -> MessageRow:
    usual = opened.call.parties
    parties = kind.parties.over(usual)
    version = kind.baplie_version if kind.format == "baplie" else ""
    return MessageRow(
        call_id=state.call_id,
        plan_id=opened.row.id,
        job_id=opened.row.job_id,
        plan_number=opened.row.number,
        format=kind.format,
        recipient=None if parties.recipient == usual.recipient else parties.recipient,
        variant=f"{version}+{parties.sender or ''}+{parties.carrier or ''}",
        sent_by=by,
    )


def _in_series(
    service: Service,
    draft: MessageRow,
    kind: FileKind,
    write: Callable[..., Export],
    *,
    history: bool,
) -> Export:
    """An original, a replacement of the last message, or the same message again."""
    while True:
        with service.database.reading() as session:
            sent = messages.series(session, draft)
        same = messages.repeated(sent, draft, history=history)
        if same and not (kind.as_original and same.replaces):
            return write(reference=same.reference, replaces=same.replaces)
        if history:
            return write()
        former = sent[0] if sent and not kind.as_original else None
        draft.replaces = former.reference if former else None
        file = write(replaces=draft.replaces)
        draft.reference = file.reference or ""
        if kind.record:
            try:
                with service.database.writing() as session:
                    if not messages.record(session, draft, after=sent):
                        continue
            except OperationalError:  # A full disk must not keep a plan from the quay.
                warnings.warn("This message could not be recorded, so the next will not replace it")
        if former:
            when = f"{former.sent_at:%Y-%m-%d %H:%M} UTC"
            warnings.warn(f"It replaces the {former.name}, fetched by {former.sent_by} at {when}")
        return file
