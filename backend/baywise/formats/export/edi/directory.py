"""Cut a segment to the fields and lengths that the UN directory gives it."""

import re
from collections.abc import Callable
from functools import cache
from textwrap import wrap

from baywise.formats.edi.measures import NUMBER
from baywise.formats.edi.syntax import Segment
from baywise.formats.export.edi.unit import Dialect, segment

Omit = Callable[[str], None]

D95B = {
    "DGS": "3+7!:7:10+#4:8+#3:3+3+6+4+10+4:4+4:4:4+3+3+3",
    "DIM": "3+3!:n15:n15:n15",
    "EQA": "3+17:L3:3:3",
    "EQD": "3+17:L3:3:3+10:L3:3:35+3+3+3",
    "FTX": "3+3+3!:L3:3+70!:70:70:70:70+3",
    "GDS": "3!:L3:3",
    "GID": "n5+n8:17:L3:3:35+n8:17:L3:3:35+n8:17:L3:3:35",
    "LOC": "3+25:L3:3:17+25:L3:3:70+25:L3:3:70+3",
    "MEA": "3+3:3:3:70+3!:n18:n18:n18:n2+3",
    "NAD": "3+35!:L3:3+35!:35:35:35:35+35!:35:35:35:35:3+35!:35:35+35+9+9+3",
    "RFF": "3!:35:6:35",
    "RNG": "3+3!:n18:n18",
    "TMP": "3+#3:3",
}
D13B = {
    "ATT": "3+17:L17:3:70+17:L17:3:256",
    "COM": "512!:3",
    "CTA": "3+17:256",
    "DGS": "3+7!:7:10+n4:8+n3:8+3+8+4+10+4:4+4:4:4:4+3+8+3+6:L17:3",
    "DIM": "3+8!:n15:n15:n15:n15",
    "DTM": "3!:35:3",
    "EQA": "3+17:L17:3:3",
    "EQD": "3+17:L17:3:3+10:L17:3:35+3+3+3+3",
    "FTX": "3+3+17!:L17:3+512!:512:512:512:512+3+3",
    "GDS": "3!:L17:3+25:L17:3:35",
    "HAN": "3:L17:3:512+7:L17:3:35",
    "LOC": "3+35:L17:3:256+35:L17:3:70+35:L17:3:70+3",
    "MEA": "3+3:3+8!:18:n18:n18:n2+3",
    "NAD": "3+35!:L17:3+35!:35:35:35:35+70!:70:70:70:70:3+35!:35:35:35+35+9:L17:3:70+17+3",
    "RFF": "3!:70:6:9:6",
    "RNG": "3+8!:n18:n18",
    "TDT": "3+17+3:17+8:L17:3:17+17:L17:3:35+3+3!:3:17+35:L17:3:70:3+3+3:L17:3:17",
    "TMP": "3+n15:8",
    "TSR": "3!:L17:3+3!:L17:3:3:L17:3+3!:L17:3+3!:L17:3",
}
"""The most characters of each field. `n` is a number, `#` one of exactly so many digits, `L` the
name of a code list, and `!` is needed by the rest of its element."""
DIRECTORIES: dict[Dialect, tuple[str, dict[str, str]]] = {
    "2.2": ("D.95B", D95B),
    "3.1": ("D.13B", D13B),
}
TEXT = 4
"""The element of an FTX that holds its lines."""


def is_whole(given: Segment) -> bool:
    """Whether it has what the directory needs of every such segment."""
    if given.tag in ("DGS", "GID", "CTA", "HAN"):
        return any(map(any, given.elements[1:]))
    return bool(given.qualifier) and (given.tag != "DIM" or bool(given.get(2)))


def fitted(given: Segment, dialect: Dialect, omit: Omit) -> Segment:
    name, _ = DIRECTORIES[dialect]
    layout = _layout(given.tag, dialect)
    elements = [[value.strip() for value in element] for element in given.elements[1:]]
    if given.tag == "FTX" and len(elements) >= TEXT and given.qualifier != "AAD":
        elements[TEXT - 1] = _lines(elements[TEXT - 1], layout[TEXT - 1][0][1])
    where = f"{given.tag}+{given.qualifier[:3]}"
    kept = []
    for at, values in enumerate(elements):
        fields = layout[at] if at < len(layout) else []
        new = [_value(value, *field[:2]) for value, field in zip(values, fields, strict=False)]
        if fields and fields[0][2] and not new[0]:
            new = []
        new += [""] * (len(values) - len(new))
        for old, value, (kind, *_) in zip(values, new, fields + [("",)] * len(new), strict=False):
            if old != value and kind != "L" and not (value and kind in ("n", "#")):
                outcome = f"is cut to {len(value)} characters" if value else "is left out"
                omit(f"{old[:40]!r} in {where} does not fit {name}, and {outcome}")
        kept.append(new)
    return segment(given.tag, *kept)


@cache
def _layout(tag: str, dialect: Dialect) -> list[list[tuple[str, int, bool]]]:
    elements = DIRECTORIES[dialect][1][tag].split("+")
    found = (re.findall(r"([nL#]?)([0-9]+)(!?)", element) for element in elements)
    return [[(kind, int(most), bool(needed)) for kind, most, needed in each] for each in found]


def _lines(texts: list[str], most: int) -> list[str]:
    return [
        line for text in texts for line in (wrap(text, most) if text[most:] else [text]) if line
    ]


def _value(text: str, kind: str, most: int) -> str:
    if not text or not kind:
        return text[:most].rstrip()
    if kind == "L":
        return text if len(text) <= most else ""
    if not NUMBER.fullmatch(text):
        return ""
    # A sign and a decimal mark do not count as digits.
    sign, (whole, _, part) = "-" * text.startswith("-"), re.split("([.,]|$)", text.lstrip("+-"))[:3]
    digits = len(whole + part)
    if digits == most or (digits < most and kind == "n"):
        return text.removeprefix("+")
    whole = whole.lstrip("0") or "0"
    if len(whole) > most:
        return ""
    value, places = abs(float(text.replace(",", "."))), min(len(part), most - len(whole))
    return sign + f"{value:0{most + bool(places)}.{places}f}"
