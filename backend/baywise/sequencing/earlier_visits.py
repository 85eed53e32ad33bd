"""The cranes' visits of an earlier plan, with room made for those that a changed stow adds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import inf

from baywise.rules.cranes import bays_to_clear

Work = tuple[int, bool]
"""A bay's index, and whether it is loaded. In a free order the whole ship is one bay."""
IN_THE_WAY = 100
"""In bays of travel: the cost of a visit for which a working crane must make way."""


@dataclass(slots=True)
class Span:
    """A visit, by where its first and last moves come in the order of all moves."""

    crane: int
    bay: int
    first: float
    last: float


def keeps_to_visits(spans: Mapping[Work, Span]) -> bool:
    """Whether each crane ends one visit before it begins the next."""
    return all(one.last < other.first for route in _routes(spans) for one, other in pairwise(route))


def add_visit(spans: dict[Work, Span], work: Work, after: float, before: float) -> bool:
    """Between two visits of the crane that it hinders least. Says whether there is such a place."""
    bay = work[0]
    options = [
        (_detour(previous, bay, following) + _hindrance(spans, crane, bay, at), -at, crane)
        for crane, previous, following in _pauses(spans)
        for at in _moments(spans, previous, following, after, before)
    ]
    if options:
        _, at, crane = min(options)
        spans[work] = Span(crane, bay, -at, -at)
    return bool(options)


def _routes(spans: Mapping[Work, Span]) -> list[list[Span]]:
    routes: dict[int, list[Span]] = {}
    for span in sorted(spans.values(), key=lambda span: span.first):
        routes.setdefault(span.crane, []).append(span)
    return list(routes.values())


def _pauses(spans: Mapping[Work, Span]) -> Iterator[tuple[int, Span | None, Span | None]]:
    for route in _routes(spans):
        for previous, following in pairwise([None, *route, None]):
            yield route[0].crane, previous, following


def _moments(
    spans: Mapping[Work, Span],
    previous: Span | None,
    following: Span | None,
    after: float,
    before: float,
) -> list[float]:
    """Just after each visit's end within a crane's pause, and before the next beginning or end."""
    low = max(after, previous.last if previous else -inf)
    high = min(before, following.first if following else inf)
    marks = sorted({mark for span in spans.values() for mark in (span.first, span.last)})
    steps = pairwise([marks[0] - 1, *marks, marks[-1] + 1])
    found = [(start, end) for start, end in steps if low <= start and end <= high]
    return [start + min(end - start, 1) / 2 for start, end in found[:1] + found[-1:]]


def _detour(previous: Span | None, bay: int, following: Span | None) -> int:
    bays = [span.bay for span in (previous, following) if span]
    return sum(abs(other - bay) for other in bays) - abs(bays[0] - bays[-1])


def _hindrance(spans: Mapping[Work, Span], crane: int, bay: int, at: float) -> int:
    cost = 0
    for route in _routes(spans):
        other = next((span for span in reversed(route) if span.first < at), route[0])
        if other.crane != crane:
            clear = max(0, bays_to_clear(crane, bay, other.crane, other.bay))
            cost += clear * (IN_THE_WAY if other.first < at < other.last else 1)
    return cost


def follows(spans: Mapping[Work, Span], needs: Mapping[Work, Sequence[Work]]) -> bool:
    """Whether each load visit begins after the landings that it needs."""
    return all(spans[need].last < spans[work].first for work in needs for need in needs[work])
