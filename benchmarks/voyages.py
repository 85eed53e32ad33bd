"""A generated voyage of a 15,000 TEU ship: planned as a whole, and call by call, in the same time.

    python benchmarks/voyages.py DATA [--seconds 240] [--calls 8] [--fill 0.85] [--seed 100]
                                      [--planners whole,alone,forecasts] [--feeder]

"alone" takes the recommended plan of `solve` at each call, with the time shared by loads.
"forecasts" does the same, and gives each search forecasts of the later calls. Each count from one
port to another is 20% too high or too low, and is drawn anew at each call.
"""

import argparse
import random
import time
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

from calls import published_call
from tables import print_table

from baywise.generate import feeder
from baywise.generate.voyage import as_forecast, generate_voyage
from baywise.model import Call, Container, Cranes, Plan, Settings, Yard
from baywise.model.forecast import forecast_boxes
from baywise.optimizer import solve
from baywise.optimizer.route import solve_voyage
from baywise.rules.route import arriving_from, route_shifts

ERROR = 0.2
Forecaster = Callable[[Call], Call]


def misjudged(call: Call, draw: random.Random) -> Call:
    by_port: dict[str, list[Container]] = defaultdict(list)
    for box in call.to_load:
        by_port[box.discharge_port].append(box)
    expected = []
    for boxes in by_port.values():
        off = round(ERROR * len(boxes))
        more = draw.random() < 0.5
        expected += (
            boxes + draw.sample(boxes, off) if more else draw.sample(boxes, len(boxes) - off)
        )
    return call.replace(
        containers=forecast_boxes(as_forecast(expected), call.ports[0]), yard=Yard()
    )


def call_by_call(
    calls: Sequence[Call], settings: Settings, forecast: Forecaster | None
) -> list[Plan]:
    loads, call, plans = sum(len(call.to_load) for call in calls), calls[0], list[Plan]()
    for index, following in enumerate(calls):
        call = arriving_from(call, plans[-1], following) if plans else call
        later = [forecast(each) for each in calls[index + 1 :]] if forecast else []
        seconds = settings.time_limit_s * len(call.to_load) / loads
        plans.append(solve(call, settings.replace(time_limit_s=seconds), later=later)[0])
    return plans


def figures(plans: Sequence[Plan]) -> dict[str, object]:
    """Crane hours are one crane's at the default rates, with what the last departure owes."""
    rates, last = Cranes(count=1), plans[-1]
    costs = [plan.costs for plan in plans if plan.costs]
    moves = sum(move.kind != "relocate" for plan in plans for move in plan.moves)
    restows = route_shifts([plan.objectives for plan in plans])
    owed_s = 2 * rates.move_s * last.objectives.necessary_shifts
    owed_s += 2 * rates.hatch_cover_s * costs[-1].cover_openings_later
    return {
        "Moves": moves,
        "Restows": restows,
        "Of the moves": f"{restows / moves:.2%}",
        "Cover openings": sum(each.cover_openings_here for each in costs)
        + costs[-1].cover_openings_later,
        "Crane hours": (sum(plan.time_in_port_s or 0 for plan in plans) + owed_s) / 3600,
        "Yard relocations": sum(plan.objectives.yard_relocations for plan in plans),
        "Ballast, t": round(sum(each.ballast_t for each in costs)),
        "Left behind": sum(len(plan.left_behind) for plan in plans),
        "Not seaworthy": sum(not plan.seaworthy for plan in plans),
        "Past a margin": sum(any(each.excess for each in plan.warnings) for plan in plans),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--seconds", type=float, default=240, help="for the whole voyage")
    parser.add_argument("--calls", type=int, default=8)
    parser.add_argument("--fill", type=float, default=0.85)
    parser.add_argument("--seed", type=int, default=100, help="of the cargo and the search")
    parser.add_argument("--planners", default="whole,alone,forecasts")
    parser.add_argument("--feeder", action="store_true", help="a ship of 1,668 TEU instead")
    args = parser.parse_args()
    vessel = feeder() if args.feeder else published_call(args.data, "VLLow1").vessel
    calls = generate_voyage(args.calls, fill=args.fill, vessel=vessel, seed=args.seed).calls
    settings, draw = Settings(time_limit_s=args.seconds, seed=args.seed), random.Random(args.seed)
    planners: dict[str, Callable[[], list[Plan]]] = {
        "whole": lambda: [each.plan for each in solve_voyage(calls, settings)],
        "alone": lambda: call_by_call(calls, settings, None),
        "forecasts": lambda: call_by_call(calls, settings, lambda call: misjudged(call, draw)),
    }
    # Loading or compiling the kernels is no part of any planner's time.
    solve_voyage(generate_voyage(4, fill=0.1).calls[:2], Settings(time_limit_s=0.1))
    rows = []
    for name in args.planners.split(","):
        began, plans = time.monotonic(), planners[name]()
        rows.append({"Planned": name, **figures(plans), "Seconds": round(time.monotonic() - began)})
    print_table(rows, decimals=1)


if __name__ == "__main__":
    main()
