"""Plan the 18 calls of Larsen and Pacino with `baywise solve`, and have the referee measure them.

    python benchmarks/port_calls.py DATA_DIR default|published|cranes [--time-limit 60] [--cases ..]

default    the default rules, with the yard files
published  the authors' rules, on the 16 calls that need no ballast. Their cost needs the referee
cranes     four cranes on the Low and Med calls, beside the stored results of `default`

Each prints a Markdown table. Plans files are kept in benchmarks/results.
"""

import argparse
import csv
import json
import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path
from statistics import median
from typing import Any

from tables import print_table

from baywise.formats import read_plans
from baywise.model import Cranes
from baywise.rules.replay import Replay

RESULTS = Path(__file__).parent / "results" / "port-calls"
OVERFULL = "VMHigh1", "VMHigh2"
CRANES = 4
RATES = Cranes(count=CRANES)
FLAGS = {
    "default": [],
    "published": [
        *("--restows", "put-back", "--heavy-below", "--pair-twenties"),
        *("--no-ballast", "--bare-limits"),
    ],
    "cranes": ["--cranes", str(CRANES)],
}
Row = dict[str, Any]


def inputs(folder: Path, case: str) -> list[str]:
    files = f"vessel_{case[1]}.txt", f"{case}.txt", f"{case}-yard.csv"
    flags = "--vessel", "--load-list", "--yard"
    return [
        word for flag, file in zip(flags, files, strict=True) for word in (flag, str(folder / file))
    ]


def solve(folder: Path, case: str, given: argparse.Namespace) -> Row:
    out = RESULTS / f"{case}-{given.mode}.json"
    command = [sys.executable, "-m", "baywise", "solve", *inputs(folder, case), *FLAGS[given.mode]]
    command += ["--time-limit", str(given.time_limit), "--seed", str(given.seed), "--out", str(out)]
    began = time.monotonic()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 3):
        sys.exit(f"This failed: {' '.join(command)}")
    print(f"{case} solved", file=sys.stderr, flush=True)
    return {
        "case": case,
        "out": out,
        "wall_s": time.monotonic() - began,
        "mb": usage.ru_maxrss / 1024,
    }


def own_verdict(plan: Row) -> Row:
    costs = plan["costs"]
    return plan["objectives"] | {
        "left_behind": len(plan["left_behind"]),
        "ballast_t": round(costs["ballast_t"]),
        "seaworthy": not plan["violations"],
        "published_cost": None,
    }


def judged(run: Row, folder: Path, referee: Path) -> Row:
    """Without a referee, the plans' own figures stand."""
    plans = json.loads(run["out"].read_bytes())["plans"]
    broken = sorted({each["rule"] for each in plans[0]["warnings"] if each.get("excess")})
    run = run | {"bound": plans[0]["fewest_shifts"], "imprudent": ", ".join(broken)}
    if not referee.is_file():
        return run | {"verdicts": list(map(own_verdict, plans)), "lashing": "", "referee": "none"}
    command = [sys.executable, str(referee), str(run["out"]), *inputs(folder, run["case"])]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    verdicts = [json.loads(line) for line in result.stdout.splitlines()]
    accepted = result.returncode == 0 and all(verdict["seaworthy"] for verdict in verdicts)
    stow = subprocess.check_output([sys.executable, referee.with_name("stow.py"), run["out"]])
    return run | {
        "verdicts": verdicts,
        "lashing": json.loads(stow)["lashing_worst"],
        "referee": "accepts" if accepted else "REJECTS",
    }


def shifts(plan: Row) -> int:
    return int(plan["voluntary_shifts"] + plan["necessary_shifts"])


def first_plan(case: str, mode: str) -> Row:
    return dict(json.loads((RESULTS / f"{case}-{mode}.json").read_bytes())["plans"][0])


def default_row(run: Row, known: Row) -> Row:
    first = run["verdicts"][0]
    return {
        "Plans": len(run["verdicts"]),
        "Left behind": first["left_behind"],
        "Ballast, t": first["ballast_t"],
        "Shifts": shifts(first),
        "Restows": first["voluntary_shifts"],
        "Bound": run["bound"],
        "Worst lashing": run["lashing"],
        "Not kept": run["imprudent"],
        "Relocations a load": first["yard_relocations"] / int(known["to_load"]),
        "Command, s": round(run["wall_s"], 1),
        "Memory, MB": round(run["mb"]),
    }


def published_row(run: Row, known: Row) -> Row:
    costs = [v["published_cost"] for v in run["verdicts"] if v["published_cost"] is not None]
    cost, fewest = min(costs, default=float("inf")), min(map(shifts, run["verdicts"]))
    return {
        "Left behind": run["verdicts"][0]["left_behind"],
        "Cost": cost,
        "Over ALNS": cost / float(known.get("alns_cost_60s", "nan")),
        "Shifts": fewest,
        "Over the annealer": fewest / float(known.get("annealing_ship_shifts", "nan")),
    }


def cranes_row(run: Row, _: Row) -> Row:
    """An even split is of all lifts, of boxes and of hatch covers. It has no travel or waiting."""
    plan, alone = first_plan(run["case"], "cranes"), first_plan(run["case"], "default")
    moves = [move for move in plan["moves"] if move["kind"] != "relocate"]
    bays: dict[int, list[int]] = {}
    for move in moves:
        bays.setdefault(move["crane"], []).append(int(move["slot"][:3]) // 4)
    travels = sum(a != b for visited in bays.values() for a, b in pairwise(visited))
    result = read_plans(run["case"], run["out"].read_bytes())
    boxes_s = len(moves) * RATES.move_s / CRANES
    covers_s = (
        2 * len(Replay(result.call, result.plans[0].moves).opened) * RATES.hatch_cover_s / CRANES
    )
    return {
        "End over an even split": plan["time_in_port_s"] / (boxes_s + covers_s),
        "Over a split of boxes only": max(move["end_s"] for move in moves) / boxes_s,
        "Travels a bay": travels / len(set().union(*bays.values())),
        "Shifts": shifts(plan["objectives"]),
        "Over no cranes": shifts(plan["objectives"]) / shifts(alone["objectives"]),
        "Relocations": plan["objectives"]["yard_relocations"],
    }


def summaries(rows: list[Row]) -> list[Row]:
    columns = {name: [row[name] for row in rows] for name in list(rows[0])[1:]}
    return [
        {"Call": name} | {key: summary(c) for key, c in columns.items() if isinstance(c[0], float)}
        for name, summary in (("Median", median), ("Worst", max))
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds larsen-pacino")
    parser.add_argument("mode", choices=FLAGS)
    parser.add_argument("--time-limit", type=float, default=60, help="seconds a call")
    parser.add_argument("--cases", default="", help="parts of names, such as Low,VLHigh1")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--referee", type=Path, help="by default DATA_DIR/../referee/check.py")
    given = parser.parse_args()
    folder = given.data / "larsen-pacino"
    referee = given.referee or given.data.resolve().parent / "referee" / "check.py"
    with (folder / "reference.csv").open(newline="", encoding="utf-8") as file:
        known = {row["case"]: row for row in csv.DictReader(file)}
    cases = [
        case
        for case, row in known.items()
        if any(part in case for part in given.cases.split(","))
        and (given.mode != "published" or case not in OVERFULL)
        and (given.mode != "cranes" or "High" not in case)
    ]
    RESULTS.mkdir(parents=True, exist_ok=True)
    runs = [solve(folder, case, given) for case in cases]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        runs = list(pool.map(lambda run: judged(run, folder, referee), runs))
    row_of = {"default": default_row, "published": published_row, "cranes": cranes_row}[given.mode]
    rows = [
        {"Call": r["case"], **row_of(r, known[r["case"]]), "Referee": r["referee"]} for r in runs
    ]
    print_table(rows + summaries(rows))
    if given.mode == "default":
        beyond = [row["Shifts"] - row["Bound"] for row in rows if row["Call"] not in OVERFULL]
        print(f"Shifts over the bound, overfull calls aside: {sum(beyond)}")
    sys.exit(any(run["referee"] == "REJECTS" for run in runs))


if __name__ == "__main__":
    main()
