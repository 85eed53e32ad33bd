"""Time moves whose order and cranes are given. Each starts as soon as it can."""

from collections import Counter
from collections.abc import Mapping, Sequence

from baywise.model import Call, Cranes, Move
from baywise.rules.cranes import bays_to_clear
from baywise.rules.replay import departure_stow
from baywise.sequencing.earlier_visits import Work
from baywise.sequencing.lifts import bay_work
from baywise.sequencing.timetable import Timing
from baywise.sequencing.visits import BayWork, tasks_of


def retime(
    work: Sequence[BayWork],
    turns: Sequence[tuple[Work, bool]],
    crane_of: Mapping[Work, int],
    cranes: Cranes,
    follows: Sequence[int | None] | None = None,
) -> list[Timing]:
    """A turn is a visit, and whether the move comes after its hatch covers are handled.

    No move starts before the one that it `follows`, which by default is the turn before.
    """
    tasks = {(task.bay, task.is_load): task for task in tasks_of(work, cranes)}
    in_the_way = {visit: _in_the_way(visit, crane_of, cranes) for visit in crane_of}
    last: dict[int, tuple[int, float]] = {}
    left_s: dict[Work, float] = {}
    made: Counter[Work] = Counter()
    past_covers: set[Work] = set()
    timings: list[Timing] = []
    for turn, (visit, is_second) in enumerate(turns):
        task, crane = tasks[visit], crane_of[visit]
        bay, free_s = last.get(crane, (task.bay, 0.0))
        ready_s = free_s + abs(task.bay - bay) * cranes.travel_s
        for other, travel_s in in_the_way[visit]:
            if other in left_s:
                ready_s = max(ready_s, left_s[other] + travel_s)
        if not made[visit]:
            ready_s = max([ready_s, *(left_s[need, False] for need in task.needs)]) + task.before_s
        if is_second and visit not in past_covers:
            past_covers.add(visit)
            ready_s += task.between_s
        before = turn - 1 if follows is None else follows[turn]
        start_s = max(ready_s, timings[before][1]) if timings and before is not None else ready_s
        free_s = start_s + cranes.move_s
        timings.append((crane, start_s, free_s))
        made[visit] += 1
        if made[visit] == task.moves:
            free_s += task.after_s + (0 if visit in past_covers else task.between_s)
        left_s[visit], last[crane] = free_s, (task.bay, free_s)
    return timings


def drifted(call: Call, cranes: Cranes, moves: Sequence[Move]) -> list[tuple[Move, float]]:
    """The ship moves by their new starts, if no crane waits for another just to keep its turn.

    Each crane keeps its own order, and so does each pile in the yard.
    """
    stacks, places, positions = call.vessel.stacks, call.vessel.places, call.yard.positions
    lifts = [(move, places[move.slot]) for move in moves if move.slot]
    turns, follows, crane_of = [], [], {}
    taken: dict[tuple[int, ...], int] = {}
    for turn, (move, place) in enumerate(lifts):
        visit = place.bay, move.kind == "load"
        crane_of[visit] = move.crane or 1
        turns.append((visit, stacks[place.stack].on_deck == visit[1]))
        pile = positions.get(move.container, ())[:2]
        follows.append(taken.get(pile) if pile else None)
        taken[pile] = turn
    work = bay_work(call, departure_stow(call, moves))
    timings = retime(work, turns, crane_of, cranes, follows)
    timed = [(move, start_s) for (move, _), (_, start_s, _) in zip(lifts, timings, strict=True)]
    return sorted(timed, key=lambda pair: pair[1])


def _in_the_way(
    visit: Work, crane_of: Mapping[Work, int], cranes: Cranes
) -> list[tuple[Work, float]]:
    """The other cranes' visits that cannot go on beside it, each with the time to make way."""
    crane = crane_of[visit]
    return [
        (other, clear * cranes.travel_s)
        for other, its_crane in crane_of.items()
        if its_crane != crane and (clear := bays_to_clear(crane, visit[0], its_crane, other[0])) > 0
    ]
