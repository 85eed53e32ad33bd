"""How the quay cranes may work, and how long they take."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from baywise.model import Cranes, Finding, Limits, Move, Place, Vessel
from baywise.rules.replay import Replay

MIN_BAYS_APART = 2
"""Cranes at work keep one whole bay between them."""
ROUNDING_S = 1e-6

ShipMoves = Sequence[tuple[Move, Place]]


def time_in_port_s(done: Replay, limits: Limits) -> float:
    if limits.cranes:
        return max((move.end_s or 0 for move, _ in done.ship_moves), default=0)
    rates = Cranes(count=1)
    travelled = sum(abs(b.bay - a.bay) for (_, a), (_, b) in pairwise(done.ship_moves))
    covers_s = 2 * len(done.opened) * rates.hatch_cover_s
    return len(done.ship_moves) * rates.move_s + covers_s + travelled * rates.travel_s


def crane_violations(done: Replay, limits: Limits) -> Iterator[Finding]:
    vessel, moves = done.call.vessel, done.ship_moves
    if not limits.free_order:
        yield from _unfinished_bays(vessel, moves)
    if limits.cranes:
        yield from _clashes(vessel, moves, limits.cranes)


def _finding(vessel: Vessel, rule: str, bay: int, message: str) -> Finding:
    number = vessel.bays[bay].number
    return Finding(rule=rule, message=f"Bay {number:02d}: {message}", bay=number)


def _unfinished_bays(vessel: Vessel, moves: ShipMoves) -> Iterator[Finding]:
    """A bay is discharged in one visit and loaded in one visit, which may be the same."""
    visits: dict[int | None, tuple[int, int]] = {}
    worked_in: dict[tuple[int, bool], tuple[int | None, int]] = {}
    unfinished = set()
    for move, place in moves:
        bay, visit = visits.get(move.crane, (-1, 0))
        visit += bay != place.bay
        visits[move.crane] = place.bay, visit
        work = place.bay, move.kind == "load"
        if worked_in.setdefault(work, (move.crane, visit)) != (move.crane, visit):
            unfinished.add(place.bay)
    for bay in sorted(unfinished):
        yield _finding(vessel, "bay_order", bay, "the crane travels before it has finished")


def _clashes(vessel: Vessel, moves: ShipMoves, cranes: Cranes) -> Iterator[Finding]:
    last: dict[int, tuple[float, int]] = {}
    landed_s: dict[str, float] = {}
    clock_s = 0.0
    problems: dict[tuple[int, str], None] = {}
    for move, place in moves:
        crane, start_s, end_s = move.crane, move.start_s, move.end_s
        if crane is None or start_s is None or end_s is None or not 1 <= crane <= cranes.count:
            problems[place.bay, "a move lacks its crane or its times"] = None
            continue
        start_s += ROUNDING_S
        if start_s < clock_s or end_s < start_s:
            problems[place.bay, "the moves are not in the order of their times"] = None
        if start_s < landed_s.get(move.container, 0):
            problems[place.bay, f"{move.container} is loaded before it has landed"] = None
        for other, (busy_until_s, bay) in last.items():
            apart = (bay - place.bay) * (1 if other > crane else -1)
            if busy_until_s <= start_s:
                continue
            if other == crane:
                problems[place.bay, f"crane {crane} makes two moves at once"] = None
            elif apart < MIN_BAYS_APART:
                problems[place.bay, f"crane {crane} crosses or is next to crane {other}"] = None
        clock_s = start_s - ROUNDING_S
        last[crane] = end_s, place.bay
        landed_s[move.container] = end_s
    for bay, problem in problems:
        yield _finding(vessel, "crane", bay, problem)
