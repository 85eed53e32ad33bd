"""`baywise solve`: plan a call."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from baywise import __version__
from baywise.cli.console import flags
from baywise.cli.console.inputs import load_assembly
from baywise.cli.console.outputs import require_writable, write_atomically
from baywise.cli.console.terminal import say, say_warnings
from baywise.cli.planning.report import say_call, say_plans
from baywise.errors import InputError
from baywise.formats import write_plans
from baywise.model import Algorithm, Call, Cranes, Limits, Plan, PlansFile, Settings

EXIT_NOT_SEAWORTHY = 3
SEARCH, RULES, CRANES = "Search", "Rules", "Cranes"
FLAG_OF = {
    "time_limit_s": "--time-limit",
    "min_gm_m": "--min-gm",
    "max_gm_m": "--max-gm",
    "target_gm_m": "--target-gm",
    "target_trim_m": "--target-trim",
    "max_trim_m": "--max-trim",
    "max_heel_deg": "--max-heel",
    "max_loading_heel_deg": "--max-loading-heel",
    "deck_weight_tolerance_t": "--deck-weight-tolerance",
    "blocked_slots": "--block",
    "count": "--cranes",
    "move_s": "--move-time",
    "hatch_cover_s": "--hatch-cover-time",
    "travel_s": "--travel-time",
}

Number = float | None
Whole = int | None
Text = str | None
Texts = list[str] | None


def _flag(metavar: str | None, help: str, panel: str | None = None, *names: str) -> Any:
    return typer.Option(
        *names, metavar=metavar, help=help, rich_help_panel=panel, show_default=False
    )


def solve(
    context: typer.Context,
    *,
    vessel: Annotated[
        Path | None, _flag("FILE", "The ship's profile. Without it, one is estimated.")
    ] = None,
    arrival: Annotated[Path | None, _flag("FILE", "The bay plan from the last port.")] = None,
    load_list: Annotated[list[Path], _flag("FILE...", "What to load. Repeatable.")],
    ports: Annotated[
        Texts, _flag("HERE,NEXT,...", "The port order. Without it, one is proposed.")
    ] = None,
    alias: Annotated[Texts, _flag("CODE=PORT", "Another code for a port. Repeatable.")] = None,
    yard: Annotated[Path | None, _flag("FILE", "Where the boxes stand in the yard.")] = None,
    yard_rows: flags.YardRows = None,
    yard_tiers: flags.YardTiers = None,
    out: Annotated[Path, _flag("FILE", "The plans file to write.")],
    time_limit: Annotated[Number, _flag("SECONDS", "Search time (60).", SEARCH)] = None,
    generations: Annotated[
        Whole, _flag("N", "Instead of a time limit. A seed then gives the same plans.", SEARCH)
    ] = None,
    seed: Annotated[Whole, _flag("N", "Of the random choices (0).", SEARCH)] = None,
    max_plans: Annotated[Whole, _flag("N", "The most plans to return (60).", SEARCH)] = None,
    algorithm: Annotated[
        Algorithm, _flag(None, "The default engine, or one from the paper.", SEARCH)
    ] = "default",
    shift_cost: Annotated[
        Number, _flag("N", "What a quay shift costs in yard relocations (4).", SEARCH)
    ] = None,
    min_gm: Annotated[Number, _flag("M", "Least GM (the vessel's, else 0.15).", RULES)] = None,
    max_gm: Annotated[Number, _flag("M", "Most GM.", RULES)] = None,
    target_gm: Annotated[Number, _flag("M", "Aim at this GM, not at the most.", RULES)] = None,
    target_trim: Annotated[Number, _flag("M", "By the stern positive (0).", RULES)] = None,
    max_trim: Annotated[Number, _flag("M", "Most trim off its target.", RULES)] = None,
    max_heel: Annotated[Number, _flag("DEGREES", "Most heel at departure (5).", RULES)] = None,
    max_loading_heel: Annotated[
        Number, _flag("DEGREES", "Most heel while the cranes work.", RULES)
    ] = None,
    restows: Annotated[
        Literal["free", "put-back"],
        _flag(None, "With put-back, a box is lifted only for a hatch cover, and returns.", RULES),
    ] = "free",
    heavy_below: Annotated[
        bool, _flag(None, "No box is heavier than what it stands on.", RULES, "--heavy-below")
    ] = False,
    deck_weight_tolerance: Annotated[
        Number, _flag("TONNES", "How much heavier it may otherwise be on deck (5).", RULES)
    ] = None,
    pair_twenties: Annotated[
        bool, _flag(None, "No 20 has the other half of its cell empty.", RULES, "--pair-twenties")
    ] = False,
    no_ballast: Annotated[bool, _flag(None, "Never change a tank.", RULES, "--no-ballast")] = False,
    block: Annotated[Texts, _flag("SLOT,...", "Slots to keep empty, as BBBRRTT.", RULES)] = None,
    cranes: Annotated[Whole, _flag("N", "Split the work among N quay cranes.", CRANES)] = None,
    free_order: Annotated[
        bool, _flag(None, "Let moves hop between bays.", CRANES, "--free-order")
    ] = False,
    move_time: Annotated[Number, _flag("SECONDS", "For one box (120).", CRANES)] = None,
    hatch_cover_time: Annotated[
        Number, _flag("SECONDS", "To lift a cover off or on (300).", CRANES)
    ] = None,
    travel_time: Annotated[Number, _flag("SECONDS", "To the next 40 ft bay (60).", CRANES)] = None,
    time_in_port: Annotated[
        bool, _flag(None, "Make time in port a seventh objective.", CRANES, "--time-in-port")
    ] = False,
    column: flags.Columns = None,
    sheet: flags.SheetName = None,
    header_row: flags.HeaderRow = None,
    weight_unit: flags.WeightUnitFlag = None,
    temperature_unit: flags.TemperatureUnitFlag = None,
    encoding: flags.Encoding = None,
    yard_column: Annotated[
        Texts, _flag("FIELD=COLUMN", "As --column, for the yard list.", flags.READING)
    ] = None,
    yard_sheet: Annotated[Text, _flag("NAME", "The yard list's sheet.", flags.READING)] = None,
    yard_header_row: Annotated[Whole, _flag("N", "The yard list's header.", flags.READING)] = None,
) -> None:
    """Plan a port call and write the range of good plans.

    Exits 0 when done, 2 on bad input, and 3 when no seaworthy plan was found.
    Ctrl-C stops the search and keeps the best plans so far.
    """
    if time_limit is not None and generations is not None:
        raise InputError("give --time-limit or --generations, not both")
    if cranes is not None and free_order:
        raise InputError("give --cranes or --free-order, not both, as cranes work bay by bay")
    rates = {"move_s": move_time, "hatch_cover_s": hatch_cover_time, "travel_s": travel_time}
    if cranes is None and (time_in_port or any(rate is not None for rate in rates.values())):
        raise InputError("crane times and --time-in-port need --cranes")
    limits = flags.from_flags(
        Limits,
        FLAG_OF,
        min_gm_m=min_gm,
        max_gm_m=max_gm,
        target_gm_m=target_gm,
        target_trim_m=target_trim,
        max_trim_m=max_trim,
        max_heel_deg=max_heel,
        max_loading_heel_deg=max_loading_heel,
        restows=restows,
        heavy_below=heavy_below,
        deck_weight_tolerance_t=deck_weight_tolerance,
        pair_twenties=pair_twenties,
        ballast=not no_ballast,
        free_order=free_order,
        cranes=None if cranes is None else flags.from_flags(Cranes, FLAG_OF, count=cranes, **rates),
        blocked_slots=[s.zfill(7) if len(s) == 6 else s for s in flags.listed(block)],
    )
    settings = flags.from_flags(
        Settings,
        FLAG_OF,
        limits=limits,
        algorithm=algorithm,
        time_limit_s=time_limit,
        generations=generations,
        seed=seed,
        max_plans=max_plans,
        shift_cost=shift_cost,
        time_in_port_objective=time_in_port,
    )
    shared = {"encoding": encoding, "yard_rows": yard_rows, "yard_tiers": yard_tiers}
    units = {"weight_unit": weight_unit, "temperature_unit": temperature_unit}
    load_lists = [*load_list, *map(Path, context.args)]
    require_writable(out, inputs=(vessel, arrival, yard, *load_lists))
    assembly = load_assembly(
        vessel=vessel,
        arrival=arrival,
        load_lists=load_lists,
        ports=flags.listed(ports),
        aliases=flags.pairs("--alias", flags.listed(alias), "USGLO=USGLC"),
        yard=yard,
        list_options=flags.read_options(
            "--column", column, sheet=sheet, header_row=header_row, **units, **shared
        ),
        yard_options=flags.read_options(
            "--yard-column", yard_column, sheet=yard_sheet, header_row=yard_header_row, **shared
        ),
    )
    say_warnings(assembly.warnings)
    _plan(assembly.call, settings, out)


def _plan(call: Call, settings: Settings, out: Path) -> None:
    for slot in settings.limits.blocked_slots:
        if slot not in call.vessel.places:
            raise InputError(f"{call.vessel.name} has no slot {slot}", place="--block")
    say_call(call)
    plans = _search(call, settings)
    result = PlansFile(baywise_version=__version__, plans=plans, call=call, settings=settings)
    write_atomically(out, write_plans(result))
    say_plans(call, plans, out)
    if not plans[0].seaworthy:
        raise typer.Exit(EXIT_NOT_SEAWORTHY)


def _search(call: Call, settings: Settings) -> tuple[Plan, ...]:
    # Imported here so that other commands start without numba and rich.
    from baywise.cli.console.progress import progress_bar, stop_on_interrupt

    with stop_on_interrupt() as stop, progress_bar() as show:
        from baywise import optimizer

        plans = optimizer.solve(call, settings, observers=[show], stop=stop)
    if stop():
        say("Stopped. These are the best plans so far.", err=True)
    return tuple(plans)
