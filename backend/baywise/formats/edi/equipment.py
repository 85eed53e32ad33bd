"""The segments of one unit. BAPLIE and COPRAR order them differently but mean the same."""

import re
from collections import defaultdict
from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.cargo.draft import Draft
from baywise.formats.cargo.handling import handling
from baywise.formats.cargo.hazards import hazard_classes, packing_group, subsidiary_risks
from baywise.formats.cargo.identity import container_number, port_code
from baywise.formats.cargo.size_types import SizeType, size_type
from baywise.formats.cargo.units import CM_PER, celsius, kilograms
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located, quoted
from baywise.model import STANDARD_HEIGHT_M, DangerousGood

EMPTY = "4"
PORTS = ("9", "11", "6", "12")
"""Of loading and of discharge. BAPLIE 1.5 has the second pair."""
OPERATORS = ("CA", "CF")
SPECIAL_TAGS = frozenset({"DGS", "DIM", "EQA", "HAN", "FTX", "TMP", "RNG"})
WEIGHTS = ("VGM", "AET", "WT", "G", "AAB")
"""Gross weights, the most trusted first."""
WEIGHT_UNITS = {"KGM": "kg", "KG": "kg", "KGS": "kg", "LBR": "lb", "LBS": "lb", "TNE": "t"}
LENGTH_UNITS = {"CMT": "cm", "CM": "cm", "MMT": "mm", "MTR": "m", "INH": "in", "FOT": "ft"}
TEMPERATURE_UNITS = {"CEL": "C", "C": "C", "FAH": "F", "F": "F"}
OVERHANGS = {
    "5": ("front_cm", 1),
    "6": ("back_cm", 1),
    "7": ("right_cm", 2),
    "8": ("left_cm", 2),
    "9": ("top_cm", 3),
    "13": ("top_cm", 3),
}
"""By DIM qualifier: the side, and the component that holds its measure."""
USUAL_WEIGHT = re.compile(r"MEA\+(?:WT\+|VGM\+|AAE\+(?:VGM|AET|G))\+KGM:([0-9]{1,9})")
NUMBER = re.compile(r"[+-]?([0-9]{1,15}([.,][0-9]*)?|[.,][0-9]+)")

Tags = defaultdict[str, list[Segment]]


def read_unit(
    segments: Sequence[Segment],
    notices: Notices,
    *,
    slot: str | None = None,
    load_port: str | None = None,
    discharge_port: str | None = None,
) -> Draft:
    """The ports are those to fall back on."""
    tags = _by_tag(segments)
    equipment = tags["EQD"][0]
    number = container_number(equipment.get(2))
    breakbulk = equipment.qualifier == "BB"
    empty = equipment.get(6) == EMPTY
    ports, operator = {}, None
    for segment in reversed(tags["LOC"]):
        if segment.qualifier in PORTS and (port := segment.get(2)):
            ports[segment.qualifier] = port
    for segment in reversed(tags["NAD"]):
        if segment.qualifier in OPERATORS:
            operator = segment.get(2) or operator
    discharge_port = ports.get("11") or ports.get("12") or discharge_port
    load_port = ports.get("9") or ports.get("6") or load_port
    if not discharge_port:
        raise InputError(f"{number or 'this box'} has no discharge port")
    draft = Draft(
        number=None if breakbulk else number,
        size=_cell_size(slot) if breakbulk else size_type(equipment.get(3)),
        size_type=equipment.get(3) or None,
        weight_kg=_weight_kg(tags["MEA"], number, empty),
        discharge_port=port_code(discharge_port),
        load_port=port_code(load_port) if load_port else None,
        empty=empty,
        operator=operator,
        breakbulk=breakbulk,
    )
    if breakbulk or draft.size.kind == "reefer" or not SPECIAL_TAGS.isdisjoint(tags):
        _read_special_cargo(draft, tags, notices)
        _read_handling(draft, tags, notices)
    return draft


def _read_special_cargo(draft: Draft, tags: Tags, notices: Notices) -> None:
    for goods in tags["DGS"]:
        with located(goods.place):
            draft.dangerous_goods += _dangerous_goods(goods, notices)
    for dimension in tags["DIM"]:
        if dimension.qualifier in OVERHANGS:
            side, cm = _overhang(dimension)
            draft.overhang_cm[side] = max(cm, draft.overhang_cm.get(side, 0))
    for attached in tags["EQA"]:
        if attached.qualifier == "CN":
            draft.bundled.append(container_number(attached.get(2)) or "UNNUMBERED")


def number_in(segment: Segment, element: int, component: int = 0) -> float | None:
    text = segment.get(element, component)
    if not text:
        return None
    if not NUMBER.fullmatch(text):
        raise InputError(f"{quoted(text)} in {segment.tag} is not a number", place=segment.place)
    return float(text.replace(",", "."))


def _by_tag(segments: Sequence[Segment]) -> Tags:
    tags: Tags = defaultdict(list)
    for segment in segments:
        tag = segment.tag
        # A LOC after a TDT is of another leg, and a MEA after a DGS may weigh only those goods.
        if tag == "LOC" and "TDT" in tags:
            continue
        if tag == "MEA" and "DGS" in tags and "MEA" in tags and "VGM" not in segment.text:
            continue
        tags[tag].append(segment)
    return tags


def _cell_size(slot: str | None) -> SizeType:
    if slot is None:
        raise InputError("breakbulk without a slot cannot be planned")
    return SizeType(20 if int(slot[2]) % 2 else 40, STANDARD_HEIGHT_M, "flat")


def _weight_kg(measures: Sequence[Segment], number: str | None, empty: bool) -> float:
    if len(measures) == 1 and (usual := USUAL_WEIGHT.fullmatch(measures[0].text)):
        return float(usual[1])
    found: dict[str, float] = {}
    for measure in measures:
        what = "VGM" if measure.qualifier == "VGM" else measure.get(2) or measure.qualifier
        if what in WEIGHTS or (empty and what == "T"):
            value = number_in(measure, 3, 1)
            if value is not None and not found.get(what):
                found[what] = kilograms(value, _unit(measure, 3, 0, WEIGHT_UNITS))
    if not found:
        raise InputError(f"{number or 'this box'} has no weight")
    return next(filter(None, map(found.get, (*WEIGHTS, "T"))), 0.0)


def _unit(segment: Segment, element: int, component: int, units: dict[str, str]) -> str:
    code = segment.get(element, component).upper()
    if code not in units:
        cause = f"the unit {quoted(code)} in {segment.tag} is not one of {', '.join(units)}"
        raise InputError(cause, place=segment.place)
    return units[code]


def _temperature_c(segment: Segment, element: int) -> float | None:
    value = number_in(segment, element)
    if value is None or not segment.get(element, 1):
        return value
    return celsius(value, _unit(segment, element, 1, TEMPERATURE_UNITS))


def _overhang(dimension: Segment) -> tuple[str, float]:
    side, component = OVERHANGS[dimension.qualifier]
    # Some senders put the one measure in the wrong component.
    value = next(filter(None, (number_in(dimension, 2, at) for at in (component, 1, 2, 3))), 0)
    return side, value and round(abs(value) * CM_PER[_unit(dimension, 2, 0, LENGTH_UNITS)], 1)


def _dangerous_goods(goods: Segment, notices: Notices) -> list[DangerousGood]:
    if not goods.get(2) and not goods.get(3):
        notices.add("dangerous_goods", "this DGS has no class and no UN number", goods.place)
        return []
    try:
        flashpoint_c = _temperature_c(goods, 4)
    except InputError as error:
        notices.add("dangerous_goods", f"the flashpoint was not read: {error.cause}", goods.place)
        flashpoint_c = None
    labels = subsidiary_risks(" / ".join(goods.get(10, at) for at in range(4)))
    return [
        DangerousGood(
            imdg_class=main,
            subsidiary_risks=tuple(
                risk for risk in dict.fromkeys((*risks, *labels)) if risk != main
            ),
            un_number=goods.get(3) or None,
            packing_group=packing_group(goods.get(5)),
            flashpoint_c=flashpoint_c,
        )
        for main, *risks in hazard_classes(goods.get(2))
    ]


def _read_handling(draft: Draft, tags: Tags, notices: Notices) -> None:
    texts = [segment.qualifier for segment in tags["HAN"]]
    not_running = draft.size.not_running
    for text in tags["FTX"]:
        if text.qualifier == "HAN":
            texts += [text.get(3), *(text.elements[4] if len(text.elements) > 4 else ())]
        not_running |= text.qualifier == "CLR" and text.get(4) == "DR"
    for found in map(handling, texts):
        draft.requests |= found.requests
        not_running |= found.not_running
    if draft.breakbulk:
        draft.requests.add("top")
    settings = (_temperature_c(segment, 2) for segment in tags["TMP"])
    draft.temperature_c = next((value for value in settings if value is not None), None)
    draft.running = bool(tags["TMP"] or tags["RNG"]) and not not_running
    name = draft.number or "this box"
    if draft.running and draft.temperature_c is None:
        message = f"{name} has no temperature setting, and is taken as running"
        notices.add("reefer", message, tags["EQD"][0].place)
    if draft.size.kind == "reefer" and not (draft.running or draft.empty or not_running):
        message = f"{name} is a full reefer with no temperature, so it is taken as not running"
        notices.add("reefer", message, tags["EQD"][0].place)
