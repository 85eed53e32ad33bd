from typing import Literal

from pydantic import Field

from baywise.api.schemas.calls import Ports, Position
from baywise.api.schemas.common import Answer, Id, Name
from baywise.api.transport.problems import Problem
from baywise.formats.document import DocumentKind, Header
from baywise.formats.intake.notices import Notice
from baywise.formats.options import Question, ReadOptions, TableLayout
from baywise.model import Limits, Value
from baywise.model.container import PortCode
from baywise.model.vessel import Estimate, Tonnes

Role = Literal["vessel", "arrival", "load_list", "yard", "prestow", "ignore"]


class FileChoice(Value):
    role: Role | None = None
    """By default what the file's content shows."""
    options: ReadOptions = ReadOptions()


class CallChoices(Value):
    """What a planner says beside the files. All of it may be left out."""

    name: Name | None = None
    reference: Name | None = None
    """The caller's own key for the call, such as the terminal system's visit number."""
    vessel_id: Id | None = None
    """Without it or a vessel file: the voyage's vessel, else one inferred from the bay plan."""
    yard_id: Id | None = None
    voyage_id: Id | None = None
    position: Position | None = None
    """In the voyage. By default the first that is free at the port that the files are for."""
    ports: Ports | None = None
    """This port, then the calls that follow. By default the voyage's, else a proposal."""
    aliases: dict[PortCode, PortCode] = Field(default_factory=dict)
    tanks_t: dict[str, Tonnes] | None = None
    limits: Limits = Limits()
    files: tuple[FileChoice, ...] = ()
    """One for each file in `files`, then for those in the fields that name a role."""


class FileReport(Answer):
    name: str
    role: Role | None = None
    kind: DocumentKind | None = None
    format: str | None = None
    header: Header | None = None
    box_count: int = 0
    weight_kg: float = 0
    discharge_ports: dict[str, int] = Field(default_factory=dict)
    """The boxes for each port."""
    layout: TableLayout | None = None
    """For a table, also when it could not be read: its columns and some rows."""
    questions: tuple[Question, ...] = ()
    """Each is settled by its key in the file's `options.answers`."""
    warnings: tuple[Notice, ...] = ()
    error: Problem | None = None


class CallReport(Answer):
    name: str
    vessel_name: str
    teu: int
    vessel_inferred: bool
    estimated: tuple[Estimate, ...]
    ports: tuple[str, ...]
    ports_proposed: bool
    """The order is a guess from the files, and should be checked."""
    position: int | None
    on_board: int
    to_discharge: int
    to_load: int
    to_load_kg: float
    in_yard: int
    """Of the boxes to load."""
    warnings: tuple[Notice, ...]


class FilesPreview(Answer):
    files: list[FileReport]
    call: CallReport | None
    """Null while there is an error, here or in a file."""
    error: Problem | None
    """Why files that could each be read do not make a call."""
    choices: CallChoices
    """Those that were sent."""
