"""The cells of one row, and what they say of a box beyond its number and weight."""

from dataclasses import dataclass, field

from baywise.formats.cargo.size_types import SizeType
from baywise.formats.options import ColumnField
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.review import CellError, Review
from baywise.formats.tables.sheet import Spot
from baywise.formats.tables.words import NOT_AVAILABLE, NOTHING, is_no
from baywise.model import DangerousGood
from baywise.model.container import StowRequest


@dataclass(slots=True)
class Details:
    """What is None or empty was not said."""

    size: SizeType | None = None
    size_type: str | None = None
    discharge_port: str | None = None
    load_port: str | None = None
    empty: bool | None = None
    operator: str | None = None
    priority: int | None = None
    temperature_c: float | None = None
    running: bool | None = None
    dangerous_goods: list[DangerousGood] = field(default_factory=list)
    overhang_cm: dict[str, float] = field(default_factory=dict)
    requests: set[StowRequest] = field(default_factory=set)
    handling_codes: list[str] = field(default_factory=list)


class Cells:
    def __init__(self, table: Table, row: Row, review: Review) -> None:
        self.table, self.row, self.review = table, row, review
        self.name = table.text(row, "container") or "this box"

    def each(self, field: ColumnField) -> list[tuple[int, str]]:
        """The field's columns and cells, without the blank ones."""
        cells = ((at, self.row.texts[at]) for at in self.table.all_of(field))
        return [
            (at, text)
            for at, text in cells
            if text.upper() not in NOTHING and not NOT_AVAILABLE.fullmatch(text)
        ]

    def affirmed(self, field: ColumnField) -> list[tuple[int, str]]:
        """Those that hold more than a way of saying no."""
        return [(at, text) for at, text in self.each(field) if not is_no(text)]

    def text(self, field: ColumnField) -> str:
        return next((text for _, text in self.each(field)), "")

    def spot(self, field: ColumnField) -> Spot:
        return self.row.number, next((at for at, _ in self.each(field)), self.table.columns[field])

    def warn(self, rule: str, message: str, at: int) -> None:
        self.review.warn(rule, f"{self.name} {message}", (self.row.number, at))

    def error(self, cause: str, *fields: ColumnField) -> CellError:
        return CellError(cause, *(at for field in fields for at in self.table.all_of(field)))
