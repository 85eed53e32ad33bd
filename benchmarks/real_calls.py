"""Plan real calls on an inferred profile, and compare them with the stows that sailed.

    python benchmarks/real_calls.py DATA_DIR [--time-limit 30] [--others] [--call NAME]

Each cell is ours, then what sailed. The referee's stow.py measures both where it is found, and
else the rules do. The plans, and a picture of each beside what sailed, go to benchmarks/results.
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path

from calls import other_real_calls, real_calls
from stow_picture import draw_stows
from tables import print_table

from baywise.cli.console.inputs import read_path
from baywise.formats import write_plans
from baywise.model import Call, Limits, Plan, PlansFile, Settings, Stow
from baywise.optimizer import solve
from baywise.rules import Ship, assess, condition, departure_stow
from baywise.rules.deck.lashing import lashing_at
from baywise.sequencing import build_moves

RESULTS = Path(__file__).parent / "results" / "real-calls"
TITLES = {
    "shifts": "Shifts",
    "mixed_sections": "Mixed sections",
    "cover_openings": "Cover openings",
    "bay_visits": "Bay visits",
    "long_crane": "Long crane",
    "empty_hatch_teu": "Empty-hatch TEU",
    "towers": "Towers",
    "raggedness": "Deck steps",
    "lashing_over": "Stacks past lashing",
    "lashing_worst": "Worst lashing",
}
Measures = dict[str, float]


def by_rules(call: Call, stow: Stow) -> Measures:
    plan, ship = assess(call, Limits(), build_moves(call, Limits(), stow)), Ship(call, stow)
    costs, new = plan.costs, [call.vessel.places[stow[box]].stack for box in ship.moved()]
    shares = lashing_at(ship, condition(ship, {})).share[sorted(set(new))].max(axis=1)
    assert costs
    values = (
        plan.objectives.voluntary_shifts + plan.objectives.necessary_shifts,
        costs.mixed_sections,
        costs.cover_openings_here + costs.cover_openings_later,
        costs.bay_visits_here + costs.bay_visits_later,
        costs.long_crane_here + costs.long_crane_later,
        *(costs.empty_hatch_teu, costs.towers, costs.deck_steps),
        *(int((shares > 1).sum()), round(float(shares.max()), 2)),
    )
    return dict(zip(TITLES, values, strict=True))


def measured(
    name: str, call: Call, sailed: Path, given: argparse.Namespace
) -> tuple[Plan, list[Measures]]:
    settings, out = (
        Settings(time_limit_s=given.time_limit, seed=given.seed),
        RESULTS / f"{name}.json",
    )
    plans = solve(call, settings)
    out.write_bytes(write_plans(PlansFile(plans=tuple(plans), call=call, settings=settings)))
    theirs = {box: slot for box, slot in read_path(sailed).slots.items() if box in call.by_id}
    stows = {"Baywise": departure_stow(call, plans[0].moves), "What sailed": theirs}
    draw_stows(call, stows, out.with_suffix(".png"))
    print(f"{name}: {len(plans)} plans", file=sys.stderr, flush=True)
    referee = given.referee or given.data.resolve().parent / "referee" / "stow.py"
    if not referee.is_file():
        return plans[0], [by_rules(call, stow) for stow in stows.values()]
    lines = subprocess.check_output([sys.executable, referee, out, "--sailed", sailed], text=True)
    return plans[0], [json.loads(line) for line in lines.splitlines()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds edi and real-calls")
    parser.add_argument("--time-limit", type=float, default=30, help="seconds a call")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--others", action="store_true", help="the other real departures")
    parser.add_argument("--call", action="append", help="only this call; may be repeated")
    parser.add_argument("--referee", type=Path, help="by default DATA_DIR/../referee/stow.py")
    given = parser.parse_args()
    calls = (other_real_calls if given.others else real_calls)(given.data)
    RESULTS.mkdir(parents=True, exist_ok=True)
    found = {name: measured(name, *calls[name], given) for name in given.call or calls}
    pairs = {name: pair for name, (_, pair) in found.items()}
    pairs["All"] = [
        {
            key: (max if key == "lashing_worst" else sum)(
                pair[side][key] for pair in pairs.values()
            )
            for key in TITLES
        }
        for side in range(2)
    ]
    print_table(
        [
            {"Call": name}
            | {title: f"{ours[key]:,} / {theirs[key]:,}" for key, title in TITLES.items()}
            for name, (ours, theirs) in pairs.items()
        ]
    )
    for name, (plan, _) in found.items():
        shifts = plan.objectives.voluntary_shifts + plan.objectives.necessary_shifts
        print(
            f"{name}: {len(plan.left_behind)} left behind, {shifts} shifts of {plan.fewest_shifts}"
        )
        for finding in (*plan.violations, *(each for each in plan.warnings if each.excess)):
            print(f"  {finding.message}")
    sys.exit(any(plan.violations or plan.left_behind for plan, _ in found.values()))


if __name__ == "__main__":
    main()
