"""The stowage instruction, as SMDG MOVINS: what to discharge, to restow and to load.

A restow is listed under RES in the slot that it leaves, and under LOA in the slot that it takes.
"""

from collections.abc import Iterator

from baywise.formats.export.departure import Departure
from baywise.formats.export.edi.cargo import units_of, with_alarm
from baywise.formats.export.edi.envelope import Envelope, in_parts
from baywise.formats.export.edi.ordering import GOODS_22, UNIT_MOVINS, Orderer
from baywise.formats.export.edi.translate import DUMMY_REFERENCE
from baywise.formats.export.edi.unit import Unit, changed, segment
from baywise.model import EdiParties

SECTIONS = {"discharge": "DIS", "unload": "RES", "load": "LOA"}
MOST_GROUPS = 9_999
SHIFTER = "5"
"""The equipment status of a box that moves within the ship."""


def write_movins(
    departure: Departure,
    parties: EdiParties,
    *,
    reference: str | None = None,
    replaces: str | None = None,
) -> bytes:
    """`replaces` is the reference of the message that was sent before."""
    body: list[str] = []
    by_id, orderer = departure.call.by_id, Orderer("2.2", departure.omit)
    for kind, code in SECTIONS.items():
        groups = [
            [*_group(unit, move.container in departure.restowed, orderer)]
            for move in departure.plan.moves
            if move.kind == kind and move.slot and move.container in by_id
            for unit in with_alarm(
                units_of(by_id[move.container], move.slot, "2.2", departure), departure
            )
        ]
        for part in in_parts(groups, MOST_GROUPS):
            body += [f"HAN+{code}", *(text for group in part for text in group)]
    if not body:
        departure.omit("The plan has no moves, and a receiver may refuse a MOVINS without any")
    envelope = Envelope(departure, "MOVINS:D:95B:UN:SMDG20", "2.2", parties, reference, replaces)
    return envelope.around([body])


def _group(unit: Unit, is_restow: bool, orderer: Orderer) -> Iterator[str]:
    segments = [
        changed(s, 5, 0, SHIFTER) if is_restow and s.tag == "EQD" else s for s in unit.segments
    ]
    # The directory requires a NAD, and has a GDS only under a GID.
    if not unit.find("NAD"):
        segments.append(segment("NAD", "CA"))
    if unit.find("GDS") and not unit.find("GID"):
        segments.append(segment("GID", "1"))
    yield f"LOC+147+{unit.slot}::5"
    yield from orderer.texts(segments, UNIT_MOVINS)
    for block in unit.goods:
        # In MOVINS the group of a DGS opens with a reference.
        yield DUMMY_REFERENCE.text
        yield from orderer.texts(block, GOODS_22)
