"""Flammable goods and explosives keep away from live reefers: IMDG Code 7.4.2.3 and 7.1.4.4.4."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from baywise.model import Call, Vessel
from baywise.rules.dangerous.hazards import EXPLOSIVE, FLAMMABLE, declared_hazards
from baywise.rules.fault import PRUDENT_EXCESS, Fault
from baywise.rules.memo import per_value
from baywise.rules.segregation import gaps_m, has_bulkhead_between, named_box
from baywise.rules.ship import Ship, Stowed

FLAMMABLE_M = 2.4
EXPLOSIVE_M = 6.0
APART, PERHAPS_CLOSE, CLOSE = range(3)


class Ignitable(NamedTuple):
    distance_m: float
    """Level distance: it holds at any height."""
    whole_hold: bool
    """Vapour fills a hold, so no reefer may share it."""
    sure: bool


@per_value
def ignitable(call: Call) -> dict[str, Ignitable]:
    boxes = {}
    for box_id, goods in declared_hazards(call).items():
        sure = {code for good in goods for code in good.sure.codes}
        possible = {code for good in goods for code in good.possible.codes}
        if EXPLOSIVE in sure:
            boxes[box_id] = Ignitable(EXPLOSIVE_M, FLAMMABLE in sure, True)
        elif FLAMMABLE in possible:
            boxes[box_id] = Ignitable(FLAMMABLE_M, True, FLAMMABLE in sure)
    return boxes


@per_value
def igniters(call: Call) -> list[str]:
    """The live reefers. One that itself holds such goods has to be of a safe type."""
    held = ignitable(call)
    return [box.id for box in call.containers if box.needs_plug and box.id not in held and held]


def in_one_hold(vessel: Vessel, one: int, other: int) -> int:
    """For two bays by index. Where holds are not given, the next bay perhaps shares the hold."""
    if has_bulkhead_between(vessel, one, other):
        return APART
    is_stated = None not in (vessel.bays[one].hold, vessel.bays[other].hold)
    return CLOSE if is_stated or one == other else PERHAPS_CLOSE


def _closeness(vessel: Vessel, need: Ignitable, goods: Stowed, reefer: Stowed) -> int:
    """For two boxes on the same side of the deck."""
    on_deck = vessel.stacks[goods.place.stack].on_deck
    space = CLOSE if on_deck else in_one_hold(vessel, goods.place.bay, reefer.place.bay)
    if on_deck or not need.whole_hold:
        lengthwise_m, athwart_m = gaps_m(vessel, goods, reefer)
        if max(lengthwise_m, athwart_m) >= need.distance_m:
            return APART
    return min(space, CLOSE if need.sure else PERHAPS_CLOSE)


def ignition_faults(ship: Ship, *, prudent: bool = False) -> Iterator[Fault]:
    """The prudent ones rest on what is not known, such as a flash point or a bulkhead."""
    vessel, needs = ship.vessel, ignitable(ship.call)
    reefers: dict[tuple[int, bool], list[Stowed]] = defaultdict(list)
    for reefer in ship.find(igniters(ship.call)):
        reefers[reefer.place.bay, vessel.stacks[reefer.place.stack].on_deck].append(reefer)
    for goods in ship.find(needs if reefers else ()):
        need, own = needs[goods.box.id], goods.place.bay
        on_deck = vessel.stacks[goods.place.stack].on_deck
        close = [
            reefer
            for (bay, side), there in reefers.items()
            if side == on_deck and (abs(bay - own) <= 2 or in_one_hold(vessel, bay, own))
            for reefer in there
            if _closeness(vessel, need, goods, reefer) == (PERHAPS_CLOSE if prudent else CLOSE)
        ]
        if close:
            yield _fault(ship, need, goods, close, prudent)


def _fault(ship: Ship, need: Ignitable, goods: Stowed, close: list[Stowed], prudent: bool) -> Fault:
    reefer = max(close, key=lambda each: ship.has_moved(each.box))
    in_hold = not ship.vessel.stacks[goods.place.stack].on_deck
    duty = f"be {need.distance_m:g} m from"
    if in_hold and need.whole_hold:
        duty = "be in another hold than"
    message = (
        f"{named_box(goods)} {'may have to' if prudent else 'must'} {duty} live reefer "
        f"{reefer.box.id} in {reefer.slot}"
    )
    if prudent:
        message += (
            ": the profile gives no holds" if need.sure else ": its declaration leaves that open"
        )
    others, excess = tuple(each.box.id for each in close), PRUDENT_EXCESS if prudent else None
    return Fault("ignition", message, goods.box.id, goods.slot, others, excess)
