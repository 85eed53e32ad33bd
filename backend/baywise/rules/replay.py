"""Carry a plan's moves out one by one, and note each that could not really be made."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property

from baywise.model import Call, Container, Finding, Move, Place, Stow
from baywise.rules.loading_heel import Scales, WeightChange
from baywise.rules.memo import per_value
from baywise.rules.outline import columns_reached, hangs_over, overhanging
from baywise.rules.ship import Cover, Ship, hatch_covers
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


@per_value
def _boxes_on_covers(call: Call) -> dict[Cover | None, int]:
    vessel, covers = call.vessel, hatch_covers(call.vessel)
    counts = dict.fromkeys(covers, 0)
    for stack in (vessel.places[slot].stack for slot in call.arrival.values()):
        counts[covers[stack]] += vessel.stacks[stack].on_deck
    return counts


class Replay:
    """A move with no meaning is skipped. One that is only obstructed is noted and made."""

    def __init__(self, call: Call, moves: Sequence[Move]) -> None:
        self.call, self.moves = call, moves
        self.ship = Ship.on_arrival(call)
        self.yard = YardState(call.yard)
        self.counts = Counter([move.kind for move in moves])
        self.impossible: list[Finding] = []
        self.awkward: list[Finding] = []
        self.restowed: set[str] = set()
        self.discharged: set[str] = set()
        self.opened: set[Cover] = set()
        self.ship_moves: list[tuple[Move, Place]] = []
        self.weight_changes: list[WeightChange] = []
        self._boxes, self._places = call.by_id, call.vessel.places
        self._weigh, self._wide = Scales(call).weigh, overhanging(call)
        self._on_deck = [stack.on_deck for stack in call.vessel.stacks]
        self._on_covers = dict(_boxes_on_covers(call))
        self._overhangs: dict[int, dict[str, tuple[Container, Place]]] = {}
        """For each bay, the boxes in it that are too wide or too long."""
        self._overhung_covers: dict[Cover | None, set[str]] = {}
        for box, _, place in self.ship.find(sorted(overhanging(call))):
            self._note_overhang(box, place, 1)
        self._make(moves)

    @cached_property
    def bays_worked(self) -> list[int]:
        """For each of `ship_moves`."""
        return [place.bay for _, place in self.ship_moves]

    @property
    def on_quay(self) -> set[str]:
        return self.restowed - self.ship.stow.keys() - self.discharged

    def _make(self, moves: Sequence[Move]) -> None:
        for number, move in enumerate(moves, start=1):
            if problem := self._try(move):
                self._refuse(number, move, problem)

    def _try(self, move: Move) -> str | None:
        kind, box_id, slot = move.kind, move.container, move.slot
        if kind == "relocate":
            return self.yard.relocate(box_id, move.to_row)
        if (box := self._boxes.get(box_id)) is None:
            return "it is not a container of this call"
        if slot is None or (place := self._places.get(slot)) is None:
            return f"the vessel has no slot {slot}" if slot else "it names no slot"
        return (self._load if kind == "load" else self._land)(move, box, slot, place)

    def _refuse(self, number: int, move: Move, problem: str) -> None:
        message = f"Move {number} cannot {move.kind} {move.container}: {problem}"
        finding = Finding(rule="move", message=message, container=move.container, slot=move.slot)
        self.impossible.append(finding)

    def _land(self, move: Move, box: Container, slot: str, place: Place) -> str | None:
        if self.ship.stow.get(box.id) != slot:
            return f"it is not in slot {slot}"
        problem = self._box_above(place)
        if self._overhangs and (wide := self._overhang_over(box, place)):
            message = f"{box.id} is lifted from under the overhang of {wide}. Check that it clears"
            finding = Finding(rule="under_overhang", message=message, container=box.id, slot=slot)
            self.awkward.append(finding)
        if move.kind == "unload":
            self.restowed.add(box.id)
        else:
            self.discharged.add(box.id)
            if self.call.leaves_at[box.id]:
                problem = f"it is for {box.discharge_port}"
        self.ship.lift(box.id)
        return self._record(move, box, place, -1) or problem

    def _load(self, move: Move, box: Container, slot: str, place: Place) -> str | None:
        ship, box_id, problem = self.ship, move.container, None
        if box_id in ship.stow or box_id in self.discharged:
            return "it is on board already" if box_id in ship.stow else "it was discharged"
        if (box.length_ft == 20) != (len(place.halves) == 1):
            return f"a {box.length_ft} ft box does not fit slot {slot}"
        if not ship.is_next_free(place):
            if other := ship.occupant(place):
                return f"{other.id} is in slot {slot}"
            problem = self._box_above(place)
            # A box that arrived over a gap may go back over it.
            if self.call.arrival.get(box_id) != slot and not all(ship.beneath(place)):
                problem = f"there is nothing under slot {slot} yet"
        if self._overhangs and (wide := self._overhang_over(box, place)):
            problem = problem or f"out-of-gauge {wide} hangs over the slot"
        buried = self.yard.take(box_id)
        ship.put(box, slot)
        return self._record(move, box, place, 1) or problem or buried

    def _record(self, move: Move, box: Container, place: Place, sign: int) -> str | None:
        """Note a box put on (1) or taken off (-1). Says so if its hatch cover could not open."""
        self.ship_moves.append((move, place))
        self.weight_changes.append(self._weigh(move.container, place, sign))
        if move.container in self._wide:
            self._note_overhang(box, place, sign)
        cover = self.ship.covers[place.stack]
        if self._on_deck[place.stack]:
            self._on_covers[cover] += sign
        elif cover:
            self.opened.add(cover)
            if self._on_covers[cover]:
                return "the hatch cover has cargo on it"
            if cover in self._overhung_covers:
                for wide in sorted(self._overhung_covers.pop(cover)):
                    self._point_out_cover(wide)
        return None

    def _box_above(self, place: Place) -> str | None:
        above = self.ship.first_above(place)
        return f"{above.id} stands above" if above else None

    def _note_overhang(self, box: Container, place: Place, sign: int) -> None:
        in_bay = self._overhangs.setdefault(place.bay, {})
        if sign > 0:
            in_bay[box.id] = box, place
        else:
            del in_bay[box.id]
        on_deck = self._on_deck[place.stack]
        for stack, _ in columns_reached(self.call.vessel, box, place) if on_deck else ():
            over = self._overhung_covers.setdefault(self.ship.covers[stack], set())
            (over.add if sign > 0 else over.discard)(box.id)

    def _overhang_over(self, box: Container, place: Place) -> str | None:
        for box_id, wide in self._overhangs.get(place.bay, {}).items():
            if hangs_over(self.call.vessel, wide, (box, place)):
                return box_id
        return None

    def _point_out_cover(self, wide: str) -> None:
        message = f"A hatch cover is opened under the overhang of {wide}. Check that it clears"
        slot = self.ship.stow[wide]
        self.awkward.append(
            Finding(rule="under_overhang", message=message, container=wide, slot=slot)
        )
