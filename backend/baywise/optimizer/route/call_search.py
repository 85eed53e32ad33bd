"""The one plan that a call of a voyage gets: the least handling, and then upright."""

from dataclasses import replace
from functools import partial

from baywise.model import Plan
from baywise.optimizer.aims import Compass
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.decoding import checked_plans
from baywise.optimizer.engine import Engine
from baywise.optimizer.kernels.layout import HEEL, NECESSARY, TRIM, VOLUNTARY
from baywise.optimizer.loop import Search
from baywise.optimizer.prestow.filling import PrestowFilling
from baywise.optimizer.workspace import Workspace

LEVEL_PRICES = {HEEL: 0.1, TRIM: 0.03}
"""In shifts, for what a typical move mends. They outweigh stack prices, but never a shift."""
LEVEL_TRIES = 250
"""For each box."""
LEVEL_SHARE = 0.1
"""Of the time that the call has taken so far."""


def plan_call(search: Search) -> Plan:
    found: list[Candidate] = []
    algorithm = PrestowFilling if search.problem.call.prestow else Engine
    for batch in algorithm(search).least_handling():
        found += batch
        search.archive.add(batch)
    aim = Compass(search.problem).least_handling(found[0].score)
    found.sort(key=lambda candidate: (candidate.standing, aim.cost(candidate)))
    (level,) = search.threads.run([partial(_levelled, search, found[0])])
    if _rank(level) <= _rank(found[0]):
        found.insert(0, level)
    workspace = search.threads.workspace()
    best = checked_plans(workspace, found[:1], lambda: None)[0]
    return best if best.seaworthy else checked_plans(workspace, found, lambda: None)[0]


def _rank(candidate: Candidate) -> tuple[object, int]:
    return candidate.standing, candidate.score.voluntary + candidate.score.necessary


def _levelled(search: Search, parent: Candidate, workspace: Workspace) -> Candidate:
    """There is no front to pick a level plan from, and the stack prices would settle for a list."""
    problem, budget = search.problem, search.budget
    compass = Compass(problem)
    aim, sizes = compass.least_handling(parent.score), compass.move_sizes(parent.score)
    weights, caps = aim.weights.copy(), aim.caps.copy()
    for objective, price in LEVEL_PRICES.items():
        weights[objective] = price / sizes[objective]
    caps[[VOLUNTARY, NECESSARY]] = parent.score.voluntary, parent.score.necessary
    effort = Effort(LEVEL_TRIES * problem.size)
    if not budget.generations:
        effort = effort._replace(seconds=LEVEL_SHARE * budget.elapsed_s)
    workspace.load(parent.genes, seed=int(search.rng.integers(2**63)), penalties=parent.penalties)
    return workspace.improve(replace(aim, weights=weights, caps=caps, hot=0.03, cold=0.005), effort)
