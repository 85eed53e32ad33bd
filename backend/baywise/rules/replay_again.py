"""Replay an edited plan, without checking again the bays whose moves are as they were."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from baywise.model import Call, Move, Place
from baywise.rules.loading_heel import WeightChange
from baywise.rules.memo import per_value
from baywise.rules.outline import columns_reached, overhanging
from baywise.rules.replay import Replay
from baywise.rules.ship import Contents, Cover, bay_of_slot, stacks_of_bay

Step = tuple[str, str, str | None]
"""A ship move's kind, box and slot. The replay looks at no more of it."""
Made = tuple[Place, WeightChange]


class _Bay(NamedTuple):
    """A bay in which every move could be made, with nothing to point out."""

    steps: list[Step]
    made: list[Made]


class _Record(NamedTuple):
    bays: dict[int, _Bay]
    opened: frozenset[Cover]
    departure: Contents


def replay_again(call: Call, moves: Sequence[Move]) -> Replay:
    """The same as `Replay(call, moves)`, and quicker if they are like the call's last ones.

    What a crane meets in a bay follows from that bay's own moves, but for an overhang from the next
    bay. Whether each box is ashore when it is wanted, and the yard, are followed for every move.
    """
    last, steps = _last(call), _steps_by_bay(call, moves)
    record, overhung = last[0], _overhung_bays(call, moves)
    known = {
        bay: found
        for bay, found in record.bays.items()
        if found.steps == steps[bay] and bay not in overhung
    }
    done: Replay
    try:
        done = _Abridged(call, moves, record._replace(bays=known))
    except _NotAshoreError:
        done, known = Replay(call, moves), {}
    last[0] = _record(done, steps, known)
    return done


class _NotAshoreError(Exception):
    """A move in another bay has made a load impossible, so its bay does not go as it did."""


class _Abridged(Replay):
    def __init__(self, call: Call, moves: Sequence[Move], known: _Record) -> None:
        self._known = known
        super().__init__(call, moves)

    def _make(self, moves: Sequence[Move]) -> None:
        vessel, (bays, opened, departure) = self.call.vessel, self._known
        bay_of, stow, take = bay_of_slot(vessel), self.ship.stow, self.yard.take
        as_before: dict[int | None, Iterator[Made]] = {n: iter(bay.made) for n, bay in bays.items()}
        for number, move in enumerate(moves, start=1):
            kind, box, slot = move.kind, move.container, move.slot
            made = as_before.get(bay_of.get(slot))
            if made is None or slot is None or kind == "relocate":
                problem = self._try(move)
            else:
                place, change = next(made)
                self.ship_moves.append((move, place))
                self.weight_changes.append(change)
                if kind == "load":
                    if box in stow or box in self.discharged:
                        raise _NotAshoreError
                    stow[box], problem = slot, take(box)
                else:
                    del stow[box]
                    (self.restowed if kind == "unload" else self.discharged).add(box)
                    problem = None
            if problem:
                self._refuse(number, move, problem)
        self.opened.update(cover for cover in opened if cover[0] in bays)
        for bay in bays:
            self.ship.copy_stacks(stacks_of_bay(vessel)[bay], departure)


@per_value
def _last(_: Call) -> list[_Record]:
    return [_Record({}, frozenset(), ({}, [], []))]


def _steps_by_bay(call: Call, moves: Sequence[Move]) -> list[list[Step]]:
    bay_of = bay_of_slot(call.vessel)
    steps: list[list[Step]] = [[] for _ in call.vessel.bays]
    for move in moves:
        if (bay := bay_of.get(move.slot)) is not None and move.kind != "relocate":
            steps[bay].append((move.kind, move.container, move.slot))
    return steps


def _overhung_bays(call: Call, moves: Sequence[Move]) -> set[int]:
    """Those that an out-of-gauge box stands in or reaches into, at any time."""
    vessel, wide = call.vessel, overhanging(call)
    slots = [(box, call.arrival.get(box)) for box in wide]
    slots += (
        [(move.container, move.slot) for move in moves if move.container in wide] if wide else []
    )
    bays = set()
    for box, slot in slots:
        if slot and (place := vessel.places.get(slot)):
            reached = columns_reached(vessel, call.by_id[box], place)
            bays |= {place.bay, *(vessel.stack_bays[stack] for stack, _ in reached)}
    return bays


def _record(done: Replay, steps: list[list[Step]], known: dict[int, _Bay]) -> _Record:
    bay_of = bay_of_slot(done.call.vessel)
    faulty = {bay_of.get(finding.slot) for finding in (*done.impossible, *done.awkward)}
    fresh = {bay: _Bay(its, []) for bay, its in enumerate(steps) if bay not in known}
    for (_, place), change in zip(done.ship_moves, done.weight_changes, strict=True):
        if place.bay in fresh:
            fresh[place.bay].made.append((place, change))
    bays = {bay: found for bay, found in (known | fresh).items() if bay not in faulty}
    return _Record(bays, frozenset(done.opened), done.ship.contents())
