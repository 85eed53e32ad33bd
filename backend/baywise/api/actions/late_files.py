"""Late load lists, updates and a corrected arrival plan, applied to a stored call."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy.orm import Session

from baywise.api.actions.call_edits import known_aliases
from baywise.api.actions.intake import ReadFile
from baywise.api.schemas.call_changes import LateChoices, LateFile, Source
from baywise.api.transport.uploads import Upload
from baywise.errors import InputError
from baywise.formats import Notice
from baywise.formats.late.arrival import take_arrival
from baywise.formats.late.comparison import BoxDifference
from baywise.formats.late.revision import WHOLE_LIST, Revision
from baywise.store.db.tables import CallRow
from baywise.store.planning import calls, history, vessels, yards
from baywise.store.planning.deltas import CallDifference

TURNS = {"arrival": -1, "prestow": 1}
LISTS = ("load_list", "update", "bay_plan")


class Outcome(NamedTuple):
    difference: CallDifference
    withheld: list[BoxDifference]
    warnings: list[Notice]


def with_choices(uploads: Sequence[Upload], choices: LateChoices) -> list[Upload]:
    """A table is read as an update, which need not have every column."""
    if len(choices.files) > len(uploads):
        cause = f"there are {len(choices.files)} entries for {len(uploads)} files"
        raise InputError(cause, place="choices, files")
    return [
        upload._replace(choice=choice.replace(options=choice.options.replace(kind="update")))
        for upload, choice in zip(uploads, _for_each(choices, len(uploads)), strict=True)
    ]


def apply(
    session: Session,
    row: CallRow,
    files: Sequence[ReadFile | None],
    choices: LateChoices,
    by: str,
    *,
    recheck: bool = True,
) -> Outcome:
    """A file that is left out is None. An arrival plan is taken first, and a prestow last."""
    paired = zip(files, _for_each(choices, len(files)), strict=True)
    used = sorted(((f, c) for f, c in paired if f), key=lambda pair: TURNS.get(pair[0].role, 0))
    revision = Revision(
        calls.load(row),
        calls.sources_of(row),
        known_aliases(session, row.voyage_id) | choices.aliases,
        confirmed=choices.confirmed,
        skip=choices.skip,
    )
    with history.recording(session, row, by, _title(used), recheck=recheck) as recorded:
        for file, choice in used:
            _take(session, row, revision, file, choice)
        _store(session, row, revision, by)
    warnings = [notice for (_, document), _ in used for notice in document.warnings]
    own = [*revision.notices.all(), *_returns(recorded.difference)]
    row.warnings = [*row.warnings, *(notice.model_dump() for notice in (*own, *warnings))]
    return Outcome(recorded.difference, list(revision.withheld.values()), own)


def sources_beside(row: CallRow, files: Sequence[ReadFile | None]) -> list[Source]:
    """Last comes the whole load list."""
    cargo = calls.cargo_of(row)
    loads = {box.id for box in cargo.containers} - cargo.arrival.keys()
    sources = {box: name for box, name in calls.sources_of(row).items() if box in loads}
    named = [{box.id for box in file.document.containers} if file else set() for file in files]
    shared = [Counter(sources.get(box_id) for box_id in ids) for ids in named]
    lists = [
        Source(name=name, box_count=count, shared=[each[name] for each in shared])
        for name, count in Counter(sources.values()).items()
    ]
    whole = [len(ids & loads) for ids in named]
    return [*lists, Source(name=WHOLE_LIST, box_count=len(loads), shared=whole)]


def _for_each(choices: LateChoices, count: int) -> list[LateFile]:
    return [*choices.files, *[LateFile()] * (count - len(choices.files))]


def _take(
    session: Session, row: CallRow, revision: Revision, file: ReadFile, choice: LateFile
) -> None:
    role, document = file
    if role == "arrival" and document.kind == "bay_plan":
        take_arrival(revision, document, history.originals(session, row))
        row.arrival_plan_id = None
    elif role == "load_list" and document.kind in LISTS:
        for name in sorted(set(choice.replaces) - {WHOLE_LIST, *calls.sources_of(row).values()}):
            raise InputError(f"the call has no load list {name}", file=document.name)
        revision.take_list(document, choice.replaces)
    elif TURNS.get(role) == 1:
        revision.take_prestow(document)
    else:
        kind = document.kind.replace("_", " ")
        raise InputError(f"it is a {kind}, not a load list", file=document.name)


def _store(session: Session, row: CallRow, revision: Revision, by: str) -> None:
    """A vessel or a yard that had to be fitted becomes the call's own. Other calls keep theirs."""
    changes, loads = revision.changes(), revision.boxes.keys() - revision.arrival.keys()
    calls.set_sources(row, {box: name for box, name in revision.sources.items() if box in loads})
    if "vessel" in changes:
        row.vessel = vessels.find_or_create(session, changes["vessel"], by)
    if "yard" in changes:
        row.yard = yards.create(session, changes["yard"], by)
    if changes:
        calls.change(row, **changes)


def _returns(difference: CallDifference) -> list[Notice]:
    return [
        Notice(rule="comes_back", message=f"{box.container}: {box.note}")
        for box in difference.boxes
        if box.note
    ]


def _title(used: Sequence[tuple[ReadFile, LateFile]]) -> str:
    names = ", ".join(file.document.name for file, _ in used)[:200]
    if any(file.role == "arrival" for file, _ in used):
        return f"{history.ARRIVAL_TITLE} with {names}"
    replaces = any(choice.replaces for _, choice in used)
    return f"Replaced a load list with {names}" if replaces else f"Applied {names}"
