"""Segments written from what the model knows of a box, in the spelling of BAPLIE 2.2."""

import re

from baywise.formats.cargo.handling import REQUEST_CODES, handling
from baywise.formats.edi.equipment import OPTIONS
from baywise.formats.edi.syntax import Segment
from baywise.formats.export.edi.unit import Unit, segment
from baywise.formats.export.labels import size_type
from baywise.model import Container, DangerousGood

OVERHANGS = {
    "front_cm": (5, 1),
    "back_cm": (6, 1),
    "right_cm": (7, 2),
    "left_cm": (8, 2),
    "top_cm": (9, 3),
}
"""The DIM qualifier of each side, and the component that holds its measure."""
PACKING_GROUPS = {"I": "1", "II": "2", "III": "3"}


def describe(box: Container) -> Unit:
    """Without its ports."""
    segments = [
        *map(handling_text, handling_codes(box)),
        weight(box.weight_kg, box.weight_verified),
        *overhangs(box),
        segment("EQD", "CN", box.id if box.numbered else "", size_type(box), "", "", status(box)),
        *(segment("EQA", "CN", "" if other == "UNNUMBERED" else other) for other in box.bundled),
        *temperature(box),
        *operator(box),
    ]
    return Unit(segments, goods(box))


def handling_codes(box: Container) -> list[str]:
    """Its own codes, unless they ask for what it no longer does, and then its other requests."""
    codes = [code for code in box.handling_codes if handling(code).requests <= {*box.requests}]
    said = {request for code in codes for request in handling(code).requests}
    return [*codes, *(REQUEST_CODES[request] for request in box.requests if request not in said)]


def handling_text(code: str) -> Segment:
    return segment("FTX", "HAN", "", "", code)


def weight(weight_kg: float, is_verified: bool) -> Segment:
    return segment("MEA", "VGM" if is_verified else "WT", "", ("KGM", f"{weight_kg:.0f}"))


def status(box: Container) -> str:
    return "4" if box.empty else "5"


def temperature(box: Container) -> list[Segment]:
    setting = () if box.temperature_c is None else (degrees(box.temperature_c), "CEL")
    return [segment("TMP", "2", setting)] if box.needs_plug else []


def operator(box: Container) -> list[Segment]:
    return [segment("NAD", "CA", (box.operator, "172", "20"))] if box.operator else []


def optional_ports(box: Container) -> list[Segment]:
    named = zip(OPTIONS, box.optional_ports, strict=False)
    return [segment("LOC", "97", "XXOPT"), *(segment("LOC", *each) for each in named)]


def degrees(value: float) -> str:
    """Three digits, as the guide asks: -18.5, 04.0."""
    tenths = round(value, 1)
    digits = f"{abs(tenths):04.1f}" if abs(tenths) < 100 else f"{abs(tenths):.0f}"
    return "-" + digits if tenths < 0 else digits


def overhangs(box: Container) -> list[Segment]:
    return [
        segment("DIM", str(qualifier), ("CMT", *[""] * (component - 1), f"{max(cm, 1):.0f}"))
        for side, (qualifier, component) in OVERHANGS.items()
        if (cm := getattr(box.overhang, side, 0))
    ]


def goods(box: Container) -> list[list[Segment]]:
    return [[_dgs(good), *_goods_text(good)] for good in box.dangerous_goods]


def _dgs(good: DangerousGood) -> Segment:
    flashpoint = () if good.flashpoint_c is None else (degrees(good.flashpoint_c), "CEL")
    group = PACKING_GROUPS.get(good.packing_group or "", good.packing_group or "")
    known = ("IMD", good.imdg_class, good.un_number or "", flashpoint, group, good.ems or "")
    return tidied_goods(segment("DGS", *known, "", "", "", good.subsidiary_risks))


def tidied_goods(dgs: Segment) -> Segment:
    """UN 1263 becomes 1263, and F-E, S-E becomes F-ES-E, so that they fit their fields."""
    elements = [list(element) for element in dgs.elements]
    for at, filling in ((3, r"^UN\W*"), (6, r"[\s,;/]")):
        if dgs.get(at):
            elements[at][0] = re.sub(filling, "", dgs.get(at).upper())
    return segment(*elements)


def _goods_text(good: DangerousGood) -> list[Segment]:
    marks = ["LTD QTY"] * good.limited_quantity + ["MARINE POLLUTANT"] * good.marine_pollutant
    text = ", ".join(filter(None, (good.technical_name, *marks)))
    net_kg = (
        "" if good.net_weight_kg is None else f"{good.net_weight_kg:.3f}".rstrip("0").rstrip(".")
    )
    return [segment("FTX", "AAD", "", "", (text or "NIL", net_kg))] if text or net_kg else []
