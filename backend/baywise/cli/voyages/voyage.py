"""`baywise voyage`: plan a whole route, and make a sample of one."""

import re
from pathlib import Path
from typing import Annotated

import typer

from baywise import __version__
from baywise.cli.console import flags
from baywise.cli.console.goods_flag import GoodsListFlag, with_goods_list
from baywise.cli.console.inputs import read_bytes
from baywise.cli.console.outputs import require_writable, write_atomically
from baywise.cli.console.setting_flags import GivenSettings, option, setting_flags
from baywise.cli.console.terminal import say, say_warnings
from baywise.cli.planning.solve import EXIT_NOT_SEAWORTHY
from baywise.cli.voyages.voyage_inputs import (
    LoadedVoyage,
    entries_from_flags,
    files_of,
    load_voyage,
)
from baywise.cli.voyages.voyage_report import WrittenCall, say_route, summary_json
from baywise.errors import InputError
from baywise.formats import ReadOptions, write_plans
from baywise.formats.native.voyage_file import VoyageFile, read_voyage_file
from baywise.model import PlansFile, Settings, Voyage
from baywise.model.voyage import RoutePattern

app = typer.Typer(no_args_is_help=True, help="Plan a whole route, call after call.")

SUMMARY_FILE = "route.json"
FILES = "Instead of a voyage file"
ONE_CALL_ONLY = ("--algorithm", "--max-plans", "--time-in-port")
Texts = list[str] | None


@app.command()
@setting_flags(without=ONE_CALL_ONLY)
def plan(
    voyage: Annotated[
        Path | None, typer.Argument(metavar="[VOYAGE]", help="A voyage file.", show_default=False)
    ] = None,
    *,
    out: Annotated[Path, option("FOLDER", "It gets a plans file for each call, and route.json.")],
    vessel: Annotated[str | None, option("FILE", "The ship's profile.", FILES)] = None,
    arrival: Annotated[str | None, option("FILE", "The bay plan at the first call.", FILES)] = None,
    ports: Annotated[Texts, option("FIRST,NEXT,...", "The route.", FILES)] = None,
    pattern: Annotated[
        RoutePattern | None, option(None, "By default a loop, or mixed if a port recurs.", FILES)
    ] = None,
    alias: Annotated[Texts, option("CODE=PORT", "Another code for a port.", FILES)] = None,
    load_list: Annotated[
        Texts, option("PORT=FILE", "Repeatable. PORT:2 is the second call there.", FILES)
    ] = None,
    forecast: Annotated[Texts, option("PORT=FILE", "Port, type, weight and count.", FILES)] = None,
    yard: Annotated[Texts, option("PORT=FILE", "Where that call's boxes stand.", FILES)] = None,
    goods_list: GoodsListFlag = None,
    given: GivenSettings,
    yard_rows: flags.YardRows = None,
    yard_tiers: flags.YardTiers = None,
) -> None:
    """Plan every call, looking ahead so that the right space stays open.

    The time limit is for all calls together. A limit given here holds at every call.
    Exits 0 when done, 2 on bad input, and 3 when a departure is not seaworthy.
    Ctrl-C finishes the call in hand and keeps the plans so far.
    """
    if voyage and any((vessel, arrival, ports, pattern, alias, load_list, forecast, yard)):
        raise InputError("give a voyage file, or the route and its files as flags, not both")
    if voyage:
        described, folder = read_voyage_file(str(voyage), read_bytes(voyage)), voyage.parent
    else:
        route = _route(flags.listed(ports), pattern, alias)
        lists = ("--load-list", load_list or ()), ("--forecast", forecast or ())
        calls, folder = entries_from_flags(route, *lists, ("--yard", yard or ())), Path()
        described = flags.from_flags(
            VoyageFile, **dict(route), vessel=vessel, arrival=arrival, calls=calls
        )
    options = flags.from_flags(ReadOptions, yard_rows=yard_rows, yard_tiers=yard_tiers)
    loaded = load_voyage(described, folder, options)
    loaded.calls[:] = with_goods_list(loaded.calls, goods_list)
    of_calls = [given.over(Settings(limits=limits)) for limits in loaded.limits]
    loaded.limits[:] = [settings.limits for settings in of_calls]
    given.require_slots(loaded.calls[0].vessel)
    names = [
        f"{number:02d}-{re.sub('[^A-Za-z0-9]+', '_', call.ports[0])}.json"
        for number, call in enumerate(loaded.calls, start=1)
    ]
    _make_folder(out)
    for name in (*names, SUMMARY_FILE):
        require_writable(out / name, inputs=(voyage, goods_list, *files_of(described, folder)))
    say_warnings(loaded.warnings)
    _plan(described.name, loaded, of_calls[0], out, names)


@app.command()
def sample(
    *,
    out: Annotated[Path, option("FOLDER", "It gets voyage.json and the files that it names.")],
    calls: Annotated[int, typer.Option(metavar="N", help="From 4 to 12.")] = 8,
    real_calls: Annotated[
        int, typer.Option(metavar="N", min=0, help="These have load lists, the rest forecasts.")
    ] = 3,
    pattern: Annotated[RoutePattern, typer.Option(help="The shape of the route.")] = "loop",
    fill: Annotated[float, typer.Option(metavar="SHARE", help="Of the ship's TEU.")] = 0.85,
    seed: Annotated[int, typer.Option(metavar="N", min=0, help="Of the cargo.")] = 0,
) -> None:
    """Write a generated feeder voyage, to try or to copy from."""
    # Imported here so that the other commands do not wait for the numerical libraries.
    from baywise.cli.voyages.voyage_sample import VOYAGE_FILE, sample_files
    from baywise.generate.voyage import generate_voyage

    files = sample_files(
        generate_voyage(calls, pattern=pattern, fill=fill, real_calls=real_calls, seed=seed)
    )
    _make_folder(out)
    for path in (out / name for name in files):
        if path.exists():
            raise InputError("it exists already. Give an empty folder", file=str(path))
    for name, data in files.items():
        write_atomically(out / name, data)
    say(f"Wrote {len(files)} files. Plan them with:")
    say(f"  baywise voyage plan {out / VOYAGE_FILE} --out {out / 'plans'}")


def _route(ports: list[str], pattern: RoutePattern | None, alias: Texts) -> Voyage:
    if not ports:
        raise InputError("give a voyage file, or the route as --ports")
    recurs = any(len(set(part)) < len(part) for part in (ports[1:], ports[:-1]))
    return flags.from_flags(
        Voyage,
        {"aliases": "--alias"},
        name=f"From {ports[0]}"[:200],
        pattern=pattern or ("mixed" if recurs else "loop"),
        ports=ports,
        aliases=flags.pairs("--alias", flags.listed(alias), "USGLO=USGLC"),
    )


def _make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
        raise InputError(f"it cannot be the folder to write to: {cause}", file=str(path)) from None


def _plan(name: str, loaded: LoadedVoyage, settings: Settings, out: Path, names: list[str]) -> None:
    # Imported here so that other commands start without numba and rich.
    from baywise.cli.console.progress import progress_bar, stop_on_interrupt

    with stop_on_interrupt() as stop, progress_bar() as show:
        from baywise.optimizer.route import solve_voyage

        planned = solve_voyage(
            loaded.calls,
            settings,
            limits=loaded.limits,
            observers=[show],
            stop=stop,
            look_ahead=settings.look_ahead,
        )
    written = []
    for file, (call, used, found) in zip(names, planned, strict=False):
        whole = PlansFile(baywise_version=__version__, plans=(found,), call=call, settings=used)
        write_atomically(out / file, write_plans(whole))
        written.append(WrittenCall(file, call, found))
    write_atomically(out / SUMMARY_FILE, summary_json(name, written))
    if len(written) < len(names):
        say(f"Stopped after {len(written)} of {len(names)} calls.", err=True)
    for path in sorted(out.glob("[0-9][0-9]-*.json")):
        if path.name in names[len(written) :]:
            say(f"Warning: {path} is from an earlier run, and does not follow these", err=True)
    say(f"Wrote a plan for each of these calls to {out}.\n")
    say_route(written)
    if not all(each.plan.seaworthy for each in written):
        raise typer.Exit(EXIT_NOT_SEAWORTHY)
