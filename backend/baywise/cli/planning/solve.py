"""`baywise solve`: plan a call."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from baywise import __version__
from baywise.cli.console import flags
from baywise.cli.console.goods_flag import GoodsListFlag, with_goods_list
from baywise.cli.console.inputs import load_assembly, read_bytes
from baywise.cli.console.outputs import require_writable, write_atomically
from baywise.cli.console.reading_flags import READING, Reading, reading_flags
from baywise.cli.console.setting_flags import GivenSettings, option, setting_flags
from baywise.cli.console.terminal import say, say_warnings
from baywise.cli.planning.later_calls import calls_ahead, named_files, read_later
from baywise.formats import read_instructions, write_plans
from baywise.formats.intake.validation import located
from baywise.model import Call, Plan, PlansFile, Settings

EXIT_NOT_SEAWORTHY = 3

Whole = int | None
Text = str | None
Texts = list[str] | None


@setting_flags()
@reading_flags
def solve(
    context: typer.Context,
    *,
    vessel: Annotated[
        Path | None, option("FILE", "The ship's profile. Without it, one is estimated.")
    ] = None,
    arrival: Annotated[Path | None, option("FILE", "The bay plan from the last port.")] = None,
    load_list: Annotated[list[Path], option("FILE...", "What to load. Repeatable.")],
    ports: Annotated[
        Texts, option("HERE,NEXT,...", "The port order. Without it, one is proposed.")
    ] = None,
    alias: Annotated[Texts, option("CODE=PORT", "Another code for a port. Repeatable.")] = None,
    yard: Annotated[Path | None, option("FILE", "Where the boxes stand in the yard.")] = None,
    yard_rows: flags.YardRows = None,
    yard_tiers: flags.YardTiers = None,
    instructions: Annotated[
        Path | None, option("FILE", "Where cargo must, may not or had better stand, as JSON.")
    ] = None,
    prestow: Annotated[
        Path | None,
        option("FILE", "A MOVINS, or a BAPLIE of projections, whose slots the loads are to fill."),
    ] = None,
    later: Annotated[
        Texts, option("PORT=FILE", "A later call's load list, to look ahead to. Repeatable.")
    ] = None,
    later_forecast: Annotated[
        Texts, option("PORT=FILE", "A later call's forecast. PORT:2 is the second call there.")
    ] = None,
    goods_list: GoodsListFlag = None,
    out: Annotated[Path, option("FILE", "The plans file to write.")],
    given: GivenSettings,
    reading: Reading,
    yard_column: Annotated[
        Texts, option("FIELD=COLUMN", "As --column, for the yard list.", READING)
    ] = None,
    yard_sheet: Annotated[Text, option("NAME", "The yard list's sheet.", READING)] = None,
    yard_header_row: Annotated[Whole, option("N", "The yard list's header.", READING)] = None,
) -> None:
    """Plan a port call and write the range of good plans.

    Exits 0 when done, 2 on bad input, and 3 when no seaworthy plan was found.
    Ctrl-C stops the search and keeps the best plans so far.
    """
    settings = given.over(Settings())
    yard_size = {"yard_rows": yard_rows, "yard_tiers": yard_tiers}
    load_lists = [*load_list, *map(Path, context.args)]
    later, later_forecast = later or [], later_forecast or []
    further = instructions, prestow, goods_list, *named_files([*later, *later_forecast])
    aliases = flags.pairs("--alias", flags.listed(alias), "USGLO=USGLC")
    require_writable(out, inputs=(vessel, arrival, yard, *load_lists, *further))
    assembly = load_assembly(
        vessel=vessel,
        arrival=arrival,
        load_lists=load_lists,
        ports=flags.listed(ports),
        aliases=aliases,
        yard=yard,
        prestow=prestow,
        answers=reading.answer,
        layouts=reading.layouts,
        list_options=reading.options(**yard_size),
        yard_options=flags.read_options(
            "--yard-column",
            yard_column,
            sheet=yard_sheet,
            header_row=yard_header_row,
            encoding=reading.encoding,
            **yard_size,
        ),
    )
    say_warnings(assembly.warnings)
    following = read_later(assembly.call, aliases, later, later_forecast)
    call, *following = with_goods_list([assembly.call, *following], goods_list)
    given.require_slots(call.vessel)
    if instructions:
        with located(file=str(instructions)):
            given_by_planner = read_instructions(str(instructions), read_bytes(instructions))
            call = call.replace(instructions=given_by_planner)
    _plan(call, settings, calls_ahead(call, settings, following), out)


def _plan(call: Call, settings: Settings, later: Sequence[Call], out: Path) -> None:
    # Imported here so that other commands do not wait for the numerical libraries.
    from baywise.cli.planning.report import say_call, say_plans
    from baywise.rules.instruction_room import unmet_instructions

    say_call(call)
    for finding in unmet_instructions(call, settings.limits):
        say(f"Warning: {finding.message}", err=True)
    plans = _search(call, settings, later)
    result = PlansFile(baywise_version=__version__, plans=plans, call=call, settings=settings)
    write_atomically(out, write_plans(result))
    say_plans(call, plans, settings, out)
    if not plans[0].seaworthy:
        raise typer.Exit(EXIT_NOT_SEAWORTHY)


def _search(call: Call, settings: Settings, later: Sequence[Call]) -> tuple[Plan, ...]:
    # Imported here so that other commands start without numba and rich.
    from baywise.cli.console.progress import progress_bar, stop_on_interrupt

    with stop_on_interrupt() as stop, progress_bar() as show:
        from baywise import optimizer

        plans = optimizer.solve(call, settings, later=later, observers=[show], stop=stop)
    if stop():
        say("Stopped. These are the best plans so far.", err=True)
    return tuple(plans)
