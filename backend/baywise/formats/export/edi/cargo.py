"""The units of a box for a message: those it was read from, or else what the model knows."""

from functools import partial
from itertools import takewhile

from baywise.formats.calls.rotation import first_option
from baywise.formats.cargo.identity import container_number, port_code
from baywise.formats.edi.equipment import OPTIONS, handling_texts
from baywise.formats.edi.interchange import is_alarm
from baywise.formats.edi.syntax import Segment
from baywise.formats.export.departure import Departure
from baywise.formats.export.edi import describe
from baywise.formats.export.edi.directory import Omit, is_whole
from baywise.formats.export.edi.edits import write_edits
from baywise.formats.export.edi.translate import DUMMY_REFERENCE, from_15, goods_to_22, to_22, to_31
from baywise.formats.export.edi.unit import Dialect, Unit, changed, segment, split_units
from baywise.model import Container

ORDERED_TEXTS = ("AAA", "CLR", "SIN", "AAI")
ORDERED_PLACES = {"76": "76", "13": "13", "83": "83", "8": "83", "7": "83"}
"""The qualifiers of a load order that a bay plan has too. 8 and 7 are the final destination."""


def units_of(box: Container, slot: str, dialect: Dialect, departure: Departure) -> list[Unit]:
    """Each with the slot that it goes to."""
    omit = departure.omit
    units, spelling = _as_given(box, omit)
    if spelling != dialect:
        units = [(to_31 if dialect == "3.1" else to_22)(unit, omit) for unit in units]
    if dialect == "2.2":
        for unit in units:
            unit.goods = [goods_to_22(block, omit) for block in unit.goods]
    if box.needs_plug and box.temperature_c is None and not units[0].find("RNG"):
        omit("A running reefer has no temperature to write, so its TMP has no value")
    read_in = units[0].slot
    own = [unit for unit in units if not unit.is_further_cell]
    _write_ports(box, own, departure)
    if slot != read_in and any(unit.slot != read_in for unit in units):
        omit(f"{box.id} is break bulk that has moved, so the further cells that it covers are lost")
        units = [unit for unit in units if unit.slot == read_in]
    for unit in units:
        unit.segments = [
            _tidied(each, read_in, slot) for each in unit.segments if _is_kept(each, box)
        ]
        unit.slot = slot if unit.slot == read_in else unit.slot
        _complete(unit, dialect, box)
    return units


def _as_given(box: Container, omit: Omit) -> tuple[list[Unit], Dialect]:
    message, texts = (box.source.message, box.source.segments) if box.source else ("", ())
    is_plan = message.startswith("BAPLIE")
    if not is_plan:
        texts = tuple(text for text in texts if not text.startswith("LOC+147+"))
    units = split_units(texts, weight_follows_eqd=not message.startswith(("BAPLIE 1", "BAPLIE 2")))
    if not any(unit.find("EQD") for unit in units):
        return [describe.describe(box)], "2.2"
    # A flat comes before the break bulk on it, as the box's own values are the flat's.
    units.sort(key=lambda unit: (unit.is_breakbulk, unit.is_further_cell))
    is_31 = message.startswith("BAPLIE 3")
    if message.startswith("BAPLIE 1"):
        units = [from_15(unit) for unit in units]
    units = units if is_plan else [_from_load_order(units[0], box)]
    respell = partial(to_31, omit=omit) if is_31 else lambda unit: unit
    write_edits(box, [unit for unit in units if not unit.is_further_cell], respell)
    return units, "3.1" if is_31 else "2.2"


def _from_load_order(order: Unit, box: Container) -> Unit:
    """What follows a TDT in a COPRAR is about another leg of the journey."""
    own = Unit(list(takewhile(lambda each: each.tag != "TDT", order.segments)))
    unit = describe.describe(box)
    unit.goods = order.goods
    verified = (m.get(3, 1) for m in own.find("MEA") if "VGM" in (m.get(1), m.get(2)))
    if f"{box.weight_kg:.0f}" in (text.lstrip("0").split(".")[0] for text in verified):
        unit.segments[unit.segments.index(unit.find("MEA")[0])] = describe.weight(
            box.weight_kg, True
        )
    unit.segments += [*own.find("RFF", "BN", "BM"), *(own.find("RNG") if box.needs_plug else ())]
    codes = (text for each in own.segments for text in handling_texts(each))
    texts = [*map(describe.handling_text, codes), *own.find("FTX", *ORDERED_TEXTS)]
    for text in texts:
        if text.get(4) and text.elements not in (each.elements for each in unit.segments):
            unit.segments.append(text)
    for qualifier, ours in ORDERED_PLACES.items():
        for place in own.find("LOC", qualifier):
            if place.get(2) and not unit.find("LOC", ours):
                unit.segments.append(segment("LOC", ours, place.get(2)))
    return unit


def _write_ports(box: Container, units: list[Unit], departure: Departure) -> None:
    """An alias or a change of destination replaces the port that the source had."""
    is_open = bool(box.optional_ports) and box.discharge_port == first_option(
        box, departure.call.ports
    )
    is_rerouted = box.discharge_port not in (_port(unit, "11") for unit in units)
    for unit in units:
        if not _port(unit, "9"):
            _set_port(unit, "9", departure.load_port(box))
        options = unit.find("LOC", "97", *OPTIONS)
        if is_open and not options:
            unit.segments += describe.optional_ports(box)
        elif is_rerouted and not is_open:
            _set_port(unit, "11", box.discharge_port)
            unit.segments = [s for s in unit.segments if not (box.optional_ports and s in options)]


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


def _is_kept(each: Segment, box: Container) -> bool:
    """An earlier plan's caution is not this plan's, and no box is bundled with itself."""
    if each.tag == "EQA":
        return container_number(each.get(2)) != box.id
    return not is_alarm(each)


def _tidied(each: Segment, read_in: str, slot: str) -> Segment:
    """The guides want a number as one string, and a reference to its own slot moves with a box."""
    if each.tag == "EQD" and not each.qualifier:
        each = changed(each, 1, 0, "CN")
    if each.tag in ("EQD", "EQA") and " " in each.get(2):
        return changed(each, 2, 0, container_number(each.get(2)) or each.get(2))
    if (each.tag, each.get(1)) == ("RFF", "ET") and each.get(1, 1) == read_in:
        return changed(each, 1, 1, slot)
    return each


def _complete(unit: Unit, dialect: Dialect, box: Container) -> None:
    """Add the segments that the directory requires."""
    if box.needs_plug and unit.find("RNG") and not unit.find("TMP"):
        unit.segments.insert(0, segment("TMP", "2"))
    if dialect == "3.1":
        return
    if not any(map(is_whole, unit.find("MEA"))):
        unit.segments.append(describe.weight(0, is_verified=False))
    references = [
        each for each in filter(is_whole, unit.find("RFF")) if each.text != DUMMY_REFERENCE.text
    ]
    references.sort(key=lambda each: each.qualifier != "ET")
    unit.segments = [each for each in unit.segments if each.tag != "RFF"]
    unit.segments += references or [DUMMY_REFERENCE]


def with_alarm(units: list[Unit], departure: Departure) -> list[Unit]:
    """Receivers pass over the header's text, so a plan that must not be worked says so on boxes."""
    if departure.alarm_note:
        units[0].segments.insert(0, segment("FTX", "AAI", "", "", departure.alarm_note.upper()))
    return units
