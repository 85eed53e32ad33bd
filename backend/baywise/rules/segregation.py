"""How far apart two boxes with dangerous goods must be: IMDG Code table 7.4.3.2, when closed."""

from collections.abc import Iterator
from itertools import combinations, combinations_with_replacement, product
from typing import NamedTuple

from baywise.model import Call, Container, Vessel
from baywise.rules.dangerous.hazards import declared_hazards, named_good
from baywise.rules.dangerous.terms import Hazard, declared_classes, term_between
from baywise.rules.fault import PRUDENT_EXCESS, Fault
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship, Stowed

SPACE_LENGTHWISE_M = 6.0
SPACE_ATHWART_M = 2.4
FAR_APART_M = 24.0
BOX_WIDTH_M = 2.4
"""A little under the true 2.438 m, so that one empty row counts as a space at any row pitch."""
FOOT_M = 0.3048
TERMS = {
    2: "separated from",
    3: "separated by a complete compartment or hold from",
    4: "separated longitudinally by an intervening compartment or hold from",
}


class Apart(NamedTuple):
    """Two groups of `alike` that must be kept apart, with their terms. 0 is for none."""

    one: int
    other: int
    sure: int
    possible: int


def required_segregation(one: Container, other: Container) -> int:
    """The strictest term between two boxes by their declared classes alone, from 0 to 4."""
    ones, others = (
        [
            Hazard(
                good.un_number and f"{good.un_number} {good.imdg_class}",
                declared_classes(good.imdg_class, good.subsidiary_risks),
                frozenset(),
            )
            for good in box.dangerous_goods
        ]
        for box in (one, other)
    )
    return term_between(ones, others)


def has_bulkhead_between(vessel: Vessel, one: int, other: int) -> bool:
    """For two bays by index. Where holds are not given, one is taken to be two bays long."""
    holds = vessel.bays[one].hold, vessel.bays[other].hold
    return abs(one - other) >= 2 if None in holds else holds[0] != holds[1]


def lone_bulkhead_m(vessel: Vessel, one: int, other: int) -> float | None:
    """Where it stands, if exactly one bulkhead parts two bays."""
    bulkheads_m = [
        (vessel.bays[bay].lcg_m + vessel.bays[bay + 1].lcg_m) / 2
        for bay in range(min(one, other), max(one, other))
        if has_bulkhead_between(vessel, bay, bay + 1)
    ]
    return bulkheads_m[0] if len(bulkheads_m) == 1 else None


def is_segregated(
    term: int, on_deck: tuple[bool, bool], lengthwise_m: float, athwart_m: float, bulkhead: bool
) -> bool:
    """Table 7.4.3.2. The distances are the clear gaps between the two boxes."""
    in_hold = not any(on_deck)
    if term == 4:
        return lengthwise_m >= FAR_APART_M and (bulkhead or not in_hold)
    if term < 2 or on_deck[0] != on_deck[1]:
        return True
    if in_hold and (bulkhead or term == 3):
        return bulkhead
    return lengthwise_m >= SPACE_LENGTHWISE_M or athwart_m >= SPACE_ATHWART_M * (term - 1)


def gaps_m(vessel: Vessel, one: Stowed, other: Stowed) -> tuple[float, float]:
    """The clear gaps between two boxes, lengthwise and athwart. Negative where they overlap."""
    half_lengths_m = (one.box.length_ft + other.box.length_ft) * FOOT_M / 2
    tcgs_m = vessel.stacks[one.place.stack].tcg_m, vessel.stacks[other.place.stack].tcg_m
    return (
        abs(one.place.lcg_m - other.place.lcg_m) - half_lengths_m,
        abs(tcgs_m[0] - tcgs_m[1]) - BOX_WIDTH_M,
    )


def _at_bulkhead(vessel: Vessel, one: Stowed, other: Stowed) -> bool:
    """Whether only one bulkhead parts two boxes, and either is within a space of it."""
    bulkhead_m = lone_bulkhead_m(vessel, one.place.bay, other.place.bay)
    return bulkhead_m is not None and any(
        abs(place.lcg_m - bulkhead_m) - box.length_ft * FOOT_M / 2 < SPACE_LENGTHWISE_M
        for box, _, place in (one, other)
    )


def _keeps(vessel: Vessel, term: int, one: Stowed, other: Stowed) -> bool:
    on_deck = vessel.stacks[one.place.stack].on_deck, vessel.stacks[other.place.stack].on_deck
    if term == 4 and not any(on_deck) and _at_bulkhead(vessel, one, other):
        return False
    bulkhead = has_bulkhead_between(vessel, one.place.bay, other.place.bay)
    return is_segregated(term, on_deck, *gaps_m(vessel, one, other), bulkhead)


def named_box(stowed: Stowed) -> str:
    goods = dict.fromkeys(map(named_good, stowed.box.dangerous_goods))
    listing = "; ".join(good.replace(" (", ", ").rstrip(")") for good in goods)
    return f"{stowed.box.id} ({listing}) in {stowed.slot}"


@per_value
def alike(call: Call) -> list[list[str]]:
    """The boxes with dangerous goods, in groups that need the same segregation."""
    groups: dict[object, list[str]] = {}
    for box_id, goods in declared_hazards(call).items():
        groups.setdefault(frozenset((good.sure, good.possible) for good in goods), []).append(
            box_id
        )
    return list(groups.values())


@per_value
def kept_apart(call: Call) -> list[Apart]:
    """Term 1 asks nothing of closed containers, so it counts as none."""
    goods = [declared_hazards(call)[group[0]] for group in alike(call)]
    sure = [{good.sure for good in each} for each in goods]
    possible = [{good.possible for good in each} for each in goods]
    pairs = []
    for one, other in combinations_with_replacement(range(len(goods)), 2):
        if (most := term_between(possible[one], possible[other])) in TERMS:
            least = term_between(sure[one], sure[other])
            pairs.append(Apart(one, other, least if least in TERMS else 0, most))
    return pairs


def segregation_faults(ship: Ship, *, prudent: bool = False) -> Iterator[Fault]:
    """The prudent ones are those that only some of the list's rows for a number would make."""
    vessel, groups = ship.vessel, [list(ship.find(group)) for group in alike(ship.call)]
    for a, b, sure, possible in kept_apart(ship.call):
        term = (possible if possible > sure else 0) if prudent else sure
        if not term:
            continue
        for one, other in combinations(groups[a], 2) if a == b else product(groups[a], groups[b]):
            if _keeps(vessel, term, one, other) or (
                prudent and not _keeps(vessel, sure, one, other)
            ):
                continue
            must, excess = ("may have to", PRUDENT_EXCESS) if prudent else ("must", None)
            message = f"{named_box(one)} {must} be {TERMS[term]} {named_box(other)}"
            yield Fault("segregation", message, one.box.id, one.slot, (other.box.id,), excess)
