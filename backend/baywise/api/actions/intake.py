"""From the files that a planner drops to a call."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy.orm import Session

from baywise import formats
from baywise.api.schemas.files import CallChoices, FileReport, Role
from baywise.api.transport.problems import problem_for
from baywise.api.transport.uploads import CallFiles, Upload
from baywise.errors import InputError
from baywise.formats import Assembly, Document, DocumentKind, ReadOptions, TableError
from baywise.formats.calls.rotation import Aliases
from baywise.formats.edi import amended
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located
from baywise.formats.options import OpenQuestions
from baywise.formats.prestow import is_projected
from baywise.formats.tables.memory import KnownLayouts
from baywise.model import Vessel, Yard
from baywise.store import Database
from baywise.store.db import records
from baywise.store.db.tables import CallRow, VesselRow, VoyageRow, YardRow
from baywise.store.planning import calls, layouts, vessels, voyages, yards
from baywise.store.queue import voyage_jobs

ROLES: dict[DocumentKind, tuple[Role, ...]] = {
    "vessel": ("vessel",),
    "yard": ("yard",),
    "bay_plan": ("arrival", "load_list", "prestow"),
    "prestow": ("prestow",),
    "load_list": ("load_list",),
    "discharge_list": ("load_list",),
    "update": ("load_list",),
    "call": ("load_list", "arrival", "vessel", "yard"),
    "plans": ("load_list", "arrival", "vessel", "yard"),
}
"""What each kind of file can serve as. It is taken as the first unless the planner says."""


class ReadFile(NamedTuple):
    role: Role
    document: Document


class Draft(NamedTuple):
    """A call that is ready to be stored."""

    assembly: Assembly
    choices: CallChoices
    """With the vessel and the position that were found."""
    vessel_inferred: bool
    documents: tuple[Document, ...]


def known_layouts(database: Database) -> KnownLayouts:
    with database.reading() as session:
        return layouts.known(session)


def try_reading(
    upload: Upload, known: KnownLayouts | None = None
) -> tuple[FileReport, ReadFile | None]:
    if upload.choice.role == "ignore":
        return FileReport(name=upload.name, role="ignore"), None
    try:
        role, document = file = read_upload(upload, known)
    except InputError as error:
        layout = error.layout if isinstance(error, TableError) else None
        asking = error if isinstance(error, OpenQuestions) else layout
        report = FileReport(
            name=upload.name,
            role=upload.choice.role,
            layout=layout,
            questions=asking.questions if asking else (),
            error=problem_for(error),
        )
        return report, None
    report = FileReport.of(
        document,
        role=role,
        discharge_ports=Counter(box.discharge_port for box in document.containers),
        questions=document.layout.questions if document.layout else (),
        error=None,
    )
    return report, file


def read_upload(upload: Upload, known: KnownLayouts | None = None) -> ReadFile:
    role, options = upload.choice.role, upload.choice.options
    if role in ("load_list", "yard", "vessel", "prestow") and options.kind is None:
        options = options.replace(kind=role)
    document = formats.read_file(upload.name, upload.data, options=options, known=known)
    possible = ROLES[document.kind]
    if role is not None and role not in possible:
        found, wanted = (name.replace("_", " ") for name in (document.kind, role))
        raise InputError(f"it is a {found}, so it cannot be the {wanted}", file=upload.name)
    if document.header.partial and document.header.function == "original":
        role = role or ("prestow" if is_projected(document) else "load_list")
    return ReadFile(role or possible[0], document)


def read_vessel(file: Upload) -> Vessel:
    document = formats.read_file(file.name, file.data, options=ReadOptions(kind="vessel"))
    if document.vessel is None:
        raise InputError("it is not a vessel profile", file=file.name)
    return document.vessel


def read_yard(database: Database, file: Upload) -> Yard:
    upload = file._replace(choice=file.choice.replace(role="yard"))
    document = read_upload(upload, known_layouts(database)).document
    if document.yard is None:
        raise InputError("it holds no yard", file=file.name)
    with database.writing() as session:
        layouts.remember(session, [document])
    return document.yard.replace(name=document.yard.name or file.name)


def read_call(database: Database, sent: CallFiles) -> Draft:
    known = known_layouts(database)
    files = [read_upload(each, known) for each in sent.uploads if each.choice.role != "ignore"]
    return draft_call(database, with_prestow_role(files), sent.choices)


def with_prestow_role(files: Sequence[ReadFile]) -> list[ReadFile]:
    """Of two whole bay plans, the one that is a projection is the prestow."""
    plans = [f for f in files if f.role == "arrival" and not f.document.header.partial]
    projected = [file for file in plans if is_projected(file.document)]
    if len(plans) != 2 or len(projected) != 1:
        return list(files)
    return [file._replace(role="prestow") if file is projected[0] else file for file in files]


def draft_call(database: Database, files: Sequence[ReadFile], choices: CallChoices) -> Draft:
    notices = Notices()
    files = _with_amendments_applied(files, notices)
    arrival = _only(files, "arrival")
    load_lists = [file.document for file in files if file.role == "load_list"]
    brings_vessel = any(file.document.vessel for file in files)
    with database.reading() as session:
        choices = _with_voyage(session, choices, files)
        vessel, yard = _vessel(session, files, choices), _yard(session, files, choices)
    with located():
        assembly = formats.assemble_call(
            vessel=vessel,
            arrival=arrival,
            load_lists=load_lists,
            yard=yard,
            ports=choices.ports,
            aliases=choices.aliases,
            name=choices.name or "",
            prestow=_only(files, "prestow"),
        )
        assembly = assembly.model_copy(update={"warnings": (*notices.all(), *assembly.warnings)})
        if choices.tanks_t is not None:
            assembly = assembly.replace(call=assembly.call.replace(tanks_t=choices.tanks_t))
    # Where a stored vessel or yard had to be fitted to these files, the call gets its own copy.
    if assembly.call.vessel != vessel:
        choices = choices.replace(vessel_id=None)
    if assembly.call.yard != yard:
        choices = choices.replace(yard_id=None)
    documents = tuple(file.document for file in files)
    return Draft(assembly, choices, vessel is None and not brings_vessel, documents)


def store_call(session: Session, draft: Draft, by: str) -> CallRow:
    choices = draft.choices
    file_warnings = [notice for document in draft.documents for notice in document.warnings]
    row = calls.create(
        session,
        draft.assembly.call,
        by,
        limits=choices.limits,
        reference=choices.reference,
        vessel_id=choices.vessel_id,
        yard_id=choices.yard_id,
        sources=draft.assembly.sources,
        warnings=(*file_warnings, *draft.assembly.warnings),
    )
    layouts.remember(session, draft.documents)
    voyages.place(session, row, choices.voyage_id, choices.position)
    return row


def _with_amendments_applied(files: Sequence[ReadFile], notices: Notices) -> Sequence[ReadFile]:
    """An arrival plan and the messages that add to it, change it or delete from it are one."""
    arrivals = [file.document for file in files if file.role == "arrival"]
    whole = [document for document in arrivals if not document.header.partial]
    amendments = [d for d in arrivals if d.header.partial and d.header.function != "original"]
    if len(whole) != 1 or len(amendments) != len(arrivals) - 1:
        return files
    plan = whole[0]
    for amendment in sorted(amendments, key=lambda each: each.header.sent or ""):
        notices.file = amendment.name
        plan = amended(plan, amendment, notices)
        plan = plan.model_copy(update={"warnings": (*plan.warnings, *amendment.warnings)})
    rest = (f for f in files if f.role != "arrival" or f.document is whole[0])
    return [file._replace(document=plan) if file.role == "arrival" else file for file in rest]


def _only(files: Sequence[ReadFile], role: Role) -> Document | None:
    found = [file.document for file in files if file.role == role]
    if len(found) > 1:
        cause = f"both it and {found[0].name} read as the {role}. Say which is which, or drop one"
        raise InputError(cause, file=found[1].name)
    return found[0] if found else None


def _with_voyage(session: Session, choices: CallChoices, files: Sequence[ReadFile]) -> CallChoices:
    """Fill in what the voyage knows and the planner has not said."""
    if choices.voyage_id is None:
        return choices
    row = records.find(session, VoyageRow, choices.voyage_id)
    voyage = voyages.load(row)
    aliases = voyage.aliases | choices.aliases
    port = choices.ports[0] if choices.ports else None
    if port is None and choices.position is None:
        named = (file.document.header.port for file in files if file.role == "load_list")
        port = next(filter(None, named), None)
    position = voyages.free_position(
        session, row, choices.position, port and Aliases(aliases)(port)
    )
    has_vessel = any(file.document.vessel for file in files)
    # A call without a bay plan takes its arrival from the call before, so it needs that profile.
    before = None if _only(files, "arrival") else voyage_jobs.call_before(session, row, position)
    usual_vessel_id = before.vessel_id if before else row.vessel_id
    return choices.replace(
        aliases=aliases,
        position=position,
        ports=choices.ports or voyage.ports_from(position),
        vessel_id=choices.vessel_id or (None if has_vessel else usual_vessel_id),
    )


def _vessel(
    session: Session, files: Sequence[ReadFile], choices: CallChoices
) -> Vessel | Document | None:
    document = _only(files, "vessel")
    if choices.vessel_id is None:
        return document
    if document:
        raise InputError("a stored vessel is picked too. Use one of the two", file=document.name)
    return vessels.load(records.find(session, VesselRow, choices.vessel_id))


def _yard(session: Session, files: Sequence[ReadFile], choices: CallChoices) -> Yard | None:
    document = _only(files, "yard")
    if choices.yard_id is None:
        return document.yard if document else None
    if document:
        raise InputError("a stored yard is picked too. Use one of the two", file=document.name)
    return yards.load(records.find(session, YardRow, choices.yard_id))
