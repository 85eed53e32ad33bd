"""How the quay cranes may work, and how long they take."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from operator import attrgetter, itemgetter

from baywise.model import Cranes, Finding, Limits, Move, Place, Vessel
from baywise.rules.replay import Replay

MIN_BAYS_APART = 2
"""Neighbouring cranes keep one whole bay between them."""
ROUNDING_S = 1e-6

ShipMoves = Sequence[tuple[Move, Place]]


def bays_to_clear(crane: int, bay: int, other: int, other_bay: int) -> int:
    """How far another crane must travel before this one can work. Those between need room too."""
    overlap = bay - other_bay + MIN_BAYS_APART * (other - crane)
    return overlap if other > crane else -overlap


def time_in_port_s(done: Replay, limits: Limits) -> float:
    if limits.cranes:
        return _last_crane_ends_s(done, limits.cranes)
    rates = Cranes(count=1)
    travelled = sum(abs(b - a) for a, b in pairwise(bay for bay, _ in groupby(done.bays_worked)))
    covers_s = 2 * len(done.opened) * rates.hatch_cover_s
    return len(done.ship_moves) * rates.move_s + covers_s + travelled * rates.travel_s


def _last_crane_ends_s(done: Replay, cranes: Cranes) -> float:
    """A bay whose last move is in the hold still has its covers to close."""
    covers, stacks = Counter(bay for bay, _ in done.opened), done.call.vessel.stacks
    last = {place.bay: (move, place) for move, place in done.ship_moves}
    ends_s = (
        (move.end_s or 0) + (not stacks[place.stack].on_deck) * covers[bay] * cranes.hatch_cover_s
        for bay, (move, place) in last.items()
    )
    return max(ends_s, default=0)


def crane_violations(done: Replay, limits: Limits) -> Iterator[Finding]:
    vessel, moves = done.call.vessel, done.ship_moves
    if not limits.free_order:
        yield from _unfinished_bays(done)
    if limits.cranes:
        yield from _clashes(vessel, moves, limits.cranes)


def _finding(vessel: Vessel, rule: str, bay: int, message: str) -> Finding:
    number = vessel.bays[bay].number
    return Finding(rule=rule, message=f"Bay {number:02d}: {message}", bay=number)


def _unfinished_bays(done: Replay) -> Iterator[Finding]:
    """A bay is discharged in one visit and loaded in one visit, which may be the same."""
    doing: dict[int | None, tuple[int, bool]] = {}
    visits: Counter[int | None] = Counter()
    worked_in: dict[tuple[int, bool], tuple[int | None, int]] = {}
    unfinished = set()
    what = map(attrgetter("crane", "kind"), map(itemgetter(0), done.ship_moves))
    for (bay, (crane, kind)), _ in groupby(zip(done.bays_worked, what, strict=True)):
        work, before = (bay, kind == "load"), doing.get(crane)
        if work == before:
            continue
        doing[crane] = work
        visits[crane] += before is None or before[0] != bay
        if worked_in.setdefault(work, (crane, visits[crane])) != (crane, visits[crane]):
            unfinished.add(bay)
    for bay in sorted(unfinished):
        yield _finding(
            done.call.vessel, "bay_order", bay, "the crane travels before it has finished"
        )


def _clashes(vessel: Vessel, moves: ShipMoves, cranes: Cranes) -> Iterator[Finding]:
    for bay, problem in dict.fromkeys(_timing_problems(moves, cranes)):
        yield _finding(vessel, "crane", bay, problem)


def _timing_problems(moves: ShipMoves, cranes: Cranes) -> Iterator[tuple[int, str]]:
    last: dict[int, tuple[int, float]] = {}
    landed_s: dict[str, float] = {}
    clock_s, count, least_s = 0.0, cranes.count, cranes.move_s - ROUNDING_S
    for move, place in moves:
        bay, crane, start_s, end_s = place.bay, move.crane, move.start_s, move.end_s
        if crane is None or start_s is None or end_s is None or not 1 <= crane <= count:
            yield bay, "a move lacks its crane or its times"
            continue
        if start_s + ROUNDING_S < clock_s:
            yield bay, "the moves are not in the order of their times"
        if end_s - start_s < least_s:
            yield bay, f"a move takes less than {cranes.move_s:g} s"
        if start_s + ROUNDING_S < landed_s.get(move.container, start_s):
            yield bay, f"{move.container} is loaded before it has landed"
        # A crane that works on without a pause was checked when it began.
        if last.get(crane) != (bay, start_s):
            for problem in _in_the_way(last, crane, bay, start_s + ROUNDING_S, cranes.travel_s):
                yield bay, problem
        clock_s, last[crane], landed_s[move.container] = start_s, (bay, end_s), end_s


def _in_the_way(
    last: dict[int, tuple[int, float]], crane: int, bay: int, start_s: float, travel_s: float
) -> Iterator[str]:
    for other, (other_bay, free_s) in last.items():
        if other != crane:
            clear = bays_to_clear(crane, bay, other, other_bay)
            if clear > 0 and start_s < free_s + clear * travel_s:
                yield f"crane {crane} crosses or is too close to crane {other}"
        elif start_s < free_s:
            yield f"crane {crane} makes two moves at once"
        elif start_s < free_s + abs(bay - other_bay) * travel_s:
            yield f"crane {crane} has no time to travel there"
