"""IMDG classes as they are written in messages and lists."""

import re

from baywise.errors import InputError
from baywise.formats.intake.validation import quoted

CLASS = re.compile(
    r"(?<![\d.])(1[.,][1-6](?: ?[A-S])?|[24][.,][1-3]|[56][.,][12]|3\.[1-3]|[1-9](?:[.,]0+)?)"
    r"(?![\d.A-Z])"
)
FILLING = re.compile(r"CLASS|IMDG|IMO|CL\b|AND|[\s,;/+&|()\[\].-]")
LONGEST_TEXT = 200
PACKING_GROUPS = {"1": "I", "2": "II", "3": "III", "I": "I", "II": "II", "III": "III"}


def hazard_classes(text: str) -> list[tuple[str, ...]]:
    """Each good's class, then its subsidiary risks. "3 (6.1), 8" is two goods."""
    text = re.sub(r"^(CLASS|IMDG|IMO)", "", text.upper())
    goods: list[list[str]] = []
    for found in CLASS.finditer(text[:LONGEST_TEXT]):
        before = text[: found.start()]
        if goods and before.count("(") > before.count(")"):
            goods[-1].append(_spelled(found[1]))
        else:
            goods.append([_spelled(found[1])])
    if not goods or len(text) > LONGEST_TEXT or FILLING.sub("", CLASS.sub("", text)):
        raise InputError(
            f"{quoted(text)} is not an IMDG class. Dangerous goods cannot be segregated without one"
        )
    return [tuple(good) for good in goods]


def subsidiary_risks(text: str) -> tuple[str, ...]:
    """Labels that are not classes, such as MP for a marine pollutant, are passed over."""
    return tuple(_spelled(found) for found in CLASS.findall(text.upper()))


def packing_group(text: str) -> str | None:
    return PACKING_GROUPS.get(text.upper().removeprefix("PG").strip())


def _spelled(text: str) -> str:
    # Class 3 had divisions by flashpoint until 2000.
    return re.sub(r"\.0+$|(?<=^3)\.\d| ", "", text.replace(",", "."))
