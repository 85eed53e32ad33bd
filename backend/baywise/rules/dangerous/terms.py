"""The segregation term between two goods: IMDG Code table 7.2.4, and the codes of each."""

from collections.abc import Iterable
from functools import cache
from itertools import product
from typing import NamedTuple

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

_DIVISIONS = [
    f"{number}.{division}"
    for number, count in {1: 6, 2: 3, 4: 3, 5: 2, 6: 2}.items()
    for division in range(1, count + 1)
]
_STRONG_EXPLOSIVES = "1.1 1.2 1.3 1.5 1.6"
CODE_TERMS = {
    "SG15": (2, "3"),
    "SG16": (2, "4.1"),
    "SG17": (2, "5.1"),
    "SG19": (2, "7"),
    "SG35": (2, "SGG1"),
    "SG36": (2, "SGG18"),
    "SG38": (2, "SGG2"),
    "SG45": (2, "SGG4"),
    "SG49": (2, "SGG6"),
    "SG59": (2, "SGG14"),
    "SG63": (4, f"1.4 {_STRONG_EXPLOSIVES}"),
    "SG65": (3, _STRONG_EXPLOSIVES),
    "US87": (2, _STRONG_EXPLOSIVES),
}
"""The term that a code asks, and the classes or the segregation groups that it asks it from."""
MILD, SEVERE = "corrosive of group III", "corrosive of group I"
_ACID_AND_ALKALI = {"SG35", "SG36"}


class Hazard(NamedTuple):
    substance: str | None
    """Goods of one substance need not be kept from each other."""
    classes: frozenset[str]
    codes: frozenset[str]


def divisions(hazard: str) -> list[str]:
    """A class without its division counts as all of them."""
    return [each for each in _DIVISIONS if each.startswith(hazard[:3])] or [hazard]


def declared_classes(primary: str, subsidiary_risks: Iterable[str]) -> frozenset[str]:
    # 7.2.3.3: a subsidiary hazard of class 1 counts as division 1.3.
    return frozenset((primary, *("1.3" if risk[0] == "1" else risk for risk in subsidiary_risks)))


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


def _by_codes(one: Hazard, other: Hazard) -> int:
    marks = other.codes.union(*map(divisions, other.classes))
    codes, both = one.codes & CODE_TERMS.keys(), one.codes | other.codes
    # 7.2.6.5 lets mild acids and alkalis of class 8 go together, on terms that no file shows.
    if MILD in both and SEVERE not in both and "8" in one.classes & other.classes:
        codes -= _ACID_AND_ALKALI
    asked = (CODE_TERMS[code] for code in codes)
    return max((term for term, away in asked if not marks.isdisjoint(away.split())), default=0)


def term_between(ones: Iterable[Hazard], others: Iterable[Hazard]) -> int:
    """The strictest term between the goods of two boxes, from 0 (none) to 4."""
    term = 0
    for one, other in product(ones, others):
        if not one.substance or one.substance != other.substance:
            by_class = (_between_classes(*pair) for pair in product(one.classes, other.classes))
            term = max(term, *by_class, _by_codes(one, other), _by_codes(other, one))
    return term
