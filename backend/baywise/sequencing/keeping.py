"""Keep an earlier plan's order of work, and fit in just the lifts that are new."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from math import inf
from typing import NamedTuple

import numpy as np

from baywise.model import Call, Limits, Move
from baywise.rules.memo import last_per_part
from baywise.rules.ship import bay_of_slot, hatch_covers
from baywise.sequencing.digging import count_in_bay
from baywise.sequencing.earlier_visits import Span, Work, add_visit, follows, keeps_to_visits
from baywise.sequencing.lifts import Lift, Lifts
from baywise.sequencing.retiming import retime
from baywise.sequencing.timetable import Timetable

JUST = 1e-7
"""A step in the order that is too small to pass any other visit."""


def kept_timetable(lifts: Lifts, limits: Limits, earlier: Sequence[Move]) -> Timetable | None:
    """Each batch is in its wanted order. None if the earlier visits cannot make this stow."""
    order = _Order(lifts, limits, earlier)
    if not order.place_visits():
        return None
    order.place_lifts()
    parts = sorted(order.parts(), key=lambda part: part.turns[0])
    numbers = np.repeat(np.arange(len(parts)), [len(part.lifts) for part in parts])
    in_turn = np.concatenate([part.turns for part in parts]).argsort(kind="stable")
    turns, timings = numbers[in_turn].tolist(), None
    if limits.cranes:
        crane_of = {work: span.crane for work, span in order.spans.items()}
        timings = retime(lifts.work(), [parts[n].name for n in turns], crane_of, limits.cranes)
    return Timetable([part.lifts for part in parts], turns, timings)


class _Part(NamedTuple):
    name: tuple[Work, bool]
    """A visit, and whether this part of it comes after a crane has handled the hatch covers."""
    lifts: list[Lift]
    turns: list[float]


class _Earlier:
    """The earlier moves, by box and by visit. Each is known by its place among them."""

    def __init__(self, call: Call, moves: Sequence[Move], free_order: bool) -> None:
        self.moves = moves
        self.loads = {m.container: at for at, m in enumerate(moves) if m.kind == "load"}
        self.landings = {
            m.container: at for at, m in enumerate(moves) if m.kind != "load" and m.slot
        }
        self.spans: dict[Work, Span] = {}
        self.cranes: set[int | None] = set()
        bay_of = bay_of_slot(call.vessel)
        for at, move in enumerate(moves):
            if (bay := bay_of.get(move.slot)) is not None:
                self.cranes.add(move.crane)
                work = 0 if free_order else bay, move.kind == "load"
                if span := self.spans.get(work):
                    span.last = at
                else:
                    self.spans[work] = Span(move.crane or 1, work[0], at, at)


@last_per_part
def _earlier(call: Call, free_order: bool, moves: tuple[Move, ...]) -> _Earlier:
    return _Earlier(call, moves, free_order)


class _Kept(NamedTuple):
    """What the earlier moves say of one visit's lifts."""

    turns: dict[str, float]
    """By box, for each lift that was made before."""
    loaded_at: dict[str, float]
    """The turn that each box to load had, into whatever slot."""
    parts: list[_Part] | None
    """Unless some lift is new."""


@last_per_part
def _kept(call: Call, work: Work, given: tuple[_Earlier, bool, list[Lift]]) -> _Kept:
    earlier, has_cranes, visit = given
    made = earlier.loads if work[1] else earlier.landings
    turns: dict[str, float] = {}
    loaded_at: dict[str, float] = {}
    for box, slot, _, is_load in visit:
        if (at := made.get(box)) is not None:
            if earlier.moves[at].slot == slot:
                turns[box] = at
            if is_load:
                loaded_at[box] = at
    is_whole = len(turns) == len(visit)
    return _Kept(
        turns, loaded_at, _parts(call, work, visit, turns, has_cranes) if is_whole else None
    )


def _parts(
    call: Call, work: Work, visit: Sequence[Lift], turns: Mapping[str, float], has_cranes: bool
) -> list[_Part]:
    stacks, by_box = call.vessel.stacks, {lift.box: lift for lift in visit}
    lifts = [by_box[box] for box in sorted(turns, key=turns.__getitem__)]
    halves = [lifts, []]
    if has_cranes:
        halves = [
            [lift for lift in lifts if stacks[lift.place.stack].on_deck == on_deck]
            for on_deck in (not work[1], work[1])
        ]
    return [
        _Part((work, is_second), half, [turns[lift.box] for lift in half])
        for is_second, half in zip((False, True), halves, strict=True)
        if half
    ]


class _Order:
    """A lift's turn is its place among the earlier moves. New lifts come between those."""

    def __init__(self, lifts: Lifts, limits: Limits, earlier: Sequence[Move]) -> None:
        self.call: Call = lifts.call
        self.lifts, self.limits = lifts, limits
        self.earlier = _earlier(self.call, limits.free_order, tuple(earlier))
        self.visits: dict[Work, list[Lift]] = {}
        for part in (part for bay in lifts.bays for part in bay if part):
            self.visits.setdefault(self.work_of(part[0]), []).extend(part)
        self.spans = {w: copy(span) for w, span in self.earlier.spans.items() if w in self.visits}
        self.kept = {
            work: _kept(self.call, work, (self.earlier, bool(limits.cranes), visit))
            for work, visit in self.visits.items()
        }
        self.turns = {w: dict(kept.turns) for w, kept in self.kept.items() if not kept.parts}
        """For each visit with a new lift, by box."""
        self.loaded_at: dict[str, float] = {}
        """The turn of each box to load. Until it is placed, the one that it had."""
        for kept in self.kept.values():
            self.loaded_at.update(kept.loaded_at)

    def parts(self) -> Iterator[_Part]:
        for work, visit in self.visits.items():
            yield from self.kept[work].parts or _parts(
                self.call, work, visit, self.turns[work], bool(self.limits.cranes)
            )

    def work_of(self, lift: Lift) -> Work:
        return 0 if self.limits.free_order else lift.place.bay, lift.is_load

    def place_visits(self) -> bool:
        needs = {work: self._needs(work) for work in self.visits if work[1]}
        if not (self._has_the_cranes() and self.spans and keeps_to_visits(self.spans)):
            return False
        spans = self.spans
        for work in sorted(self.visits.keys() - spans.keys(), key=lambda work: work[::-1]):
            after = max((spans[need].last for need in needs.get(work, ())), default=-inf)
            waiting = (spans[load].first for load in needs if work in needs[load] and load in spans)
            if not add_visit(spans, work, after, min(waiting, default=inf)):
                return False
        return follows(spans, needs)

    def place_lifts(self) -> None:
        """Landings go from the top down, and loads from the bottom up."""
        for work, turns in self.turns.items():
            lifts, is_load = self.visits[work], work[1]
            new = [lift for lift in lifts if lift.box not in turns]
            for lift in sorted(new, key=self._height, reverse=not is_load):
                turns[lift.box] = turn = self._best_turn(lift, *self._window(lift, lifts))
                if is_load:
                    self.loaded_at[lift.box] = turn

    def _needs(self, work: Work) -> list[Work]:
        origins = {work[0]} | (
            set() if self.limits.free_order else self.lifts.restows_from[work[0]]
        )
        return [(bay, False) for bay in origins if (bay, False) in self.visits]

    def _has_the_cranes(self) -> bool:
        """Whether the earlier plan's cranes are there to make its visits."""
        cranes = self.limits.cranes
        if cranes is None:
            return self.earlier.cranes <= {None}
        return all(crane is not None and crane <= cranes.count for crane in self.earlier.cranes)

    def _height(self, lift: Lift) -> tuple[bool, int]:
        return self.call.vessel.stacks[lift.place.stack].on_deck, lift.place.level

    def _window(self, lift: Lift, visit: Sequence[Lift]) -> tuple[float, float]:
        """The turns that it must come between."""
        span, place, height = self.spans[self.work_of(lift)], lift.place, self._height(lift)
        stacks, covers = self.call.vessel.stacks, hatch_covers(self.call.vessel)
        room = JUST * (len(visit) + 2)
        low, high = span.first - room, span.last + room
        turns = self.turns[self.work_of(lift)]
        for other in visit:
            there = other.place
            if there.stack == place.stack:
                is_linked = not set(there.halves).isdisjoint(place.halves)
            else:
                same_cover = self.limits.cranes or covers[there.stack] == covers[place.stack]
                is_linked = bool(same_cover) and stacks[there.stack].on_deck != height[0]
            if is_linked and other.box in turns:
                if (self._height(other) < height) == lift.is_load:
                    low = max(low, turns[other.box])
                else:
                    high = min(high, turns[other.box])
        return low, high

    def _best_turn(self, lift: Lift, low: float, high: float) -> float:
        """Where it takes the least digging. Its earlier turn comes first, then the soonest."""
        own = self.loaded_at.get(lift.box, inf) if lift.is_load else inf
        turns = [own] * (low < own < high) + [min(low + JUST, (low + high) / 2)]
        position = self.call.yard.positions.get(lift.box) if lift.is_load else None
        if position is None:
            return turns[0]
        bay = self.call.yard.bays[position[0]]
        need = {b: self.loaded_at[b] for row in bay.rows for b in row if b in self.loaded_at}
        turns += sorted(turn + JUST for turn in need.values() if low < turn < high - 2 * JUST)
        return min(turns, key=lambda turn: count_in_bay(bay, need | {lift.box: turn}))
