from typing import Annotated

from fastapi import Path, Response

from baywise.api.access.identity import Who
from baywise.api.actions import intake
from baywise.api.actions.submission import IdempotencyKey, Submission, call_job
from baywise.api.schemas.calls import CallDetail
from baywise.api.schemas.files import CallReport, FilesPreview
from baywise.api.schemas.jobs import JobDetail
from baywise.api.service import App
from baywise.api.transport import uploads
from baywise.api.transport.problems import declared, problem_for
from baywise.api.transport.routing import reading_router, writing_router
from baywise.api.transport.uploads import SentFiles
from baywise.api.views.listings import call_detail
from baywise.errors import BaywiseError
from baywise.model import Settings
from baywise.store.planning import layouts
from baywise.store.planning.calls import name_for

reads, writes = reading_router("files"), writing_router("files")
Signature = Annotated[str, Path(pattern="^[0-9a-f]{1,64}$", description="From a file's `layout`.")]


@reads.post("/calls/preview", responses=declared(400, 413))
def preview_files(app: App, sent: SentFiles) -> FilesPreview:
    """What is understood of each file, and the call that they would make. It stores nothing."""
    known = intake.known_layouts(app.database)
    reports, files = zip(*(intake.try_reading(each, known) for each in sent.uploads), strict=True)
    settled = intake.with_prestow_role(list(filter(None, files)))
    roles = iter(file.role for file in settled)
    pairs = zip(reports, files, strict=True)
    reports = tuple(r.model_copy(update={"role": next(roles)}) if file else r for r, file in pairs)
    call = problem = None
    if not any(report.error for report in reports):
        try:
            draft = intake.draft_call(app.database, settled, sent.choices)
            call = _call_report(draft)
        except BaywiseError as error:
            problem = problem_for(error)
    return FilesPreview(files=list(reports), call=call, error=problem, choices=sent.choices)


@writes.post("/calls/import", status_code=201)
def import_call(app: App, who: Who, sent: SentFiles) -> CallDetail:
    """Store the call that the preview shows. If any file fails, nothing is stored."""
    draft = intake.read_call(app.database, sent)
    with app.database.writing() as session:
        return call_detail(session, intake.store_call(session, draft, who.name))


@writes.post("/jobs", status_code=202, responses=declared(429))
def submit_files(
    app: App,
    who: Who,
    response: Response,
    sent: SentFiles,
    settings: Annotated[str, uploads.json_field("Settings", '{"time_limit_s": 30}')] = "{}",
    key: IdempotencyKey = None,
) -> JobDetail:
    """Store a call from its files and start a job on it, in one request."""
    wanted = uploads.parse_field(Settings, "settings", settings)
    request = f"{sent.fingerprint()} {wanted.model_dump_json(exclude_unset=True)}"
    submission = Submission(app, response, who.name, key, request)
    if job := submission.earlier():
        return job
    try:
        draft = intake.read_call(app.database, sent)
    except BaywiseError:
        # A twin of this request may have taken its place in the voyage meanwhile.
        if job := submission.earlier():
            return job
        raise
    return submission.submit(
        lambda session: call_job(
            session, intake.store_call(session, draft, who.name), wanted, who.name
        )
    )


@writes.delete("/layouts/{signature}", status_code=204)
def forget_layout(app: App, who: Who, signature: Signature) -> None:
    """Forget the columns and answers that are remembered for a layout of list."""
    with app.database.writing() as session:
        layouts.forget(session, signature)


def _call_report(draft: intake.Draft) -> CallReport:
    call = draft.assembly.call
    return CallReport.of(
        draft.assembly,
        name=name_for(call),
        vessel_name=call.vessel.name,
        teu=call.vessel.teu,
        vessel_inferred=draft.vessel_inferred,
        estimated=call.vessel.estimated,
        ports=call.ports,
        position=draft.choices.position,
        on_board=len(call.arrival),
        to_discharge=sum(port == 0 for port in call.leaves_at.values()),
        to_load=len(call.to_load),
        to_load_kg=sum(box.weight_kg for box in call.to_load),
        in_yard=sum(box.id in call.yard.positions for box in call.to_load),
    )
