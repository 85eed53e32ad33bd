"""One pass along the route: a plan for each call, each from the departure of the one before."""

import time
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from baywise.model import Call, Plan, Settings
from baywise.optimizer.archive import Archive
from baywise.optimizer.blocks.ahead.lookahead import Lookahead, has_cargo
from baywise.optimizer.blocks.ahead.parameters import RouteTuning
from baywise.optimizer.blocks.ahead.plan import Sketch
from baywise.optimizer.budget import Effort
from baywise.optimizer.encoding import Problem
from baywise.optimizer.loop import Search
from baywise.optimizer.route.call_search import plan_call
from baywise.optimizer.route.timetable import Timetable
from baywise.optimizer.threads import Threads
from baywise.rules.route import arriving_from, route_cost_min


class PlannedCall(NamedTuple):
    call: Call
    """With the arrival that the plan before it gave."""
    settings: Settings
    plan: Plan


class Pass(NamedTuple):
    planned: list[PlannedCall]
    sketch: Sketch | None
    """The route plan that it began with."""
    is_exact: bool
    """Whether each call could be stowed just as the route plan had it."""
    calls_s: float
    """The time that it took beside that first route plan."""

    @property
    def rank(self) -> tuple[int, int, float]:
        plans = [each.plan for each in self.planned]
        return (
            sum(len(plan.violations) for plan in plans),
            sum(len(plan.left_behind) for plan in plans),
            route_cost_min(plans, self.planned[0].settings),
        )


class Passes:
    def __init__(
        self,
        calls: Sequence[Call],
        settings: Sequence[Settings],
        timetable: Timetable,
        tuning: RouteTuning | None,
    ) -> None:
        """With no tuning, each call is planned for itself."""
        self._calls, self._settings, self._timetable = calls, settings, timetable
        self._tuning, self._rng = tuning, np.random.default_rng(settings[0].seed)

    def run(self, seconds: float, route_s: float, earlier: Sketch | None = None) -> Pass:
        """`route_s` of the seconds are for the route plan, which may go on from an earlier one."""
        timetable, tuning, began = self._timetable, self._tuning, time.monotonic()
        planned, first, is_exact = list[PlannedCall](), None, True
        timetable.begin_pass(seconds)
        for index, (call, settings) in enumerate(zip(self._calls, self._settings, strict=True)):
            if planned:
                call = arriving_from(planned[-1].call, planned[-1].plan, call)
            problem, budget, later = (
                Problem(call, settings),
                timetable.budget(index),
                self._calls[index + 1 :],
            )
            with Threads(problem, budget.stopped, timetable.tick) as threads:
                search, lookahead = (
                    Search(problem, budget, threads, Archive(settings), self._rng),
                    None,
                )
                timetable.watch(search, index)
                if tuning and has_cargo(later):
                    lookahead = Lookahead(search, later, tuning)
                    if index:
                        sketch = lookahead.steer(lookahead.effort(), earlier)
                    else:
                        sketch = first = lookahead.steer(
                            self._first_effort(lookahead, route_s), earlier, tuning.hot
                        )
                        began = time.monotonic()
                    earlier = sketch.from_the_next_call()
                    budget.restart(timetable.call_s(index))
                plan, is_sound = plan_call(search, lookahead)
                is_exact &= is_sound or not lookahead
                planned.append(PlannedCall(call, settings, plan))
            if timetable.stopped:
                break
        return Pass(planned, first, is_exact and first is not None, time.monotonic() - began)

    def _first_effort(self, lookahead: Lookahead, seconds: float) -> Effort:
        """With a generation count it has the tries of all the calls. Else only time counts."""
        if self._settings[0].generations:
            return Effort(lookahead.effort().tries * len(self._calls))
        return Effort(2**62, seconds)
