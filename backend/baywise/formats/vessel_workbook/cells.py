"""What a typed cell means. Each reader raises ValueError with the cause."""

import math
import re
from typing import Annotated

from pydantic import Field, TypeAdapter, ValidationError

from baywise.formats.intake.validation import quoted
from baywise.model.container import HazardClass

YES, NO = {"yes", "y", "true", "1", "x"}, {"no", "n", "false", "0"}
HALVES = {"fore": "fore", "forward": "fore", "fwd": "fore", "aft": "aft"}
_CLASSES = TypeAdapter(Annotated[tuple[HazardClass, ...], Field(min_length=1)])


def text(value: str) -> str:
    return value


def number(value: str) -> float:
    typed = "".join(value.split()).replace("−", "-")
    if re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", typed):
        raise ValueError(f"{quoted(value)} may have a decimal comma or a thousands mark")
    try:
        if math.isfinite(found := float(typed.replace(",", "."))):
            return found
    except ValueError:
        pass
    raise ValueError(f"{quoted(value)} is not a number")


def whole(value: str) -> int:
    if not (found := number(value)).is_integer():
        raise ValueError(f"{quoted(value)} is not a whole number")
    return int(found)


def yes_or_no(value: str) -> bool:
    if (typed := value.lower()) not in YES | NO:
        raise ValueError(f"{quoted(value)} is neither yes nor no")
    return typed in YES


def half(value: str) -> str:
    if (typed := value.lower()) not in HALVES:
        raise ValueError(f"{quoted(value)} is neither fore nor aft")
    return HALVES[typed]


def tiers(value: str) -> tuple[int, ...]:
    """Such as `82 84 86`, or `82-86` for every other tier from the one to the other."""
    found: list[int] = []
    for part in re.split(r"[\s,;]+", re.sub(r"\s*[-–]\s*", "-", value)):
        span = re.fullmatch(r"([0-9]{1,2})(?:-([0-9]{1,2}))?", part)
        first, last = (int(span[1]), int(span[2] or span[1])) if span else (1, 0)
        if last < first or (last - first) % 2:
            raise ValueError(f"{quoted(value)} is not a list of tiers such as 82 84 86 or 82-86")
        found += range(first, last + 1, 2)
    return tuple(sorted(set(found)))


def classes(value: str) -> tuple[str, ...]:
    """Of dangerous goods, such as `2.2 3 8`. Commas part classes, so `5,1` could be either."""
    if value.lower() in ("none", "no", "nil"):
        return ()
    if re.fullmatch(r"[1-6],[1-6]", value):
        raise ValueError(f"{quoted(value)} may be one class or two. Write a point or a space")
    found = tuple(dict.fromkeys(filter(None, re.split(r"[\s,;]+", value.upper()))))
    try:
        return _CLASSES.validate_python(found)
    except ValidationError:
        raise ValueError(f"{quoted(value)} is not a list of classes such as 2.2 3 8") from None


def shares(value: str) -> dict[int, float]:
    found = {}
    for part in re.split(r"[\s;]+", re.sub(r"\s*=\s*", "=", value)):
        bay, equals, share = part.rstrip(",").partition("=")
        if not equals:
            raise ValueError(f"{quoted(value)} is not a list of shares such as 02=0.4 06=0.6")
        found[whole(bay)] = number(share)
    return found
