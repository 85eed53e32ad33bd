"""Plan real calls on an inferred profile, and compare them with the plans that sailed.

    python benchmarks/real_calls.py DATA_DIR [--time-limit 30] [--from-arrival] [--call NAME]

A call meets the target when its recommended plan is seaworthy, loads every box, and has no more
stack overstows plus restows than the sailed plan's overstows plus 1% of the loads.
"""

import argparse
import csv
import sys
from collections import Counter
from pathlib import Path

from baywise.cli.console.inputs import read_path
from baywise.formats import assemble_call
from baywise.formats.infer import infer_vessel
from baywise.model import Call, Settings
from baywise.optimizer import solve
from baywise.rules import Ship, departure_stow, overstows_in_stacks

ALLOWANCE = 0.01
COLUMNS = ("call", "loads", "left", "overstows", "restows", "allowed", "GM m", "ballast t", "met")


def real_call(data: Path, row: dict[str, str], from_arrival: bool) -> Call:
    stem = data / "real-calls" / row["call"]
    return assemble_call(
        vessel=None if from_arrival else infer_vessel([read_path(data / "edi" / row["sailed"])]),
        arrival=read_path(Path(f"{stem}-arrival.edi")),
        load_lists=[read_path(Path(f"{stem}-load.csv"))],
        ports=row["ports"].split(),
    ).call


def measure(call: Call, row: dict[str, str], settings: Settings) -> bool:
    plan = solve(call, settings)[0]
    overstows = len(overstows_in_stacks(Ship(call, departure_stow(call, plan.moves))))
    restows = plan.objectives.voluntary_shifts
    allowed = int(row["sailed_stack_overstows"]) + int(ALLOWANCE * len(call.to_load))
    met = plan.seaworthy and not plan.left_behind and overstows + restows <= allowed
    counts = len(call.to_load), len(plan.left_behind), overstows, restows, allowed
    stability = f"{plan.objectives.gm_m:.2f}", f"{sum(plan.ballast_t.values()):.0f}"
    print_row(row["call"], *counts, *stability, "yes" if met else "no")
    for finding in plan.violations:
        print(f"  violation: {finding.message}")
    for reason, count in Counter(plan.left_behind_reasons.values()).most_common():
        print(f"  {count} left behind: {reason}")
    return met


def print_row(*values: object) -> None:
    print("".join(f"{value!s:>11}" for value in values), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds edi and real-calls")
    parser.add_argument("--time-limit", type=float, default=30, help="seconds a call")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--call", action="append", help="only this call; may be repeated")
    parser.add_argument(
        "--from-arrival",
        action="store_true",
        help="infer the profile from the arrival plan, as solve does without --vessel",
    )
    given = parser.parse_args()
    settings = Settings(time_limit_s=given.time_limit, seed=given.seed)
    with (given.data / "real-calls" / "index.csv").open(encoding="utf-8", newline="") as index:
        rows = [row for row in csv.DictReader(index) if not given.call or row["call"] in given.call]
    if not rows:
        parser.error("there is no such call")
    print_row(*COLUMNS)
    met = [measure(real_call(given.data, row, given.from_arrival), row, settings) for row in rows]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
