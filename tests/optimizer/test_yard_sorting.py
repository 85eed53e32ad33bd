"""Sorting the yard skips most of a trial, so it must leave every total as a full count finds it."""

from dataclasses import replace

import numpy as np
import pytest

from baywise.generate import demo_call
from baywise.model import Cranes, Limits, Settings, Yard, YardBay
from baywise.optimizer.aims import Aim
from baywise.optimizer.budget import Effort
from baywise.optimizer.decoding import Decoder
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.anneal import anneal
from baywise.optimizer.kernels.yard import LAST_KEY
from baywise.optimizer.phases import phases
from tests.optimizer.test_blocks import first_plan
from tests.optimizer.test_kernels import stowed
from tests.small_ship import box, small_call


def with_yard(*boxes, rows, max_tiers=4):
    bay = YardBay(block="A", bay="1", rows=rows, max_tiers=max_tiers)
    return small_call(*boxes).replace(yard=Yard(bays=(bay,)))


def check_sorting(workspace, aim):
    problem, state = workspace.problem, workspace.state
    workspace.aim_at(replace(aim, hot=1, cold=1, yard_from=2))
    workspace.count()
    state["smoothing"], state["sorting"]["digs"] = -1, True
    state["sorting"]["heat"] = 1
    anneal(problem.boxed, workspace.boxed, 3_000, 0.0, 1e-9)
    running, times, dug = (
        state["totals"].copy(),
        workspace.times.copy(),
        state["relocations"].copy(),
    )

    state["smoothing"], state["sorting"]["heat"], workspace.in_focus[:] = -1, 0, False
    anneal(problem.boxed, workspace.boxed, 1, 0.0, 1e-9)
    for name in set(running.dtype.names) - {"cost", "relocations"}:
        assert running[name] == pytest.approx(state["totals"][name], abs=1e-5), name
    workspace.count()
    assert times == pytest.approx(workspace.times, abs=1e-8)
    assert (dug == state["relocations"]).all()
    assert 0 <= workspace.keys.min() <= workspace.keys.max() < LAST_KEY


def test_sorting_keeps_the_totals_the_times_and_the_digging_exact():
    sortable = [each for each in map(stowed, range(50)) if each[0].problem.record["likeness_count"]]
    assert len(sortable) >= 30
    for workspace, aim in sortable:
        before = workspace.cells.copy(), workspace.keys.copy()
        check_sorting(workspace, aim)
        assert (before[0] != workspace.cells).any() or (before[1] != workspace.keys).any()


@pytest.mark.parametrize("cranes", [None, Cranes(count=2)])
def test_a_shuffled_order_is_sorted_at_no_cost_to_the_stow(cranes):
    runs, workspace, parent = first_plan(demo_call(), Limits(cranes=cranes, ballast=False))
    keys = LAST_KEY * np.random.default_rng(0).random(len(parent.genes.keys))
    workspace.load(replace(parent.genes, keys=keys), penalties=parent.penalties)
    shuffled = workspace.candidate()
    aim = replace(runs.compass.least_handling(parent.score), hot=1e-4, cold=1e-4)
    workspace.aim_at(aim)
    workspace._sort_yard(replace(aim, yard_from=2), Effort(60_000))
    found = workspace.candidate()

    assert found.score.relocations < shuffled.score.relocations / 2
    assert found.stow_cost < shuffled.stow_cost + 0.5 and found.standing <= shuffled.standing
    plan = Decoder(workspace).plan(found)
    assert plan.seaworthy and plan.objectives.yard_relocations == found.score.relocations


def test_twins_differ_in_nothing_but_their_place_in_the_yard():
    boxes = box("a", "B"), box("b", "B"), box("far", "C"), box("long", "B", length_ft=45)
    boxes += (box("heavy", "B").replace(weight_kg=boxes[0].weight_kg + 100),)
    call = with_yard(*boxes, rows=(("a", "far"), ("long", "b"), ("heavy", "other"), ()))
    problem = Problem(call, Settings())
    twins = {each.id: problem.box_records["twin"][at] for at, each in enumerate(problem.boxes)}
    assert twins["a"] == twins["b"] and len(set(twins.values())) == 4
    assert problem.record["likeness_count"] == 5
    assert problem.record["yard_bays"]["least"][0] == 1


def test_a_yard_bay_too_full_to_dig_in_any_order_is_not_sorted():
    call = with_yard(*(box(n, "B") for n in "abcd"), rows=(("a", "b"), ("c", "d")), max_tiers=2)
    problem = Problem(call, Settings())
    assert problem.record["likeness_count"] == 0
    assert phases(problem, Aim(np.ones(6), sorting=0.15, yard_from=0.85)) == (0, 0, False)
