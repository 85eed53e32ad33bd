"""Numbers as people write them: decimal commas, thousands marks and units."""

import re
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.intake.validation import quoted
from baywise.formats.tables.headers import UNITS

MEASURE = re.compile(r"([+-]?) ?([0-9.,' ]*[0-9][.,]?(?:e[+-]?[0-9]{1,2})?) ?°? ?([^\W\d_]*)\.?")
SIGNS = str.maketrans({"−": "-", "–": "-", "—": "-", "’": "'", "`": "'", "º": "°", "˚": "°"})
CELL_UNITS = UNITS | {"oc": "C", "of": "F", "in": "in", "ft": "ft"}
GROUPED = {
    mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+") for mark in (".", ",", " '")
}


class Measure(NamedTuple):
    value: float
    """With a lone point or comma taken as the decimal mark."""
    or_thousands: bool
    """It may instead be a thousand times that, as 21,500 and 21.500 may."""
    unit: str | None


def measure(text: str, what: str) -> Measure:
    if len(text) < 10 and text.isascii() and text.isdigit():
        return Measure(float(text), False, None)
    cleaned = text[:40].translate(SIGNS).lower().replace("deg", "°").replace("°o", "°")
    if cleaned.startswith("(") and cleaned.endswith(")"):
        cleaned = f"-{cleaned[1:-1]}"
    elif cleaned.endswith("-"):
        cleaned = f"-{cleaned[:-1]}"
    found = MEASURE.fullmatch(cleaned)
    unit = CELL_UNITS.get(found[3]) if found else None
    digits = _digits(found[2].strip()) if found and (unit or not found[3]) else None
    if not found or digits is None:
        raise InputError(f"the {what} {quoted(text)} is not a number")
    either = re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", found[2].strip()) is not None
    return Measure(float(found[1] + digits), either, unit)


def measure_or_none(text: str) -> Measure | None:
    try:
        return measure(text, "figure")
    except InputError:
        return None


def _digits(text: str) -> str | None:
    """In Python's spelling, or None where the marks make no sense."""
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*(e[+-]?[0-9]+)?", text):
        return text.replace(",", ".")
    for marks, grouped in GROUPED.items():
        found = grouped.match(text)
        rest = text[found.end() :] if found else ""
        if found and re.fullmatch(r"([.,][0-9]*)?", rest) and not rest.startswith(marks):
            return re.sub(r"\D", "", found[0]) + rest.replace(",", ".")
    return None
