"""A DGS, and the segments after it that describe its substance."""

import re
from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.cargo.hazards import hazard_classes, packing_group, subsidiary_risks
from baywise.formats.cargo.units import kilograms
from baywise.formats.edi.measures import NUMBER, WEIGHT_UNITS, temperature_c
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located
from baywise.model import DangerousGood

LIMITED_QUANTITY = re.compile(r"T?LQ|LTD\.? ?QTY\.?|LIMITED QUANTIT(Y|IES)", re.IGNORECASE)
MARINE_POLLUTANT = re.compile(r"M?P|MARINE POLLUTANT", re.IGNORECASE)
NAMES = ("PSN", "TNM")
"""The ATT codes of the proper shipping name and the technical name."""


def describes_goods(segment: Segment) -> bool:
    """Whether a segment after a DGS is about its substance, and not about the box."""
    if segment.tag == "FTX":
        return segment.qualifier not in ("HAN", "CLR")
    if segment.tag == "MEA":
        return "VGM" not in segment.text
    return segment.tag in ("ATT", "CTA", "COM")


def read_goods(segments: Sequence[Segment], notices: Notices) -> list[DangerousGood]:
    """Those of every DGS among a unit's segments."""
    blocks: list[list[Segment]] = []
    is_open = False
    for segment in segments:
        if segment.tag == "DGS":
            blocks.append([])
        if is_open := segment.tag == "DGS" or (is_open and describes_goods(segment)):
            blocks[-1].append(segment)
    found = []
    for block in blocks:
        with located(block[0].place):
            found += _read_block(block[0], block[1:], notices)
    return found


def _read_block(goods: Segment, more: list[Segment], notices: Notices) -> list[DangerousGood]:
    if not goods.get(2) and not goods.get(3):
        notices.add("dangerous_goods", "this DGS has no class and no UN number", goods.place)
        return []
    try:
        flashpoint_c = temperature_c(goods, 4)
    except InputError as error:
        notices.add("dangerous_goods", f"the flashpoint was not read: {error.cause}", goods.place)
        flashpoint_c = None
    labels = [goods.get(10, at) for at in range(4)]
    risks = subsidiary_risks(" / ".join(labels))
    names, remarks = _texts(more)
    return [
        DangerousGood(
            imdg_class=main,
            subsidiary_risks=tuple(risk for risk in dict.fromkeys((*own, *risks)) if risk != main),
            un_number=goods.get(3) or None,
            packing_group=packing_group(goods.get(5)),
            flashpoint_c=flashpoint_c,
            technical_name=", ".join(names) or None,
            ems=goods.get(6) or None,
            limited_quantity=any(map(LIMITED_QUANTITY.fullmatch, remarks)),
            marine_pollutant=any(map(MARINE_POLLUTANT.fullmatch, (*remarks, *labels))),
            net_weight_kg=next((kg for kg in map(_net_weight_kg, more) if kg is not None), None),
        )
        for main, *own in hazard_classes(goods.get(2))
    ]


def _texts(more: list[Segment]) -> tuple[list[str], list[str]]:
    """The parts of its name, and the remarks that may mark it. A mark is a phrase of its own."""
    names: list[str] = []
    remarks = []
    for each in more:
        if each.tag == "ATT":
            is_name, texts = each.get(2) in NAMES, (each.get(3), each.get(3, 3))
        elif each.tag == "FTX":
            is_name, texts = each.qualifier == "AAD", (each.get(3), each.get(4))
        else:
            continue
        remarks.append(texts[0])
        for part in texts[1].split(", "):
            is_mark = LIMITED_QUANTITY.fullmatch(part) or MARINE_POLLUTANT.fullmatch(part)
            if is_mark:
                remarks.append(part)
            elif is_name and part not in ("", "NIL", *names):
                names.append(part)
    return names, remarks


def _net_weight_kg(segment: Segment) -> float | None:
    if (segment.tag, segment.qualifier) == ("FTX", "AAD"):
        text, unit = segment.get(4, 1), "KGM"
    elif segment.tag == "MEA" and segment.get(2) == "AAA":
        text, unit = segment.get(3, 1), segment.get(3)
    else:
        return None
    if not NUMBER.fullmatch(text) or unit not in WEIGHT_UNITS:
        return None
    return abs(kilograms(float(text.replace(",", ".")), WEIGHT_UNITS[unit]))
