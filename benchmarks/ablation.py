"""What NSGA-III, the hatch plan, the block plan and more time are each worth.

    python benchmarks/ablation.py DATA_DIR [--cases fuzhou,VSMed2,16B] [--without nsga3,blocks]

Each figure is a mean over the seeds, and `wins` counts those on which the whole engine is ahead.
The cost is the recommended plan's, in minutes. The cost at other prices is that of the best plan on
the front, over 500 planners whose prices are each a fifth to five times the usual. The hypervolume
is over the six objectives and the stow's costs, with all of a call's fronts normalised together.
"""

import argparse
import sys
from pathlib import Path
from typing import NamedTuple

import moocore
import numpy as np
from calls import published_call, real_calls
from tables import print_table

from baywise.cli.experiments.case_folder import read_index
from baywise.model import Call, Plan, Progress, Settings
from baywise.optimizer.encoding import Problem
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.solver import solve_problem
from baywise.rules.ranking import minimised, priced, total_cost_min

PARTS = {"nsga3": "No NSGA-III", "hatches": "No hatch plan", "blocks": "No block plan"}
WHOLE = "All of it"
LEAST_SPANS = 1.0, 0.5, 0.5, 10, 10, 10, 100
"""Of each measure, so that none is stretched over differences that no planner would mind."""
OF_OBJECTIVES = "shifts_here", "shifts_later", "yard_relocations", "trim", "heel", "mass_restow"
OF_THE_STOW = (
    *("cover_openings", "bay_visits", "long_crane", "extra_ports", "empty_hatches"),
    *("buried_room", "towers", "deck_steps", "lashing", "ballast"),
)
PRICED = (*OF_OBJECTIVES, *OF_THE_STOW)
PLANNERS = 5.0 ** np.random.default_rng(0).uniform(-1, 1, (500, len(PRICED)))


class Run(NamedTuple):
    cost_min: float
    at_other_prices_min: float
    points: np.ndarray
    generations: int


def at_other_prices_min(plans: list[Plan], settings: Settings) -> float:
    parts = np.array([[priced(plan, settings).get(name, 0) for name in PRICED] for plan in plans])
    rest = np.array([total_cost_min(plan, settings) for plan in plans]) - parts.sum(axis=1)
    return float((PLANNERS @ parts.T + rest).min(axis=1).mean())


def point(plan: Plan, problem: Problem) -> list[float]:
    """More GM counts only up to a comfortable roll."""
    settings = problem.settings
    gm, *others = minimised(plan.objectives, settings.limits)
    rest = sum(cost for part, cost in priced(plan, settings).items() if part not in OF_OBJECTIVES)
    return [max(gm, -problem.record["comfortable_gm_m"]), *others, rest]


def searched(call: Call, settings: Settings, parameters: Parameters) -> Run:
    heard: list[Progress] = []
    problem = Problem(call, settings)
    plans = solve_problem(problem, observers=[heard.append], parameters=parameters)
    plans = [plan for plan in plans if len(plan.left_behind) == len(plans[0].left_behind)]
    return Run(
        total_cost_min(plans[0], settings),
        at_other_prices_min(plans, settings),
        np.array([point(plan, problem) for plan in plans]),
        heard[-1].generation,
    )


def compared(name: str, call: Call, given: argparse.Namespace) -> list[dict[str, object]]:
    variants = {WHOLE: (given.time_limit, Parameters())}
    for part in filter(None, given.without.split(",")):
        variants[PARTS[part]] = given.time_limit, Parameters.model_validate({f"with_{part}": False})
    if given.longer:
        variants[f"All, {given.longer:g} s"] = given.longer, Parameters()
    runs = {
        variant: [
            searched(call, Settings(time_limit_s=seconds, seed=seed), parameters)
            for seed in range(given.seeds)
        ]
        for variant, (seconds, parameters) in variants.items()
    }
    every = np.concatenate([run.points for own in runs.values() for run in own])
    low, span = every.min(axis=0), 1.1 * np.maximum(np.ptp(every, axis=0), LEAST_SPANS)
    volumes = {
        variant: np.array([moocore.hypervolume((run.points - low) / span, ref=1) for run in own])
        for variant, own in runs.items()
    }
    others = {v: np.array([run.at_other_prices_min for run in own]) for v, own in runs.items()}
    print(f"{name} compared", file=sys.stderr, flush=True)
    return [
        {
            "Call": name,
            "Engine": variant,
            "Generations": round(np.mean([run.generations for run in own])),
            "Plans": round(np.mean([len(run.points) for run in own])),
            "Cost, min": round(np.mean([run.cost_min for run in own])),
            "At other prices, min": round(others[variant].mean()),
            "Hypervolume": float(volumes[variant].mean()),
            "Wins at other prices": int((others[WHOLE] < others[variant]).sum()),
            "Wins in hypervolume": int((volumes[WHOLE] > volumes[variant]).sum()),
        }
        for variant, own in runs.items()
    ]


def other_call(data: Path, name: str) -> Call:
    """One of the paper's cases, such as 16B, or else a published call."""
    if name[0].isdigit():
        return read_index(data / "paper-cases")[name].call()
    return published_call(data, name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--cases", default="shanghai,VSMed2")
    parser.add_argument("--without", default=",".join(PARTS), help="each is left out in turn")
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--longer", type=float, help="also run all of it for this many seconds")
    parser.add_argument("--seeds", type=int, default=3)
    given = parser.parse_args()
    real, rows = real_calls(given.data), []
    for name in given.cases.split(","):
        call = real[name][0] if name in real else other_call(given.data, name)
        rows += compared(name, call, given)
    print_table(rows)


if __name__ == "__main__":
    main()
