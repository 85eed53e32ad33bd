"""Ways to share a call's tasks among the cranes. Each crane gets a stretch of the ship."""

from collections.abc import Iterator, Sequence

from baywise.rules.cranes import MIN_BAYS_APART
from baywise.sequencing.visits import Task

Routes = list[list[Task]]
"""The tasks of each crane, the foremost crane first."""

REACHES = (4, 0)
"""How many tasks past the end of its stretch a crane may look for one that fills its share."""
BISECTIONS = 8


def candidate_routes(tasks: Sequence[Task], count: int) -> Iterator[Routes]:
    """The likeliest first. Crowded cranes hinder each other, so some splits leave a few idle."""
    feeders = {origin for task in tasks for origin in task.needs if origin != task.bay}
    length = tasks[-1].bay - tasks[0].bay
    most = min(count, length // MIN_BAYS_APART + 1)
    uncrowded = min(most, length // (MIN_BAYS_APART + 1) + 1)
    for working in range(uncrowded, most + 1):
        for reach in REACHES:
            yield _routes(_shares(tasks, [0.0] * working, reach))
            if feeders:
                yield _with_shared_first_pass(tasks, feeders, working, reach)
    if 1 < uncrowded < count:
        yield from candidate_routes(tasks, uncrowded - 1)


def _with_shared_first_pass(
    tasks: Sequence[Task], feeders: set[int], count: int, reach: int
) -> Routes:
    """All cranes first land the restows that change bays, so that none waits long for them."""
    first = [task for task in tasks if not task.is_load and task.bay in feeders]
    rest = [task for task in tasks if task.is_load or task.bay not in feeders]
    early = _shares(first, [0.0] * count, 0)
    busy_s = [sum(task.duration_s for task in share) for share in early]
    late = _routes(_shares(rest, busy_s, reach))
    return [one[::-1] + other for one, other in zip(early, late, strict=True)]


def _routes(shares: Routes) -> Routes:
    """All cranes sweep aft, which keeps them apart. A bay that another crane or an earlier bay
    waits for is discharged first, on the way to the start of the sweep."""
    routes = []
    for share in shares:
        awaited = {
            origin
            for other in shares
            for task in other
            for origin in task.needs
            if other is not share or origin > task.bay
        }
        first = [task for task in share if not task.is_load and task.bay in awaited]
        sweep = [task for task in share if task.is_load or task.bay not in awaited]
        routes.append(sorted(first, reverse=True) + sorted(sweep))
    return routes


def _shares(tasks: Sequence[Task], busy_s: Sequence[float], reach: int) -> Routes:
    """Bisect for the earliest end by which the cranes can take all tasks."""
    durations_s = [task.duration_s for task in tasks]
    low_s = (sum(durations_s) + sum(busy_s)) / len(busy_s)
    high_s = max(low_s, *busy_s) + max(durations_s, default=0)
    best = _fill(tasks, busy_s, high_s, 0)[0]
    for _ in range(BISECTIONS):
        middle_s = (low_s + high_s) / 2
        shares, fits = _fill(tasks, busy_s, middle_s, reach)
        if fits:
            best, high_s = shares, middle_s
        else:
            low_s = middle_s
    return best


def _fill(
    tasks: Sequence[Task], busy_s: Sequence[float], end_s: float, reach: int
) -> tuple[Routes, bool]:
    """Give each crane what it can do by an end time, and the last crane all that is left."""
    left, shares = list(tasks), []
    for start_s in busy_s[:-1]:
        room_s, count = end_s - start_s, 0
        for task in left:
            if task.duration_s > room_s:
                break
            room_s -= task.duration_s
            count += 1
        share, left = left[:count], left[count:]
        extras = [task for task in left[:reach] if task.is_load and task.duration_s <= room_s]
        if extras:
            share.append(max(extras, key=lambda task: task.duration_s))
            left.remove(share[-1])
        shares.append(share)
    return [*shares, left], not left or busy_s[-1] + sum(t.duration_s for t in left) <= end_s
