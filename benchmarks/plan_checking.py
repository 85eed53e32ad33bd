"""The CPU time to order a stow's moves and to judge them, as a search does for each plan.

    python benchmarks/plan_checking.py plans.json

The plans file comes from `baywise solve`. Each repeat has a new copy of the call, on which an empty
plan was judged first, so what depends on the call alone is ready and no stack of the plan is known.
"""

import gc
import statistics
import sys
import time
from pathlib import Path

from baywise.formats import read_plans
from baywise.rules import assess, departure_stow
from baywise.sequencing import build_moves

REPEATS = 7


def times_ms(file):
    call, limits, plan = file.call.replace(), file.settings.limits, file.plans[0]
    stow = departure_stow(call, plan.moves)
    order = [move.container for move in plan.moves if move.kind == "load"]
    assess(call, limits, build_moves(call, limits, call.arrival))
    gc.collect()
    gc.freeze()
    began_s = time.process_time()
    moves = build_moves(call, limits, stow, load_order=order, ballast_t=plan.ballast_t)
    built_s = time.process_time()
    assess(call, limits, moves, ballast_t=plan.ballast_t)
    return 1000 * (built_s - began_s), 1000 * (time.process_time() - built_s)


def main(path):
    file = read_plans(path.name, path.read_bytes())
    print(f"{len(file.call.containers):,} boxes, {len(file.plans[0].moves):,} moves\n")
    print("| Step | Median CPU ms | Least |\n|---|---|---|")
    found = zip(*(times_ms(file) for _ in range(REPEATS)), strict=True)
    for step, times in zip(("build_moves", "assess"), found, strict=True):
        print(f"| {step} | {statistics.median(times):.0f} | {min(times):.0f} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
