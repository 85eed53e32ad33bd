"""Read the calls of a voyage, from its file or from flags."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from baywise.cli.console.inputs import load_assembly, read_bytes
from baywise.errors import InputError
from baywise.formats import Notice, ReadOptions
from baywise.formats.calls.rotation import Aliases
from baywise.formats.intake.validation import located, quoted
from baywise.formats.native.voyage_file import CallEntry, VoyageFile
from baywise.formats.tables.forecast import read_forecast, with_forecast
from baywise.model import Call, Limits, Voyage

Flag = tuple[str, Sequence[str]]
"""Its name, and its CALL=FILE values."""


class LoadedVoyage(NamedTuple):
    calls: list[Call]
    limits: list[Limits]
    warnings: list[Notice]


def files_of(voyage: VoyageFile, folder: Path) -> Iterator[Path]:
    names = [voyage.vessel, voyage.arrival]
    for entry in voyage.calls:
        names += [*entry.load_lists, entry.forecast_file, entry.yard]
    return (folder / name for name in names if name)


def load_voyage(
    voyage: VoyageFile, folder: Path, options: ReadOptions, after: Call | None = None
) -> LoadedVoyage:
    """The first call settles the vessel, which may be inferred from its bay plan.

    With `after`, that call is the first, and these follow it.
    """
    route, loaded = voyage.spelled(), LoadedVoyage([], [], [])

    def path(name: str | None) -> Path | None:
        return folder / name if name else None

    for number, (position, entry) in enumerate(
        voyage.placed_calls().items(), start=2 if after else 1
    ):
        ports, is_first = route.ports_from(position), number == 1
        where = f"call {number} at {ports[0]}"
        with located(where):
            assembly = load_assembly(
                vessel=path(voyage.vessel) if is_first else (after or loaded.calls[0]).vessel,
                arrival=path(voyage.arrival) if is_first else None,
                load_lists=[folder / name for name in entry.load_lists],
                ports=ports,
                aliases=route.aliases,
                yard=path(entry.yard),
                list_options=options,
                yard_options=options,
            )
            call = assembly.call.replace(voyage=assembly.call.voyage or voyage.name)
            if is_first and voyage.tanks_t is not None:
                call = call.replace(tanks_t=voyage.tanks_t)
            if call.arrival and not is_first:
                raise InputError("its load list has boxes on board, as only the first call's may")
        lines, table = entry.forecast, path(entry.forecast_file)
        with located(where, file=str(table) if table else None):
            lines = read_forecast(str(table), read_bytes(table)) if table else lines
            loaded.calls.append(with_forecast(call, lines, Aliases(route.aliases, ports)))
        loaded.limits.append(entry.limits or voyage.limits)
        loaded.warnings.extend(assembly.warnings)
    return loaded


def entries_from_flags(
    route: Voyage, load_lists: Flag, forecasts: Flag, yards: Flag = ("--yard", ())
) -> list[CallEntry]:
    """One for each call from the first port to the last that a flag names."""
    lists = _files_by_position(route, *load_lists, several=True)
    forecast, yard = _files_by_position(route, *forecasts), _files_by_position(route, *yards)
    last = max((*lists, *forecast, *yard), default=None)
    if last is None:
        raise InputError("give a voyage file, or a --load-list or a --forecast for each call")
    return [
        CallEntry(
            port=route.ports_from(position)[0],
            load_lists=tuple(lists.get(position, ())),
            forecast_file=next(iter(forecast.get(position, ())), None),
            yard=next(iter(yard.get(position, ())), None),
        )
        for position in range(last + 1)
    ]


def _files_by_position(
    route: Voyage, flag: str, values: Sequence[str], *, several: bool = False
) -> dict[int, list[str]]:
    files: dict[int, list[str]] = {}
    for value in values:
        call, equals, name = value.partition("=")
        if not (equals and name):
            raise InputError(f"{quoted(value)} should look like DEHAM=file", place=flag)
        with located(flag):
            names = files.setdefault(_position(route, call.strip()), [])
        if names and not several:
            raise InputError(f"the call {call} is given twice", place=flag)
        names.append(name)
    return files


def _position(route: Voyage, call: str) -> int:
    """PORT is the ship's first call there, and PORT:2 is its second."""
    name, colon, visit = call.rpartition(":")
    if not (colon and visit in tuple("123456789")):
        name, visit = call, "1"
    rotation = [Aliases({})(port) for port in route.rotation]
    port = Aliases(route.aliases)(name)
    if port not in rotation:
        raise InputError(f"{quoted(name)} is not among the ports {', '.join(route.rotation)}")
    return [at for at, each in enumerate(rotation * int(visit)) if each == port][int(visit) - 1]
