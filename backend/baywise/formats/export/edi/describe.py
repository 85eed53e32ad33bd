"""A unit written from what the model knows of a box, in the spelling of BAPLIE 2.2."""

from baywise.formats.edi.syntax import Segment
from baywise.formats.export.edi.unit import Unit, segment
from baywise.formats.export.labels import size_type
from baywise.model import Container, DangerousGood

REQUEST_CODES = {"on_deck": "OD", "under_deck": "UD", "top": "TS"}
OVERHANGS = {"front_cm": (5, 1), "back_cm": (6, 1), "right_cm": (7, 2), "left_cm": (8, 2)}
"""The DIM qualifier of each side, and the component that holds its measure."""
PACKING_GROUPS = {"I": "1", "II": "2", "III": "3"}


def describe(box: Container, *, is_verified: bool = False) -> Unit:
    """Without its ports. A weight is called verified only where its source called it so."""
    number = box.id if box.numbered else ""
    segments = [
        *map(handling, (REQUEST_CODES[request] for request in box.requests)),
        segment("MEA", "VGM" if is_verified else "WT", "", ("KGM", f"{box.weight_kg:.0f}")),
        *_overhangs(box),
        segment("EQD", "CN", number, size_type(box), "", "", "4" if box.empty else "5"),
        *(segment("EQA", "CN", "" if other == "UNNUMBERED" else other) for other in box.bundled),
    ]
    if box.needs_plug:
        setting = () if box.temperature_c is None else (degrees(box.temperature_c), "CEL")
        segments.append(segment("TMP", "2", setting))
    if box.operator:
        segments.append(segment("NAD", "CA", (box.operator, "172", "20")))
    return Unit(segments, [[_dgs(good)] for good in box.dangerous_goods])


def handling(code: str) -> Segment:
    return segment("FTX", "HAN", "", "", code)


def degrees(value: float) -> str:
    """Three digits, as the guide asks: -18.5, 04.0."""
    tenths = round(value, 1)
    digits = f"{abs(tenths):04.1f}" if abs(tenths) < 100 else f"{abs(tenths):.0f}"
    return "-" + digits if tenths < 0 else digits


def _overhangs(box: Container) -> list[Segment]:
    return [
        segment("DIM", str(qualifier), ("CMT", *[""] * (component - 1), f"{max(cm, 1):.0f}"))
        for side, (qualifier, component) in (OVERHANGS | {"top_cm": (9, 3)}).items()
        if (cm := getattr(box.overhang, side, 0))
    ]


def _dgs(good: DangerousGood) -> Segment:
    flashpoint = () if good.flashpoint_c is None else (degrees(good.flashpoint_c), "CEL")
    group = PACKING_GROUPS.get(good.packing_group or "", good.packing_group or "")
    known = ("IMD", good.imdg_class, good.un_number or "", flashpoint, group)
    return segment("DGS", *known, "", "", "", "", good.subsidiary_risks)
