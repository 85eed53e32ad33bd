"""Dangerous goods, by class only: IMDG Code tables 7.2.4 and 7.4.3.2, for closed containers."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, combinations_with_replacement, product

from baywise.model import Call, Container, DangerousGood, Finding, Vessel
from baywise.rules.fault import Fault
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

# The lower triangle of table 7.2.4. 0 stands for X, and for the rules among explosives.
_TABLE = {
    "1.1": "0",
    "1.3": "00",
    "1.4": "000",
    "2.1": "4420",
    "2.2": "22100",
    "2.3": "221000",
    "3": "4422120",
    "4.1": "43210000",
    "4.2": "432212210",
    "4.3": "4422002010",
    "5.1": "44220021220",
    "5.2": "442212222220",
    "6.1": "2200000010110",
    "6.2": "44442233323310",
    "7": "222211222212030",
    "8": "4221000111220320",
    "9": "00000000000000000",
}
_ROWS = list(_TABLE)
_SHARED_ROWS = {"1.2": "1.1", "1.5": "1.1", "1.6": "1.3"}


def _rows_of(hazard: str) -> list[str]:
    division = _SHARED_ROWS.get(hazard[:3], hazard[:3])
    return [row for row in _ROWS if row.startswith(division)]


def _explosives_mix(one: str, other: str) -> bool:
    """By compatibility group, "" when it is not given. Stricter than 7.2.7.1, which lets some
    further groups mix on conditions. Group L goes only with the same substance."""
    groups = {one, other}
    if "L" in groups:
        return False
    return "A" not in groups if "S" in groups else len(groups) == 1 and groups != {""}


@cache
def _between_classes(one: str, other: str) -> int:
    if one[0] == other[0] == "1":
        return 0 if _explosives_mix(one[3:], other[3:]) else 2
    return max(
        int(_TABLE[max(pair, key=_ROWS.index)][min(map(_ROWS.index, pair))])
        for pair in product(_rows_of(one), _rows_of(other))
    )


def _hazards(good: DangerousGood) -> list[str]:
    # 7.2.3.3: a subsidiary hazard of class 1 counts as division 1.3.
    return [good.imdg_class, *("1.3" if r[0] == "1" else r for r in good.subsidiary_risks)]


def required_segregation(one: Container, other: Container) -> int:
    """The strictest term between two boxes, from 0 (none) to 4."""
    return max(
        (
            _between_classes(*pair)
            for a, b in product(one.dangerous_goods, other.dangerous_goods)
            if not (a.un_number and a.un_number == b.un_number and a.imdg_class == b.imdg_class)
            for pair in product(_hazards(a), _hazards(b))
        ),
        default=0,
    )


def has_bulkhead_between(vessel: Vessel, one: int, other: int) -> bool:
    """For two bays by index. Where holds are not given, one is taken to be two bays long."""
    holds = vessel.bays[one].hold, vessel.bays[other].hold
    return abs(one - other) >= 2 if None in holds else holds[0] != holds[1]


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


def _at_bulkhead(vessel: Vessel, one: Stowed, other: Stowed) -> bool:
    """Whether only one bulkhead parts two boxes, and either is within a space of it."""
    first, last = sorted((one.place.bay, other.place.bay))
    bulkheads_m = [
        (vessel.bays[bay].lcg_m + vessel.bays[bay + 1].lcg_m) / 2
        for bay in range(first, last)
        if has_bulkhead_between(vessel, bay, bay + 1)
    ]
    return len(bulkheads_m) == 1 and any(
        abs(place.lcg_m - bulkheads_m[0]) - box.length_ft * FOOT_M / 2 < SPACE_LENGTHWISE_M
        for box, _, place in (one, other)
    )


def _keeps(vessel: Vessel, term: int, one: Stowed, other: Stowed) -> bool:
    stacks = vessel.stacks[one.place.stack], vessel.stacks[other.place.stack]
    if (
        term == 4
        and not (stacks[0].on_deck or stacks[1].on_deck)
        and _at_bulkhead(vessel, one, other)
    ):
        return False
    half_lengths_m = (one.box.length_ft + other.box.length_ft) * FOOT_M / 2
    return is_segregated(
        term,
        (stacks[0].on_deck, stacks[1].on_deck),
        abs(one.place.lcg_m - other.place.lcg_m) - half_lengths_m,
        abs(stacks[0].tcg_m - stacks[1].tcg_m) - BOX_WIDTH_M,
        has_bulkhead_between(vessel, one.place.bay, other.place.bay),
    )


def _named(stowed: Stowed) -> str:
    classes = sorted({hazard for good in stowed.box.dangerous_goods for hazard in _hazards(good)})
    return f"{stowed.box.id} (class {', '.join(classes)}) in {stowed.slot}"


@per_value
def _alike(call: Call) -> list[list[str]]:
    """The boxes with dangerous goods, in groups that need the same segregation."""
    groups: dict[frozenset[tuple[str | None, ...]], list[str]] = {}
    for box in call.containers:
        if key := frozenset((good.un_number, *_hazards(good)) for good in box.dangerous_goods):
            groups.setdefault(key, []).append(box.id)
    return list(groups.values())


@per_value
def _terms(call: Call) -> list[tuple[int, int, int]]:
    """Each pair of groups that must be kept apart, with its term."""
    boxes = [call.by_id[group[0]] for group in _alike(call)]
    return [
        (one, other, term)
        for one, other in combinations_with_replacement(range(len(boxes)), 2)
        if (term := required_segregation(boxes[one], boxes[other])) in TERMS
    ]


def segregation_faults(ship: Ship) -> Iterator[Fault]:
    groups = [list(ship.find(group)) for group in _alike(ship.call)]
    for a, b, term in _terms(ship.call):
        for one, other in combinations(groups[a], 2) if a == b else product(groups[a], groups[b]):
            if not _keeps(ship.vessel, term, one, other):
                message = f"{_named(one)} must be {TERMS[term]} {_named(other)}"
                yield Fault("segregation", message, one.box.id, one.slot, (other.box.id,))


def segregation_caveat(ship: Ship) -> list[Finding]:
    count = sum(box_id in ship.stow for group in _alike(ship.call) for box_id in group)
    message = (
        f"Dangerous goods are on board ({count} in all). They are segregated by class only: the "
        "provisions for each substance, stowage categories, open containers, sources of ignition "
        "such as reefers, and the ship's document of compliance are not checked"
    )
    return [Finding(rule="class_only", message=message)] if count else []
