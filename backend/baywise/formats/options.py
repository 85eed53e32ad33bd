"""What a user can tell the readers, and what they show of a table so that the user can."""

from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from baywise.errors import InputError
from baywise.model import Value

ColumnField = Literal[
    "container",
    "size_type",
    "length",
    "type",
    "height",
    "vgm",
    "weight",
    "weight_unit",
    "tare",
    "cargo_weight",
    "max_gross",
    "discharge_port",
    "load_port",
    "full_empty",
    "status",
    "operator",
    "priority",
    "quantity",
    "reefer",
    "temperature",
    "temperature_unit",
    "dangerous",
    "imdg_class",
    "subsidiary_risk",
    "un_number",
    "packing_group",
    "flashpoint",
    "technical_name",
    "ems",
    "over_height",
    "over_left",
    "over_right",
    "over_front",
    "over_back",
    "overhang_unit",
    "out_of_gauge",
    "handling",
    "slot",
    "yard_position",
    "block",
    "bay",
    "row",
    "tier",
]
WeightUnit = Literal["kg", "t", "lb"]
TemperatureUnit = Literal["C", "F"]
Short = Annotated[str, StringConstraints(max_length=200)]
Fate = Literal["title", "header", "box", "set_aside", "refused"]


class ReadOptions(Value):
    """Each is worked out from the file when it is not given."""

    kind: Literal["load_list", "yard", "update", "prestow", "vessel"] | None = None
    """What to read the file as. An `update` may lack columns that a load list needs."""
    encoding: str | None = None
    sheet: str | None = None
    """Its name, or * for all that list boxes."""
    header_row: int | None = Field(default=None, ge=0)
    """From 1. Row 0 means that the table has no header."""
    columns: dict[ColumnField, Annotated[int, Field(ge=1)] | str | None] = Field(
        default_factory=dict
    )
    """A field's column, by its number from 1 or by its header. None leaves the field unread."""
    weight_unit: WeightUnit | None = None
    temperature_unit: TemperatureUnit | None = None
    yard_rows: int | None = Field(default=None, ge=1, le=50)
    yard_tiers: int | None = Field(default=None, ge=1, le=20)
    answers: dict[Short, Short] = Field(default_factory=dict, max_length=5_000)
    """By a question's key, its choice. By a cell such as `E3`, the text to read in its place.
    By a row such as `row 5`, `drop` or `keep`."""


class Question(Value):
    """Where a file can be read in more than one way."""

    key: str
    """Its name in `ReadOptions.answers`."""
    text: str
    place: str | None = None
    choices: dict[str, str]
    """Each answer, and what it means."""
    answer: str | None = None
    """What was said or assumed. While it is None, the file is not read."""
    assumed: bool = False


class Mark(Value):
    """A doubtful cell."""

    column: int
    note: str
    question: str | None = None
    """The key of the question that settles it."""


class ShownRow(Value):
    number: int
    sheet: str | None = None
    """Where several sheets are read as one. Keys then start with it, as in `Reefers!E3`."""
    cells: tuple[str, ...]
    fate: Fate
    note: str | None = None
    """Why it is set aside or refused."""
    marks: tuple[Mark, ...] = ()


class Tally(Value):
    """What became of the rows that are not blank. The four kinds add up to `rows`."""

    rows: int
    headings: int
    """Titles and headers."""
    box_rows: int
    set_aside: int
    refused: int


class TableLayout(Value):
    """How a table was understood. Rows and columns count from 1."""

    sheets: tuple[str, ...] = ()
    sheet: str | None = None
    header_row: int
    headers: tuple[str, ...]
    sample_rows: tuple[tuple[str, ...], ...]
    columns: dict[ColumnField, int]
    more_columns: dict[ColumnField, tuple[int, ...]] = Field(default_factory=dict)
    """Further columns that a field is read from."""
    candidates: dict[ColumnField, tuple[int, ...]] = Field(default_factory=dict)
    """The fields that more than one column could be."""
    missing: tuple[ColumnField, ...] = ()
    """The fields that are needed and have no column."""
    questions: tuple[Question, ...] = ()
    rows: tuple[ShownRow, ...] = ()
    """The headers, the first boxes, and the rows that are in doubt, set aside or refused."""
    tally: Tally | None = None
    signature: str | None = None
    """The same for every list with these headers."""
    remembered: bool = False
    """What a planner said of this layout before was applied."""
    options: ReadOptions | None = None
    """Those that it was read with, the remembered ones among them."""


class OpenQuestions(InputError):
    """A file that is not a table is read once these are answered in `ReadOptions.answers`."""

    def __init__(
        self,
        cause: str,
        *,
        questions: tuple[Question, ...],
        file: str | None = None,
        place: str | None = None,
    ) -> None:
        super().__init__(cause, file=file, place=place)
        self.questions = questions


class TableError(InputError):
    """A table could not be read. Other `ReadOptions` may mend it, chosen from `layout`."""

    def __init__(
        self, cause: str, *, layout: TableLayout, file: str | None = None, place: str | None = None
    ) -> None:
        super().__init__(cause, file=file, place=place)
        self.layout = layout
