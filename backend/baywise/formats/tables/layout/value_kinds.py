"""What a cell looks like, whatever its header says."""

import re
from collections.abc import Callable, Collection

from baywise.errors import InputError
from baywise.formats.cargo.size_types import SizeType, size_type
from baywise.formats.tables.numbers import measure_or_none

LOCODE = re.compile(r"[A-Z]{2} ?[A-Z2-9]{3}")
SIZE_CODE = re.compile(r"(?i)[234L][0-9CEF][A-Z][A-Z0-9]|(20|40|45)\W{0,2}[A-Z][A-Z ]+")


def mostly(test: Callable[[str], object], cells: Collection[str]) -> bool:
    return sum(bool(test(cell[:80])) for cell in cells) > len(cells) / 2


def is_locode(text: str) -> bool:
    return LOCODE.fullmatch(text) is not None


def size_or_none(text: str) -> SizeType | None:
    try:
        return size_type(text)
    except InputError:
        return None


def is_size_code(text: str) -> bool:
    """One that is nothing else, as 2210 could be a weight."""
    return bool(SIZE_CODE.fullmatch(text) and size_or_none(text))


def is_box_weight(text: str) -> bool:
    found = measure_or_none(text)
    if found is None or found.unit not in (None, "kg", "t", "lb"):
        return False
    return 1.5 <= found.value <= 60 or 1_500 <= found.value <= 100_000
