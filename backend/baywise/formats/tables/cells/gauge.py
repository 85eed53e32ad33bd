"""Overhangs written out in one cell, such as OH 20 / OW 15 cm."""

import re

SIDES: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("H", "HEIGHT", "TOP", "T"), ("top_cm",)),
    **dict.fromkeys(("W", "WIDTH"), ("left_cm", "right_cm")),
    **dict.fromkeys(("WL", "WP", "LEFT", "PORT", "WIDTHLEFT"), ("left_cm",)),
    **dict.fromkeys(("WR", "WS", "R", "RIGHT", "STBD", "WIDTHRIGHT"), ("right_cm",)),
    **dict.fromkeys(("L", "LENGTH"), ("front_cm", "back_cm")),
    **dict.fromkeys(("LF", "F", "FRONT", "FORE"), ("front_cm",)),
    **dict.fromkeys(("LB", "LA", "A", "B", "BACK", "AFT", "REAR"), ("back_cm",)),
}
PART = re.compile(r"([A-Z][A-Z/ -]*?)[\s:=/+-]*(\d+(?:[.,]\d+)?) ?((?:CM|MM|M|IN|FT)\b)?[\s,;/]*")


def overhangs_in(text: str, *, marked: bool = True) -> dict[str, str] | None:
    """Each side's figure with its unit, if the whole text is understood.

    With `marked`, the first side must be called an overhang, as in OH and not just H.
    """
    text = text.upper()[:120]
    rest = re.sub(r"^OOG\W*", "", text)
    parts = PART.findall(rest)
    if not parts or PART.sub("", rest) or (marked and not text.startswith("O")):
        return None
    names = [re.sub(r"^(OVER|O)", "", re.sub(r"\W", "", name)) for name, _, _ in parts]
    # L is left beside R, and length beside W. On its own it may be either.
    if "L" in names and "R" in names:
        names[names.index("L")] = "LEFT"
    elif "L" in names and not any(name.startswith("W") for name in names):
        return None
    if not all(name in SIDES for name in names):
        return None
    last_unit = parts[-1][2]
    return {
        side: figure + (unit or last_unit).lower()
        for name, (_, figure, unit) in zip(names, parts, strict=True)
        for side in SIDES[name]
    }
