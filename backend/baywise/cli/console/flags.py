"""Flags that tell the readers about a file, and errors that name a flag."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, TypeVar, get_args

import typer
from pydantic import ValidationError

from baywise.errors import InputError
from baywise.formats import ColumnField, ReadOptions
from baywise.formats.intake.validation import input_error, quoted
from baywise.formats.options import TemperatureUnit, WeightUnit
from baywise.model import Value

V = TypeVar("V", bound=Value)
READING = "Reading tables"

Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column",
        metavar="FIELD=COLUMN",
        help="A field's column, by header or by number from 1, such as weight=Brutto. Repeatable.",
        rich_help_panel=READING,
    ),
]
SheetName = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="The sheet to read, or * for all.", rich_help_panel=READING),
]
HeaderRow = Annotated[
    int | None,
    typer.Option(metavar="N", help="The header's row, or 0 for none.", rich_help_panel=READING),
]
WeightUnitFlag = Annotated[
    WeightUnit | None, typer.Option(help="The unit of the weights.", rich_help_panel=READING)
]
TemperatureUnitFlag = Annotated[
    TemperatureUnit | None,
    typer.Option(help="The unit of the temperatures.", rich_help_panel=READING),
]
Encoding = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="Such as cp1251 or gbk.", rich_help_panel=READING),
]
Answers = Annotated[
    list[str] | None,
    typer.Option(
        "--answer",
        metavar="[FILE:]KEY=ANSWER",
        help="Settle what a warning or an error asks, mend a cell as in E3=8, or drop a row as in "
        "'row 5=drop'. Repeatable.",
        rich_help_panel=READING,
    ),
]
Layouts = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE",
        help="Keep each layout's columns and answers in this file, and use those that it has.",
        rich_help_panel=READING,
    ),
]
YardRows = Annotated[
    int | None,
    typer.Option(
        metavar="N", help="Rows in a yard bay. By default 6, or more if the list shows it."
    ),
]
YardTiers = Annotated[
    int | None,
    typer.Option(
        metavar="N", help="Tiers in a yard bay. By default 5, or more if the list shows it."
    ),
]


def from_flags(model: type[V], flags: Mapping[str, str] | None = None, **values: Any) -> V:
    """Values that are None keep their default. `flags` names those not called as their field."""
    try:
        return model(**{field: value for field, value in values.items() if value is not None})
    except ValidationError as error:
        field = "".join(map(str, error.errors()[0]["loc"][:1]))
        flag = (flags or {}).get(field, f"--{field.replace('_', '-')}" if field else None)
        raise InputError(input_error(error).cause, place=flag) from None


def pairs(flag: str, entries: Sequence[str] | None, example: str) -> dict[str, str]:
    found = {}
    for entry in entries or ():
        key, equals, value = entry.partition("=")
        if not equals or not key.strip():
            raise InputError(f"{quoted(entry)} should look like {example}", place=flag)
        found[key.strip()] = value.strip()
    return found


def listed(entries: Sequence[str] | None) -> list[str]:
    """The values of a flag that is repeated, or that has commas, or both."""
    return [part.strip() for entry in entries or () for part in entry.split(",") if part.strip()]


def read_options(flag: str, columns: Sequence[str] | None, **values: Any) -> ReadOptions:
    mapped: dict[str, int | str | None] = {}
    for field, column in pairs(flag, columns, "weight=Brutto").items():
        if field not in get_args(ColumnField):
            known = ", ".join(get_args(ColumnField))
            raise InputError(f"{quoted(field)} is not one of the fields {known}", place=flag)
        mapped[field] = int(column) if column.isdecimal() and len(column) < 4 else column or None
    return from_flags(ReadOptions, {"columns": flag}, columns=mapped, **values)
