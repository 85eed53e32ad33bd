"""`baywise export`: write one plan of a plans file for the ship, the terminal or the printer."""

import re
from pathlib import Path
from typing import Annotated, Literal

import typer

from baywise.cli.console.flags import from_flags
from baywise.cli.console.inputs import read_bytes
from baywise.cli.console.outputs import require_writable, write_atomically
from baywise.cli.console.terminal import say
from baywise.cli.planning.colour_flag import given_colours
from baywise.cli.planning.stored_plan import PlanNumber, PlansPath, read_plan
from baywise.errors import InputError
from baywise.formats import read_file
from baywise.model import EdiParties

EDI = "BAPLIE and MOVINS. By default as in the arrival plan"


def export(
    plans: PlansPath,
    format: Annotated[
        Literal["baplie", "movins", "csv", "xlsx", "pdf"],
        typer.Option(help="The departure plan, the instruction, the move list or bay plans."),
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write.")],
    plan: PlanNumber = 1,
    baplie_version: Annotated[Literal["2.2", "3.1"], typer.Option(help="For a BAPLIE.")] = "2.2",
    port_colour: Annotated[
        list[str] | None,
        typer.Option(metavar="PORT=RRGGBB", help="A port's colour in a PDF or XLSX. Repeatable."),
    ] = None,
    sender: Annotated[
        str | None,
        typer.Option(metavar="ID", help="Whom the message is from.", rich_help_panel=EDI),
    ] = None,
    recipient: Annotated[
        str | None, typer.Option(metavar="ID", help="Whom it is for.", rich_help_panel=EDI)
    ] = None,
    carrier: Annotated[
        str | None, typer.Option(metavar="CODE", help="The ship's line.", rich_help_panel=EDI)
    ] = None,
    replaces: Annotated[
        str | None,
        typer.Option(
            metavar="FILE|REFERENCE",
            help="The message that was sent before, which this one is to replace.",
            rich_help_panel=EDI,
        ),
    ] = None,
) -> None:
    """Write a plan as BAPLIE, MOVINS, a move list or printable bay plans."""
    # Imported here so that the other commands do not wait for the numerical libraries.
    from baywise.formats.export import export_plan
    from baywise.formats.export.departure import PlanLabel

    parties = from_flags(EdiParties, sender=sender, recipient=recipient, carrier=carrier)
    require_writable(out, inputs=[plans])
    stored, chosen = read_plan(plans, plan)
    written = export_plan(
        stored.call,
        chosen,
        format,
        limits=stored.settings.limits,
        baplie_version=baplie_version,
        parties=parties,
        label=PlanLabel(f"Plan {plan} of {plans.name}"),
        replaces=_reference(replaces, format),
        port_colours=given_colours(port_colour, stored.call.ports),
    )
    write_atomically(out, written.data)
    for warning in written.warnings:
        say(f"Warning: {warning}", err=True)
    numbered = f", as message {written.reference}" if written.reference else ""
    say(f"Wrote plan {plan} of {len(stored.plans)} to {out}{numbered}", err=True)


def _reference(replaces: str | None, format: str) -> str | None:
    if replaces is None:
        return None
    if format not in ("baplie", "movins"):
        raise InputError("only a BAPLIE or a MOVINS can replace another", place="--replaces")
    if re.fullmatch(r"[A-Za-z0-9-]+", replaces) and not Path(replaces).is_file():
        return replaces
    sent = read_file(replaces, read_bytes(Path(replaces)))
    if not sent.format.startswith(format.upper()) or not sent.header.references:
        raise InputError(f"it is not a {format.upper()} with a number in its BGM", file=replaces)
    return sent.header.references[0]
