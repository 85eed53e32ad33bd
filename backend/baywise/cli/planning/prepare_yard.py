"""`baywise prepare-yard`: the yard moves to make before the ship comes."""

from pathlib import Path
from typing import Annotated

import typer

from baywise.cli.console.outputs import require_writable, write_atomically
from baywise.cli.console.terminal import say
from baywise.cli.planning.stored_plan import PlanNumber, PlansPath, read_plan
from baywise.errors import InputError
from baywise.formats import write_plans

SHOWN_SAVINGS = 4


def prepare_yard(
    plans: PlansPath,
    moves: Annotated[int, typer.Option(metavar="N", min=0, help="The most moves to make.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The work list to write, as CSV.")],
    plan: PlanNumber = 1,
    plans_out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write the plan on the prepared yard too, for `export`."),
    ] = None,
) -> None:
    """List the yard moves that spare a plan the most relocations while the ship is loaded."""
    # Imported here so that the other commands do not wait for the numerical libraries.
    from baywise.formats.export.yard_work import write_yard_work
    from baywise.sequencing import preparing

    require_writable(out, inputs=[plans])
    if plans_out:
        require_writable(plans_out, inputs=[plans, out])
    stored, chosen = read_plan(plans, plan)
    if not stored.call.yard.bays:
        raise InputError("its call has no yard. Plan it with --yard", file=str(plans))
    work, call, after = preparing.prepare_yard(stored.call, stored.settings.limits, chosen, moves)
    caution = "The plan is not seaworthy" if work.violations else None
    write_atomically(out, write_yard_work(work, caution))
    if plans_out:
        write_atomically(plans_out, write_plans(stored.replace(call=call, plans=(after,))))
    say(
        f"Wrote {len(work.moves):,} moves to {out}. Loading plan {plan} then needs "
        f"{work.relocations_after:,} relocations in place of {work.relocations_before:,}."
    )
    step = -(-len(work.savings) // SHOWN_SAVINGS)
    for saving in work.savings[step - 1 : -1 : step] if step else ():
        say(f"  --moves {saving.moves} would save {saving.relocations_saved:,}")
    if caution:
        say(f"Warning: {caution}. {work.violations[0].message}", err=True)
