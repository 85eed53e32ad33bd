"""The departure bay plan, as SMDG BAPLIE 2.2 or 3.1."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from baywise.formats.edi.syntax import write_segment
from baywise.formats.export.departure import Departure
from baywise.formats.export.edi.cargo import units_of, with_alarm
from baywise.formats.export.edi.envelope import Envelope, in_parts
from baywise.formats.export.edi.ordering import (
    GOODS_22,
    GOODS_31,
    SLOT_31,
    UNIT_22,
    UNIT_31,
    Orderer,
)
from baywise.formats.export.edi.unit import Dialect, Unit
from baywise.model import EdiParties

MESSAGES = {"2.2": "BAPLIE:D:95B:UN:SMDG22", "3.1": "BAPLIE:D:13B:UN:SMDG31"}
MOST_GROUPS = {"2.2": 9_999, "3.1": 99_999}
MOST_UNITS_31 = 9


def write_baplie(
    departure: Departure,
    version: Dialect,
    parties: EdiParties,
    *,
    reference: str | None = None,
    replaces: str | None = None,
) -> bytes:
    """`replaces` is the reference of the message that was sent before."""
    orderer, by_slot = Orderer(version, departure.omit), _units_by_slot(departure, version)
    groups: list[tuple[str, list[str]]] = []
    for slot, units in by_slot.items():
        if version == "3.1":
            groups += [
                (slot, [*_group_31(part, orderer)]) for part in in_parts(units, MOST_UNITS_31)
            ]
        else:
            groups += [(slot, [*_group_22(unit, orderer)]) for unit in units]
    for slot, blocker in departure.lost_slots.items():
        if slot not in by_slot and version == "3.1":
            groups.append((slot, _lost_slot(departure, slot, blocker)))
        elif slot not in by_slot:
            departure.omit("BAPLIE 2.2 has no place for a lost slot. Version 3.1 has")
    groups.sort(key=lambda group: group[0])
    parts = in_parts(groups, MOST_GROUPS[version]) or [[]]
    if parts[1:]:
        departure.omit(
            f"A message holds at most 9,999 slots, so the file has {len(parts)} messages"
        )
    bodies = [[text for _, group in part for text in group] for part in parts]
    return Envelope(departure, MESSAGES[version], version, parties, reference, replaces).around(
        bodies
    )


def _units_by_slot(departure: Departure, version: Dialect) -> dict[str, list[Unit]]:
    call = departure.call
    by_slot: dict[str, list[Unit]] = defaultdict(list)
    faulty = {violation.container for violation in departure.plan.violations}
    for box_id, slot in departure.stow.items():
        units = units_of(call.by_id[box_id], slot, version, departure)
        if slot != call.arrival.get(box_id) or box_id in faulty or not by_slot:
            units = with_alarm(units, departure)
        for unit in units:
            by_slot[unit.slot].append(unit)
    return by_slot


def _group_22(unit: Unit, orderer: Orderer) -> Iterator[str]:
    yield f"LOC+147+{unit.slot}::5"
    yield from orderer.texts(unit.segments, UNIT_22)
    for block in unit.goods:
        yield from orderer.texts(block, GOODS_22)


def _group_31(units: Sequence[Unit], orderer: Orderer) -> Iterator[str]:
    yield f"LOC+147+{units[0].slot}:9711:5"
    yield from orderer.texts([each for unit in units for each in unit.of_slot], SLOT_31)
    for unit in units:
        yield from orderer.texts(unit.segments, UNIT_31)
        for block in unit.goods:
            yield from orderer.texts(block, GOODS_31)
    yield f"CNT+8:{len(units)}"


def _lost_slot(departure: Departure, slot: str, blocker: str | None) -> list[str]:
    box = departure.call.by_id.get(blocker or "")
    cause = [write_segment("RFF", ("EQ", blocker))] if blocker and (not box or box.numbered) else []
    return [f"LOC+147+{slot}:9711:5", "FTX+AGW++LOST:BLOCKING:306", *cause, "CNT+8:0"]
