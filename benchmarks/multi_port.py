"""Shifts on the published multi-port cases: one bay, like boxes and no hatch covers.

    python benchmarks/multi_port.py DATA [--time-limit 10] [--seed 0] [--cases 1,4,13]

`DATA/multi-port.jsonl` has a case a line. It may not be passed on, so make_data.py lacks it.
"""

import argparse
import json
import time
from pathlib import Path
from typing import Any

from baywise.model import Bay, Call, Container, HydrostaticRow, Limits, Settings, Stack, Vessel
from baywise.optimizer.route import solve_voyage
from baywise.rules.route import route_shifts


def one_bay(stacks: int, tiers: int) -> Vessel:
    """So wide and heavy that it floats well however it is stowed."""
    rows = tuple(
        Stack(
            row=row,
            on_deck=False,
            tiers=tuple(range(2, 2 * tiers + 1, 2)),
            tcg_m=2.5 * ((row + 1) // 2 - 0.5) * (1 if row % 2 else -1),
            floor_m=2,
            max_height_m=3 * tiers,
            max_weight_20_t=30 * tiers,
            max_weight_40_t=30 * tiers,
        )
        for row in range(1, stacks + 1)
    )
    return Vessel(
        name="One bay",
        bays=(Bay(number=2, lcg_m=0, stacks=rows, lightship_t=50_000, lightship_vcg_m=10),),
        hydrostatics=tuple(
            HydrostaticRow(
                displacement_t=weight_t, draught_m=draught_m, km_m=20, lcb_m=0, mtc_tm=1_000
            )
            for weight_t, draught_m in ((40_000, 8), (60_000, 12))
        ),
    )


def calls_of(case: dict[str, Any]) -> list[Call]:
    vessel, ports = (
        one_bay(case["stacks"], case["tiers"]),
        [f"P{n}" for n in range(len(case["boxes"]))],
    )
    return [
        Call(
            vessel=vessel,
            ports=tuple(ports[here:]),
            containers=tuple(
                Container(
                    id=f"{here}-{to}-{number}",
                    length_ft=40,
                    weight_kg=10_000,
                    discharge_port=ports[to],
                )
                for to, count in enumerate(counts)
                for number in range(count)
            ),
        )
        for here, counts in enumerate(case["boxes"][:-1])
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--cases", help="by their lines, from 1")
    args = parser.parse_args()
    cases = dict(
        enumerate(map(json.loads, (args.data / "multi-port.jsonl").read_text().splitlines()), 1)
    )
    if args.cases:
        cases = {number: cases[number] for number in map(int, args.cases.split(","))}
    settings = Settings(
        time_limit_s=args.time_limit, seed=args.seed, limits=Limits(bare_limits=True)
    )
    # Loading or compiling the kernels is no part of the time.
    solve_voyage(calls_of(next(iter(cases.values())))[:2], settings.replace(time_limit_s=0.1))
    print(
        "| Case | Ports | Stacks | Tiers | Shifts | Published | Proven | Seconds |\n|" + "---|" * 8
    )
    found = {}
    for number, case in cases.items():
        began = time.monotonic()
        plans = [each.plan for each in solve_voyage(calls_of(case), settings)]
        if not all(plan.seaworthy and not plan.left_behind for plan in plans):
            raise SystemExit(f"case {number} has a plan that is not whole and seaworthy")
        found[number] = route_shifts([plan.objectives for plan in plans])
        sizes = len(case["boxes"]), case["stacks"], case["tiers"]
        cells = number, *sizes, found[number], case["published_shifts"], "yes" * case["proven"]
        print("|", " | ".join(map(str, cells)), f"| {time.monotonic() - began:.1f} |", flush=True)
    proven = [number for number, case in cases.items() if case["proven"]]
    optima = sum(found[number] == cases[number]["published_shifts"] for number in proven)
    published = sum(case["published_shifts"] for case in cases.values())
    print(f"\nThe optimum on {optima} of {len(proven)} proven cases.")
    print(f"{sum(found.values())} shifts in all, against {published} published.")


if __name__ == "__main__":
    main()
