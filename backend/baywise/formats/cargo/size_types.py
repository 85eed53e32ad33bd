"""Size-type codes: ISO 6346, old and new, and the trade's names such as 20DV and 40HC."""

import re
from functools import lru_cache
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.intake.validation import quoted
from baywise.model import HIGH_CUBE_HEIGHT_M, STANDARD_HEIGHT_M
from baywise.model.container import ContainerKind, LengthFt

LOW_HEIGHT_M = 2.438
NINE_FEET_M = 2.743
HALF_HEIGHT_M = 1.295

LENGTHS: dict[str, LengthFt] = {"2": 20, "3": 30, "4": 40, "L": 45, "9": 45, "5": 45}
FEET: dict[str, LengthFt] = {"20": 20, "30": 30, "40": 40, "45": 45}
NEW_HEIGHTS = {
    "0": LOW_HEIGHT_M,
    **dict.fromkeys("23CL", STANDARD_HEIGHT_M),
    **dict.fromkeys("4DM", NINE_FEET_M),
    **dict.fromkeys("56EFNP", HIGH_CUBE_HEIGHT_M),
    **dict.fromkeys("89", HALF_HEIGHT_M),
}
OLD_HEIGHTS = {
    **dict.fromkeys("01", LOW_HEIGHT_M),
    **dict.fromkeys("23", STANDARD_HEIGHT_M),
    **dict.fromkeys("45", HIGH_CUBE_HEIGHT_M),
    **dict.fromkeys("6789", HALF_HEIGHT_M),
}
KINDS: dict[str, ContainerKind] = {
    **dict.fromkeys("RH34", "reefer"),
    **dict.fromkeys("U5", "open_top"),
    **dict.fromkeys("P6", "flat"),
    **dict.fromkeys("TK7", "tank"),
    **dict.fromkeys("BN8", "bulk"),
}
"""By the third character of a code. All others are dry."""
TRADE_KINDS: dict[ContainerKind, str] = {
    "dry": "DV DC GP ST SD DR DRY STD STANDARD DRYVAN VAN BX BOX D VE VT VENTILATED PW "
    "GENERALPURPOSE GENERAL",
    "reefer": "RF RE RT REEF REEFER REF R REFRIGERATED NOR NR",
    "open_top": "OT UT OPENTOP HT HARDTOP",
    "flat": "FR FL PF PL PC FLAT FLATRACK PLATFORM",
    "tank": "TK TN TANK ISOTANK",
    "bulk": "BU BK BULK",
}
TRADE_NAMES = {name: kind for kind, names in TRADE_KINDS.items() for name in names.split()}
HIGH_NAMES: dict[str, ContainerKind] = {
    **dict.fromkeys(("RH", "HR", "RQ"), "reefer"),
    **dict.fromkeys(("OH", "OQ"), "open_top"),
    **dict.fromkeys(("FH", "FQ", "HF"), "flat"),
    **dict.fromkeys(("DH", "HW"), "dry"),
}
NAMED_KINDS: dict[str, ContainerKind] = TRADE_NAMES | HIGH_NAMES | {"HC": "dry", "HQ": "dry"}
HIGH_CUBE = re.compile(r"HIGHCUBE|HICUBE|HIGH|HC|HQ|^H$|96")
TWO_WAY_TYPES = frozenset({"GP", "RT", "RE", "RF", "UT", "OT", "PF", "PL", "PC", "FR", "TN", "BU"})
"""After 45, these are a 40 ft high cube to ISO and a 45 ft box to the trade."""
LOW_TYPES = frozenset({"UT", "UP", "PL", "PF", "PC", "PS", "TN", "BU"})
"""The groups of ISO 6346 that are built in half height."""
ISO_LETTERS = "GVBNSRHUPTKA"


class SizeType(NamedTuple):
    length_ft: LengthFt
    height_m: float
    kind: ContainerKind
    not_running: bool = False
    doubt: str | None = None
    """What had to be assumed."""


def compact(code: str) -> str:
    return re.sub(r"(?<=\d)(FT|FEET|FOOT)|[^A-Z0-9]", "", re.sub(r"[\s-]", "", code.upper()))


def is_trade_name(code: str) -> bool:
    """Whether it can only be a trade name, as 40HC is and 45GP is not."""
    return not _is_two_way(compact(code)) and _trade_name(compact(code)) is not None


@lru_cache(maxsize=1024)
def size_type(code: str, *, among_trade_names: bool = False) -> SizeType:
    text = compact(code)
    if not text:
        raise InputError("it has no size-type code, so its length is not known")
    found: SizeType | None
    if _is_two_way(text):
        found = _trade_name(text) if among_trade_names else _iso_code(text)
        assert found is not None
        meant = "a 45 ft box" if among_trade_names else "a 40 ft high cube, as ISO 6346 has it"
        return found._replace(doubt=f"{text} was read as {meant}. Write 45G1 or L5G1 to be sure")
    found = _trade_name(text) or _iso_code(text)
    if found is None:
        raise InputError(
            f"the size-type {quoted(code)} gives no length that is known (20, 30, 40 or 45 ft)"
        )
    return found


def _is_two_way(text: str) -> bool:
    return text[:2] == "45" and text[2:] in TWO_WAY_TYPES


def _trade_name(text: str) -> SizeType | None:
    found = re.fullmatch(r"(20|30|40|45)([A-Z]*(?:[89]6)?)|([A-Z]+)(20|30|40|45)(H?)", text)
    if not found:
        return None
    length_ft = FEET[found[1] or found[4]]
    name = found[2] if found[1] else found[3] + ("HC" if found[5] else "")
    if name in HIGH_NAMES:
        return SizeType(length_ft, HIGH_CUBE_HEIGHT_M, HIGH_NAMES[name])
    rest = HIGH_CUBE.sub("", name).removesuffix("86")
    if rest and rest not in TRADE_NAMES:
        return None
    kind = TRADE_NAMES.get(rest, "dry")
    not_running = rest in ("NOR", "NR")
    high = bool(HIGH_CUBE.search(name)) or length_ft == 45 or (not_running and length_ft == 40)
    return SizeType(length_ft, HIGH_CUBE_HEIGHT_M if high else STANDARD_HEIGHT_M, kind, not_running)


def _kind(type_code: str) -> ContainerKind:
    """Lists put the trade's letters after an ISO size, as in 22OT."""
    return NAMED_KINDS.get(type_code) or KINDS.get(type_code[0], "dry")


def _iso_code(text: str) -> SizeType | None:
    if len(text) != 4 or text[0] not in LENGTHS or text[:2] in ("99", "53"):
        return None
    # 48U1 is a half-height 40, but 48HC is the trade's name for a 48 ft box.
    if text[:2] == "48" and text[2:].isalpha() and text[2:] not in LOW_TYPES:
        return None
    # A word such as LONG, or a 50-something, is not a code.
    if text.isalpha() or (text[0] == "5" and text[1] not in "25CE"):
        return None
    length_ft, kind = LENGTHS[text[0]], _kind(text[2:])
    height_m = (OLD_HEIGHTS if text.isdigit() else NEW_HEIGHTS).get(text[1])
    doubt = f"{text} was read as a 45 ft box" if text[0] == "5" else None
    if text[1] == "0" and text[2:].isalpha():
        doubt = f"the type {text} is not known. It was read as a standard {length_ft} ft box"
        return SizeType(length_ft, STANDARD_HEIGHT_M, kind, doubt=doubt)
    if text[2].isalpha() and text[2] not in ISO_LETTERS and text[2:] not in NAMED_KINDS:
        doubt = f"the type of {text} is not known. It was read as a dry box"
    # SMDG's guide fills the unknown parts of a code with nines.
    if height_m is None or text[1:] == "999":
        height_m = STANDARD_HEIGHT_M if length_ft == 20 else HIGH_CUBE_HEIGHT_M
        doubt = f"{text} gives no height, so {height_m} m was assumed"
    return SizeType(length_ft, height_m, kind, text[2:] == "NR", doubt)
