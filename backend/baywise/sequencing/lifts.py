"""Which boxes the quay cranes must handle to turn the arrival stow into a departure stow."""

from collections.abc import Mapping
from itertools import chain, zip_longest
from typing import NamedTuple

from baywise.model import Call, Place, Vessel
from baywise.rules.memo import last_per_part, per_value
from baywise.rules.ship import Cover, bay_of_slot, hatch_covers, stacks_of_bay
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
    """Only a bay that is stowed otherwise than when the call was last asked is worked out."""

    def __init__(self, call: Call, stow: Mapping[str, str]) -> None:
        self.call = call
        bay_of, boxes = bay_of_slot(call.vessel), call.leaves_at
        self.strays: list[tuple[str, str]] = []
        """The boxes and slots of the stow that the call does not know."""
        stowed: list[list[tuple[str, str]]] = [[] for _ in call.vessel.bays]
        for pair in stow.items():
            bay = bay_of.get(pair[1])
            (stowed[bay] if bay is not None and pair[0] in boxes else self.strays).append(pair)
        found = [_bay(call, bay, pairs) for bay, pairs in enumerate(stowed)]
        self.bays = [BayLifts(*map(list, bay.lifts)) for bay in found]
        self.opened: set[Cover] = {cover for bay in found for cover in bay.opened}
        self.restows_from = [bay.restows_from for bay in found]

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


class _Bay(NamedTuple):
    lifts: BayLifts
    opened: set[Cover]
    restows_from: set[int]


Levels = dict[int, list[int]]
"""By stack and half, the lowest level that a crane works at."""


@last_per_part
def _bay(call: Call, bay: int, stowed: list[tuple[str, str]]) -> _Bay:
    found, stow = _Bay(BayLifts([], [], [], []), set(), set()), dict(stowed)
    lowest = {stack: [UNTOUCHED, UNTOUCHED] for stack in stacks_of_bay(call.vessel)[bay]}
    _add_loads(call, stow, lowest, found)
    # Holds first, as they decide which covers open.
    _add_landings(call, stow, lowest, found, on_deck=False)
    _add_landings(call, stow, lowest, found, on_deck=True)
    return found


def _add_loads(call: Call, stow: Mapping[str, str], levels: Levels, bay: _Bay) -> None:
    arrival, leaves_at, places = call.arrival, call.leaves_at, call.vessel.places
    stacks, (_, _, hold_loads, deck_loads) = call.vessel.stacks, bay.lifts
    for box, slot in stow.items():
        origin = arrival.get(box)
        if origin == slot or not leaves_at[box]:
            continue
        _, stack, level, halves, _ = place = places[slot]
        (deck_loads if stacks[stack].on_deck else hold_loads).append(Lift(box, slot, place, True))
        lowest = levels[stack]
        for half in halves:
            if level < lowest[half]:
                lowest[half] = level
        if origin:
            bay.restows_from.add(places[origin].bay)


def _add_landings(
    call: Call, stow: Mapping[str, str], levels: Levels, bay: _Bay, *, on_deck: bool
) -> None:
    vessel, leaves_at, aboard = call.vessel, call.leaves_at, _aboard(call)
    covers, loads = hatch_covers(vessel), bay.lifts.deck_loads if on_deck else bay.lifts.hold_loads
    landings: list[Lift] = []
    for index, worked in levels.items():
        if vessel.stacks[index].on_deck != on_deck:
            continue
        cover = covers[index]
        lowest = [-1, -1] if on_deck and cover in bay.opened else worked
        for lift in aboard[index]:
            box, slot, place, _ = lift
            stays = stow.get(box) == slot and leaves_at[box]
            fore, aft, level = place.halves[0], place.halves[-1], place.level
            if stays and level <= lowest[fore] and level <= lowest[aft]:
                continue
            lowest[fore], lowest[aft] = min(lowest[fore], level), min(lowest[aft], level)
            landings.append(lift)
            if stays:
                loads.append(Lift(box, slot, place, True))
        if cover and not on_deck and min(lowest) < UNTOUCHED:
            bay.opened.add(cover)
    section = bay.lifts.deck_landings if on_deck else bay.lifts.hold_landings
    section += _in_landing_order(call, landings)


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
