"""What the hatch plan, the block plan, NSGA-III and more time are each worth.

    python benchmarks/ablation.py DATA_DIR [--cases fuzhou,VSMed2] [--time-limit S] [--longer S]

The cost is the recommended plan's, in minutes. The hypervolume is that of the returned plans, over
the six objectives and the stow's costs, with a call's fronts normalised together.
"""

import argparse
from pathlib import Path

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

LEAST_SPANS = 1.0, 0.5, 0.5, 10, 10, 10, 100
"""Of each measure, so that none is stretched over differences that no planner would mind."""
OF_OBJECTIVES = {"shifts_here", "mass_restow", "shifts_later", "yard_relocations", "trim", "heel"}


def point(plan: Plan, settings: Settings) -> list[float]:
    rest = sum(cost for part, cost in priced(plan, settings).items() if part not in OF_OBJECTIVES)
    return [*minimised(plan.objectives, settings.limits), rest]


def other_call(data: Path, name: str) -> Call:
    """One of the paper's cases, such as 16B, or else a published call."""
    if name[0].isdigit():
        return read_index(data / "paper-cases")[name].call()
    return published_call(data, name)


def compared(name: str, call: Call, given: argparse.Namespace) -> list[dict[str, object]]:
    usual = Settings(time_limit_s=given.time_limit, seed=given.seed)
    variants = {
        "All of it": (usual, Parameters()),
        "No hatch plan": (usual, Parameters(with_hatches=False)),
        "No block plan": (usual, Parameters(with_blocks=False)),
        "No NSGA-III": (usual, Parameters(with_nsga3=False)),
    }
    if given.longer:
        variants[f"All, {given.longer:g} s"] = (
            usual.replace(time_limit_s=given.longer),
            Parameters(),
        )
    rows: list[dict[str, object]] = []
    fronts = []
    for variant, (settings, parameters) in variants.items():
        heard: list[Progress] = []
        plans = solve_problem(
            Problem(call, settings), observers=[heard.append], parameters=parameters
        )
        fronts.append(np.array([point(plan, usual) for plan in plans if not plan.left_behind]))
        found = plans[0].objectives
        rows.append(
            {
                "Call": name,
                "Engine": variant,
                "Cost, min": round(total_cost_min(plans[0], usual)),
                "Shifts": found.voluntary_shifts + found.necessary_shifts,
                "Generations": heard[-1].generation,
                "Plans": len(plans),
            }
        )
    every = np.concatenate(fronts)
    low, span = every.min(axis=0), np.maximum(np.ptp(every, axis=0), LEAST_SPANS)
    volumes = [moocore.hypervolume((front - low) / span / 1.1, ref=1) for front in fronts]
    return [row | {"Hypervolume": float(volume)} for row, volume in zip(rows, volumes, strict=True)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--cases", default="shanghai,VSMed2")
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--longer", type=float, help="also run all of it for this many seconds")
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    real, rows = real_calls(given.data), []
    for name in given.cases.split(","):
        call = real[name][0] if name in real else other_call(given.data, name)
        rows += compared(name, call, given)
    print_table(rows)


if __name__ == "__main__":
    main()
