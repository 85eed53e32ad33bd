"""Carry a plan's moves out one by one, and note each that could not really be made."""

from collections import Counter
from collections.abc import Iterable

from baywise.model import Call, Container, Finding, Move, Place, Stow
from baywise.rules.clearance import columns_beside
from baywise.rules.loading_heel import WeightChange, weigh
from baywise.rules.ship import Cover, Ship
from baywise.rules.yard import YardState


def departure_stow(call: Call, moves: Iterable[Move]) -> Stow:
    """Where the moves leave every box. It checks nothing."""
    stow = dict(call.arrival)
    for move in moves:
        if move.kind == "load" and move.slot:
            stow[move.container] = move.slot
        elif move.kind != "relocate":
            stow.pop(move.container, None)
    return stow


class Replay:
    """A move with no meaning is skipped. One that is only obstructed is noted and made."""

    def __init__(self, call: Call, moves: Iterable[Move]) -> None:
        self.call = call
        self.ship = Ship(call, call.arrival)
        self.yard = YardState(call.yard)
        self.counts: Counter[str] = Counter()
        self.impossible: list[Finding] = []
        self.on_quay: set[str] = set()
        self.restowed: set[str] = set()
        self.discharged: set[str] = set()
        self.opened: set[Cover] = set()
        self.ship_moves: list[tuple[Move, Place]] = []
        self._overhung: dict[str, tuple[int, list[tuple[int, int]]]] = {}
        for box, _, place in self.ship:
            self._note_overhang(box, place)
        self.weight_changes: list[WeightChange] = []
        for number, move in enumerate(moves, start=1):
            self.counts[move.kind] += 1
            if problem := self._make(move):
                message = f"Move {number} cannot {move.kind} {move.container}: {problem}"
                self.impossible.append(
                    Finding(rule="move", message=message, container=move.container, slot=move.slot)
                )

    def _make(self, move: Move) -> str | None:
        if move.kind == "relocate":
            return self.yard.relocate(move.container, move.to_row)
        box = self.call.by_id.get(move.container)
        if box is None:
            return "it is not a container of this call"
        if move.slot not in self.call.vessel.places:
            return f"the vessel has no slot {move.slot}"
        assert move.slot is not None
        place = self.call.vessel.places[move.slot]
        if move.kind == "load":
            return self._load(move, box, move.slot, place)
        return self._land(move, box, place)

    def _land(self, move: Move, box: Container, place: Place) -> str | None:
        if self.ship.stow.get(box.id) != move.slot:
            return f"it is not in slot {move.slot}"
        problem = self._obstruction(place)
        is_import = self.call.leaves_at[box.id] == 0
        if move.kind == "discharge":
            self.discharged.add(box.id)
            if not is_import:
                problem = f"it is for {box.discharge_port}"
        else:
            self.on_quay.add(box.id)
            self.restowed.add(box.id)
        self._record(move, box, place, -1)
        self.ship.lift(box.id)
        self._overhung.pop(box.id, None)
        return problem

    def _load(self, move: Move, box: Container, slot: str, place: Place) -> str | None:
        ship = self.ship
        if box.id in ship.stow or box.id in self.discharged:
            return "it is on board already" if box.id in ship.stow else "it was discharged"
        if (box.length_ft == 20) != (len(place.halves) == 1):
            return f"a {box.length_ft} ft box does not fit slot {slot}"
        if other := ship.occupant(place):
            return f"{other.id} is in slot {slot}"
        buried = self.yard.take(box.id)
        problem = buried or self._obstruction(place) or self._overhang_over(place)
        if self.call.arrival.get(box.id) != slot and not all(ship.beneath(place)):
            problem = f"there is nothing under slot {slot} yet"
        self.on_quay.discard(box.id)
        ship.put(box, slot)
        self._record(move, box, place, 1)
        self._note_overhang(box, place)
        return problem

    def _obstruction(self, place: Place) -> str | None:
        if above := self.ship.first_above(place):
            return f"{above.id} stands above"
        return "the hatch cover has cargo on it" if self.ship.is_under_loaded_cover(place) else None

    def _note_overhang(self, box: Container, place: Place) -> None:
        if box.overhang:
            vessel = self.call.vessel
            tier = vessel.stacks[place.stack].tiers[place.level]
            self._overhung[box.id] = tier, columns_beside(vessel, box, place)

    def _overhang_over(self, place: Place) -> str | None:
        for box_id, (tier, columns) in self._overhung.items():
            below = self.call.vessel.stacks[place.stack].tiers[place.level] < tier
            if below and any((place.stack, half) in columns for half in place.halves):
                return f"out-of-gauge {box_id} hangs over the slot"
        return None

    def _record(self, move: Move, box: Container, place: Place, sign: int) -> None:
        self.ship_moves.append((move, place))
        self.weight_changes.append(weigh(self.ship, box, place, sign))
        cover = self.ship.covers[place.stack]
        if cover and not self.call.vessel.stacks[place.stack].on_deck:
            self.opened.add(cover)
