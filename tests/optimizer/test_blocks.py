"""The block plan, the ballast program, and the bound on shifts."""

from dataclasses import replace

import numpy as np
import pytest

from baywise.generate import demo_call
from baywise.model import Limits, Settings
from baywise.optimizer import solve
from baywise.optimizer.blocks.kernels.search import anneal_blocks
from baywise.optimizer.blocks.plan import BlockPlan
from baywise.optimizer.blocks.replanning import enter_blocks
from baywise.optimizer.budget import Budget, Effort
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import EMPTY
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.runs import Runs
from baywise.optimizer.sea import Afloat
from baywise.optimizer.workspace import Workspace
from baywise.rules.shift_bound import fewest_shifts
from tests.optimizer.awkward_calls import awkward_call
from tests.small_ship import box, small_call, small_ship


def first_plan(call, limits):
    settings = Settings(limits=limits, generations=1)
    problem = Problem(call, settings)
    runs, workspace = Runs(problem, Budget(settings), Parameters()), Workspace(problem)
    return runs, workspace, runs.build(np.random.default_rng(0), workspace)


@pytest.fixture(scope="module")
def demo():
    return first_plan(demo_call(), Limits())


def test_a_block_plan_keeps_every_box_and_its_totals(demo):
    runs, workspace, parent = demo
    score, problem = parent.score, runs.problem
    afloat = Afloat(score.displacement_t, score.gm_m, score.trim_m)
    plan = BlockPlan(problem, parent.genes.cells, np.ones(len(workspace.in_focus), bool), afloat)
    aim = replace(runs.compass.least_handling(score), hot=0.5, pull=0, tank_moves=0)
    enter_blocks(workspace, plan, parent, aim, 1)
    totals, before = workspace.state["totals"], plan.pairs["boxes"].copy()
    assert (totals["openings"], totals["visits"]) == (score.openings, score.visits)

    anneal_blocks(problem.boxed, workspace.boxed, plan.boxed, 2_000, 0.0, 1.0)

    boxes = plan.pairs["boxes"]
    assert (boxes != before).any() and boxes.min() == 0
    assert boxes.sum(axis=0).tolist() == plan.classes.sizes.tolist()
    assert (plan.pairs["takes"] * boxes[:, :, None]).sum(axis=1).max() < 1.01
    moved_tm = (boxes - before) @ plan.classes.weight_t @ plan.bins["tcg_m"]
    assert abs(moved_tm) > 1
    running = totals.copy()
    again = BlockPlan(problem, parent.genes.cells, np.ones(len(workspace.in_focus), bool), afloat)
    again.pairs["boxes"] = boxes
    enter_blocks(workspace, again, parent, aim, 1)
    for name in ("openings", "visits", "long_here", "long_later", "extra_ports", "necessary"):
        assert running[name] == pytest.approx(totals[name]), name
    assert running["transverse_tm"] == pytest.approx(totals["transverse_tm"])


def test_planning_blocks_tidies_a_stow(demo):
    runs, workspace, parent = demo
    child = runs.replan(parent, Effort(600_000), np.random.default_rng(0), workspace)
    assert child.standing <= parent.standing
    assert child.stow_cost < parent.stow_cost and child.cost < parent.cost


@pytest.mark.parametrize("seed", range(12))
def test_blocks_of_awkward_cargo_break_no_rule(seed):
    runs, workspace, parent = first_plan(*awkward_call(seed))
    child = runs.replan(parent, Effort(30_000), np.random.default_rng(seed), workspace)
    assert child.score.violation <= parent.score.violation + 1e-6 or parent.score.violation


def test_the_bound_counts_each_box_in_the_way_once():
    """Over an import, on the cover above it, and over an earlier port in another bay."""
    stow = {
        "in": "0020102",
        "over": "0020104",
        "lid": "0020282",
        "low": "0060102",
        "far": "0060104",
    }
    ports = {"in": "A", "over": "D", "lid": "C", "low": "B", "far": "C"}
    call = small_call(*(box(name, port) for name, port in ports.items()), box("new"), arrival=stow)
    plans = solve(call, Settings(generations=2))
    assert fewest_shifts(call) == 3
    shifts = [plan.objectives.voluntary_shifts + plan.objectives.necessary_shifts for plan in plans]
    assert min(shifts) == 3 and {plan.fewest_shifts for plan in plans} == {3}


def test_the_lowest_priority_stays_ashore():
    boxes = [box(f"b{n}", priority=n % 3 - 1) for n in range(19)]
    plan = solve(small_call(*boxes), Settings(generations=2))[0]
    assert [int(box_id[1:]) % 3 for box_id in plan.left_behind] == [0, 0, 0]


def test_twenties_fill_the_steps_of_a_ship_that_needs_every_cell():
    step = {"missing_half": "fore", "step_tiers": 1}
    bays = [
        bay.replace(stacks=[s if s.on_deck else s.replace(**step) for s in bay.stacks])
        for bay in small_ship().bays
    ]
    boxes = [box(f"long{n}") for n in range(12)] + [
        box(f"short{n}", length_ft=20) for n in range(4)
    ]
    plan = solve(small_call(*boxes, vessel=small_ship(bays=bays)), Settings(generations=1))[0]
    assert plan.seaworthy and not plan.left_behind


def test_a_reefer_ashore_takes_the_plug_that_a_dry_box_holds():
    dry = [box(f"dry{n}") for n in range(12)]
    runs, workspace, parent = first_plan(small_call(*dry, box("cold", needs_plug=True)), Limits())
    cells, cold = parent.genes.cells.copy(), runs.problem.index_of["cold"]
    specs, ashore = runs.problem.stack_specs, iter(range(12))
    cells[:] = EMPTY
    for stack in np.argsort(-specs["plugs"].sum(axis=1), kind="stable")[:6]:
        cells[stack, :2] = [[next(ashore)], [next(ashore)]]
    workspace.load(replace(parent.genes, cells=cells))
    aim = replace(runs.compass.least_handling(parent.score), hot=0.01, cold=0.01)
    assert cold in workspace.improve(aim, Effort(1_000)).genes.cells
