"""Respell a unit for another version of BAPLIE. What has no place there is reported."""

from collections.abc import Callable, Iterator

from baywise.formats.edi.syntax import Segment
from baywise.formats.export.edi.describe import handling
from baywise.formats.export.edi.unit import Unit, changed, segment

Omit = Callable[[str], None]

HANDLING_31 = {"UD": "UND", "OD": "OND", "KC": "KCO", "TS": "TOP"}
HANDLING_22 = {new: old for old, new in HANDLING_31.items()}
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
    return Unit(segments, unit.goods, unit.slot)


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
    return Unit(segments, [goods_to_22(block, omit) for block in unit.goods], unit.slot)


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
        case "HAN", code:
            yield handling(HANDLING_22.get(code, code or each.get(1, 3)))
        case "RFF", "SQ":
            pass  # The order of the groups gives the sequence.
        case tag, qualifier if tag in TAGS_22 and (tag, qualifier) != ("DIM", "19"):
            yield each
        case _:
            _omit_22(each, omit)


def goods_to_22(block: list[Segment], omit: Omit) -> list[Segment]:
    """A DGS has one FTX there: the description, the net weight in kilograms and a reference."""
    names, more = [], ["", ""]
    for each in block[1:]:
        if each.tag == "ATT" and each.get(3, 3):
            names.append(each.get(3, 3))
        elif each.tag == "FTX":
            names.append(each.get(4))
            more = [each.get(4, 1) or more[0], each.get(4, 2) or more[1]]
        elif each.tag == "MEA" and (each.get(2), each.get(3)) == ("AAA", "KGM"):
            more[0] = each.get(3, 1)
        else:
            _omit_22(each, omit)
    name = ", ".join(dict.fromkeys(filter(None, names)))
    if len(name) > 70:
        omit("A description of dangerous goods is cut to the 70 characters that D.95B allows")
    text = [segment("FTX", "AAD", "", "", (name[:70] or "NIL", *more))]
    return [block[0], *(text if name or any(more) else [])]


def _omit_22(each: Segment, omit: Omit) -> None:
    omit(f"The D.95B messages have no place for {each.tag}+{each.get(1)}, so it is left out")
