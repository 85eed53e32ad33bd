"""The crane schedule. It follows from each bay's counts alone, whichever boxes they are."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import Cranes
from baywise.sequencing.split import candidate_routes
from baywise.sequencing.visits import BayWork, Task, Visit, dispatch, tasks_of

NEAR_ENOUGH = 1.03
"""No other split is tried once the last crane ends within this multiple of the least possible."""


class Run(NamedTuple):
    """Moves that one crane makes without a pause."""

    crane: int
    bay: int
    start_s: float
    moves: int


def schedule(work: Sequence[BayWork], cranes: Cranes) -> tuple[Visit, ...]:
    """Every visit, in the order of their starts."""
    return _best_visits(tasks_of(work, cranes), cranes)


def end_time_s(work: Sequence[BayWork], cranes: Cranes) -> float:
    """When the last crane ends, with the hatch covers back on."""
    return max((visit.end_s for visit in schedule(work, cranes)), default=0.0)


def load_turns(work: Sequence[BayWork], cranes: Cranes) -> list[int]:
    """The bay index of each load, in the order of time. A bay loads its holds, then its decks."""
    hold_loads = {bay.bay: bay.hold_loads for bay in work}
    runs = [
        run
        for visit in schedule(work, cranes)
        if visit.task.is_load
        for run in runs_of(visit, hold_loads[visit.task.bay], cranes)
    ]
    bays = np.array([run.bay for run in runs], dtype=np.intp)
    turns: list[int] = bays[merge(runs, cranes)[0]].tolist()
    return turns


def runs_of(visit: Visit, first_moves: int, cranes: Cranes) -> tuple[Run, Run]:
    """A visit's moves before its hatch covers are handled, and those after."""
    task = visit.task
    start_s = visit.start_s + task.before_s
    resume_s = start_s + first_moves * cranes.move_s + task.between_s
    return (
        Run(visit.crane, task.bay, start_s, first_moves),
        Run(visit.crane, task.bay, resume_s, task.moves - first_moves),
    )


def merge(
    runs: Sequence[Run], cranes: Cranes
) -> tuple[NDArray[np.intp], NDArray[np.float64], NDArray[np.float64]]:
    """The run, start and end of every move, by start. Of equal starts, the earlier run's leads."""
    counts = np.array([run.moves for run in runs], dtype=np.intp)
    turns = np.repeat(np.arange(len(runs)), counts)
    made = np.arange(len(turns)) - (counts.cumsum() - counts)[turns]
    run_starts_s = np.array([run.start_s for run in runs], dtype=np.float64)[turns]
    starts_s = run_starts_s + made * cranes.move_s
    ends_s = run_starts_s + (made + 1) * cranes.move_s
    order = starts_s.argsort(kind="stable")
    return turns[order], starts_s[order], ends_s[order]


@lru_cache(maxsize=256)
def _best_visits(tasks: tuple[Task, ...], cranes: Cranes) -> tuple[Visit, ...]:
    if not tasks:
        return ()
    enough_s = NEAR_ENOUGH * _least_end_s(tasks, cranes)
    best: list[Visit] = []
    best_s, tried = inf, []
    for routes in candidate_routes(tasks, cranes.count):
        if routes in tried:
            continue
        tried.append(routes)
        visits = dispatch(routes, cranes.travel_s)
        end_s = max(visit.end_s for visit in visits)
        if end_s < best_s:
            best, best_s = visits, end_s
        if best_s <= enough_s:
            break
    return tuple(best)


def _least_end_s(tasks: Sequence[Task], cranes: Cranes) -> float:
    """An even split, or the busiest two neighbouring bays, which are never worked at once."""
    pairs_s: dict[int, float] = defaultdict(float)
    for task in tasks:
        pairs_s[task.bay] += task.duration_s
        pairs_s[task.bay + 1] += task.duration_s
    return max(sum(task.duration_s for task in tasks) / cranes.count, *pairs_s.values())
