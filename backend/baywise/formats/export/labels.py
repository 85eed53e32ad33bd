"""How a box is named to people and to other systems."""

import re

from baywise.errors import InputError
from baywise.formats.cargo import size_types
from baywise.model import Container

LENGTH_CODES = {20: "2", 30: "3", 40: "4", 45: "L"}
KIND_CODES = {
    "dry": "G1",
    "reefer": "R1",
    "open_top": "U1",
    "flat": "P1",
    "tank": "K1",
    "bulk": "B0",
}
HEIGHT_CODES = {"8": 1.295, "0": 2.438, "2": 2.591, "4": 2.743, "5": 2.896}


def size_type(box: Container) -> str:
    """The ISO 6346 code that it came with, or else the one that describes it."""
    if box.size_type and _is_iso_code(box.size_type, box):
        return box.size_type
    height = min(HEIGHT_CODES, key=lambda code: abs(HEIGHT_CODES[code] - box.height_m))
    kind = "reefer" if box.needs_plug and box.kind == "dry" else box.kind
    return LENGTH_CODES[box.length_ft] + height + KIND_CODES[kind]


def _is_iso_code(code: str, box: Container) -> bool:
    """A trade name is not, nor is 45GP on a 45 ft box: to ISO that is a 40."""
    if not re.fullmatch(r"[0-9A-Z]{4}", code) or size_types.is_trade_name(code):
        return False
    try:
        return size_types.size_type(code).length_ft == box.length_ft
    except InputError:
        return False


def remarks(box: Container) -> str:
    """What the people who handle it must know."""
    found = ["empty"] if box.empty else []
    if box.needs_plug:
        found.append("reefer" if box.temperature_c is None else f"reefer {box.temperature_c:.1f} C")
    for good in box.dangerous_goods:
        found.append(
            f"IMDG {good.imdg_class}" + (f" UN {good.un_number}" if good.un_number else "")
        )
    for side, cm in dict(box.overhang or ()).items():
        if cm:
            found.append(f"over {side.removesuffix('_cm')} {cm:.0f} cm")
    found += [f"stow {request.replace('_', ' ')}" for request in box.requests]
    if box.bundled:
        found.append(f"with {' '.join(box.bundled)}")
    if box.forecast:
        found.append("forecast, not a real box")
    elif not box.numbered:
        found.append("no number yet")
    return "; ".join(found)
