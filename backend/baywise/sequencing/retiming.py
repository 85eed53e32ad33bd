"""Time moves whose order and cranes are given. Each starts as soon as it can."""

from collections import Counter
from collections.abc import Mapping, Sequence

from baywise.model import Cranes
from baywise.rules.cranes import bays_to_clear
from baywise.sequencing.earlier_visits import Work
from baywise.sequencing.timetable import Timing
from baywise.sequencing.visits import BayWork, tasks_of


def retime(
    work: Sequence[BayWork],
    turns: Sequence[tuple[Work, bool]],
    crane_of: Mapping[Work, int],
    cranes: Cranes,
) -> list[Timing]:
    """A turn is a visit, and whether the move comes after its hatch covers are handled."""
    tasks = {(task.bay, task.is_load): task for task in tasks_of(work, cranes)}
    last: dict[int, tuple[int, float]] = {}
    ended_s: dict[Work, float] = {}
    made: Counter[Work] = Counter()
    past_covers: set[Work] = set()
    timings, clock_s = [], 0.0
    for visit, is_second in turns:
        task, crane = tasks[visit], crane_of[visit]
        bay, free_s = last.get(crane, (task.bay, 0.0))
        ready_s = free_s + abs(task.bay - bay) * cranes.travel_s
        for other, (other_bay, other_free_s) in last.items():
            if other != crane and (clear := bays_to_clear(crane, task.bay, other, other_bay)) > 0:
                ready_s = max(ready_s, other_free_s + clear * cranes.travel_s)
        if not made[visit]:
            ready_s = max([ready_s, *(ended_s[need, False] for need in task.needs)]) + task.before_s
        if is_second and visit not in past_covers:
            past_covers.add(visit)
            ready_s += task.between_s
        clock_s = max(clock_s, ready_s)
        free_s = clock_s + cranes.move_s
        timings.append((crane, clock_s, free_s))
        made[visit] += 1
        if made[visit] == task.moves:
            free_s += task.after_s + (0 if visit in past_covers else task.between_s)
            ended_s[visit] = free_s
        last[crane] = task.bay, free_s
    return timings
