"""The cells of a ship and the boxes in them, at one moment."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import wraps
from itertools import compress, count
from operator import is_not, not_
from typing import NamedTuple, Self, TypeVar, TypeVarTuple, cast

from baywise.model import STANDARD_HEIGHT_M, Call, Container, Place, Vessel
from baywise.rules.memo import per_value
from baywise.rules.stack_memo import StackMemo, memo_of
from baywise.rules.stack_weights import Column, StackWeights

Cover = tuple[int, int]
"""A hatch cover: its bay's index and its number in that bay."""
Contents = tuple[dict[str, str], list[tuple[Column, Column]], list[StackMemo]]
"""A ship without its call."""
Args = TypeVarTuple("Args")
R = TypeVar("R")


@per_value
def hatch_covers(vessel: Vessel) -> tuple[Cover | None, ...]:
    """For each of `Vessel.stacks`, the cover that it rests on or lies under."""
    return tuple(
        None if stack.hatch_cover is None else (bay, stack.hatch_cover)
        for stack, bay in zip(vessel.stacks, vessel.stack_bays, strict=True)
    )


@per_value
def stacks_of_bay(vessel: Vessel) -> list[list[int]]:
    """For each of `Vessel.bays`, indices into `Vessel.stacks`."""
    found: list[list[int]] = [[] for _ in vessel.bays]
    for stack, bay in enumerate(vessel.stack_bays):
        found[bay].append(stack)
    return found


@per_value
def bay_of_slot(vessel: Vessel) -> dict[str | None, int]:
    return {slot: place.bay for slot, place in vessel.places.items()}


@per_value
def _floor_levels(vessel: Vessel) -> tuple[tuple[int, int], ...]:
    return tuple(stack.floor_levels for stack in vessel.stacks)


class Stowed(NamedTuple):
    box: Container
    slot: str
    place: Place


class Ship:
    """A 40 ft box stands in both columns of its stack. The levels of a step stay empty.

    A stack that has a memo may be shared with other ships, and is copied before it changes.
    """

    def __init__(self, call: Call, stow: Mapping[str, str]) -> None:
        stacks, by_id = call.vessel.stacks, call.by_id
        self._begin(call)
        self.stow: dict[str, str] = {}
        self.columns: list[tuple[Column, Column]] = [
            ([None] * len(stack.tiers), [None] * len(stack.tiers)) for stack in stacks
        ]
        self._memos: list[StackMemo | None] = [None] * len(stacks)
        for box_id, slot in stow.items():
            self.put(by_id[box_id], slot)

    def _begin(self, call: Call) -> None:
        self.call = call
        self.vessel = vessel = call.vessel
        self.covers = hatch_covers(vessel)
        self.floors = _floor_levels(vessel)
        self._places = vessel.places

    @classmethod
    def on_arrival(cls, call: Call) -> Self:
        return cls.holding(call, _arrival_contents(call))

    @classmethod
    def holding(cls, call: Call, contents: Contents) -> Self:
        """With a copy of what another ship of the same call holds."""
        ship, (stow, columns, memos) = cls.__new__(cls), contents
        ship._begin(call)
        ship.stow, ship.columns, ship._memos = dict(stow), list(columns), list(memos)
        return ship

    def contents(self) -> Contents:
        return dict(self.stow), list(self.columns), self.memos()

    def copy_stacks(self, stacks: Iterable[int], contents: Contents) -> None:
        """From another ship of the same call. The caller sees to it that `stow` agrees."""
        _, columns, memos = contents
        for stack in stacks:
            self.columns[stack], self._memos[stack] = columns[stack], memos[stack]

    def put(self, box: Container, slot: str) -> None:
        self._fill(slot, box)
        self.stow[box.id] = slot

    def lift(self, box_id: str) -> None:
        self._fill(self.stow.pop(box_id), None)

    def _fill(self, slot: str, box: Container | None) -> None:
        _, stack, level, halves, _ = self._places[slot]
        columns = self.columns[stack]
        if self._memos[stack]:
            columns = self.columns[stack] = columns[0][:], columns[1][:]
            self._memos[stack] = None
        columns[halves[0]][level] = columns[halves[-1]][level] = box

    def _recall(self, stack: int) -> StackMemo:
        memo = self._memos[stack] = memo_of(self.call, stack, *self.columns[stack])
        return memo

    def memos(self) -> list[StackMemo]:
        for stack in compress(count(), map(not_, self._memos)) if not all(self._memos) else ():
            self._recall(stack)
        return cast(list[StackMemo], self._memos[:])

    def weights(self, stack: int) -> StackWeights:
        return (self._memos[stack] or self._recall(stack)).weights

    def __iter__(self) -> Iterator[Stowed]:
        return self.find(self.stow)

    def find(self, box_ids: Iterable[str]) -> Iterator[Stowed]:
        """Those of the boxes that are on board."""
        by_id, stow = self.call.by_id, self.stow
        for box_id in box_ids:
            if slot := stow.get(box_id):
                yield Stowed(by_id[box_id], slot, self._places[slot])

    def is_next_free(self, place: Place) -> bool:
        """Whether a place is on the floor, a step or boxes, and empty from there up."""
        _, stack, level, halves, _ = place
        for half in halves:
            column, floor = self.columns[stack][half], self.floors[stack][half]
            if any(column[level:]) or (level > floor and column[level - 1] is None):
                return False
        return True

    def occupant(self, place: Place) -> Container | None:
        columns = self.columns[place.stack]
        return columns[place.halves[0]][place.level] or columns[place.halves[-1]][place.level]

    def first_above(self, place: Place) -> Container | None:
        for half in place.halves:
            for box in self.columns[place.stack][half][place.level + 1 :]:
                if box is not None:
                    return box
        return None

    def beneath(self, place: Place) -> list[Container | None]:
        """What is directly under each half of a place that is not on the floor or a step."""
        _, stack, level, halves, _ = place
        columns, floors = self.columns[stack], self.floors[stack]
        return [columns[half][level - 1] for half in halves if level > floors[half]]

    def height_under_m(self, place: Place) -> float:
        """From the stack's floor to the place. A gap or a step counts as standard boxes."""
        _, stack, level, halves, _ = place
        highest_m = 0.0
        for half in halves:
            height_m = 0.0
            for box in self.columns[stack][half][:level]:
                height_m += STANDARD_HEIGHT_M if box is None else box.height_m
            if height_m > highest_m:
                highest_m = height_m
        return highest_m

    def has_moved(self, box: Container) -> bool:
        return self.call.arrival.get(box.id) != self.stow[box.id]

    def moved(self) -> set[str]:
        """The boxes that do not stand where they did on arrival."""
        arrival = self.call.arrival
        return {box_id for box_id, slot in self.stow.items() if arrival.get(box_id) != slot}


@per_value
def _arrival_contents(call: Call) -> Contents:
    return Ship(call, call.arrival).contents()


def per_stack(compute: Callable[[Ship, int, *Args], R]) -> Callable[[Ship, *Args], list[R]]:
    """For each stack, the result of a function that looks at no other stack.

    It is worked out only for stacks that the call has not seen so. The result is shared, so nobody
    may change it, and neither it nor the arguments may refer to the call.
    """

    @per_value
    def last(_: Call) -> list[tuple[object, list[StackMemo], list[R]]]:
        return [(None, [], [])]

    def recalled(ship: Ship, index: int, memo: StackMemo, args: tuple[*Args]) -> R:
        known = memo.results.get(compute)
        if known is None or known[0] != args:
            known = memo.results[compute] = args, compute(ship, index, *args)
        return cast(R, known[1])

    @wraps(compute)
    def for_each(ship: Ship, *args: *Args) -> list[R]:
        memos, (asked, before, found) = ship.memos(), last(ship.call)[0]
        if asked == args:
            found = found[:]
            for index in compress(count(), map(is_not, memos, before)):
                found[index] = recalled(ship, index, memos[index], args)
        else:
            found = [recalled(ship, index, memo, args) for index, memo in enumerate(memos)]
        last(ship.call)[0] = args, memos, found
        return found[:]

    return for_each


def per_stow(compute: Callable[[Ship, *Args], R]) -> Callable[[Ship, *Args], R]:
    """For what several rules ask of one ship. It is shared as the results of `per_stack` are."""

    @per_value
    def last(_: Call) -> list[tuple[object, R]]:
        return []

    @wraps(compute)
    def remembered(ship: Ship, *args: *Args) -> R:
        given, known = (ship.memos(), args), last(ship.call)
        for asked, result in known[:]:
            if asked == given:
                return result
        result = compute(ship, *args)
        known[:] = [(given, result)]
        return result

    return remembered


@per_stack
def teu_taken(ship: Ship, index: int) -> int:
    return sum(box is not None for column in ship.columns[index] for box in column)
