"""The flags that tell the readers about a table."""

import inspect
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

import typer

from baywise.cli.console.flags import Command, flag_group, read_options
from baywise.formats import ReadOptions
from baywise.formats.options import TemperatureUnit, WeightUnit

READING = "Reading tables"


@dataclass(frozen=True, kw_only=True)
class Reading:
    column: Annotated[
        list[str] | None,
        typer.Option(
            "--column",
            metavar="FIELD=COLUMN",
            help="A field's column, by header or by number from 1, such as weight=Brutto. "
            "Repeatable.",
            rich_help_panel=READING,
        ),
    ] = None
    sheet: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="The sheet to read, or * for all.", rich_help_panel=READING
        ),
    ] = None
    header_row: Annotated[
        int | None,
        typer.Option(metavar="N", help="The header's row, or 0 for none.", rich_help_panel=READING),
    ] = None
    weight_unit: Annotated[
        WeightUnit | None, typer.Option(help="The unit of the weights.", rich_help_panel=READING)
    ] = None
    temperature_unit: Annotated[
        TemperatureUnit | None,
        typer.Option(help="The unit of the temperatures.", rich_help_panel=READING),
    ] = None
    encoding: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Such as cp1251 or gbk.", rich_help_panel=READING),
    ] = None
    answer: Annotated[
        list[str] | None,
        typer.Option(
            "--answer",
            metavar="[FILE:]KEY=ANSWER",
            help="Settle what a warning or an error asks, mend a cell as in E3=8, or drop a row as "
            "in 'row 5=drop'. Repeatable.",
            rich_help_panel=READING,
        ),
    ] = None
    layouts: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Keep each layout's columns and answers in this file, and use those that it has.",
            rich_help_panel=READING,
        ),
    ] = None

    def options(self, **more: Any) -> ReadOptions:
        return read_options(
            "--column",
            self.column,
            sheet=self.sheet,
            header_row=self.header_row,
            weight_unit=self.weight_unit,
            temperature_unit=self.temperature_unit,
            encoding=self.encoding,
            **more,
        )


def reading_flags(command: Command) -> Command:
    """Puts the flags in the place of a command's parameter `reading`, which then receives them."""
    parameters = list(inspect.signature(Reading).parameters.values())
    return flag_group("reading", parameters, lambda typed: Reading(**typed))(command)
