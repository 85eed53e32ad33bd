"""A box's size and type, from one column or from several."""

import re
from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.cargo.size_types import SizeType, compact, is_trade_name, size_type
from baywise.formats.intake.validation import quoted
from baywise.formats.tables.cells.details import Cells, Details
from baywise.formats.tables.layout.table import SIZE_FIELDS, Row, Table
from baywise.formats.tables.layout.value_kinds import is_size_code, size_or_none
from baywise.formats.tables.numbers import measure
from baywise.formats.tables.words import is_no, is_yes
from baywise.model import HIGH_CUBE_HEIGHT_M, STANDARD_HEIGHT_M

HIGH_CUBE_WORDS = frozenset({"96", "906", "95", "HC", "HQ", "H", "HIGH", "HIGHCUBE"})
STANDARD_WORDS = frozenset({"86", "806", "85", "8", "80", "STD", "ST", "STANDARD"})


class Sizes:
    def __init__(self, table: Table, rows: Sequence[Row]) -> None:
        ats = (table.all_of("size_type") or table.all_of("type"))[:1]
        codes = {row.texts[at] for at in ats for row in rows}
        self._among_trade_names = sum(map(is_trade_name, codes)) > len(codes) / 2

    def read(self, cells: Cells, details: Details) -> None:
        try:
            self._read(cells, details)
        except InputError as error:
            raise cells.error(error.cause, *SIZE_FIELDS, "height") from None

    def _read(self, cells: Cells, details: Details) -> None:
        length = compact(re.sub(r"[.,]0+$", "", cells.text("length")))
        kind = cells.text("type")
        # An ISO code is more exact than a trade name.
        codes = sorted((text for _, text in cells.each("size_type")), key=is_trade_name)
        if len(codes) == 2 and {len(code) for code in codes} == {2}:
            codes = ["".join(sorted(codes))]
        code = next((code for code in codes if size_or_none(code)), codes[0] if codes else None)
        if code is None or (code.isalpha() and (length or kind)):
            kind = kind or code or ""
            has_length = re.search(r"\d\d|^[L2-9]\w[A-Z]\d$", compact(kind))
            code = kind if has_length or not length else length + kind
        if not code:
            return
        code = re.sub(r"^([0-9]+)[.,]0+$", r"\1", code)
        size = size_type(
            code, among_trade_names=length == "45" if length else self._among_trade_names
        )
        if length.isdigit() and len(length) == 2:
            if int(length) != size.length_ft:
                raise InputError(f"its length is {length} ft, but its type {quoted(code)} is not")
            if code == length + kind and code.startswith("45"):
                size = size._replace(doubt=None)
        if not size.doubt:
            _compare(cells, code, size)
        if height := cells.text("height"):
            size = size._replace(height_m=_height_m(height, size))
        elif compact(code) == "40":
            doubt = "a 40 with no type or height is taken as 8 ft 6 in, not as a high cube"
            size = size._replace(doubt=doubt)
        details.size, details.size_type = size, compact(code)


def _compare(cells: Cells, code: str, size: SizeType) -> None:
    for at, text in (*cells.each("size_type"), *cells.each("type")):
        if text == code or not is_size_code(text) or (other := size_type(text)).doubt:
            continue
        both = f"the types {quoted(code)} and {quoted(text)}"
        if other.length_ft != size.length_ft:
            raise InputError(f"it has {both}, which differ in length")
        if (other.kind, other.height_m) != (size.kind, size.height_m):
            cells.warn("size_type", f"has {both}. The first is used", at)


def _height_m(text: str, size: SizeType) -> float:
    word = re.sub(r"FT|IN\b|[^A-Z0-9]", "", text.upper())
    if word in HIGH_CUBE_WORDS or is_yes(text):
        return HIGH_CUBE_HEIGHT_M
    if word in STANDARD_WORDS or is_no(text):
        return max(size.height_m, STANDARD_HEIGHT_M)
    value = measure(text, "height").value
    for per_metre in (1, 100, 1000):
        if 1.2 <= value / per_metre <= 3:
            return value / per_metre
    raise InputError(f"the height {quoted(text)} is not that of a container, such as 8'6 or 9'6")
