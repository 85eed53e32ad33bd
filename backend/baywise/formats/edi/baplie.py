"""BAPLIE 1.5, 2.0 to 2.2 and 3.1: a bay plan, or a load list when its slots are blank."""

from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.cargo.identity import container_number
from baywise.formats.cargo.manifest import Manifest, slot_code
from baywise.formats.document import Document
from baywise.formats.edi.equipment import read_unit
from baywise.formats.edi.groups import split_before
from baywise.formats.edi.header import Message, read_header
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located
from baywise.model import EdiSource


def read_baplie(name: str, messages: Sequence[Message], notices: Notices) -> Document:
    """A plan of more than 9,999 slots comes as several messages."""
    manifest = Manifest(notices)
    lost_slots: dict[str, str | None] = {}
    headers = []
    for message in messages:
        head, *groups = split_before(message.segments, "LOC", "147")
        if stray := next((segment for segment in head if segment.tag == "EQD"), None):
            raise InputError("this box comes before any LOC+147", place=stray.place)
        headers.append(read_header(message, head, notices))
        if len({(h.imo, h.call_sign, h.port) for h in (headers[0], headers[-1])}) > 1:
            cause = "a second bay plan, for another ship or port, begins here. Give one at a time"
            raise InputError(cause, place=head[0].place)
        for group in groups:
            with located(group[0].place):
                _read_slot(group, message.format, manifest, lost_slots)
    fields = manifest.document_fields()
    if not manifest.boxes:
        fields["kind"] = "bay_plan"
    return Document(
        name=name, format=messages[0].format, header=headers[0], lost_slots=lost_slots, **fields
    )


def _read_slot(
    group: list[Segment], format: str, manifest: Manifest, lost_slots: dict[str, str | None]
) -> None:
    slot, place = slot_code(group[0].get(2)), group[0].place
    before, *units = split_before(group, "EQD")
    if not units:
        _read_lost_slot(group, slot, lost_slots, manifest.notices)
        return
    # Up to version 2.2, a unit's weight and ports come before its EQD.
    units[0] = before + units[0]
    source: EdiSource | None = EdiSource(message=format, segments=tuple([s.text for s in group]))
    for segments in units:
        draft = read_unit(segments, manifest.notices, slot=slot)
        draft.source, source = source, None
        manifest.add(draft, place, slot, cell=place if len(units) > 1 else "")


def _read_lost_slot(
    group: list[Segment], slot: str | None, lost_slots: dict[str, str | None], notices: Notices
) -> None:
    if any(s.tag == "MEA" and s.get(3, 1).strip("0.,") for s in group):
        raise InputError("this slot has a weight but no EQD, so the length of its box is not known")
    if not any(s.tag == "FTX" and s.qualifier == "AGW" for s in group):
        notices.add("slot", "this slot has no box, and is kept empty", group[0].place)
    if slot:
        blockers = (s.get(1, 1) for s in group if s.tag == "RFF" and s.qualifier == "EQ")
        lost_slots[slot] = container_number(next(blockers, ""))
