"""Respell a unit for another version of BAPLIE. What has no place there is reported."""

from collections.abc import Iterator

from baywise.formats.edi.equipment import HANDLING_31, handling_texts
from baywise.formats.edi.syntax import Segment
from baywise.formats.export.edi.describe import handling_text, tidied_goods
from baywise.formats.export.edi.directory import Omit
from baywise.formats.export.edi.unit import Unit, changed, segment

LONGEST_TEXT = 70
MARKS = {"TLQ": "LTD QTY", "P": "MARINE POLLUTANT"}
"""What 3.1 says of dangerous goods in codes."""
TAGS_22 = frozenset({"GDS", "FTX", "DIM", "TMP", "RNG", "LOC", "RFF", "EQA"})
DUMMY_REFERENCE = segment("RFF", ("BM", "1"))


def from_15(unit: Unit) -> Unit:
    return Unit([_from_15(each) for each in unit.segments], unit.goods, unit.slot)


def _from_15(each: Segment) -> Segment:
    if each.tag == "LOC" and each.get(1) in ("6", "12"):
        return changed(each, 1, 0, "9" if each.get(1) == "6" else "11")
    if each.tag == "DIM" and each.get(2) == "CM":
        return changed(each, 2, 0, "CMT")
    return each


def to_31(unit: Unit, omit: Omit) -> Unit:
    leading = next(iter(unit.find("EQD")), None)
    segments = []
    for each in unit.segments:
        if each.tag == "EQD" and each is not leading:
            segments.append(segment("EQA", each.get(1), each.get(2)))
        else:
            segments += _to_31(each, omit)
    goods = [[tidied_goods(block[0]), *block[1:]] for block in unit.goods]
    return Unit(segments, goods, unit.slot)


def _to_31(each: Segment, omit: Omit) -> Iterator[Segment]:
    match each.tag, each.get(1):
        case "EQD", "CN":
            for element in (2, 3):
                if each.get(element):
                    each = changed(changed(each, element, 1, "6346"), element, 2, "5")
            yield each
        case "MEA", "WT" | "VGM" as kind:
            if each.get(3, 1):
                yield segment("MEA", "AAE", "AET" if kind == "WT" else kind, each.elements[3])
        case "NAD", "CA":
            yield segment("NAD", "CF", (each.get(2), "LINES", "306"))
        case "DIM", "9":
            yield changed(each, 1, 0, "13")
        case "FTX", "HAN" if each.get(4) in HANDLING_31:
            yield segment("HAN", (HANDLING_31[each.get(4)], "HANDLING", "306"))
        case "FTX", "CLR" if each.get(4) == "DR":
            yield segment("HAN", ("NOR", "HANDLING", "306"))
        case "GID", _:
            omit("BAPLIE 3.1 has no place for GID segments, so they are left out")
        case _ if each.elements != DUMMY_REFERENCE.elements:
            yield each


def to_22(unit: Unit, omit: Omit) -> Unit:
    segments = [new for each in (*unit.segments, *unit.of_slot) for new in _to_22(each, omit)]
    return Unit(segments, unit.goods, unit.slot)


def _to_22(each: Segment, omit: Omit) -> Iterator[Segment]:
    match each.tag, each.get(1):
        case "EQD", kind:
            yield segment("EQD", kind, each.get(2), each.get(3), *each.elements[4:7])
        case "MEA", _ if each.get(2) in ("VGM", "AET", "G"):
            weight = each.get(3), each.get(3, 1)
            yield segment("MEA", "VGM" if each.get(2) == "VGM" else "WT", "", weight)
        case "NAD", "CF" | "CA":
            yield segment("NAD", "CA", (each.get(2), "172", "20"))
        case "DIM", "13":
            yield changed(each, 1, 0, "9")
        case "HAN", "NOR":
            yield segment("FTX", "CLR", "", "", "DR")
        case "HAN", _:
            yield from map(handling_text, handling_texts(each))
        case "RFF", "SQ":
            pass  # The order of the groups gives the sequence.
        case tag, qualifier if tag in TAGS_22 and (tag, qualifier) != ("DIM", "19"):
            yield each
        case _:
            _omit_22(each, omit)


def goods_to_22(block: list[Segment], omit: Omit) -> list[Segment]:
    """A DGS has one FTX there: the description, the net weight in kilograms and a reference."""
    goods, *rest = block
    if (
        all(each.tag == "FTX" and len(each.get(4)) <= LONGEST_TEXT for each in rest)
        and not rest[1:]
    ):
        return [tidied_goods(goods), *rest]
    names, more = [], ["", ""]
    for each in rest:
        if each.tag == "ATT" and (text := each.get(3, 3) or MARKS.get(each.get(3))):
            names.append(text)
        elif each.tag == "FTX":
            names += (each.get(4) or MARKS.get(each.get(3), "")).split(", ")
            more = [each.get(4, 1) or more[0], each.get(4, 2) or more[1]]
        elif each.tag == "MEA" and (each.get(2), each.get(3)) == ("AAA", "KGM"):
            more[0] = each.get(3, 1)
        else:
            _omit_22(each, omit)
    names = list(dict.fromkeys(filter(None, names)))
    name = ", ".join(part for part in names if part not in MARKS.values())
    marks = "".join(f", {part}" for part in names if part in MARKS.values())
    if len(name + marks) > LONGEST_TEXT:
        omit("A description of dangerous goods is cut to the 70 characters that D.95B allows")
    name = (name[: LONGEST_TEXT - len(marks)].rstrip() + marks).removeprefix(", ")
    texts = [segment("FTX", "AAD", "", "", (name or "NIL", *more))]
    return [tidied_goods(goods), *(texts if name or any(more) else [])]


def _omit_22(each: Segment, omit: Omit) -> None:
    omit(f"The D.95B messages have no place for {each.tag}+{each.get(1)}, so it is left out")
