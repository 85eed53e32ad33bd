"""Dangerous goods as lists write them: classes, UN numbers and packing groups, in any cell."""

import re
from functools import lru_cache
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.cargo.hazards import LONGEST_TEXT, hazard_classes, packing_group
from baywise.formats.intake.validation import quoted

UN_NUMBER = re.compile(r"(?<![\d.])(?:UN\W{0,3}(?:NO\W{0,3})?)?(\d{4})(?:[.,]0\b)?(?!\d)")
PACKING_GROUP = re.compile(r"\b(?:PG|VG)\W{0,2}(I{1,3}|[123])\b|\b(I{1,3})\b")
LIMITED = re.compile(r"\bLQ\b|\b(?:LTD|LIMITED)\W*(?:QTY|QUANTITY)\b")
POLLUTANT = re.compile(r"\bMP\b|\bMARINE POLLUTANT\b")
CLASS_WORDS = re.compile(r"\b(?:CLASSE?|CLASE|KLASSE|CLS?|KL|IMDG|IMO|DG|КЛАСС)(?![A-Z])|[类類级:]")


class Goods(NamedTuple):
    classes: tuple[tuple[str, ...], ...] = ()
    """Each good's class, then its subsidiary risks."""
    numbers: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    limited_quantity: bool = False
    marine_pollutant: bool = False


@lru_cache(maxsize=1024)
def goods_in(text: str) -> Goods:
    """The whole cell, such as "3/1263" or "Class 3 (6.1) UN 1230 PG II", or an error."""
    rest = text.upper()
    numbers = tuple(number for number in UN_NUMBER.findall(rest) if int(number))
    groups = tuple(packing_group("".join(x)) or "" for x in PACKING_GROUP.findall(rest))
    flags = bool(LIMITED.search(rest)), bool(POLLUTANT.search(rest))
    for pattern in (UN_NUMBER, PACKING_GROUP, LIMITED, POLLUTANT, CLASS_WORDS):
        rest = pattern.sub(" ", rest)
    try:
        classes = tuple(hazard_classes(rest)) if re.search(r"\w", rest) else ()
    except InputError:
        classes, numbers, flags = (), (), (False, False)
    is_signed = re.fullmatch(r"[+-] ?[\d.,]+", text)
    if is_signed or len(text) > LONGEST_TEXT or not (classes or numbers or any(flags)):
        raise InputError(
            f"{quoted(text)} is not an IMDG class. Dangerous goods cannot be segregated without one"
        )
    return Goods(classes, numbers, groups, *flags)


def goods_or_none(text: str) -> Goods | None:
    try:
        return goods_in(text)
    except InputError:
        return None
