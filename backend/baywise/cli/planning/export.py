"""`baywise export`: write one plan of a plans file for the ship, the terminal or the printer."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from baywise.cli.console.flags import from_flags
from baywise.cli.console.inputs import read_bytes
from baywise.cli.console.outputs import require_writable, write_atomically
from baywise.cli.console.terminal import say
from baywise.errors import InputError
from baywise.formats import read_plans
from baywise.model import EdiParties

EDI = "BAPLIE and MOVINS. By default as in the arrival plan"


def export(
    plans: Annotated[Path, typer.Argument(metavar="PLANS", help="A plans file from `solve`.")],
    format: Annotated[
        Literal["baplie", "movins", "csv", "xlsx", "pdf"],
        typer.Option(help="The departure plan, the instruction, the move list or bay plans."),
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write.")],
    plan: Annotated[
        int, typer.Option(metavar="N", help="Counted from 1, which is the recommended plan.")
    ] = 1,
    baplie_version: Annotated[Literal["2.2", "3.1"], typer.Option(help="For a BAPLIE.")] = "2.2",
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
) -> None:
    """Write a plan as BAPLIE, MOVINS, a move list or printable bay plans."""
    # Imported here so that the other commands do not wait for the numerical libraries.
    from baywise.formats.export import export_plan

    parties = from_flags(EdiParties, sender=sender, recipient=recipient, carrier=carrier)
    require_writable(out, inputs=[plans])
    stored = read_plans(str(plans), read_bytes(plans))
    if not 1 <= plan <= len(stored.plans):
        held = f"Its plans are 1 to {len(stored.plans)}" if stored.plans else "It has no plans"
        raise InputError(f"there is no plan {plan}. {held}", file=str(plans))
    written = export_plan(
        stored.call,
        stored.plans[plan - 1],
        format,
        limits=stored.settings.limits,
        baplie_version=baplie_version,
        parties=parties,
    )
    write_atomically(out, written.data)
    for warning in written.warnings:
        say(f"Warning: {warning}", err=True)
    say(f"Wrote plan {plan} of {len(stored.plans)} to {out}", err=True)
