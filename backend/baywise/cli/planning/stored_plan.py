"""One plan of a plans file, for the commands that work on it."""

from pathlib import Path
from typing import Annotated

import typer

from baywise.cli.console.inputs import read_bytes
from baywise.errors import InputError
from baywise.formats import read_plans
from baywise.model import Plan, PlansFile

PlansPath = Annotated[Path, typer.Argument(metavar="PLANS", help="A plans file from `solve`.")]
PlanNumber = Annotated[
    int, typer.Option(metavar="N", help="Counted from 1, which is the recommended plan.")
]


def read_plan(path: Path, number: int) -> tuple[PlansFile, Plan]:
    stored = read_plans(str(path), read_bytes(path))
    if not 1 <= number <= len(stored.plans):
        held = f"Its plans are 1 to {len(stored.plans)}" if stored.plans else "It has no plans"
        raise InputError(f"there is no plan {number}. {held}", file=str(path))
    return stored, stored.plans[number - 1]
