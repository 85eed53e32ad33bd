"""Change real calls as the last hours do, replan them, and hold each replan to its target.

    python benchmarks/late_changes.py DATA_DIR [--time-limit 30] [--trials 3] [--keep DIR]

Each call is planned once, with its yard and its cranes. Every change is then made to that plan, on
boxes drawn by lot. Late boxes come by the gate, so they are not in the yard. A replan's time runs
from the changed call to the judged plans, with the kernels compiled.
"""

import argparse
import random
import sys
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from calls import real_calls
from paper_cases import print_row

from baywise.cli.console.inputs import read_path
from baywise.model import Call, Container, Cranes, Limits, Plan, PlansFile, Settings
from baywise.optimizer import solve
from baywise.optimizer.replan.turns import Turns
from baywise.rules import Ship, departure_stow, overstows
from baywise.rules.going_on import starting_from
from baywise.rules.plan_changes import changes_between

MOST_SLOTS, MOST_RELOCATIONS, MOST_SECONDS = 16, 10, 3
LEAST_BURIED = 4
"""The shifts that a changed port must cause, if nothing is done, to count as a buried box's."""
COLUMNS = (
    "call", "change", "slots", "reordered", "retimed", "more digs", "forced", "shifts",
    "unmended", "heel deg", "plans", "seconds", "cpu s", "met",
)  # fmt: skip


class Replanned(NamedTuple):
    slots: int
    reordered: int
    retimed: int
    """The loads that keep their slots and start more than half an hour sooner or later."""
    relocations: int
    """Beyond the earlier plan's."""
    forced: int
    """What the earlier order would add, as a cancelled box stays in the yard."""
    shifts: int
    unmended: int
    """Both beyond the earlier plan's: in the replan, and if no box were moved."""


def with_box(call: Call, box: Container) -> Call:
    return call.replace(containers=[box if old.id == box.id else old for old in call.containers])


def cancel(call: Call, lot: random.Random, count: int) -> Call:
    gone = {box.id for box in lot.sample(call.to_load, count)}
    return call.replace(containers=[box for box in call.containers if box.id not in gone])


def cancel_and_add(call: Call, _plan: Plan, lot: random.Random) -> Call:
    late = [box.replace(id=f"LATE{n}") for n, box in enumerate(lot.sample(call.to_load, 4))]
    call = cancel(call, lot, 4)
    return call.replace(containers=(*call.containers, *late))


def send_elsewhere(call: Call, plan: Plan, lot: random.Random) -> Call:
    """To the next port, which then has to dig for it."""
    stow = departure_stow(call, plan.moves)
    for box in lot.sample([box for box in call.to_load if box.id in stow], 200):
        changed = with_box(call, box.replace(discharge_port=call.ports[1]))
        if len(overstows(Ship(changed, stow))) >= plan.objectives.necessary_shifts + LEAST_BURIED:
            return changed
    raise SystemExit("no box is buried")


def correct_weight(call: Call, _plan: Plan, lot: random.Random) -> Call:
    box = call.by_id[lot.choice([box_id for box_id in call.arrival if call.leaves_at[box_id]])]
    return with_box(call, box.replace(weight_kg=box.weight_kg + 500))


Change = Callable[[Call, Plan, random.Random], Call]
CHANGES: dict[str, tuple[Change, Callable[[Replanned], bool]]] = {
    "cancel 1": (lambda call, _, lot: cancel(call, lot, 1), lambda r: r.relocations <= r.forced),
    "4 and 4": (
        cancel_and_add,
        lambda r: (
            r.slots <= MOST_SLOTS
            and r.relocations <= MOST_RELOCATIONS
            and r.reordered + r.retimed == 0
        ),
    ),
    "port": (send_elsewhere, lambda r: r.slots > 0 and r.shifts <= r.unmended / 4),
    "weight": (correct_weight, lambda r: r.slots + r.reordered == 0),
}


def shifts(plan: Plan) -> int:
    return plan.objectives.voluntary_shifts + plan.objectives.necessary_shifts


def count_retimed(earlier: Plan, plan: Plan) -> int:
    starts_s = {(m.container, m.slot): m.start_s or 0 for m in earlier.moves if m.kind == "load"}
    kept = [m for m in plan.moves if m.kind == "load" and (m.container, m.slot) in starts_s]
    return sum(abs((m.start_s or 0) - starts_s[m.container, m.slot]) > 1800 for m in kept)


def past_margins(plan: Plan) -> set[str]:
    return {finding.rule for finding in plan.warnings if finding.excess is not None}


def measure(name: str, change: str, first: PlansFile, lot: random.Random) -> bool:
    (make, meets), earlier, settings = CHANGES[change], first.plans[0], first.settings
    call = make(first.call, earlier, lot)
    began, cpu_began = time.monotonic(), time.process_time()
    start = starting_from(call, earlier, settings.limits, fewest_changes=True)
    plans = solve(call, settings.replace(start=start))
    seconds, cpu_s = time.monotonic() - began, time.process_time() - cpu_began
    plan, digs = plans[0], earlier.objectives.yard_relocations
    kinds = Counter(box.kind for box in changes_between(earlier, first.call, plan, call).boxes)
    found = Replanned(
        slots=kinds["moved"] + kinds["added"] + kinds["removed"],
        reordered=kinds["reordered"],
        retimed=count_retimed(earlier, plan),
        relocations=plan.objectives.yard_relocations - digs,
        forced=Turns(call, earlier.moves).relocations() - digs,
        shifts=shifts(plan) - shifts(earlier),
        unmended=len(overstows(Ship(call, start.stow))) - earlier.objectives.necessary_shifts,
    )
    is_sound = plan.seaworthy and len(plan.left_behind) <= len(earlier.left_behind)
    lost = past_margins(plan) - past_margins(earlier)
    met = meets(found) and is_sound and not lost
    verdict = "no" if not met else "yes" if seconds <= MOST_SECONDS else "slow"
    heel = f"{plan.objectives.heel_deg:.2f}"
    print_row(name, change, *found, heel, len(plans), f"{seconds:.1f}", f"{cpu_s:.1f}", verdict)
    for finding in (*plan.violations, *(w for w in plan.warnings if w.rule in lost)):
        print(f"  {finding.message}")
    return verdict == "yes"


def first_plan(
    data: Path, name: str, call: Call, settings: Settings, keep: Path | None
) -> PlansFile:
    kept = keep / f"{name}.json" if keep else None
    if kept and kept.exists():
        return PlansFile.model_validate_json(kept.read_bytes())
    yard = read_path(data / "real-calls" / f"{name}-yard.csv").yard
    call = call.replace(yard=yard)
    first = PlansFile(plans=tuple(solve(call, settings)[:1]), call=call, settings=settings)
    if kept:
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.write_text(first.model_dump_json(), encoding="utf-8")
    return first


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds edi and real-calls")
    parser.add_argument("--time-limit", type=float, default=30, help="seconds for a first plan")
    parser.add_argument("--cranes", type=int, default=3, help="0 for none")
    parser.add_argument("--trials", type=int, default=3, help="of each change on each call")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--call", action="append", help="only this call; may be repeated")
    parser.add_argument("--change", action="append", choices=CHANGES, help="only this change")
    parser.add_argument("--keep", type=Path, help="a folder in which first plans are reused")
    given = parser.parse_args()
    limits = Limits(cranes=Cranes(count=given.cranes) if given.cranes else None)
    settings = Settings(limits=limits, time_limit_s=given.time_limit, seed=given.seed)
    met = []
    print_row(*COLUMNS)
    for name, (call, _) in real_calls(given.data).items():
        if given.call and name not in given.call:
            continue
        first = first_plan(given.data, name, call, settings, given.keep)
        for change in given.change or CHANGES:
            lots = (random.Random(f"{given.seed} {change} {n}") for n in range(given.trials))
            met += [measure(name, change, first, lot) for lot in lots]
    sys.exit(0 if met and all(met) else 1)


if __name__ == "__main__":
    main()
