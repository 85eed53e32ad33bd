"""The hatch plan: which covers open, and what is dug out."""

from dataclasses import replace

import numpy as np
import pytest

from baywise.generate import demo_call
from baywise.model import Limits, Settings
from baywise.model.prices import Prices
from baywise.optimizer.aims import Aim
from baywise.optimizer.blocks.classes import Classes
from baywise.optimizer.blocks.room import Room
from baywise.optimizer.blocks.tiers import lashed_tiers
from baywise.optimizer.budget import Effort
from baywise.optimizer.encoding import Problem
from baywise.optimizer.hatches.blocking import new_block_prices
from baywise.optimizer.hatches.hull import hull_bounds
from baywise.optimizer.hatches.parameters import HatchTuning
from baywise.optimizer.hatches.planning import planned_hatches
from baywise.optimizer.kernels.layout import EMPTY, VOLUNTARY
from baywise.optimizer.kernels.stability import BOX_T
from baywise.optimizer.pricing import stow_prices
from baywise.optimizer.sea import afloat_as
from tests.optimizer.awkward_calls import awkward_call
from tests.optimizer.test_blocks import first_plan
from tests.small_ship import box, small_call


def dealt(call, limits, restow=1.05):
    runs, workspace, parent = first_plan(call, limits)
    aim = runs.compass.least_handling(parent.score)
    aim.weights[VOLUNTARY] = restow
    tuning, rng = HatchTuning(noise=0), np.random.default_rng(0)
    refill = planned_hatches(workspace, parent, aim, np.inf, tuning, rng)
    workspace.load(replace(parent.genes, cells=refill.cells))
    return workspace.candidate().score


def one_early_box_in_each_hold():
    """Each hold has one box for B under three empty cells. Eight boxes for D must come on board."""
    stow = {"fore": "0020102", "aft": "0060102"}
    return small_call(
        *(box(name, "B") for name in stow), *(box(f"D{n}", "D") for n in range(8)), arrival=stow
    )


def test_one_box_is_dug_out_to_give_a_far_port_a_whole_hatch():
    score = dealt(one_early_box_in_each_hold(), Limits(bare_limits=True))
    assert (score.voluntary, score.necessary, score.left_behind) == (1, 0, 0)


def test_dear_restows_leave_the_shifts_to_later_ports():
    score = dealt(one_early_box_in_each_hold(), Limits(bare_limits=True), restow=20)
    assert (score.voluntary, score.necessary, score.left_behind) == (0, 4, 0)


def test_nothing_is_dug_out_where_restows_are_put_back():
    score = dealt(one_early_box_in_each_hold(), Limits(bare_limits=True, restows="put-back"))
    assert score.voluntary == 0 and score.necessary >= 4


def test_dear_blocks_do_not_cost_a_box_its_room():
    settings = Settings(limits=Limits(bare_limits=True), prices=Prices(extra_port_min=10_000))
    problem = Problem(one_early_box_in_each_hold(), settings)
    classes, stacks = Classes(problem, np.arange(10)), np.arange(len(problem.stack_specs))
    aim = Aim(np.ones(6), prices=stow_prices(settings))
    prices = new_block_prices(problem, classes, stacks, aim, HatchTuning().block_sharers)
    assert 0 == prices.min() < prices.max() < HatchTuning().no_room


def test_a_port_goes_to_the_hold_that_has_it_already():
    stow = {"B0": "0020102", "C0": "0060102"}
    loads = [box(f"{port}{n}", port) for port in "BC" for n in (1, 2)]
    call = small_call(*(box(name, name[0]) for name in stow), *loads, arrival=stow)
    score = dealt(call, Limits(bare_limits=True))
    assert (score.extra_ports, score.necessary, score.left_behind) == (0, 0, 0)


@pytest.fixture(scope="module")
def demo():
    return first_plan(demo_call(), Limits(ballast=False))


def test_the_linear_hull_limits_are_those_of_the_kernels(demo):
    """Two plans carry the same cargo, so either must give the same bounds."""
    runs, workspace, parent = demo
    other = runs.build(np.random.default_rng(1), workspace)
    assert (other.genes.cells != parent.genes.cells).any()
    one, two = hull_bounds(workspace, parent), hull_bounds(workspace, other)
    bays = runs.problem.record["bay_count"]
    assert one.slopes.shape == (3 + 2 * bays, 2 + bays)
    assert one.most[3 : 3 + bays] * BOX_T == pytest.approx(two.most[3 : 3 + bays] * BOX_T, abs=0.1)
    # Lone 20s stand off their bay's centre, which the bounds on trim leave out.
    assert np.delete(one.most, 2) == pytest.approx(np.delete(two.most, 2), abs=0.05)


def test_a_deck_stack_takes_less_on_light_boxes_high_up(demo):
    runs, _, parent = demo
    problem, afloat = runs.problem, afloat_as(parent)
    stacks = np.flatnonzero(problem.stack_specs["on_deck"])

    def tiers(cells):
        return lashed_tiers(Room(problem, cells, stacks), afloat, np.array([4.0, 30.0]))

    empty, laden = tiers(np.full_like(parent.genes.cells, EMPTY)), tiers(parent.genes.cells)
    has_room = np.isfinite(laden).all(axis=1) & (parent.genes.cells[stacks, 0, 0] >= 0)
    assert has_room.any() and (laden[has_room] < empty[has_room]).any()
    assert (empty[:, 1] <= empty[:, 0]).all() and (empty[:, 1] < empty[:, 0]).any()


@pytest.mark.parametrize("seed", range(12))
def test_a_hatch_plan_of_awkward_cargo_breaks_no_rule(seed):
    runs, workspace, parent = first_plan(*awkward_call(seed))
    aim, rng = runs.overhaul(parent.score, 0.2), np.random.default_rng(seed)
    child = runs.rehatch(parent, aim, Effort(30_000), rng, workspace)
    assert not child.score.violation or parent.score.violation
