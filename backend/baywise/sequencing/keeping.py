"""Keep an earlier plan's order of work, and fit in just the lifts that are new."""

from collections.abc import Sequence
from math import inf

from baywise.model import Call, Limits, Move
from baywise.rules.ship import hatch_covers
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
    parts: dict[tuple[Work, bool], list[Lift]] = {}
    turns, stacks = [], lifts.call.vessel.stacks
    for lift in sorted(order.turn, key=order.turn.__getitem__):
        is_second = limits.cranes is not None and stacks[lift.place.stack].on_deck == lift.is_load
        parts.setdefault(part := (order.work_of(lift), is_second), []).append(lift)
        turns.append(part)
    numbers = {part: number for number, part in enumerate(parts)}
    crane_of = {work: span.crane for work, span in order.spans.items()}
    timings = retime(lifts.work(), turns, crane_of, limits.cranes) if limits.cranes else None
    return Timetable(list(parts.values()), [numbers[part] for part in turns], timings)


class _Order:
    """A lift's turn is its place among the earlier moves. New lifts come between those."""

    def __init__(self, lifts: Lifts, limits: Limits, earlier: Sequence[Move]) -> None:
        self.call: Call = lifts.call
        self.lifts, self.limits, self.earlier = lifts, limits, earlier
        self.turn: dict[Lift, float] = {}
        self.spans: dict[Work, Span] = {}
        self.visits: dict[Work, list[Lift]] = {}
        self.loaded_at: dict[str, float] = {}
        """The turn of each box to load. Until it is placed, the one that it had."""
        made = {(m.container, m.slot, m.kind == "load"): at for at, m in enumerate(earlier)}
        loads = {m.container: at for at, m in enumerate(earlier) if m.kind == "load"}
        for lift in (lift for bay in lifts.bays for part in bay for lift in part):
            self.visits.setdefault(self.work_of(lift), []).append(lift)
            if (at := made.get((lift.box, lift.slot, lift.is_load))) is not None:
                self.turn[lift] = at
            if lift.is_load and lift.box in loads:
                self.loaded_at[lift.box] = loads[lift.box]

    def work_of(self, lift: Lift) -> Work:
        return 0 if self.limits.free_order else lift.place.bay, lift.is_load

    def place_visits(self) -> bool:
        needs = {work: self._needs(work) for work in self.visits if work[1]}
        if not (self._find_spans() and self.spans and keeps_to_visits(self.spans)):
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
        for (_, is_load), lifts in self.visits.items():
            new = [lift for lift in lifts if lift not in self.turn]
            for lift in sorted(new, key=self._height, reverse=not is_load):
                self.turn[lift] = turn = self._best_turn(lift, *self._window(lift, lifts))
                if is_load:
                    self.loaded_at[lift.box] = turn

    def _needs(self, work: Work) -> list[Work]:
        origins = {work[0]} | (
            set() if self.limits.free_order else self.lifts.restows_from[work[0]]
        )
        return [(bay, False) for bay in origins if (bay, False) in self.visits]

    def _find_spans(self) -> bool:
        """Says whether the earlier plan's cranes are there to make them."""
        places, cranes = self.call.vessel.places, self.limits.cranes
        for at, move in enumerate(self.earlier):
            if (place := places.get(move.slot or "")) is None:
                continue
            if (move.crane is None) != (cranes is None) or (move.crane or 0) > (
                cranes.count if cranes else 0
            ):
                return False
            work = 0 if self.limits.free_order else place.bay, move.kind == "load"
            if work in self.visits:
                self.spans.setdefault(work, Span(move.crane or 1, work[0], at, at)).last = at
        return True

    def _height(self, lift: Lift) -> tuple[bool, int]:
        return self.call.vessel.stacks[lift.place.stack].on_deck, lift.place.level

    def _window(self, lift: Lift, visit: Sequence[Lift]) -> tuple[float, float]:
        """The turns that it must come between."""
        span, place, height = self.spans[self.work_of(lift)], lift.place, self._height(lift)
        stacks, covers = self.call.vessel.stacks, hatch_covers(self.call.vessel)
        room = JUST * (len(visit) + 2)
        low, high = span.first - room, span.last + room
        for other in visit:
            there = other.place
            if there.stack == place.stack:
                is_linked = not set(there.halves).isdisjoint(place.halves)
            else:
                same_cover = self.limits.cranes or covers[there.stack] == covers[place.stack]
                is_linked = bool(same_cover) and stacks[there.stack].on_deck != height[0]
            if is_linked and other in self.turn:
                if (self._height(other) < height) == lift.is_load:
                    low = max(low, self.turn[other])
                else:
                    high = min(high, self.turn[other])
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
