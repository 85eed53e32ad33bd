"""What each declared good asks for, from its declaration and its rows in the list.

A declaration may leave open which row is meant, as when it has no packing group. What all of those
rows ask is sure, and is a hard rule. What only some ask is possible, and is a prudent one.
"""

from collections.abc import Sequence
from typing import NamedTuple

from baywise.model import Call, DangerousGood
from baywise.model.goods_list import ListedGood, plain_un_number
from baywise.rules.dangerous.listing import DECK_ONLY_IN_THE_CODE, listed, own_list
from baywise.rules.dangerous.terms import MILD, SEVERE, Hazard, declared_classes, divisions
from baywise.rules.memo import per_value

FROM_HEAT, FROM_QUARTERS, COOLED = "SW1", "SW2", "SW3"
DECK_ONLY, FLAMMABLE = "deck only", "flammable"
EXPLOSIVE, STRONG_EXPLOSIVE = "explosive", "explosive but for 1.4"
DECK_CATEGORIES = ("C", "D", "05")
LOW_FLASHPOINT_C = 23
SMALL_RECEPTACLES = ("1950", "2037")
"""Aerosols and gas cartridges. Their size, which no list gives, decides what is asked of them."""

# The US table names no segregation groups. Nearly all that it keeps from alkalis are acids.
US_CODES = {
    "2": "SW3",
    "17": "SG4",
    "21": "SG5",
    "25": "SW1",
    "40": "SW2",
    "52": "SG35",
    "53": "SG36 SGG1",
    "56": "SG38",
    "58": "SG49",
    "66": "SG16",
    "73": "SG45",
    "74": "SG17",
    "75": "SG59",
    "78": "SG63",
    "87": "US87",
    "88": "SG65",
    "89": "SG6",
    "90": "SG19",
    "91": "SG15",
}
SEGREGATED_AS = {"SG4": "2.1", "SG5": "3", "SG6": "5.1"}


class Declared(NamedTuple):
    good: DangerousGood
    sure: Hazard
    possible: Hazard
    """It includes what is sure."""


def named_good(good: DangerousGood) -> str:
    number = plain_un_number(good.un_number)
    return f"UN {number} (class {good.imdg_class})" if number else f"class {good.imdg_class}"


def fits_class(good: DangerousGood, row: ListedGood) -> bool:
    """A class without its division or compatibility group fits any of them."""
    one, other = good.imdg_class, row.imdg_class or good.imdg_class
    return one.startswith(other) or other.startswith(one)


def _meant(good: DangerousGood, rows: Sequence[ListedGood]) -> Sequence[ListedGood]:
    rows = [row for row in rows if fits_class(good, row)] or rows
    return [row for row in rows if row.packing_group == good.packing_group] or rows


def _readings(good: DangerousGood, row: ListedGood | None) -> list[Hazard]:
    """What the good would ask if this were its row. Where that leaves doubt, the least and most."""
    classes, codes = set(declared_classes(good.imdg_class, good.subsidiary_risks)), set[str]()
    primary, doubtful = good.imdg_class, set[str]()
    if row:
        codes = {each for code in row.codes for each in US_CODES.get(code, code).split()}
        if row.stowage_category in DECK_CATEGORIES:
            codes.add(DECK_ONLY)
        if row.imdg_class == "8":
            codes |= {"I": {SEVERE}, "III": {MILD}}.get(row.packing_group or "", set())
        if fits_class(good, row):
            primary = max(primary, row.imdg_class or "", key=len)
            classes |= declared_classes(primary, row.subsidiary_risks)
    may_be = {division for hazard in classes for division in divisions(hazard)}
    if "2.1" in classes or ("3" in classes and _flashes_low(good, row)):
        codes.add(FLAMMABLE)
    elif ("3" in classes and _flashes_low(good, row) is None) or (
        primary == "2" and "2.1" in may_be
    ):
        doubtful.add(FLAMMABLE)
    if primary == "5.2":
        codes.add(DECK_ONLY)
    if primary[0] == "1":
        codes |= {EXPLOSIVE} if primary.startswith("1.4") else {EXPLOSIVE, STRONG_EXPLOSIVE}
    classes |= {SEGREGATED_AS[code] for code in codes & SEGREGATED_AS.keys()}
    number = plain_un_number(good.un_number)
    least = Hazard(number and f"{number} {good.imdg_class}", frozenset(classes), frozenset(codes))
    return [least, least._replace(codes=least.codes | doubtful)]


def _flashes_low(good: DangerousGood, row: ListedGood | None) -> bool | None:
    """None when nothing tells. Only in class 3 does the packing group go by the flash point."""
    if good.flashpoint_c is not None:
        return good.flashpoint_c < LOW_FLASHPOINT_C
    group = good.packing_group or (row and row.packing_group)
    return group != "III" if group and good.imdg_class == "3" else None


def _declared(call: Call, good: DangerousGood) -> Declared:
    if good.limited_quantity and good.imdg_class[0] != "1":
        free = Hazard(None, frozenset(), frozenset())
        return Declared(good, free, free)
    rows: Sequence[ListedGood | None] = _meant(good, listed(call, good.un_number)) or [None]
    readings = [reading for row in rows for reading in _readings(good, row)]
    substances, classes, codes = zip(*readings, strict=True)
    sure = Hazard(substances[0], frozenset.intersection(*classes), frozenset.intersection(*codes))
    possible = Hazard(
        substances[0], frozenset().union(*classes), frozenset().union(*codes) - {MILD}
    )
    number = plain_un_number(good.un_number)
    if number in SMALL_RECEPTACLES:
        sure = sure._replace(codes=sure.codes - {FLAMMABLE})
    if number in DECK_ONLY_IN_THE_CODE and number not in own_list(call):
        possible = possible._replace(codes=possible.codes | {DECK_ONLY})
    return Declared(good, sure, possible)


@per_value
def declared_hazards(call: Call) -> dict[str, tuple[Declared, ...]]:
    """For each box with dangerous goods, by its id."""
    boxes = [box for box in call.containers if box.dangerous_goods]
    goods = {good for box in boxes for good in box.dangerous_goods}
    declared = {good: _declared(call, good) for good in goods}
    return {box.id: tuple(declared[good] for good in box.dangerous_goods) for box in boxes}
