"""From the calls of a voyage to a plan for each."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from baywise.errors import InputError
from baywise.model import Call, Limits, Plan, Settings
from baywise.optimizer import warm_up
from baywise.optimizer.archive import Archive
from baywise.optimizer.encoding import Problem
from baywise.optimizer.loop import Search
from baywise.optimizer.reporting import Observer, Reporter
from baywise.optimizer.route.call_search import plan_call
from baywise.optimizer.route.lookahead import KERNELS, Lookahead
from baywise.optimizer.route.timetable import Timetable
from baywise.optimizer.solver import prepare_kernels
from baywise.optimizer.threads import Threads
from baywise.rules.route import arriving_from, require_one_voyage


class PlannedCall(NamedTuple):
    call: Call
    """With the arrival that the plan before it gave."""
    settings: Settings
    plan: Plan


def solve_voyage(
    calls: Sequence[Call],
    settings: Settings | None = None,
    *,
    limits: Sequence[Limits] | None = None,
    observers: Sequence[Observer] = (),
    stop: Callable[[], bool] | None = None,
    look_ahead: bool = True,
) -> list[PlannedCall]:
    """One plan for each call, replayed by the rules. Each call arrives as the one before departs.

    The time limit is for all the calls together. `limits` gives each call its own.
    After `stop`, the call in hand is finished with its best plan so far, and the rest get none.
    Without `look_ahead` each call is planned for itself, which shows what looking ahead gains.
    """
    settings = settings or Settings()
    if settings.start or settings.algorithm != "default":
        raise InputError("a voyage is planned from nothing, by the default algorithm")
    require_one_voyage(calls)
    limits = limits or [settings.limits] * len(calls)
    reporter, rng = Reporter(observers), np.random.default_rng(settings.seed)
    prepare_kernels((*warm_up.SHARED, *KERNELS), reporter)
    timetable, lookahead = Timetable(calls, settings, reporter, stop), Lookahead()
    planned: list[PlannedCall] = []
    for index, (call, its_limits) in enumerate(zip(calls, limits, strict=True)):
        if planned:
            call = arriving_from(planned[-1].call, planned[-1].plan, call)
        problem = Problem(call, settings.replace(limits=its_limits))
        budget = timetable.begin(index)
        with Threads(problem, budget.stopped, timetable.tick) as threads:
            search = Search(problem, budget, threads, Archive(problem.settings), rng)
            timetable.watch(search)
            if look_ahead:
                lookahead.steer(search, calls[index + 1 :])
            planned.append(PlannedCall(call, problem.settings, plan_call(search)))
        if timetable.stopped:
            break
    return planned
