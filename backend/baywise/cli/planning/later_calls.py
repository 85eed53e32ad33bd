"""The later calls that `solve` looks ahead to, and what it says of them."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from baywise.cli.console import flags
from baywise.cli.console.terminal import say, say_table, say_warnings
from baywise.cli.voyages.voyage_inputs import entries_from_flags, load_voyage
from baywise.errors import InputError
from baywise.formats import ReadOptions
from baywise.formats.calls.rotation import Aliases
from baywise.formats.native.voyage_file import VoyageFile
from baywise.model import Call, Settings, Voyage
from baywise.model.outlook import Outlook
from baywise.rules.later_calls import InView, in_view, why_not_ahead

LISTS, FORECASTS = "--later", "--later-forecast"


def named_files(values: Sequence[str]) -> list[Path]:
    return [Path(value.partition("=")[2]) for value in values]


def read_later(
    call: Call, aliases: Mapping[str, str], lists: Sequence[str], forecasts: Sequence[str]
) -> list[Call]:
    """From the next port to the last that is named. The call's ports are taken as one round."""
    if not (lists or forecasts):
        return []
    if len(call.ports) == 1:
        raise InputError(f"no port follows {call.ports[0]}. Give --ports", place=LISTS)
    rename, places = Aliases(aliases, call.ports), {"ports": "--ports", "aliases": "--alias"}
    onward = flags.from_flags(Voyage, places, name="V", pattern="mixed", ports=call.ports)
    route = flags.from_flags(
        Voyage,
        places,
        name=call.voyage or f"From {call.ports[0]}",
        pattern="mixed",
        ports=onward.ports_from(1),
        aliases={code: rename(code) for code in aliases if rename(code) in call.ports},
    )
    entries = entries_from_flags(route, (LISTS, lists), (FORECASTS, forecasts))
    described = flags.from_flags(VoyageFile, **dict(route), calls=entries)
    loaded = load_voyage(described, Path(), ReadOptions(), after=call)
    say_warnings(loaded.warnings)
    return loaded.calls


def calls_ahead(call: Call, settings: Settings, later: Sequence[Call]) -> tuple[Call, ...]:
    if not (later and settings.look_ahead):
        return ()
    why = why_not_ahead(call, settings)
    ahead = InView(note=why) if why else in_view(call, later)
    if ahead.note:
        say(f"Warning: {ahead.note}", err=True)
    return ahead.calls


def say_outlook(outlook: Outlook) -> None:
    say("\nWhat plan 1 leaves to the later calls, estimated from a block plan of their cargo:")
    say_table(
        ("  Port", "Shifts", "Cover lifts", "Bay visits", "TEU without room"),
        (
            (
                f"  {call.port}",
                *(
                    f"{n:,}"
                    for n in (call.shifts, call.cover_openings, call.bay_visits, call.unplaced_teu)
                ),
            )
            for call in outlook.calls
        ),
    )
    say(f"  Its cost counts {outlook.added_min:z,.0f} min for them.")
