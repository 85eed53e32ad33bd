"""Fill the prestows of the real calls, and prepare their yards.

    python benchmarks/prestow.py DATA_DIR [--time-limit 15] [--cranes N] [--call NAME]

A call meets the target when its recommended plan is seaworthy, has at least 99% of the loads in a
slot meant for their port and size, and needs at most 0.15 yard relocations a load. The last columns
give the fewest moves beforehand that leave the fewest relocations, and the CPU time to find them.
"""

import argparse
import csv
import sys
import time
from pathlib import Path

from tables import print_table

from baywise.cli.console.inputs import load_assembly
from baywise.model import Call, Cranes, Limits, Settings
from baywise.optimizer import solve
from baywise.rules.prestow import compare_plan
from baywise.sequencing.preparing import MOST_MOVES, prepare_yard

LEAST_MATCHED, MOST_RELOCATIONS = 0.99, 0.15
COLUMNS = ("call", "loads", "matched %", "exact %", "dug a load", "met", "moves", "then dug", "s")


def prestowed_call(data: Path, row: dict[str, str]) -> Call:
    stem = data / "real-calls" / row["call"]
    return load_assembly(
        arrival=Path(f"{stem}-arrival.edi"),
        load_lists=[Path(f"{stem}-load.csv")],
        yard=Path(f"{stem}-yard.csv"),
        prestow=Path(f"{stem}-prestow.edi"),
        ports=row["ports"].split(),
    ).call


def measure(name: str, call: Call, settings: Settings) -> dict[str, object]:
    plan = solve(call, settings)[0]
    report = compare_plan(call, plan)
    assert report is not None
    matched, exact = report.matched / report.loads, report.exact / report.loads
    dug = plan.objectives.yard_relocations / report.loads
    met = plan.seaworthy and matched >= LEAST_MATCHED and dug <= MOST_RELOCATIONS
    began = time.process_time()
    work = prepare_yard(call, settings.limits, plan, MOST_MOVES).work
    prepared = len(work.moves), work.relocations_after, f"{time.process_time() - began:.1f}"
    shares = f"{100 * matched:.1f}", f"{100 * exact:.1f}", f"{dug:.3f}"
    for finding in plan.violations:
        print(f"  violation: {finding.message}")
    values = name, report.loads, *shares, "yes" if met else "no", *prepared
    return dict(zip(COLUMNS, values, strict=True))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds real-calls")
    parser.add_argument("--time-limit", type=float, default=15, help="seconds a call")
    parser.add_argument("--generations", type=int, help="in place of the time limit")
    parser.add_argument("--cranes", type=int)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--call", action="append", help="only this call; may be repeated")
    given = parser.parse_args()
    settings = Settings(
        limits=Limits(cranes=Cranes(count=given.cranes) if given.cranes else None),
        time_limit_s=given.time_limit,
        generations=given.generations,
        seed=given.seed,
    )
    with (given.data / "real-calls" / "index.csv").open(encoding="utf-8", newline="") as index:
        rows = [row for row in csv.DictReader(index) if not given.call or row["call"] in given.call]
    found = [measure(row["call"], prestowed_call(given.data, row), settings) for row in rows]
    print_table(found)
    sys.exit(any(row["met"] == "no" for row in found))


if __name__ == "__main__":
    main()
