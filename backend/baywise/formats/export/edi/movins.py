"""The stowage instruction, as SMDG MOVINS: what to discharge, to restow and to load.

A restow is listed under RES in the slot that it leaves, and under LOA in the slot that it takes.
"""

from collections.abc import Iterator

from baywise.formats.export.departure import Departure
from baywise.formats.export.edi.cargo import units_of
from baywise.formats.export.edi.envelope import interchange
from baywise.formats.export.edi.translate import DUMMY_REFERENCE
from baywise.formats.export.edi.unit import changed
from baywise.model import Container, EdiParties

SECTIONS = {"discharge": "DIS", "unload": "RES", "load": "LOA"}
ORDER = ("RFF", "FTX", "MEA", "DIM", "LOC", "NAD", "TMP", "RNG", "EQD", "GID", "GDS")
SHIFTER = "5"
"""The equipment status of a box that moves within the ship."""


def write_movins(
    departure: Departure,
    parties: EdiParties,
    *,
    reference: str | None = None,
    replaces: str | None = None,
) -> bytes:
    body, by_id = [], departure.call.by_id
    for kind, code in SECTIONS.items():
        groups = [
            text
            for move in departure.plan.moves
            if move.kind == kind and move.slot and move.container in by_id
            for text in _groups(departure, by_id[move.container], move.slot)
        ]
        body += [f"HAN+{code}", *groups] if groups else []
    return interchange(
        departure, "MOVINS:D:95B:UN:SMDG20", "2.2", parties, body, reference, replaces
    )


def _groups(departure: Departure, box: Container, slot: str) -> Iterator[str]:
    for unit in units_of(box, slot, "2.2", departure):
        yield f"LOC+147+{slot}::5"
        for each in unit.ordered(ORDER):
            is_restow = each.tag == "EQD" and box.id in departure.restowed
            yield (changed(each, 5, 0, SHIFTER) if is_restow else each).text
        for block in unit.goods:
            # In MOVINS the group of a DGS opens with a reference.
            yield from (each.text for each in (DUMMY_REFERENCE, *block))
