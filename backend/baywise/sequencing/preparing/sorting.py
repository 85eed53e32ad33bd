"""Sort one yard bay: for each number of moves, the fewest relocations that they leave.

It is a beam search. A step moves one blocker to where it blocks nothing, or clears the top of a
row and fills that row with blockers. A blocker is a box over one that is needed sooner.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from math import inf
from typing import NamedTuple

from baywise.model import YardBay
from baywise.sequencing.digging import count_in_bay

BEAM = 4
"""The arrangements that are kept for each number of moves."""
MOVES_A_BOX = 2
"""No bay gets more moves than this for each box in it."""

Row = tuple[float, ...]
"""The turn of each box, from the ground up. A box that is not loaded has none, so infinity."""
Rows = tuple[Row, ...]
Steps = tuple[tuple[int, int], ...]
"""The row that each move takes the top of, and the row that it puts that on."""


class Sorting(NamedTuple):
    steps: Steps
    relocations: int


def sortings(bay: YardBay, turns: Mapping[str, float], now: int, most: int) -> list[Sorting]:
    """Each has more moves than the one before it and leaves fewer relocations, fewer than `now`."""
    start = tuple(tuple(turns.get(box, inf) for box in row) for row in bay.rows)
    boxes = {turn: box for box, turn in turns.items()}
    most = min(most, MOVES_A_BOX * sum(map(len, start)))
    reached: dict[int, dict[Rows, Steps]] = defaultdict(dict, {0: {start: ()}})
    found: list[Sorting] = []
    seen = set()
    for count in range(most + 1):
        fresh = (each for each in reached.pop(count, {}).items() if each[0] not in seen)
        for rows, steps in sorted(fresh, key=lambda each: _promise(each[0], bay.max_tiers))[:BEAM]:
            seen.add(rows)
            if _direct(steps) and sum(_survey(row)[0] for row in rows) < now:
                ids = tuple(
                    tuple(boxes.get(turn) or f" {at} {tier}" for tier, turn in enumerate(row))
                    for at, row in enumerate(rows)
                )
                left = count_in_bay(bay.model_copy(update={"rows": ids}), turns)
                if left < now:
                    best, now = Sorting(_direct(steps), left), left
                    found = [*(each for each in found if len(each.steps) < len(best.steps)), best]
            if not now:
                return found
            for after, more in _next_arrangements(rows, bay.max_tiers):
                reached[count + len(more)].setdefault(after, steps + more)
    return found


def _direct(steps: Steps) -> Steps:
    """A box that is set down and at once lifted again goes straight to its last row."""
    kept: list[tuple[int, int]] = []
    for source, target in steps:
        origin = kept.pop()[0] if kept and kept[-1][1] == source else source
        kept += [(origin, target)] if origin != target else []
    return tuple(kept)


@lru_cache(maxsize=50_000)
def _survey(row: Row) -> tuple[int, float, bool]:
    """Its blockers, the soonest turn in it, and whether its top box is a blocker."""
    blockers, soonest, is_blocker = 0, inf, False
    for turn in row:
        is_blocker = turn > soonest
        blockers, soonest = blockers + is_blocker, min(soonest, turn)
    return blockers, soonest, is_blocker


def _promise(rows: Rows, tiers: int) -> tuple[int, int]:
    """Few blockers first, then many of them that one move would settle."""
    surveys = [_survey(row) for row in rows]
    latest = max(
        (s[1] for row, s in zip(rows, surveys, strict=True) if len(row) < tiers), default=-1
    )
    settled = sum(s[2] and row[-1] <= latest for row, s in zip(rows, surveys, strict=True))
    return sum(each[0] for each in surveys), -settled


def _next_arrangements(rows: Rows, tiers: int) -> Iterator[tuple[Rows, Steps]]:
    for at, row in enumerate(rows):
        cleared: Rows = rows
        steps: Steps = ()
        yield from _filled(cleared, at, tiers, steps)
        for _ in row:
            target = _best_row(cleared, at, tiers)
            if target is None:
                break
            cleared, steps = _moved(cleared, at, target), (*steps, (at, target))
            yield cleared, steps
            yield from _filled(cleared, at, tiers, steps)


def _filled(rows: Rows, target: int, tiers: int, steps: Steps) -> Iterator[tuple[Rows, Steps]]:
    """With one blocker after another put on this row, the one that is needed last first."""
    while len(rows[target]) < tiers:
        soonest = _survey(rows[target])[1]
        tops = [
            (row[-1], at)
            for at, row in enumerate(rows)
            if at != target and _survey(row)[2] and row[-1] <= soonest
        ]
        if not tops:
            return
        source = max(tops)[1]
        rows, steps = _moved(rows, source, target), (*steps, (source, target))
        yield rows, steps


def _best_row(rows: Rows, source: int, tiers: int) -> int | None:
    """The tightest row on which the top box blocks nothing, or else one that has blockers."""
    turn, options = rows[source][-1], []
    for at, row in enumerate(rows):
        if at != source and len(row) < tiers:
            blockers, soonest, _ = _survey(row)
            options.append((0, 0, soonest, at) if soonest >= turn else (1, -blockers, soonest, at))
    return min(options)[-1] if options else None


def _moved(rows: Rows, source: int, target: int) -> Rows:
    after = list(rows)
    after[source], after[target] = rows[source][:-1], rows[target] + rows[source][-1:]
    return tuple(after)
