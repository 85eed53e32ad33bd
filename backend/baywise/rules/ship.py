"""The cells of a ship and the boxes in them, at one moment."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from baywise.model import STANDARD_HEIGHT_M, Call, Container, Place, Vessel
from baywise.rules.memo import per_value

Column = list[Container | None]
Cover = tuple[int, int]
"""A hatch cover: its bay's index and its number in that bay."""


@per_value
def hatch_covers(vessel: Vessel) -> tuple[Cover | None, ...]:
    """For each of `Vessel.stacks`, the cover that it rests on or lies under."""
    return tuple(
        None if stack.hatch_cover is None else (bay, stack.hatch_cover)
        for stack, bay in zip(vessel.stacks, vessel.stack_bays, strict=True)
    )


class Stowed(NamedTuple):
    box: Container
    slot: str
    place: Place


class Ship:
    """A 40 ft box stands in both columns of its stack."""

    def __init__(self, call: Call, stow: Mapping[str, str]) -> None:
        self.call = call
        self.vessel = vessel = call.vessel
        self.stow: dict[str, str] = {}
        self.columns: list[tuple[Column, Column]] = [
            ([None] * len(stack.tiers), [None] * len(stack.tiers)) for stack in vessel.stacks
        ]
        self.covers = hatch_covers(vessel)
        self._rests_on = [
            cover if stack.on_deck else None
            for stack, cover in zip(vessel.stacks, self.covers, strict=True)
        ]
        self._boxes_on_cover: Counter[Cover | None] = Counter()
        by_id = call.by_id
        for box_id, slot in stow.items():
            self.put(by_id[box_id], slot)

    @classmethod
    def on_arrival(cls, call: Call) -> "Ship":
        return cls(call, call.arrival)

    def put(self, box: Container, slot: str) -> Place:
        place = self.vessel.places[slot]
        for half in place.halves:
            self.columns[place.stack][half][place.level] = box
        self.stow[box.id] = slot
        self._boxes_on_cover[self._rests_on[place.stack]] += 1
        return place

    def lift(self, box_id: str) -> Place:
        place = self.vessel.places[self.stow.pop(box_id)]
        for half in place.halves:
            self.columns[place.stack][half][place.level] = None
        self._boxes_on_cover[self._rests_on[place.stack]] -= 1
        return place

    def __iter__(self) -> Iterator[Stowed]:
        by_id, places = self.call.by_id, self.vessel.places
        return (Stowed(by_id[box_id], slot, places[slot]) for box_id, slot in self.stow.items())

    def occupant(self, place: Place) -> Container | None:
        for half in place.halves:
            if (box := self.columns[place.stack][half][place.level]) is not None:
                return box
        return None

    def first_above(self, place: Place) -> Container | None:
        for half in place.halves:
            for box in self.columns[place.stack][half][place.level + 1 :]:
                if box is not None:
                    return box
        return None

    def beneath(self, place: Place) -> list[Container | None]:
        """What is directly under each half of a place. Empty on the floor."""
        if not place.level:
            return []
        columns = self.columns[place.stack]
        return [columns[half][place.level - 1] for half in place.halves]

    def is_under_loaded_cover(self, place: Place) -> bool:
        cover = self.covers[place.stack]
        in_hold = cover is not None and self._rests_on[place.stack] is None
        return in_hold and self._boxes_on_cover[cover] > 0

    def height_under_m(self, place: Place) -> float:
        """From the stack's floor to the place. A gap counts as a box of standard height."""
        highest_m = 0.0
        for half in place.halves:
            height_m = 0.0
            for box in self.columns[place.stack][half][: place.level]:
                height_m += STANDARD_HEIGHT_M if box is None else box.height_m
            if height_m > highest_m:
                highest_m = height_m
        return highest_m

    def vcg_m(self, box: Container, place: Place) -> float:
        floor_m = self.vessel.stacks[place.stack].floor_m
        return floor_m + self.height_under_m(place) + box.height_m / 2

    def moved(self) -> set[str]:
        """The boxes that do not stand where they did on arrival."""
        arrival = self.call.arrival
        return {box_id for box_id, slot in self.stow.items() if arrival.get(box_id) != slot}
