from typing import Annotated

from pydantic import AwareDatetime, ConfigDict, Field, StringConstraints

from baywise.api.schemas.common import Answer
from baywise.api.schemas.files import FileChoice, FileReport
from baywise.api.transport.problems import Problem
from baywise.formats.intake.notices import Notice
from baywise.formats.late.comparison import BoxDifference
from baywise.model import Container, Value
from baywise.model.container import ContainerId, PortCode
from baywise.store.planning.deltas import CallDifference


class LateFile(FileChoice):
    replaces: tuple[str, ...] = Field(default_factory=tuple)
    """The sources that it takes the place of, or `*` for the whole load list. Their boxes that
    it lacks are cancelled. A COPRAR that says that it replaces another needs none."""


class LateChoices(Value):
    """What a planner says beside late files. All of it may be left out."""

    files: tuple[LateFile, ...] = ()
    """One for each file."""
    aliases: dict[PortCode, PortCode] = Field(default_factory=dict)
    """Other codes that the files use for the call's ports, beside the voyage's aliases."""
    confirmed: tuple[ContainerId, ...] = ()
    """The boxes that the files may take a hazard, a temperature, a plug or an overhang off."""
    skip: tuple[ContainerId, ...] = ()
    """The boxes that lists and updates must neither add, change nor cancel."""


class Source(Answer):
    """A load list that the call has."""

    name: str
    box_count: int
    shared: list[int]
    """For each late file, how many of these boxes it names."""


class FilesChange(Answer):
    files: list[FileReport]
    sources: list[Source]
    difference: CallDifference | None
    """Null while there is an error, here or in a file."""
    withheld: list[BoxDifference]
    """What the files would take off boxes, and do not unless these are `confirmed`."""
    warnings: list[Notice]
    error: Problem | None


class CallChange(Answer):
    number: int
    changed_at: AwareDatetime
    changed_by: str
    title: str
    counts: dict[str, int]
    """Of the boxes `added`, `removed` and `changed`, and of those that bear on `safety`."""
    undoes: int | None
    undone_by: int | None


class CallChangeDetail(CallChange):
    difference: CallDifference


class Pasted(Value):
    model_config = ConfigDict(json_schema_extra={"examples": [{"text": "MSCU 123456-6"}]})

    text: Annotated[str, StringConstraints(max_length=1_000_000)]
    """Container numbers, on lines or between commas, semicolons or tabs."""


class FoundBoxes(Answer):
    to_load: list[Container]
    on_board: list[Container]
    missing: list[str]
