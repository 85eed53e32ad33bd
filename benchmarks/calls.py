"""The calls that the benchmarks plan, from the data folder."""

import csv
from pathlib import Path

from sailed_calls import take_apart

from baywise.cli.console.inputs import load_call, read_path
from baywise.formats import assemble_call
from baywise.formats.infer import infer_vessel
from baywise.model import Call

SailedCalls = dict[str, tuple[Call, Path]]
"""By name: each call, and the BAPLIE of the stow that sailed."""

OTHER_DEPARTURES = "baplie20-large-03", "baplie20-mid-02"
"""Real departures that the folder of real calls does not have."""


def real_calls(data: Path) -> SailedCalls:
    """Each on a profile that is inferred from the plan that sailed."""
    found = {}
    with (data / "real-calls" / "index.csv").open(encoding="utf-8", newline="") as index:
        for row in csv.DictReader(index):
            stem, sailed = data / "real-calls" / row["call"], data / "edi" / row["sailed"]
            call = assemble_call(
                vessel=infer_vessel([read_path(sailed)]),
                arrival=read_path(Path(f"{stem}-arrival.edi")),
                load_lists=[read_path(Path(f"{stem}-load.csv"))],
                ports=row["ports"].split(),
            ).call
            found[row["call"]] = call, sailed
    return found


def other_real_calls(data: Path) -> SailedCalls:
    paths = {name: data / "edi" / f"{name}.edi" for name in OTHER_DEPARTURES}
    return {
        name: (take_apart(name, path.read_bytes()).call(), path) for name, path in paths.items()
    }


def published_call(data: Path, case: str) -> Call:
    """One of Larsen and Pacino's, such as VSLow1, with its yard."""
    folder = data / "larsen-pacino"
    return load_call(
        vessel=folder / f"vessel_{case[1]}.txt",
        load_lists=[folder / f"{case}.txt"],
        yard=folder / f"{case}-yard.csv",
    )
