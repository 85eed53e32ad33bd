"""Make the folder DATA that the benchmarks read, from the public data as it is published.

    python benchmarks/make_data.py DATA [--larsen-pacino ZIP_OR_FOLDER] [--edith CLONE]

Larsen and Pacino's ships and calls are at doi:10.11583/DTU.9916760 (CC0). The real bay plans are
in github.com/AngeAnalytics/edith (Apache-2.0), most of them only in its history, so clone it
whole. The yards and the paper's cases are generated, the same on every run.
"""

import argparse
import gzip
import subprocess
import sys
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from sailed_calls import as_csv, take_apart

from baywise.errors import BaywiseError, InputError
from baywise.experiment.cases import TABLE_3, generate_case
from baywise.formats import assemble_call, read_file, write_call, write_vessel
from baywise.generate.cargo import Cargo
from baywise.generate.yard import yard_for
from baywise.model import Container
from baywise.rules import Ship, overstows, overstows_in_stacks

Files = Iterator[tuple[str, bytes]]
"""Each one's path within DATA, and its content."""

CASES = [f"V{ship}{fill}{n}" for ship in "SML" for fill in ("Low", "Med", "High") for n in (1, 2)]
OLD = "ca1b5df:code/old/src/test/resources/dk/ange/stowbase/edifact"
NEW = "eb78223:code/edith/src/test/resources/dk/ange/edith/message"
EDITH = {
    "baplie15-large-02": f"{OLD}/baplie/job_43002_input_Release_data.txt",
    "baplie15-large-03": f"{OLD}/baplie/job_43005_input_Release_data.txt",
    "baplie20-large-03": f"{OLD}/baplie/job_43003_input_Release_data.txt",
    "baplie20-large-06": f"{NEW}/baplie95B/BAPLIE-AAC1-S-AAC1_JUBL_1403_SIN.edi.gz",
    "baplie20-mid-02": f"{OLD}/baplie/HKG to TAG EDI.EDI",
    "baplie20-projection-05": f"{OLD}/parser/GBSOU_arrival.BAPLIE.edi.txt",
    "coprar00b-01": f"{NEW}/coprar00B/BK2COPRARYL74_1420_W_ESALG_X_5110156.edi.gz",
    "coprar00b-02": f"{NEW}/coprar00B/COS_COPRAR_CARGA_AL_RAIN_004W.edi.gz",
    "coprar00b-03": f"{NEW}/coprar00B/EDIGTR868271.edi.gz",
    "coprar95b-01": f"{NEW}/coprar95B/HJSURAN1420W.O.edi.gz",
}
"""The commit and the path of each file."""
REAL_CALLS = {
    "singapore": ("baplie20-large-06", "SGSIN AUBNE AUSYD AUMEL AUADL"),
    "fuzhou": (
        "baplie15-large-02",
        "CNFOC HKHKG CNLYG MYTPP MYPKG OMSLL EGPSD ITGOA ITGIT FRFOS CNYTN",
    ),
    "shanghai": (
        "baplie15-large-03",
        "CNSHA CNNGB CNYTN CNXMN ESALG OMSLL DEBRV GBFXT HKHKG NLRTM",
    ),
}
"""The plan that sailed, and a port order that fits its stacks. The true one is not known."""


def larsen_pacino(published: Path) -> Files:
    """The files are found by their names, in whichever folders they lie."""
    wanted = [f"{name}.txt" for name in ("vessel_S", "vessel_M", "vessel_L", *CASES)]
    if published.is_dir():
        found = {p.name: p.read_bytes() for p in published.rglob("*.txt") if p.name in wanted}
    else:
        with zipfile.ZipFile(published) as archive:
            names = {PurePosixPath(member).name: member for member in archive.namelist()}
            found = {name: archive.read(names[name]) for name in wanted if name in names}
    if missing := [name for name in wanted if name not in found]:
        cause = f"it lacks {', '.join(missing)}. Unpack any archive within it"
        raise InputError(cause, file=str(published))
    yield from ((f"larsen-pacino/{name}", data) for name, data in found.items())
    rows: list[Sequence[object]] = [("case", "on_board", "to_load", "arrival_necessary_shifts")]
    for case in CASES:
        ship, cargo = (read_file(n, found[f"{n}.txt"]) for n in (f"vessel_{case[1]}", case))
        call = assemble_call(vessel=ship, load_lists=[cargo]).call
        staying = {box: slot for box, slot in call.arrival.items() if call.leaves_at[box]}
        rows.append(
            (case, len(call.arrival), len(call.to_load), len(overstows(Ship(call, staying))))
        )
        yield f"larsen-pacino/{case}-yard.csv", yard_list(call.to_load, other_ships=0.055)
    yield "larsen-pacino/reference.csv", as_csv(rows)


def edith(clone: Path) -> Files:
    files = {}
    for name, source in EDITH.items():
        shown = subprocess.run(["git", "-C", clone, "show", source], capture_output=True)
        if shown.returncode:
            raise InputError(f"it lacks {source}. Clone it with all its history", file=str(clone))
        files[name] = gzip.decompress(shown.stdout) if source.endswith(".gz") else shown.stdout
        yield f"edi/{name}.edi", files[name]
    rows: list[Sequence[object]] = [
        ("call", "sailed", "ports", "to_load", "sailed_stack_overstows")
    ]
    for name, (departure, ports) in REAL_CALLS.items():
        real = take_apart(departure, files[departure], ports.split())
        overstowing = overstows_in_stacks(Ship(real.call(), real.sailed.slots))
        rows.append((name, f"{departure}.edi", ports, len(real.loads), len(overstowing)))
        yield f"real-calls/{name}-arrival.edi", real.arrival
        yield f"real-calls/{name}-load.csv", real.load_list
        yield f"real-calls/{name}-prestow.edi", real.prestow
        yield f"real-calls/{name}-yard.csv", yard_list(real.loads, other_ships=0)
    yield "real-calls/index.csv", as_csv(rows)


def paper_cases() -> Files:
    for name in TABLE_3:
        call = generate_case(name)
        yield f"paper-cases/{name}.json", write_call(call)
        yield f"paper-cases/{name}-ship.json", write_vessel(call.vessel)
    rows = ((name, f"{name}-ship.json") for name in TABLE_3)
    yield "paper-cases/index.csv", as_csv([("case", "vessel"), *rows])


def yard_list(loads: Sequence[Container], other_ships: float) -> bytes:
    yard = yard_for(loads, Cargo(), rows=6, tiers=5, other_ships=other_ships)
    places = (
        (box_id, bay.block, int(bay.bay), row, tier)
        for bay in yard.bays
        for row, pile in enumerate(bay.rows, start=1)
        for tier, box_id in enumerate(pile, start=1)
    )
    return as_csv([("container", "block", "bay", "row", "tier"), *places])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="a new or an empty folder")
    parser.add_argument("--larsen-pacino", type=Path, help="their archive, packed or unpacked")
    parser.add_argument("--edith", type=Path, help="a git clone of AngeAnalytics/edith")
    given = parser.parse_args()
    if given.data.exists() and (given.data.is_file() or any(given.data.iterdir())):
        parser.error(f"{given.data} is not an empty folder")
    try:
        files = {
            **dict(larsen_pacino(given.larsen_pacino) if given.larsen_pacino else ()),
            **dict(edith(given.edith) if given.edith else ()),
            **dict(paper_cases()),
        }
    except (BaywiseError, OSError, zipfile.BadZipFile) as error:
        sys.exit(f"Error: {error}")
    for name, data in files.items():
        (given.data / name).parent.mkdir(parents=True, exist_ok=True)
        (given.data / name).write_bytes(data)
    print(f"Wrote {len(files)} files to {given.data}")


if __name__ == "__main__":
    main()
