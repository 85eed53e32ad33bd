"""Give each turn a lift from among those that are ready."""

from collections import Counter
from collections.abc import Callable, Sequence

from baywise.model import Call, Yard
from baywise.rules.memo import per_value
from baywise.sequencing.lifts import Lift
from baywise.sequencing.queue import Queue, loads_as_listed
from baywise.sequencing.timetable import Timetable

Picker = Callable[[Sequence[Lift], Sequence[int]], int]
"""Given a batch and the indices of its ready lifts, wanted soonest first, name the one to make."""


def first_ready(lifts: Sequence[Lift], ready: Sequence[int]) -> int:
    return ready[0]


class TopOfYard:
    """Picks the ready load with the fewest boxes over it in the yard, holds before decks."""

    def __init__(self, call: Call) -> None:
        self._stacks = call.vessel.stacks
        self._positions = call.yard.positions
        # Where a dug-out box goes depends on the order being chosen, so it counts as free.
        self._heights = [[len(row) for row in bay.rows] for bay in call.yard.bays]

    def __call__(self, lifts: Sequence[Lift], ready: Sequence[int]) -> int:
        best, fewest = ready[0], self._blockers(lifts[ready[0]])
        on_deck = self._stacks[lifts[best].place.stack].on_deck
        for index in ready:
            if fewest == 0 or self._stacks[lifts[index].place.stack].on_deck != on_deck:
                break
            if (blockers := self._blockers(lifts[index])) < fewest:
                best, fewest = index, blockers
        if position := self._positions.get(lifts[best].box):
            bay, row, tier = position
            self._heights[bay][row] = min(self._heights[bay][row], tier)
        return best

    def _blockers(self, lift: Lift) -> int:
        if lift.box not in self._positions:
            return 0
        bay, row, tier = self._positions[lift.box]
        return max(0, self._heights[bay][row] - 1 - tier)


def fill_turns(
    call: Call, table: Timetable, pick: Picker, *, pick_landings: bool = False
) -> list[Lift]:
    """The lift of each turn. Unless they are to be picked too, landings keep their order."""
    room = _RoomToDig(call.yard) if _buried(call.yard) else None

    def has_choices(batch: list[Lift]) -> bool:
        if not batch[0].is_load:
            return pick_landings
        return pick is not first_ready or room is not None or not loads_as_listed(call, batch)

    queues = [Queue(call, batch) if has_choices(batch) else None for batch in table.batches]
    as_listed = [iter(batch) for batch in table.batches]
    order = []
    for turn in table.turns:
        queue = queues[turn]
        if queue is None:
            order.append(next(as_listed[turn]))
        elif room is None:
            order.append(queue.take(pick(queue.lifts, queue.ready)))
        else:
            order.append(queue.take(pick(queue.lifts, room.reachable(queue) or queue.ready)))
            room.note(order[-1])
    return order


def trapped(call: Call, order: Sequence[Lift]) -> int:
    """How many of the loads come before their full yard bay has the room to dig them out."""
    if not _buried(call.yard):
        return 0
    room, count = _RoomToDig(call.yard), 0
    for lift in order:
        count += not room.reaches(lift.box)
        room.note(lift)
    return count


@per_value
def _buried(yard: Yard) -> dict[str, int]:
    """The boxes that a full yard bay traps, each with how many others must leave it first.

    A box can be freed once its bay has as many free places as there are tiers above it. No
    relocation changes that, as a box that is set down has just that much room over it.
    """
    free = [bay.max_tiers * len(bay.rows) - sum(map(len, bay.rows)) for bay in yard.bays]
    return {
        box: short
        for box, (bay, _, tier) in yard.positions.items()
        if (short := yard.bays[bay].max_tiers - 1 - tier - free[bay]) > 0
    }


class _RoomToDig:
    def __init__(self, yard: Yard) -> None:
        self._positions, self._buried = yard.positions, _buried(yard)
        self._gone: Counter[int] = Counter()

    def reachable(self, queue: Queue) -> list[int]:
        return [index for index in queue.ready if self.reaches(queue.lifts[index].box)]

    def reaches(self, box: str) -> bool:
        return box not in self._buried or self._gone[self._positions[box][0]] >= self._buried[box]

    def note(self, lift: Lift) -> None:
        if lift.box in self._positions:
            self._gone[self._positions[lift.box][0]] += 1
