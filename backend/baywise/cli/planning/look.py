"""`baywise look`: check a BAPLIE as it stands, and print its bay plans."""

from pathlib import Path
from typing import Annotated

import typer

from baywise.cli.console.flags import listed
from baywise.cli.console.inputs import load_assembly
from baywise.cli.console.outputs import require_writable, write_atomically
from baywise.cli.console.terminal import say, say_warnings
from baywise.model import Limits


def look(
    baplie: Annotated[Path, typer.Argument(metavar="BAPLIE", help="The bay plan.")],
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The PDF of bay plans to write.")
    ] = None,
    vessel: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The vessel profile. By default one is estimated."),
    ] = None,
    ports: Annotated[
        list[str] | None,
        typer.Option(metavar="NEXT,...", help="The ports in order. By default they are proposed."),
    ] = None,
) -> None:
    """Check a BAPLIE as it stands, and write its bay plans as a PDF."""
    # Imported here so that the other commands do not wait for the numerical libraries.
    from baywise.formats.export.departure import counted
    from baywise.formats.look import Look

    if out:
        require_writable(out, inputs=[baplie, *([vessel] if vessel else [])])
    assembly = load_assembly(vessel=vessel, arrival=baplie, ports=listed(ports) or None)
    ship = Look(assembly.call, Limits())
    say_warnings(assembly.warnings)
    plan = ship.plan
    counts = (
        counted(len(ship.stow), "box", "boxes"),
        counted(plan.objectives.necessary_shifts, "overstow"),
        counted(len(plan.violations), "fault"),
    )
    say(f"{ship.title}: {', '.join(counts)}")
    for label, findings in (("Fault", plan.violations), ("Warning", plan.warnings)):
        for finding in findings:
            say(f"{label}: {finding.message}")
    if out:
        write_atomically(out, ship.pdf())
        say(f"Wrote the bay plans to {out}", err=True)
