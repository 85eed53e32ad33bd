"""A folder of cases for an experiment.

Its index.csv has a row for each: case, vessel, and optionally yard_rows and yard_tiers. The call
is in CASE.txt or CASE.json, and its yard, if it has one, in CASE-yard.csv.
"""

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from pydantic import Field

from baywise.cli.console.inputs import load_call
from baywise.errors import InputError
from baywise.formats.intake.validation import located, quoted
from baywise.model import Call, Value


class Case(Value):
    name: str = Field(pattern=r"^\w[\w .-]{0,79}$")
    vessel: Path
    load_list: Path
    yard: Path | None
    yard_rows: int | None
    yard_tiers: int | None

    def call(self) -> Call:
        return load_call(
            vessel=self.vessel,
            load_lists=[self.load_list],
            yard=self.yard,
            yard_rows=self.yard_rows,
            yard_tiers=self.yard_tiers,
        ).replace(name=self.name)


def read_index(folder: Path) -> dict[str, Case]:
    index, cases = folder / "index.csv", {}
    try:
        with index.open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file))
    except OSError as error:
        raise InputError(f"it cannot be read: {error.strerror}", file=str(index)) from None
    except (UnicodeDecodeError, csv.Error):
        raise InputError("it is not a CSV file in UTF-8", file=str(index)) from None
    for number, row in enumerate(rows, start=2):
        with located(f"row {number}", file=str(index)):
            name, vessel = ((row.get(column) or "").strip() for column in ("case", "vessel"))
            if not (name and vessel):
                raise InputError("it needs the columns case and vessel")
            if name in cases:
                raise InputError(f"case {quoted(name)} is listed twice")
            yard, as_json = folder / f"{name}-yard.csv", folder / f"{name}.json"
            cases[name] = Case(
                name=name,
                vessel=folder / vessel,
                load_list=as_json if as_json.exists() else folder / f"{name}.txt",
                yard=yard if row.get("yard_rows") or yard.exists() else None,
                yard_rows=row.get("yard_rows") or None,
                yard_tiers=row.get("yard_tiers") or None,
            )
    if not cases:
        raise InputError("it lists no cases", file=str(index))
    return cases


def chosen_cases(names: Iterable[str], wanted: Sequence[str]) -> list[str]:
    """All, or those that are wanted: by name, by number as in 12, or by group as in B."""
    names, chosen = list(names), []
    for entry in wanted:
        pattern = rf"{re.escape(entry)}[AB]?" if entry.upper() not in "AB" else rf"\d+{entry}"
        found = [name for name in names if re.fullmatch(pattern, name, re.IGNORECASE)]
        if not found:
            raise InputError(f"there is no case {quoted(entry)}", place="--cases")
        chosen += found
    return list(dict.fromkeys(chosen)) or names
