"""What a large call's children are sent to find, and what the population is for."""

from dataclasses import replace

import numpy as np
import pytest

from baywise.generate import demo_call
from baywise.model import Limits, Settings, Yard
from baywise.optimizer import choices
from baywise.optimizer.archive import Archive
from baywise.optimizer.budget import Budget, Effort
from baywise.optimizer.children import Children
from baywise.optimizer.deep_turns import DeepTurns
from baywise.optimizer.encoding import Problem
from baywise.optimizer.engine import Engine
from baywise.optimizer.kernels.layout import NECESSARY, VOLUNTARY
from baywise.optimizer.large_call import LargeCall
from baywise.optimizer.loop import Search, evolve
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.threads import Threads
from tests.optimizer.test_blocks import first_plan


@pytest.fixture(scope="module")
def demo():
    return first_plan(demo_call(), Limits(ballast=False))


def scored(plan, **changes):
    return replace(plan, score=plan.score._replace(**changes))


def test_no_child_is_sent_after_what_cannot_get_better(demo):
    runs, _, plan = demo
    problem, forced = runs.problem, runs.problem.forced_restows
    at_the_bound = choices.open_choices(problem, scored(plan, voluntary=forced, necessary=0))
    far = choices.open_choices(problem, scored(plan, voluntary=forced + 40, necessary=40))
    shifts = {choices.fewer_restows_now, choices.fewer_restows_later, choices.fewest_shifts}
    assert shifts <= set(far) and not shifts & set(at_the_bound)
    no_yard = Problem(problem.call.replace(yard=Yard()), problem.settings)
    assert choices.quiet_yard not in choices.open_choices(no_yard, scored(plan, relocations=0))


def test_a_wish_makes_each_of_its_choices_dearer(demo):
    runs, _, plan = demo
    usual = runs.compass.least_handling(plan.score)
    aim = choices.Wish(((choices.fewer_restows_now, 9), (choices.short_stay, 5)))(usual)
    assert aim.weights[VOLUNTARY] == pytest.approx(3 * usual.weights[VOLUNTARY])
    assert aim.prices.long_here == pytest.approx(5 * usual.prices.long_here)
    assert aim.weights[NECESSARY] == usual.weights[NECESSARY]


def test_a_line_of_children_gets_further_than_children_of_the_cheapest_plan(demo):
    runs, workspace, plan = demo
    children, rng = Children(runs), np.random.default_rng(0)
    wish = choices.Wish(((choices.short_stay, 40),))
    cost = wish(runs.compass.least_handling(plan.score)).cost
    line, alone = [plan], []
    for _ in range(6):
        line.append(children.polished(wish, line, Effort(15_000), rng, workspace))
        alone.append(children.polished(wish, [plan], Effort(15_000), rng, workspace))
    assert min(map(cost, line)) < min(map(cost, alone)) < cost(plan)


@pytest.mark.parametrize(
    ("restows", "founders"), [("free", ["rehatched"] * 4), ("put-back", ["cleaned", "rehatched"])]
)
def test_many_shifts_get_long_runs_of_their_own_once_each(restows, founders):
    runs, _, plan = first_plan(demo_call(), Limits(restows=restows))
    deep = DeepTurns(runs)
    lead = scored(plan, necessary=200)
    deep.jobs(lead, 1, Effort(1))
    deep.learn(lead, [scored(plan, necessary=100)])
    large = LargeCall(Children(runs), deep, 2, np.random.default_rng(0))
    jobs = [job for _ in range(5) for job in large.jobs(lead, [lead])[1]]
    names = [job.args[0].func.__name__ for job in jobs]
    assert [name for name in names if name in ("rehatched", "cleaned")] == founders
    assert "replanned" not in names and "tempered" in names


def test_a_child_whose_turn_comes_after_the_end_does_no_work():
    runs, workspace, plan = first_plan(demo_call(), Limits())
    large = LargeCall(Children(runs), DeepTurns(runs), 1, np.random.default_rng(0))
    _, children = large.jobs(plan, [plan])
    runs.budget.stopped.set()
    tries = workspace.tries
    assert {job(np.random.default_rng(0), workspace) for job in children} == {plan}
    assert workspace.tries == tries


def test_first_plans_are_not_offered_beside_a_hatch_plan():
    tuning = Parameters()
    tuning = tuning.replace(aims=tuning.aims.replace(settled_shifts=1e-9))
    settings = Settings(generations=1)
    problem, budget = Problem(demo_call(), settings), Budget(settings)
    problem.fewest_shifts -= 1
    with Threads(problem, budget.stopped, lambda: None) as threads:
        search = Search(problem, budget, threads, Archive(settings), np.random.default_rng(0))
        engine = Engine(search, tuning)
        evolve(engine, search, lambda: None)
    best, rough = search.archive.members[0], engine._first_plans[0]
    assert engine.deep.is_hatched
    fewest_now = replace(rough, objectives=rough.objectives - 99 * np.eye(6)[VOLUNTARY], cost=1e6)
    engine._first_plans = [fewest_now := replace(fewest_now, standing=best.standing)]
    search.archive.add([fewest_now])
    assert fewest_now in search.archive.members
    assert fewest_now not in engine.survivors([best, fewest_now]) + search.archive.members
