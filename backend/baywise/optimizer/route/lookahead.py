"""Before each call's search: bring the master plan up to date, and lean the search towards it."""

import time
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from baywise.model import Call
from baywise.optimizer.budget import Effort
from baywise.optimizer.loop import Search
from baywise.optimizer.route.kernels.anneal import anneal_master, place
from baywise.optimizer.route.kernels.layout import MASTER
from baywise.optimizer.route.master import Master, Parcels
from baywise.optimizer.route.spaces import Spaces
from baywise.optimizer.route.stack_prices import stack_prices
from baywise.optimizer.warm_up import Signature
from baywise.optimizer.workspace import Workspace

KERNELS: Sequence[Signature] = (
    (place, (np.zeros(0, MASTER), np.zeros((0, 3), np.int32))),
    (anneal_master, (np.zeros(0, MASTER), 0, 0.0)),
)
SLICE = 5_000
"""Tries at one temperature, between two looks at the clock and the stop flag."""
COLD = 0.05
MOST_GENERATIONS = 40
"""More effort than this does not improve a master plan."""


class _Schedule(NamedTuple):
    hot: float
    time_share: float
    tries: int
    """For each space and generation."""


FROM_NOTHING = _Schedule(hot=3.0, time_share=0.4, tries=10_000)
FROM_THE_LAST = _Schedule(hot=1.0, time_share=0.2, tries=2_500)


class Lookahead:
    def __init__(self) -> None:
        self._parcels: Parcels = {}

    def steer(self, search: Search, later: Sequence[Call]) -> None:
        """Add the stack prices to the search's problem. It takes a part of the search's time."""
        problem, budget, calls = search.problem, search.budget, [search.problem.call, *later]
        if not any(call.to_load for call in later):
            return
        spaces, schedule = Spaces(calls), FROM_THE_LAST if self._parcels else FROM_NOTHING
        generations = min(budget.generations or MOST_GENERATIONS, MOST_GENERATIONS)
        effort = Effort(
            schedule.tries * spaces.count * generations, schedule.time_share * budget.left_s
        )

        def run(rng: np.random.Generator, workspace: Workspace) -> tuple[float, Master]:
            master = Master(spaces, calls, problem.limits)
            master.start(self._parcels, rng)
            return _cool(master, schedule.hot, effort, workspace), master

        # With a generation count the work must not depend on the number of cores.
        rngs = search.rng.spawn(1 if budget.generations else search.threads.size)
        _, master = min(
            search.threads.run(partial(run, rng) for rng in rngs), key=lambda run: run[0]
        )
        self._parcels = master.parcels()
        problem.stack_specs["port_prices"][:, : len(problem.call.ports)] += stack_prices(master)


def _cool(master: Master, hot: float, effort: Effort, workspace: Workspace) -> float:
    began, tries, progress = time.monotonic(), 0, 0.0
    while progress < 1 and not workspace.stopped.is_set():
        master.anneal(SLICE, hot * (COLD / hot) ** progress)
        tries += SLICE
        progress = max(tries / effort.tries, (time.monotonic() - began) / max(effort.seconds, 1e-3))
    return master.anneal(SLICE, COLD)
