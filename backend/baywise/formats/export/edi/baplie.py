"""The departure bay plan, as SMDG BAPLIE 2.2 or 3.1."""

from collections.abc import Iterator, Sequence

from baywise.formats.edi.syntax import write_segment
from baywise.formats.export.departure import Departure
from baywise.formats.export.edi.cargo import units_of
from baywise.formats.export.edi.envelope import interchange
from baywise.formats.export.edi.unit import Dialect, Unit
from baywise.model import EdiParties

MESSAGES = {"2.2": "BAPLIE:D:95B:UN:SMDG22", "3.1": "BAPLIE:D:13B:UN:SMDG31"}
ORDER_22 = ("GID", "GDS", "FTX", "MEA", "DIM", "TMP", "RNG", "LOC", "RFF", "EQD")
ORDER_31 = ("EQD", "NAD", "MEA", "HAN", "DIM", "RFF", "GDS", "FTX", "LOC", "TMP", "RNG", "EQA")
MOST_GROUPS = 9999


def write_baplie(
    departure: Departure,
    version: Dialect,
    parties: EdiParties,
    *,
    reference: str | None = None,
    replaces: str | None = None,
) -> bytes:
    groups: list[tuple[str, list[str]]] = []
    for box_id, slot in departure.stow.items():
        box = departure.call.by_id[box_id]
        units = units_of(box, slot, version, departure)
        if version == "3.1":
            is_verbatim = box.source is not None and box.source.message.startswith("BAPLIE 3")
            groups.append((slot, list(_group_31(units, is_verbatim))))
        else:
            groups += [(slot, _group_22(unit)) for unit in units]
    for slot, blocker in departure.lost_slots.items():
        if version == "3.1":
            groups.append((slot, _lost_slot(departure, slot, blocker)))
        else:
            departure.omit("BAPLIE 2.2 has no place for a lost slot. Version 3.1 has")
    if len(groups) > MOST_GROUPS:
        departure.omit("The message has more than the standard's 9,999 slots, which some refuse")
    body = [text for _, group in sorted(groups, key=lambda group: group[0]) for text in group]
    return interchange(departure, MESSAGES[version], version, parties, body, reference, replaces)


def _group_22(unit: Unit) -> list[str]:
    segments = [*unit.ordered(ORDER_22), *(each for block in unit.goods for each in block)]
    return [f"LOC+147+{unit.slot}::5", *(each.text for each in segments)]


def _group_31(units: Sequence[Unit], is_verbatim: bool) -> Iterator[str]:
    """A unit read from 3.1 keeps its order, as a DTM or a TDT there belongs to what it follows."""
    yield f"LOC+147+{units[0].slot}:9711:5"
    yield from (each.text for unit in units for each in unit.of_slot)
    for unit in units:
        yield from (
            each.text for each in (unit.segments if is_verbatim else unit.ordered(ORDER_31))
        )
        yield from (each.text for block in unit.goods for each in block)
    yield f"CNT+8:{len(units)}"


def _lost_slot(departure: Departure, slot: str, blocker: str | None) -> list[str]:
    box = departure.call.by_id.get(blocker or "")
    cause = [write_segment("RFF", ("EQ", blocker))] if blocker and (not box or box.numbered) else []
    return [f"LOC+147+{slot}:9711:5", "FTX+AGW++LOST:BLOCKING:306", *cause, "CNT+8:0"]
