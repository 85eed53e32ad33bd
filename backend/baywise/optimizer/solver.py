"""From a call to its plans."""

import time
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from baywise.model import Call, Plan, Progress, Settings
from baywise.optimizer import warm_up
from baywise.optimizer.archive import Archive
from baywise.optimizer.blocks.ahead import lookahead
from baywise.optimizer.budget import Budget
from baywise.optimizer.decoding import checked_plans, replaying_s
from baywise.optimizer.encoding import Problem
from baywise.optimizer.engine import Engine
from baywise.optimizer.loop import Algorithm, Search, evolve
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.prestow.filling import PrestowFilling
from baywise.optimizer.replan import replan
from baywise.optimizer.reporting import Observer, Reporter
from baywise.optimizer.threads import Threads

MOST_SETUP = 0.05
"""Setting up counts towards the time limit up to this share, so compiling hardly does."""
COMPILING = (
    "Compiling the search for this computer. This takes up to a minute and happens only once; "
    "the time limit starts afterwards."
)


def solve(
    call: Call,
    settings: Settings | None = None,
    *,
    later: Sequence[Call] = (),
    observers: Sequence[Observer] = (),
    stop: Callable[[], bool] | None = None,
) -> list[Plan]:
    """The best plans, the recommended one first, each replayed by the rules.

    If any is seaworthy, all are. Otherwise they are the closest found, with their violations.
    `stop` is asked several times a second, and ends the search with the best plans so far.
    `later` are the calls that follow, with no port left out. If they have cargo, the default engine
    keeps room for it, and each plan has an outlook.
    """
    began = time.monotonic()
    problem = Problem(call, settings or Settings())
    return solve_problem(problem, observers=observers, later=later, stop=stop, began=began)


def solve_problem(
    problem: Problem,
    *,
    later: Sequence[Call] = (),
    observers: Sequence[Observer] = (),
    stop: Callable[[], bool] | None = None,
    parameters: Parameters | None = None,
    began: float | None = None,
) -> list[Plan]:
    """`began` is when setting up did, by the monotonic clock."""
    began = began or time.monotonic()
    settings, reporter = problem.settings, Reporter(observers)
    make_algorithm, kernels = _algorithm(settings, parameters)
    if problem.call.prestow and settings.algorithm == "default":
        make_algorithm = PrestowFilling
    looks_ahead = _looks_ahead(problem, later)
    prepare_kernels((*kernels, *lookahead.KERNELS) if looks_ahead else kernels, reporter)
    setup_s = min(time.monotonic() - began, MOST_SETUP * settings.time_limit_s)
    budget = Budget(settings, stop, setup_s + replaying_s(problem, looks_ahead))

    def tick() -> None:
        budget.poll()
        reporter.searching(search)

    with Threads(problem, budget.stopped, tick) as threads:
        search = Search(
            problem, budget, threads, Archive(settings), np.random.default_rng(settings.seed)
        )
        if problem.fewest_changes and settings.algorithm == "default":
            return replan(search, tick)
        ahead = None
        if looks_ahead:
            ahead = lookahead.Lookahead(search, later, (parameters or Parameters()).route)
            ahead.steer(ahead.effort())
        evolve(make_algorithm(search), search, tick)
        checking = reporter.progress(search).replace(
            phase="checking", message="Replaying the plans"
        )
        candidates = search.archive.short_list(settings.max_plans)
        return checked_plans(
            threads.workspace(), candidates, lambda: reporter.send(checking), ahead
        )


def _looks_ahead(problem: Problem, later: Sequence[Call]) -> bool:
    """A prestow and a replan with the fewest changes have had their room decided for them."""
    settings = problem.settings
    is_free = settings.algorithm == "default" and not (
        problem.call.prestow or problem.fewest_changes
    )
    return is_free and settings.look_ahead and lookahead.has_cargo(later)


def _algorithm(
    settings: Settings, parameters: Parameters | None
) -> tuple[Callable[[Search], Algorithm], Sequence[warm_up.Signature]]:
    if settings.algorithm == "default":
        return partial(Engine, parameters=parameters), warm_up.SHARED
    # Imported here so that the default engine starts without the paper's kernels.
    from baywise.optimizer import paper

    return paper.PaperAlgorithm, paper.KERNELS


def prepare_kernels(kernels: Sequence[warm_up.Signature], reporter: Reporter) -> None:
    began, compiled = time.monotonic(), warm_up.is_compiled(kernels)

    def tick() -> None:
        if not compiled:
            elapsed_s = time.monotonic() - began
            reporter.send(Progress(phase="compiling", message=COMPILING, elapsed_s=elapsed_s))

    tick()
    warm_up.warm_up(kernels, tick)
