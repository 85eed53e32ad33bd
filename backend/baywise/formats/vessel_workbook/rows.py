"""The rows of a sheet as fields, each of which remembers its cell."""

from collections.abc import Sequence
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from baywise.errors import InputError
from baywise.formats.intake.validation import input_error, quoted
from baywise.formats.vessel_workbook.layout import Column
from baywise.model import Value

Grid = Sequence[Sequence[str]]
Model = TypeVar("Model", bound=Value)


class Row:
    def __init__(self, sheet: str, number: int | None = None) -> None:
        self.sheet = sheet
        self.number = number
        self.fields: dict[str, Any] = {}
        self._cells: dict[str, tuple[str, str]] = {}

    def take(self, column: Column, value: str, cell: str) -> None:
        self._cells[column.field] = cell, column.title
        if not value:
            if column.required:
                raise self.error(column.field, "it is empty")
            return
        try:
            self.fields[column.field] = column.read(value)
        except ValueError as error:
            raise self.error(column.field, str(error)) from None

    def error(self, field: str, cause: str) -> InputError:
        if field in self._cells:
            cell, title = self._cells[field]
            return InputError(cause, place=f"sheet {self.sheet}, cell {cell} ({title})")
        row = f", row {self.number}" if self.number else ""
        return InputError(cause, place=f"sheet {self.sheet}{row}")

    def checked(self, model: type[Value]) -> dict[str, Any]:
        """Its fields, each held to the bounds that it has in a model."""
        for name, value in self.fields.items():
            try:
                TypeAdapter(model.model_fields[name].rebuild_annotation()).validate_python(value)
            except ValidationError as error:
                raise self.error(name, input_error(error).cause) from None
        return dict(self.fields)

    def build(self, model: type[Model], *, blame: str = "", **more: object) -> Model:
        """From those of its fields that the model has. A fault of no one field is `blame`'s."""
        own = {name: value for name, value in self.fields.items() if name in model.model_fields}
        try:
            return model(**own, **more)
        except ValidationError as error:
            path = error.errors()[0]["loc"]
            raise self.error(str(path[0]) if path else blame, input_error(error).cause) from None


def table_rows(sheet: str, grid: Grid, columns: Sequence[Column]) -> list[Row]:
    """Columns are found by their titles, in any order. Empty rows and other columns are skipped."""
    filled = [(n, row) for n, row in enumerate(grid, start=1) if any(row)]
    first = _plain(columns[0].title)
    top = next((at for at, (_, row) in enumerate(filled) if first in map(_plain, row)), 0)
    if len(filled) <= top + 1:
        return []
    titles = [_plain(title) for title in filled[top][1]]
    columns = [column for column in columns if not column.later or _plain(column.title) in titles]
    for column in columns:
        if (count := titles.count(_plain(column.title))) != 1:
            cause = f"the column {column.title} {'appears twice' if count else 'is missing'}"
            raise InputError(cause, place=f"sheet {sheet}, row {filled[top][0]}")
    places = [(column, titles.index(_plain(column.title))) for column in columns]
    rows = []
    for number, values in filled[top + 1 :]:
        if not any(values[at] for _, at in places):
            continue
        rows.append(row := Row(sheet, number))
        for column, at in places:
            row.take(column, values[at], f"{_letters(at)}{number}")
    return rows


def labelled_row(sheet: str, grid: Grid, columns: Sequence[Column]) -> Row:
    """A sheet with a title in column A and its value beside it."""
    found = {_plain(row[0]): (n, row[1]) for n, row in enumerate(grid, start=1) if len(row) > 1}
    row = Row(sheet)
    for column in columns:
        if _plain(column.title) in found:
            number, value = found[_plain(column.title)]
            row.take(column, value, f"B{number}")
        elif column.required:
            raise row.error(column.field, f"the row {column.title} is missing")
    return row


def refuse_other_labels(sheet: str, grid: Grid, columns: Sequence[Column]) -> None:
    """A limit that is typed beside a changed title must not go unread."""
    known = {_plain(column.title) for column in columns}
    for number, row in enumerate(grid, start=1):
        if len(row) > 1 and row[1] and _plain(row[0]) not in known:
            cause = f"{quoted(row[0])} is not a particular that takes a value"
            raise InputError(cause, place=f"sheet {sheet}, cell A{number}")


def _plain(title: str) -> str:
    return "".join(title.lower().split())


def _letters(index: int) -> str:
    before, last = divmod(index, 26)
    return (_letters(before - 1) if before else "") + chr(ord("A") + last)
