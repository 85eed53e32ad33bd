"""The segments of one unit. The messages order them differently but mean the same."""

from collections import defaultdict
from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.cargo.draft import Draft
from baywise.formats.cargo.handling import NOT_RUNNING, REQUEST_CODES, handling
from baywise.formats.cargo.identity import container_number, port_code
from baywise.formats.cargo.size_types import SizeType, size_type
from baywise.formats.edi.goods import read_goods
from baywise.formats.edi.measures import (
    OVERHANGS,
    gross_weights_kg,
    length_cm,
    overhang_cm,
    temperature_c,
)
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import quoted
from baywise.model import STANDARD_HEIGHT_M

EMPTY = "4"
OPTIONS = ("64", "68", "70")
"""The first, second and third optional port."""
PORTS = frozenset({"9", "11", "6", "12", "97", *OPTIONS})
"""Of loading and of discharge, the same in BAPLIE 1.5, and of a discharge that is still open."""
OPERATORS = ("CA", "CF")
SPECIAL_TAGS = frozenset({"DGS", "DIM", "EQA", "HAN", "FTX", "TMP", "RNG"})
HANDLING_31 = {"UD": "UND", "OD": "OND", "KC": "KCO", "TS": "TOP"}
HANDLING_22 = {new: old for old, new in HANDLING_31.items()}
WEIGHTS_AGREE_KG = 2_000

Tags = defaultdict[str, list[Segment]]


def read_unit(
    segments: Sequence[Segment],
    notices: Notices,
    *,
    slot: str | None = None,
    load_port: str | None = None,
    discharge_port: str | None = None,
    needs_weight: bool = True,
) -> Draft:
    """The ports are those to fall back on. A weight that may be missing is then 0."""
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
    named, options = ports.get("11") or ports.get("12"), []
    if not named or named.endswith("OPT"):
        options = _optional_ports(tags["LOC"])
    discharge_port = options[0] if options else named or ports.get("97") or discharge_port
    load_port = ports.get("9") or ports.get("6") or load_port
    if not discharge_port:
        raise InputError(f"{number or 'this box'} has no discharge port")
    size = _cell_size(slot, tags["DIM"]) if breakbulk else size_type(equipment.get(3))
    weights_kg = gross_weights_kg(tags["MEA"], or_tare=empty)
    if not weights_kg and needs_weight:
        raise InputError(f"{number or 'this box'} has no weight")
    kind, weight_kg = next(iter(weights_kg.items()), ("", 0.0))
    if len(weights_kg) > 1:
        _compare_weights(weights_kg, equipment, notices)
    draft = Draft(
        number=None if breakbulk else number,
        size=size,
        size_type=equipment.get(3) or None,
        weight_kg=weight_kg,
        discharge_port=port_code(discharge_port),
        load_port=port_code(load_port) if load_port else None,
        empty=empty,
        operator=operator,
        breakbulk=breakbulk,
        weight_verified=kind == "VGM" and weight_kg > 0,
        optional_ports=options,
    )
    if breakbulk or size.kind == "reefer" or not SPECIAL_TAGS.isdisjoint(tags):
        draft.dangerous_goods = read_goods(segments, notices) if "DGS" in tags else []
        _read_shape(draft, tags)
        _read_handling(draft, tags, notices)
    return draft


def handling_texts(segment: Segment) -> list[str]:
    """The codes and words of a HAN or an FTX+HAN, spelled as in BAPLIE 2.2."""
    if segment.tag == "HAN":
        texts = [segment.qualifier, segment.get(1, 3)]
    elif (segment.tag, segment.qualifier) == ("FTX", "HAN"):
        texts = [segment.get(3), *(segment.get(4, at) for at in range(5))]
    else:
        return []
    return [HANDLING_22.get(text, text) for text in texts if text not in ("", "ZZZ")]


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


def _optional_ports(places: Sequence[Segment]) -> list[str]:
    """Some senders repeat LOC+97 with real ports, where the guide has XXOPT."""
    given = (each.get(2) for code in (*OPTIONS, "97") for each in places if each.qualifier == code)
    return list(dict.fromkeys(port_code(port) for port in given if port[-3:] not in ("", "OPT")))


def _cell_size(slot: str | None, dimensions: Sequence[Segment]) -> SizeType:
    if slot is None:
        raise InputError("break bulk without a slot cannot be planned")
    heights_m = (length_cm(each, 3) / 100 for each in dimensions if each.qualifier == "1")
    return SizeType(20 if int(slot[2]) % 2 else 40, max([STANDARD_HEIGHT_M, *heights_m]), "flat")


def _compare_weights(weights_kg: dict[str, float], equipment: Segment, notices: Notices) -> None:
    (kind, used_kg), (other, other_kg), *_ = weights_kg.items()
    if other_kg and other != "T" and abs(used_kg - other_kg) > WEIGHTS_AGREE_KG:
        message = (
            f"{equipment.get(2) or 'this box'} has a {kind} of {used_kg:,.0f} kg and a gross "
            f"weight of {other_kg:,.0f} kg. The {kind} is used"
        )
        notices.add("weight", message, equipment.place)


def _read_shape(draft: Draft, tags: Tags) -> None:
    for dimension in tags["DIM"]:
        if dimension.qualifier in OVERHANGS:
            side, cm = overhang_cm(dimension)
            draft.overhang_cm[side] = max(cm, draft.overhang_cm.get(side, 0))
    for attached in tags["EQA"]:
        number = container_number(attached.get(2))
        is_repeat = number is not None and number in (draft.number, *draft.bundled)
        if attached.qualifier == "CN" and not is_repeat:
            draft.bundled.append(number or "UNNUMBERED")


def _read_handling(draft: Draft, tags: Tags, notices: Notices) -> None:
    name, place = draft.number or "this box", tags["EQD"][0].place
    not_running = draft.size.not_running
    for segment in (*tags["HAN"], *tags["FTX"]):
        not_running |= segment.qualifier == "CLR" and segment.get(4) == "DR"
        for text in handling_texts(segment):
            found = handling(text)
            draft.requests |= found.requests
            not_running |= found.not_running
            if text not in REQUEST_CODES.values() and text not in NOT_RUNNING:
                draft.handling_codes.append(text)
            if found.is_negated:
                message = (
                    f"{name} has the request {quoted(text)}, which is passed on but not obeyed"
                )
                notices.add("handling", message, segment.place)
    if draft.breakbulk:
        draft.requests.add("top")
    settings = (temperature_c(segment, 2) for segment in tags["TMP"])
    draft.temperature_c = next((value for value in settings if value is not None), None)
    draft.running = bool(tags["TMP"] or tags["RNG"]) and not not_running
    if draft.running and draft.temperature_c is None:
        notices.add("reefer", f"{name} has no temperature setting, and is taken as running", place)
    if draft.size.kind == "reefer" and not (draft.running or draft.empty or not_running):
        message = f"{name} is a full reefer with no temperature, so it is taken as not running"
        notices.add("reefer", message, place)
