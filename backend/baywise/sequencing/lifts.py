"""Which boxes the quay cranes must handle to turn the arrival stow into a departure stow."""

from collections import defaultdict
from collections.abc import Mapping
from itertools import chain, zip_longest
from typing import NamedTuple

from baywise.model import Call, Place, Vessel
from baywise.rules.memo import per_value
from baywise.rules.ship import Cover, hatch_covers
from baywise.sequencing.visits import BayWork

UNTOUCHED = 1000
"""A level above any stack."""


class Lift(NamedTuple):
    """A move by a quay crane that has no place in the order yet."""

    box: str
    slot: str
    place: Place
    is_load: bool


class BayLifts(NamedTuple):
    """The landings are in an order that can be worked."""

    deck_landings: list[Lift]
    hold_landings: list[Lift]
    hold_loads: list[Lift]
    deck_loads: list[Lift]


class Lifts:
    def __init__(self, call: Call, stow: Mapping[str, str]) -> None:
        self.call = call
        self.bays = [BayLifts([], [], [], []) for _ in call.vessel.bays]
        self.opened: set[Cover] = set()
        self.restows_from: list[set[int]] = [set() for _ in call.vessel.bays]
        self.strays: list[tuple[str, str]] = []
        """The boxes and slots of the stow that the call does not know."""
        self._lowest_loads = [[UNTOUCHED, UNTOUCHED] for _ in call.vessel.stacks]
        self._add_loads(stow)
        # Holds first, as they decide which covers open.
        self._add_landings(stow, on_deck=False)
        self._add_landings(stow, on_deck=True)

    def work(self) -> list[BayWork]:
        return [
            BayWork(
                bay=index,
                landed=len(bay.deck_landings) + len(bay.hold_landings),
                hold_loads=len(bay.hold_loads),
                deck_loads=len(bay.deck_loads),
                covers=sum(cover_bay == index for cover_bay, _ in self.opened),
                restows_from=tuple(sorted(self.restows_from[index] - {index})),
            )
            for index, bay in enumerate(self.bays)
            if any(bay)
        ]

    def _loads_of_each_stack(self) -> list[list[Lift]]:
        vessel = self.call.vessel
        return [
            self.bays[bay].deck_loads if stack.on_deck else self.bays[bay].hold_loads
            for stack, bay in zip(vessel.stacks, vessel.stack_bays, strict=True)
        ]

    def _add_loads(self, stow: Mapping[str, str]) -> None:
        arrival, leaves_at, places = self.call.arrival, self.call.leaves_at, self.call.vessel.places
        loads = self._loads_of_each_stack()
        for box, slot in stow.items():
            origin = arrival.get(box)
            if origin == slot:
                continue
            place = places.get(slot)
            if place is None or box not in leaves_at:
                self.strays.append((box, slot))
            elif leaves_at[box]:
                bay, stack, level, halves, _ = place
                loads[stack].append(Lift(box, slot, place, True))
                lowest = self._lowest_loads[stack]
                for half in halves:
                    if level < lowest[half]:
                        lowest[half] = level
                if origin:
                    self.restows_from[bay].add(places[origin].bay)

    def _add_landings(self, stow: Mapping[str, str], *, on_deck: bool) -> None:
        vessel, leaves_at = self.call.vessel, self.call.leaves_at
        aboard, covers, loads = (
            _aboard(self.call),
            hatch_covers(vessel),
            self._loads_of_each_stack(),
        )
        landings: dict[int, list[Lift]] = defaultdict(list)
        for index, stack in enumerate(vessel.stacks):
            if stack.on_deck != on_deck:
                continue
            cover, lowest = covers[index], self._lowest_loads[index]
            if on_deck and cover in self.opened:
                lowest = [-1, -1]
            for lift in aboard[index]:
                box, slot, place, _ = lift
                stays = stow.get(box) == slot and leaves_at[box]
                fore, aft, level = place.halves[0], place.halves[-1], place.level
                if stays and level <= lowest[fore] and level <= lowest[aft]:
                    continue
                lowest[fore], lowest[aft] = min(lowest[fore], level), min(lowest[aft], level)
                landings[place.bay].append(lift)
                if stays:
                    loads[index].append(Lift(box, slot, place, True))
            if cover and not on_deck and min(lowest) < UNTOUCHED:
                self.opened.add(cover)
        for bay, lifts in landings.items():
            section = self.bays[bay].deck_landings if on_deck else self.bays[bay].hold_landings
            section += _in_landing_order(self.call, lifts)


def bay_work(call: Call, stow: Mapping[str, str]) -> list[BayWork]:
    """The counts that decide the crane schedule of a stow, for each bay with work."""
    return Lifts(call, stow).work()


def tier_of(vessel: Vessel, place: Place) -> int:
    return vessel.stacks[place.stack].tiers[place.level]


@per_value
def _aboard(call: Call) -> list[list[Lift]]:
    """For each stack, the landing of each box that it holds on arrival, from the bottom up."""
    places = call.vessel.places
    stacks: list[list[Lift]] = [[] for _ in call.vessel.stacks]
    for box, slot in sorted(call.arrival.items(), key=lambda item: places[item[1]].level):
        stacks[places[slot].stack].append(Lift(box, slot, places[slot], False))
    return stacks


def _in_landing_order(call: Call, lifts: list[Lift]) -> list[Lift]:
    """Tier by tier from the top, to port and to starboard in turn."""
    vessel = call.vessel
    lifts = sorted(lifts, key=lambda lift: -tier_of(vessel, lift.place))
    if any(call.by_id[lift.box].overhang for lift in lifts):
        # An overhang may reach over the centre line, so neither side may run ahead.
        return sorted(lifts, key=lambda lift: (-tier_of(vessel, lift.place), lift.slot))
    sides: tuple[list[Lift], list[Lift]] = [], []
    for lift in lifts:
        sides[vessel.stacks[lift.place.stack].tcg_m > 0].append(lift)
    return [lift for lift in chain.from_iterable(zip_longest(*sides)) if lift]
