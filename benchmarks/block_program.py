"""Set the block planner against an integer program of the same blocks, solved by HiGHS.

    python benchmarks/block_program.py DATA_DIR [--seconds 1,10]

Both start from the same first plan, on one core. The program has no hull, skyline or buried room,
so neither pays for those. The block planner's own ledger prices both answers, in shifts.
"""

import argparse
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

import highspy
import numpy as np
from calls import real_calls
from tables import print_table

from baywise.model import Call, Settings
from baywise.optimizer import warm_up
from baywise.optimizer.aims import Aim
from baywise.optimizer.blocks.kernels.search import anneal_blocks
from baywise.optimizer.blocks.plan import BlockPlan
from baywise.optimizer.blocks.replanning import enter_blocks
from baywise.optimizer.budget import Budget, Effort
from baywise.optimizer.encoding import Problem
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.runs import Runs
from baywise.optimizer.sea import Afloat
from baywise.optimizer.workspace import Workspace


def by_program(plan: BlockPlan, workspace: Workspace, aim: Aim, seconds: float) -> np.ndarray:
    """The workspace has counted the ship without the plan's boxes."""
    p, s, classes, prices = workspace.problem.record, workspace.state, plan.classes, aim.prices
    solver, start = highspy.Highs(), plan.pairs["boxes"]
    solver.silent()
    solver.setOptionValue("time_limit", seconds)
    solver.setOptionValue("threads", 1)
    is_over = classes.port > plan.bins["earliest_port"][:, None]
    fits = np.argwhere((plan.pairs["takes"] <= 1).all(axis=2)).tolist()
    most = np.minimum(classes.sizes, 1.0001 / plan.pairs["takes"].max(axis=2))
    boxes = {
        (b, k): solver.addVariable(0, most[b, k], float(plan.pairs["price"][b, k] + is_over[b, k]))
        for b, k in fits
    }
    for k, size in enumerate(classes.sizes.tolist()):
        solver.addConstr(solver.qsum(x for (_, own), x in boxes.items() if own == k) == size)
    for b, takes in enumerate(plan.pairs["takes"].astype(float)):
        for resource in takes.T:
            if terms := [
                resource[k] * x for (own, k), x in boxes.items() if own == b and resource[k] > 1e-6
            ]:
                solver.addConstr(solver.qsum(terms) <= 1.001)
    blocks: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for b, k in boxes:
        blocks.setdefault((int(plan.bins["section"][b]), int(classes.port[k])), []).append((b, k))
    charges: dict[tuple[object, ...], highspy.highs_var] = {}

    def charge(key: tuple[object, ...], price: float, used: highspy.highs_var) -> None:
        if key not in charges:
            charges[key] = solver.addVariable(0, 1, price)
        solver.addConstr(charges[key] >= used)

    used, work = {}, {}
    for (section, port), pairs in blocks.items():
        cover, spec, on_deck = s["covers"][section // 2], p["covers"][section // 2], section % 2
        there, bay = cover["above" if on_deck else "below"], int(spec["bay"])
        price = 0 if there[port] else prices.openings * (spec["exists"] and not on_deck)
        used[section, port] = y = solver.addBinary(price)
        for pair in pairs:
            solver.addConstr(boxes[pair] <= most[pair] * y)
        for at in (0, port):
            work.setdefault((at, bay), []).extend(boxes[pair] for pair in pairs)
            charge(("visit", at, bay), prices.visits * (not s["work"][at, bay + 1]), y)
        charge(("empty", section // 2), -prices.empty_teu * cover["empty_teu"], y)
        if not (on_deck or cover["hold_changes"]):
            charge(("open", section), prices.openings * spec["exists"] + cover["deck_unmoved"], y)
        earliest = next(iter(np.flatnonzero(cover["below"])), len(there))
        for later in range(port + 1, min(earliest + 1, p["port_count"])) if not on_deck else ():
            charge(("under", section, later), float(cover["clear"][later]), y)
    for section in {section for section, _ in blocks}:
        there = s["covers"][section // 2]["above" if section % 2 else "below"]
        if new := [y for (own, port), y in used.items() if own == section and not there[port]]:
            extra = solver.addVariable(0, np.inf, prices.extra_ports)
            solver.addConstr(extra >= solver.qsum(new) - int(not there.any()))
    for (section, port), pairs in blocks.items():
        clear = [pair for pair in pairs if not is_over[pair]]
        if section % 2 and clear:
            shifts, count = (
                solver.addVariable(0, np.inf, 1),
                solver.qsum(boxes[pair] for pair in clear),
            )
            room = min(
                sum(most[pair] for pair in clear),
                int(plan.boxed[0]["sections"][section]["free_teu"]),
            )
            if s["covers"][section // 2]["below"][:port].any():
                solver.addConstr(shifts >= count)
            for earlier in range(port):
                if (section - 1, earlier) in used:
                    solver.addConstr(shifts >= count - room * (1 - used[section - 1, earlier]))
    for port in {port for port, _ in work}:
        longest = solver.addVariable(int(s["longest"][port]), np.inf, prices.long_later)
        for bay in range(p["bay_count"]):
            if moves := work.get((port, bay), []) + work.get((port, bay + 1), []):
                solver.addConstr(
                    longest >= solver.qsum(moves) + int(s["work"][port, bay + 1 : bay + 3].sum())
                )
    first = [float(any(start[pair] for pair in blocks[key])) for key in used]
    solver.setSolution(
        len(used), np.array([y.index for y in used.values()], np.int32), np.array(first)
    )
    solver.run()
    if solver.getInfo().primal_solution_status != highspy.kSolutionStatusFeasible:
        return start
    found, values = np.zeros(start.shape), solver.getSolution().col_value
    for pair, x in boxes.items():
        found[pair] = round(values[x.index], 3)
    return np.diff(found.cumsum(axis=0).round(), axis=0, prepend=0).astype(np.int32)


def compared(call: Call, limits_s: list[float]) -> dict[str, float]:
    settings = Settings(generations=1)
    problem, tuning = Problem(call, settings), Parameters()
    runs, workspace = Runs(problem, Budget(settings), tuning), Workspace(problem)
    parent = runs.build(np.random.default_rng(0), workspace)
    score, usual = parent.score, runs.compass.least_handling(parent.score)
    aim = replace(
        usual,
        weights=np.array([0, 0, 0, 0, 1, 1.0]),
        prices=usual.prices._replace(steps=0, buried_teu=0),
        most_penalty=0,
        most_prudence=0,
        tank_moves=0,
        tidiness=0,
        pull=tuning.blocks.pull,
        hot=tuning.blocks.hot * runs.block_price,
        cold=tuning.blocks.cold * runs.block_price,
    )
    problem.record["prudent_tan_loading_heel"] = 0

    def fresh() -> BlockPlan:
        afloat = Afloat(score.displacement_t, score.gm_m, score.trim_m)
        return BlockPlan(
            problem, parent.genes.cells, np.ones(len(workspace.in_focus), bool), afloat
        )

    def cost(boxes: np.ndarray) -> float:
        plan = fresh()
        plan.pairs["boxes"] = boxes
        enter_blocks(workspace, plan, parent, replace(aim, pull=0), 0)
        totals = workspace.state["totals"]
        parts = [price * totals[name] for name, price in aim.prices._asdict().items()]
        return float(sum(parts) + totals["voluntary"] + totals["necessary"] + totals["misplaced"])

    row = {"First plan": cost(fresh().pairs["boxes"])}
    for seconds in limits_s:
        plan = fresh()
        enter_blocks(workspace, plan, parent, aim, 1)
        stage = partial(anneal_blocks, problem.boxed, workspace.boxed, plan.boxed)
        workspace.run(stage, Effort(sys.maxsize, seconds), moves_a_try=tuning.blocks.moves_a_try)
        row[f"Block planner, {seconds:g} s"] = cost(plan.pairs["boxes"])
        plan = fresh()
        workspace.load(replace(parent.genes, cells=plan.settled))
        workspace.count()
        row[f"HiGHS, {seconds:g} s"] = cost(by_program(plan, workspace, aim, seconds))
    return row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds edi and real-calls")
    parser.add_argument("--seconds", default="1,10")
    given = parser.parse_args()
    warm_up.warm_up(warm_up.SHARED, lambda: None)
    limits_s = [float(seconds) for seconds in given.seconds.split(",")]
    calls = real_calls(given.data)
    print_table(
        [{"Call": name, **compared(call, limits_s)} for name, (call, _) in calls.items()], 1
    )


if __name__ == "__main__":
    main()
