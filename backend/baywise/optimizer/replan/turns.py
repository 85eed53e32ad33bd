"""When the earlier plan loaded each box, and what another turn would cost in the yard."""

from collections.abc import Sequence

from baywise.model import Call, Move
from baywise.sequencing.digging import count_in_bay


class Turns:
    def __init__(self, call: Call, moves: Sequence[Move]) -> None:
        self.yard = call.yard
        loads = [(turn, move) for turn, move in enumerate(moves) if move.kind == "load"]
        self.of_box: dict[str, float] = {
            move.container: turn for turn, move in loads if move.container in call.by_id
        }
        places = ((turn, call.vessel.places.get(move.slot or "")) for turn, move in loads)
        self.of_cell = {
            (place.stack, place.level, half): turn
            for turn, place in places
            if place
            for half in place.halves
        }

    def relocations(self) -> int:
        """If every box that is still to load kept its turn."""
        return sum(count_in_bay(bay, self._needs(at)) for at, bay in enumerate(self.yard.bays))

    def added_by(self, box_id: str, turn: float) -> int:
        """The relocations that loading a box at this turn adds."""
        if box_id not in self.yard.positions:
            return 0
        at = self.yard.positions[box_id][0]
        bay, needs = self.yard.bays[at], self._needs(at)
        return count_in_bay(bay, needs | {box_id: turn}) - count_in_bay(bay, needs)

    def _needs(self, at: int) -> dict[str, float]:
        rows = self.yard.bays[at].rows
        return {box: self.of_box[box] for row in rows for box in row if box in self.of_box}
