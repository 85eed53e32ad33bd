"""The units of a box for a message: those it was read from, or else what the model knows."""

from itertools import takewhile

from baywise.formats.cargo.identity import container_number, port_code
from baywise.formats.edi.syntax import Segment
from baywise.formats.export.departure import Departure
from baywise.formats.export.edi.describe import REQUEST_CODES, describe, handling
from baywise.formats.export.edi.translate import (
    DUMMY_REFERENCE,
    Omit,
    from_15,
    goods_to_22,
    to_22,
    to_31,
)
from baywise.formats.export.edi.unit import Dialect, Unit, changed, segment, split_units
from baywise.model import Container

ORDERED_TEXTS = ("AAA", "HAN", "CLR", "SIN", "AAI")
ORDERED_PLACES = {"76": "76", "13": "13", "83": "83", "8": "83", "7": "83"}
"""The qualifiers of a load order that a bay plan has too. 8 and 7 are the final destination."""


def units_of(box: Container, slot: str, dialect: Dialect, departure: Departure) -> list[Unit]:
    """Each with the slot that it goes to."""
    units, spelling = _as_given(box, departure.omit)
    if spelling != dialect:
        units = [(to_31 if dialect == "3.1" else to_22)(unit, departure.omit) for unit in units]
    if spelling == "3.1" != dialect:
        asked = {text.get(4) for text in units[0].find("FTX", "HAN")}
        codes = (REQUEST_CODES[request] for request in box.requests)
        units[0].segments += [handling(code) for code in codes if code not in asked]
    if box.needs_plug and box.temperature_c is None and not units[0].find("RNG"):
        departure.omit("A running reefer has no temperature to write, so its TMP has no value")
    read_in = units[0].slot
    # An alias or a change of destination replaces the port that the source had.
    is_rerouted = box.discharge_port not in (_port(unit, "11") for unit in units)
    for unit in units:
        if not _port(unit, "9"):
            _set_port(unit, "9", departure.load_port(box))
        if is_rerouted:
            _set_port(unit, "11", box.discharge_port)
        unit.segments = [_tidied(each, read_in, slot) for each in unit.segments]
        unit.slot = slot
        if dialect == "2.2" and not unit.find("RFF"):
            unit.segments.append(DUMMY_REFERENCE)
    return units


def _as_given(box: Container, omit: Omit) -> tuple[list[Unit], Dialect]:
    message, texts = (box.source.message, box.source.segments) if box.source else ("", ())
    units = split_units(texts, weight_follows_eqd=not message.startswith(("BAPLIE 1", "BAPLIE 2")))
    if not units:
        return [describe(box)], "2.2"
    if not message.startswith("BAPLIE"):
        return [_from_load_order(box, units[0], omit)], "2.2"
    if message.startswith("BAPLIE 1"):
        return [from_15(unit) for unit in units], "2.2"
    return units, "3.1" if message.startswith("BAPLIE 3") else "2.2"


def _from_load_order(box: Container, order: Unit, omit: Omit) -> Unit:
    """What follows a TDT in a COPRAR is about another leg of the journey."""
    own = Unit(list(takewhile(lambda each: each.tag != "TDT", order.segments)))
    is_verified = any("VGM" in (m.get(1), m.get(2)) and m.get(3, 1) for m in own.find("MEA"))
    unit = describe(box, is_verified=is_verified)
    unit.segments += [*own.find("RFF", "BN", "BM"), *own.find("RNG")]
    for text in own.find("FTX", *ORDERED_TEXTS):
        if text.get(4) and text.elements not in (each.elements for each in unit.segments):
            unit.segments.append(text)
    for qualifier, ours in ORDERED_PLACES.items():
        for place in own.find("LOC", qualifier):
            if place.get(2) and not unit.find("LOC", ours):
                unit.segments.append(segment("LOC", ours, place.get(2)))
    if len(order.goods) >= len(unit.goods):
        unit.goods = [goods_to_22(block, omit) for block in order.goods]
    return unit


def _port(unit: Unit, qualifier: str) -> str:
    return next((port_code(place.get(2)) for place in unit.find("LOC", qualifier)), "")


def _set_port(unit: Unit, qualifier: str, port: str | None) -> None:
    given = next(iter(unit.find("LOC", qualifier)), None)
    if port is None:
        return
    if given is None:
        places = unit.find("LOC")
        at = unit.segments.index(places[0]) + (qualifier == "11") if places else len(unit.segments)
        unit.segments.insert(at, segment("LOC", qualifier, port))
    else:
        unit.segments[unit.segments.index(given)] = segment("LOC", qualifier, port)


def _tidied(each: Segment, read_in: str, slot: str) -> Segment:
    """The guides want a number as one string, and a reference to its own slot moves with a box."""
    if each.tag in ("EQD", "EQA") and " " in each.get(2):
        return changed(each, 2, 0, container_number(each.get(2)) or each.get(2))
    if (each.tag, each.get(1)) == ("RFF", "ET") and each.get(1, 1) == read_in:
        return changed(each, 1, 1, slot)
    return each
