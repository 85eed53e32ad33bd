"""`baywise vessel`: draft a profile, and take it to a workbook and back."""

from pathlib import Path
from typing import Annotated

import typer

from baywise.cli.console.inputs import read_path
from baywise.cli.console.outputs import require_writable, write_atomically
from baywise.cli.console.terminal import say, say_warnings
from baywise.errors import InputError
from baywise.formats import Document, ReadOptions, write_vessel
from baywise.formats.vessel_workbook import write_vessel_workbook
from baywise.model import Vessel

app = typer.Typer(no_args_is_help=True, help="Draft a vessel profile, and edit it as a workbook.")

Out = Annotated[
    Path, typer.Option(metavar="FILE", help="A workbook if it ends in .xlsx, and else JSON.")
]


@app.command()
def infer(
    bay_plans: Annotated[
        list[Path],
        typer.Argument(metavar="BAPLIE...", help="Stows of one ship. The fuller, the better."),
    ],
    out: Out,
    load_list: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Cargo to load on the first stow. May be repeated."),
    ] = None,
) -> None:
    """Draft a profile from bay plans. Every part of it is labelled as an estimate."""
    # Imported here so that the other commands do not wait for the numerical libraries.
    from baywise.formats.infer import infer_vessel

    require_writable(out, inputs=[*bay_plans, *(load_list or ())])
    documents = [*map(_bay_plan, bay_plans), *map(read_path, load_list or ())]
    say_warnings(warning for document in documents for warning in document.warnings)
    _write(infer_vessel(documents), out)


@app.command()
def export(
    profile: Annotated[Path, typer.Argument(metavar="PROFILE", help="Any vessel profile.")],
    out: Out,
) -> None:
    """Write a profile as a workbook, in which real particulars can be typed."""
    _convert(profile, out)


@app.command("import")
def import_(
    workbook: Annotated[Path, typer.Argument(metavar="WORKBOOK", help="From `vessel export`.")],
    out: Out,
) -> None:
    """Check a workbook, and write it as a JSON profile."""
    _convert(workbook, out)


def _bay_plan(path: Path) -> Document:
    document = read_path(path)
    if not document.slots:
        kind = document.kind.replace("_", " ")
        raise InputError(f"it is a {kind} in which no box has an ISO slot", file=document.name)
    return document


def _convert(path: Path, out: Path) -> None:
    require_writable(out, inputs=[path])
    document = read_path(path, ReadOptions(kind="vessel"))
    if document.vessel is None:
        kind = document.kind.replace("_", " ")
        raise InputError(f"it is a {kind}, not a vessel profile", file=document.name)
    say_warnings(document.warnings)
    _write(document.vessel, out)


def _write(vessel: Vessel, out: Path) -> None:
    is_workbook = out.suffix.lower() == ".xlsx"
    write_atomically(out, write_vessel_workbook(vessel) if is_workbook else write_vessel(vessel))
    bays = sum(bool(bay.stacks) for bay in vessel.bays)
    plugs = sum(sum(stack.plugs.values()) for stack in vessel.stacks)
    say(f"Wrote {vessel.name} to {out}: {vessel.teu:,} TEU, {bays} bays, {plugs:,} plugs", err=True)
    if vessel.estimated:
        say(f"Estimated: {', '.join(vessel.estimated).replace('_', ' ')}", err=True)
