"""What a user can tell the readers, and what they show of a table so that the user can."""

from typing import Annotated, Literal

from pydantic import Field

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
    "discharge_port",
    "load_port",
    "full_empty",
    "operator",
    "quantity",
    "reefer",
    "temperature",
    "dangerous",
    "imdg_class",
    "subsidiary_risk",
    "un_number",
    "packing_group",
    "flashpoint",
    "over_height",
    "over_left",
    "over_right",
    "over_front",
    "over_back",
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


class ReadOptions(Value):
    """Each is worked out from the file when it is not given."""

    kind: Literal["load_list", "yard", "update"] | None = None
    """What to read a table as. An `update` may lack columns that a load list needs."""
    encoding: str | None = None
    sheet: str | None = None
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


class TableLayout(Value):
    """How a table was understood. Rows and columns count from 1."""

    sheets: tuple[str, ...] = ()
    sheet: str | None = None
    header_row: int
    headers: tuple[str, ...]
    sample_rows: tuple[tuple[str, ...], ...]
    columns: dict[ColumnField, int]
    candidates: dict[ColumnField, tuple[int, ...]] = Field(default_factory=dict)
    """The fields that more than one column could be."""
    missing: tuple[ColumnField, ...] = ()
    """The fields that are needed and have no column."""


class TableError(InputError):
    """A table could not be read. Other `ReadOptions` may mend it, chosen from `layout`."""

    def __init__(
        self, cause: str, *, layout: TableLayout, file: str | None = None, place: str | None = None
    ) -> None:
        super().__init__(cause, file=file, place=place)
        self.layout = layout
