"""The kernels are a copy of the rules, so each of their figures must equal the rules' own."""

from dataclasses import replace

import numpy as np
import pytest

from baywise.model import Settings
from baywise.optimizer.aims import Compass
from baywise.optimizer.budget import Effort
from baywise.optimizer.decoding import Decoder
from baywise.optimizer.encoding import Problem
from baywise.optimizer.first_plans import starting_genes, stowing_order
from baywise.optimizer.kernels.anneal import anneal
from baywise.optimizer.workspace import Workspace
from tests.optimizer.awkward_calls import awkward_call

SEEDS = range(60)


def stowed(seed, **changes):
    call, limits = awkward_call(seed)
    problem, rng = (
        Problem(call, Settings(limits=limits.replace(**changes))),
        np.random.default_rng(seed),
    )
    workspace = Workspace(problem)
    workspace.load(starting_genes(problem, rng), seed=seed)
    aim = Compass(problem).least_handling(workspace.candidate().score)
    workspace.load(starting_genes(problem, rng), seed=seed)
    workspace.construct(aim, stowing_order(problem, rng))
    return workspace, aim


@pytest.mark.parametrize("seed", SEEDS)
def test_running_totals_equal_a_count_from_scratch(seed):
    workspace, aim = stowed(seed, max_loading_heel_deg=0.5)
    aim = replace(aim, hot=3, cold=3, smoothing=seed % 2, crowding=0.1, tank_moves=2)
    workspace.aim_at(aim)
    problem, state = workspace.problem, workspace.state
    state["smoothing"] = -1
    anneal(problem.boxed, workspace.boxed, 20_000, 0.0, 1e-9)
    running = state["totals"].copy()

    state["smoothing"] = -1
    workspace.in_focus[:] = False  # so that it recounts and then has nothing to move
    anneal(problem.boxed, workspace.boxed, 1, 0.0, 1e-9)
    for name in set(running.dtype.names) - {"cost"}:
        assert running[name] == pytest.approx(state["totals"][name], abs=1e-5), name


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_stow_scores_as_the_rules_measure_it(seed):
    workspace, aim = stowed(seed)
    hot = 3 if seed % 2 else 0.2
    candidate = workspace.improve(replace(aim, hot=hot, cold=hot, tank_moves=2), Effort(20_000))
    plan, score = Decoder(workspace).plan(candidate), candidate.score

    found = plan.objectives
    assert found.gm_m == pytest.approx(score.gm_m, abs=1e-4)
    assert found.heel_deg == pytest.approx(score.heel_deg, abs=1e-4)
    assert found.trim_m == pytest.approx(score.trim_m, abs=1e-4)
    assert found.voluntary_shifts == score.voluntary
    assert found.necessary_shifts == score.necessary
    assert len(plan.left_behind) == score.left_behind
    costs = plan.costs
    assert (score.extra_ports, score.towers) == (costs.extra_ports, costs.towers)
    assert (score.steps, score.long_later) == (costs.deck_steps, costs.long_crane_later)
    assert score.worst_lashing == pytest.approx(costs.worst_lashing, abs=1e-3)
    assert (score.empty_teu, score.buried_teu) == (costs.empty_hatch_teu, costs.buried_teu)
    if not score.violation:
        assert plan.violations == ()
        assert score.openings == costs.cover_openings_here + costs.cover_openings_later
        assert score.visits == costs.bay_visits_here + costs.bay_visits_later
        assert score.long_here == costs.long_crane_here
        assert found.yard_relocations == score.relocations
        if workspace.problem.limits.cranes:
            assert plan.time_in_port_s == pytest.approx(candidate.time_in_port_s)


def test_most_of_those_random_stows_are_within_the_limits():
    def is_sound(seed):
        workspace, aim = stowed(seed)
        return not workspace.improve(aim, Effort(20_000)).score.violation

    assert sum(map(is_sound, range(20))) >= 18
