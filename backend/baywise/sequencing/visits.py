"""A crane's visits: one discharges a whole bay, and one loads it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from math import inf
from typing import NamedTuple

from baywise.model import Cranes
from baywise.rules.cranes import MIN_BAYS_APART, bays_to_clear


class BayWork(NamedTuple):
    """All that the crane schedule needs to know of a bay."""

    bay: int
    """Into `Vessel.bays`."""
    landed: int
    """Discharges and unloads."""
    hold_loads: int
    deck_loads: int
    """Both include restows."""
    covers: int
    """The hatch covers that are opened."""
    restows_from: Collection[int] = ()
    """The other bays whose unloaded boxes it loads."""


class Task(NamedTuple):
    bay: int
    is_load: bool
    moves: int
    before_s: float
    between_s: float
    after_s: float
    """Hatch cover work: before the first move, between deck and hold, and after the last move."""
    duration_s: float
    needs: tuple[int, ...] = ()
    """The bays that must be discharged first."""


class Visit(NamedTuple):
    task: Task
    crane: int
    """From 1."""
    start_s: float
    end_s: float


def tasks_of(work: Iterable[BayWork], cranes: Cranes) -> tuple[Task, ...]:
    """From the bow, with a bay's loading listed before its discharge."""
    work = sorted(work, key=lambda bay: bay.bay)
    discharged = {bay.bay for bay in work if bay.landed}
    tasks = []
    for bay, landed, hold_loads, deck_loads, covers, restows_from in work:
        loads, covers_s = hold_loads + deck_loads, covers * cranes.hatch_cover_s
        if loads:
            opening_s = 0 if landed else covers_s
            duration_s = opening_s + covers_s + loads * cranes.move_s
            needs = tuple(sorted(discharged.intersection((bay, *restows_from))))
            tasks.append(Task(bay, True, loads, opening_s, covers_s, 0, duration_s, needs))
        if landed:
            closing_s = 0 if loads else covers_s
            duration_s = covers_s + closing_s + landed * cranes.move_s
            tasks.append(Task(bay, False, landed, 0, covers_s, closing_s, duration_s))
    return tuple(tasks)


def dispatch(routes: Sequence[Sequence[Task]], travel_s: float) -> list[Visit]:
    """Time each crane's tasks. It takes them in order, but skips a load that it would wait for."""
    quay = _Quay(travel_s)
    todo = {crane: list(route) for crane, route in enumerate(routes, start=1) if route}
    while todo:
        best: tuple[float, int, Task] | None = None
        for crane in sorted(todo, key=quay.free_s):
            if best and quay.free_s(crane) >= best[0]:
                break
            start_s, task = quay.next_task(crane, _open_to(crane, todo))
            if task and (best is None or start_s < best[0]):
                best = start_s, crane, task
        assert best is not None
        start_s, crane, task = best
        quay.begin(Visit(task, crane, start_s, start_s + task.duration_s))
        todo[crane].remove(task)
        if not todo[crane]:
            del todo[crane]
    return quay.visits


def _open_to(crane: int, todo: Mapping[int, list[Task]]) -> list[Task]:
    """A discharge is not put off, as others may wait for it. A load gives way to the next task of
    each crane further aft, which it would otherwise hold up for hours."""
    tasks = todo[crane]
    if not tasks[0].is_load:
        return tasks[:1]
    last_bay = min(
        (
            route[0].bay - MIN_BAYS_APART * (other - crane)
            for other, route in todo.items()
            if other > crane
        ),
        default=inf,
    )
    return [task for task in tasks if task.bay <= last_bay or not task.is_load]


class _Quay:
    """Visits begin in the order of time, so only the last of each crane can be in the way."""

    def __init__(self, travel_s: float) -> None:
        self.visits: list[Visit] = []
        self._travel_s = travel_s
        self._clock_s = 0.0
        self._last: dict[int, tuple[int, float]] = {}
        self._discharged_s: dict[int, float] = {}

    def free_s(self, crane: int) -> float:
        return self._last[crane][1] if crane in self._last else 0.0

    def begin(self, visit: Visit) -> None:
        self.visits.append(visit)
        self._clock_s = visit.start_s
        self._last[visit.crane] = visit.task.bay, visit.end_s
        if not visit.task.is_load:
            self._discharged_s[visit.task.bay] = visit.end_s

    def next_task(self, crane: int, tasks: Sequence[Task]) -> tuple[float, Task | None]:
        """The first that the crane can go straight to, else the one that it can start soonest."""
        best: tuple[float, Task | None] = inf, None
        for task in tasks:
            bay, free_s = self._last.get(crane, (task.bay, 0.0))
            arrives_s = max(self._clock_s, free_s + abs(task.bay - bay) * self._travel_s)
            start_s = self._cleared_s(crane, task, arrives_s)
            if start_s < best[0]:
                best = start_s, task
            if start_s == arrives_s:
                break
        return best

    def _cleared_s(self, crane: int, task: Task, start_s: float) -> float:
        """When the task's restows have landed and every other crane has made way."""
        for origin in task.needs:
            if (landed_s := self._discharged_s.get(origin, inf)) > start_s:
                start_s = landed_s
        for other, (bay, free_s) in self._last.items():
            if other != crane and (clear := bays_to_clear(crane, task.bay, other, bay)) > 0:
                start_s = max(start_s, free_s + clear * self._travel_s)
        return start_s
