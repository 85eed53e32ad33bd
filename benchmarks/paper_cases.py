"""Compare the hypervolume of the default engine's plans with nsga3-l's on the paper's cases.

    python benchmarks/paper_cases.py DATA_DIR [--cases 1A,12,B] [--free-order] [--reuse]

Each front is what `solve` returns. A case's two fronts are normalised together. The target is a
higher mean for the default engine, and at least 99% of nsga3-l's hypervolume on every case.
Without a referee, only Baywise's own rules judge the plans.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import fmean

import numpy as np

from baywise.cli.console.flags import listed
from baywise.cli.experiments.case_folder import Case, chosen_cases, read_index
from baywise.errors import InputError
from baywise.experiment.indicators import hypervolume, normalised
from baywise.formats import write_plans
from baywise.model import Limits, PlansFile, Settings
from baywise.optimizer import solve
from baywise.rules.ranking import minimised

RESULTS = Path(__file__).parent / "results" / "paper-cases"
LEAST_RATIO = 0.99
COLUMNS = ("case", "default", "nsga3-l", "ratio", "plans", "plans", "referee")

Front = list[tuple[float, ...]]


def is_accepted(referee: Path | None, case: Case, result: PlansFile) -> bool:
    if referee is None:
        return all(plan.seaworthy for plan in result.plans)
    command = [sys.executable, str(referee)]
    for field in ("vessel", "load_list", "yard", "yard_rows", "yard_tiers"):
        if (value := getattr(case, field)) is not None:
            command += [f"--{field.replace('_', '-')}", str(value)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "plans.json")
        path.write_bytes(write_plans(result))
        verdict = subprocess.run([*command, str(path)], capture_output=True, text=True, check=False)
    if verdict.returncode:
        print(f"{case.name}, {result.settings.algorithm}:", verdict.stdout, verdict.stderr)
    return not verdict.returncode


def searched(case: Case, settings: Settings, referee: Path | None) -> tuple[Front, bool]:
    """The plans that are seaworthy and load everything, and whether the referee accepts all."""
    call = case.call()
    plans = solve(call, settings)
    complete = [plan for plan in plans if plan.seaworthy and not plan.left_behind]
    front = [tuple(minimised(plan.objectives, settings.limits)) for plan in complete]
    return front, is_accepted(referee, case, PlansFile(plans=plans, call=call, settings=settings))


def baseline(case: Case, settings: Settings, given: argparse.Namespace) -> tuple[Front, bool]:
    order = "free" if settings.limits.free_order else "bays"
    path = given.results / f"{case.name}-{settings.time_limit_s:g}s-{order}-{settings.seed}.json"
    if given.reuse and path.exists():
        return json.loads(path.read_text(encoding="utf-8")), True
    front, accepted = searched(case, settings, given.referee)
    if accepted:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(front), encoding="utf-8")
    return front, accepted


def measure(case: Case, given: argparse.Namespace) -> tuple[float, float, bool]:
    limits = Limits(free_order=given.free_order, bare_limits=True)
    settings = Settings(limits=limits, seed=given.seed, time_limit_s=given.default_time)
    rival = settings.replace(algorithm="nsga3-l", time_limit_s=given.paper_time)
    results = searched(case, settings, given.referee), baseline(case, rival, given)
    fronts, verdicts = [front for front, _ in results], [verdict for _, verdict in results]
    ours, theirs = map(hypervolume, normalised([np.reshape(front, (-1, 6)) for front in fronts]))
    ratio = f"{ours / theirs:.3f}" if theirs else "-"
    verdict = ("accepts" if given.referee else "none") if all(verdicts) else "REJECTS"
    print_row(case.name, f"{ours:.4f}", f"{theirs:.4f}", ratio, *map(len, fronts), verdict)
    return ours, theirs, all(verdicts)


def print_row(*values: object) -> None:
    print("".join(f"{value!s:>10}" for value in values), flush=True)


def arguments() -> tuple[argparse.Namespace, list[Case]]:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds paper-cases")
    parser.add_argument("--cases", action="append", help="such as 1A,12,B; by default all")
    parser.add_argument("--default-time", type=float, default=3, help="seconds a case")
    parser.add_argument("--paper-time", type=float, default=30, help="seconds a case")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--free-order", action="store_true")
    parser.add_argument("--reuse", action="store_true", help="take stored nsga3-l fronts")
    parser.add_argument("--results", type=Path, default=RESULTS, help="where they are stored")
    parser.add_argument("--referee", type=Path, help="by default DATA_DIR/../referee/check.py")
    given = parser.parse_args()
    if given.referee and not given.referee.is_file():
        parser.error(f"there is no referee at {given.referee}")
    beside = given.data.resolve().parent / "referee" / "check.py"
    given.referee = given.referee or (beside if beside.is_file() else None)
    try:
        index = read_index(given.data / "paper-cases")
        return given, [index[name] for name in chosen_cases(index, listed(given.cases))]
    except InputError as error:
        parser.error(str(error))


def main() -> None:
    given, cases = arguments()
    print_row(*COLUMNS)
    ours, theirs, accepted = zip(*(measure(case, given) for case in cases), strict=True)
    print_row("mean", f"{fmean(ours):.4f}", f"{fmean(theirs):.4f}")
    short = [c.name for c, a, b in zip(cases, ours, theirs, strict=True) if a < LEAST_RATIO * b]
    print(f"Under {LEAST_RATIO:.0%}: {', '.join(short) or 'none'}")
    sys.exit(0 if all(accepted) and not short and fmean(ours) > fmean(theirs) else 1)


if __name__ == "__main__":
    main()
