"""Shifts over generated voyages: planned as a whole, and each call alone, in the same total time.

    python benchmarks/voyages.py [--seconds 2] [--voyages 6] [--seed 0] [--ship feeder] [--ablation]

"Alone" is `solve` and its recommended plan at each call, with the voyage's time shared by loads.
`--ablation` adds the voyage planner without its look-ahead.
"""

import argparse
import time
from collections.abc import Callable, Sequence
from typing import NamedTuple

from baywise.generate import container_ship, feeder
from baywise.generate.voyage import generate_voyage
from baywise.model import Call, Plan, Settings
from baywise.model.voyage import RoutePattern
from baywise.optimizer import solve
from baywise.optimizer.route import solve_voyage
from baywise.rules.route import arriving_from, route_shifts

VOYAGES: Sequence[tuple[int, RoutePattern]] = (
    (6, "loop"),
    (8, "out_and_back"),
    (7, "mixed"),
    (8, "loop"),
    (9, "mixed"),
    (10, "loop"),
)
FIRST_SEED = 100
"""The planner's constants were set on lower seeds."""
SHIPS = {
    "feeder": feeder,
    "8500": lambda: container_ship(
        "Post-Panamax", length_m=320, beam_m=42.8, depth_m=24.6, draught_m=14.5
    ),
}
Planner = Callable[[Sequence[Call], Settings], list[Plan]]


class Outcome(NamedTuple):
    shifts: int
    yard_relocations: int
    left_behind: int
    unseaworthy: int
    seconds: float


def alone(calls: Sequence[Call], settings: Settings) -> list[Plan]:
    loads = sum(len(call.to_load) for call in calls)
    call, plans = calls[0], list[Plan]()
    for following in calls:
        if plans:
            call = arriving_from(call, plans[-1], following)
        seconds = settings.time_limit_s * len(call.to_load) / loads
        plans.append(solve(call, settings.replace(time_limit_s=seconds))[0])
    return plans


def as_a_whole(calls: Sequence[Call], settings: Settings) -> list[Plan]:
    return [each.plan for each in solve_voyage(calls, settings)]


def without_look_ahead(calls: Sequence[Call], settings: Settings) -> list[Plan]:
    return [each.plan for each in solve_voyage(calls, settings, look_ahead=False)]


def measure(planner: Planner, calls: Sequence[Call], settings: Settings) -> Outcome:
    began = time.monotonic()
    plans = planner(calls, settings)
    return Outcome(
        shifts=route_shifts([plan.objectives for plan in plans]),
        yard_relocations=sum(plan.objectives.yard_relocations for plan in plans),
        left_behind=sum(len(plan.left_behind) for plan in plans),
        unseaworthy=sum(not plan.seaworthy for plan in plans),
        seconds=round(time.monotonic() - began),
    )


def print_row(voyage: str, loads: int, planner: str, outcome: Outcome) -> None:
    figures = " | ".join(f"{figure:,}" for figure in outcome)
    print(f"| {voyage} | {loads:,} | {planner} | {figures} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seconds", type=float, default=2, help="for each call")
    parser.add_argument("--voyages", type=int, default=len(VOYAGES))
    parser.add_argument("--seed", type=int, default=0, help="of the cargo and the search")
    parser.add_argument("--ship", choices=SHIPS, default="feeder")
    parser.add_argument("--ablation", action="store_true")
    args = parser.parse_args()
    planners: dict[str, Planner] = {"alone": alone, "as a whole": as_a_whole}
    if args.ablation:
        planners["without look-ahead"] = without_look_ahead
    # Loading or compiling the kernels is no part of either planner's time.
    solve_voyage(generate_voyage(4, fill=0.1).calls[:2], Settings(time_limit_s=0.1))

    print("| Voyage | Loads | Planned | Shifts | Yard | Left behind | Not seaworthy | Seconds |")
    print("|---|--:|---|--:|--:|--:|--:|--:|")
    outcomes: dict[str, list[Outcome]] = {name: [] for name in planners}
    all_loads = 0
    for index in range(args.voyages):
        count, pattern = VOYAGES[index % len(VOYAGES)]
        seed = FIRST_SEED + args.seed * args.voyages + index
        calls = generate_voyage(count, pattern=pattern, vessel=SHIPS[args.ship](), seed=seed).calls
        settings = Settings(time_limit_s=args.seconds * count, seed=seed)
        all_loads += (loads := sum(len(call.to_load) for call in calls))
        for name, planner in planners.items():
            outcomes[name].append(measure(planner, calls, settings))
            print_row(
                f"{count} calls, {pattern}".replace("_", " "), loads, name, outcomes[name][-1]
            )
    totals = {
        name: Outcome(*map(sum, zip(*found, strict=True))) for name, found in outcomes.items()
    }
    for name, total in totals.items():
        print_row("All", all_loads, name, total)
    saved = 1 - totals["as a whole"].shifts / max(1, totals["alone"].shifts)
    print(f"\n{saved:.0%} fewer shifts than with each call planned alone. The target is 20%.")


if __name__ == "__main__":
    main()
