"""COPRAR D.95B and D.00B: a line's order to load or to discharge."""

from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.calls.merging import merge_lists
from baywise.formats.cargo.identity import container_number
from baywise.formats.cargo.manifest import Manifest
from baywise.formats.document import Document, Header
from baywise.formats.edi.equipment import read_unit
from baywise.formats.edi.groups import split_before
from baywise.formats.edi.header import Message, read_header
from baywise.formats.edi.measures import number_in
from baywise.formats.edi.odd_groups import OddGroups
from baywise.formats.edi.slots import LOOSE_CARGO
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.bounds import MAX_BOXES, require_at_most
from baywise.formats.intake.notices import Notices
from baywise.model import EdiSource

DISCHARGE_ORDERS = ("43", "118")
"""BGM's document name in D.95B and in D.00B."""


def read_coprar(
    name: str, messages: Sequence[Message], notices: Notices, odd: OddGroups
) -> Document:
    lists: list[Document] = []
    boxes = 0
    for message in messages:
        lists.append(_read_message(name, message, notices, odd))
        boxes += lists[-1].box_count
        require_at_most(boxes, MAX_BOXES, "boxes")
    odd.require_none()
    if len(lists) == 1:
        return lists[0]
    loads = [each for each in lists if each.kind == "load_list"]
    if loads and len(loads) < len(lists):
        notices.add("discharge_list", "its orders to discharge are left out")
    lists = loads or lists
    merged = merge_lists(lists, notices)
    return lists[0].replace(
        containers=tuple(entry.box for entry in merged),
        box_count=len(merged),
        found_at={entry.box.id: entry.place for entry in merged},
        messages=tuple(lists),
    )


def _read_message(name: str, message: Message, notices: Notices, odd: OddGroups) -> Document:
    head, *groups = split_before([s for s in message.segments if s.tag != "CNT"], "EQD")
    header = read_header(message, head, notices)
    discharge = any(s.tag == "BGM" and s.qualifier in DISCHARGE_ORDERS for s in head)
    manifest = Manifest(notices)
    cancelled = []

    def read(group: list[Segment]) -> None:
        if group[0].qualifier == "BB":
            notices.add("breakbulk", LOOSE_CARGO, group[0].place)
        elif header.function in ("cancel", "delete"):
            cancelled.append(_cancelled_number(group[0], manifest))
        else:
            _read_order(group, message, head, header, manifest)

    for group in groups:
        odd.read(group, read)
    _check_total(message, len(groups), manifest)
    fields = manifest.document_fields() | {"kind": "discharge_list" if discharge else "load_list"}
    return Document(
        name=name, format=message.format, header=header, cancelled=tuple(cancelled), **fields
    )


def _cancelled_number(equipment: Segment, manifest: Manifest) -> str:
    number = container_number(equipment.get(2))
    if number is None:
        raise InputError("a box without a number cannot be cancelled")
    manifest.found_at[number] = equipment.place
    return number


def _read_order(
    group: list[Segment], message: Message, head: list[Segment], header: Header, manifest: Manifest
) -> None:
    ports = {s.qualifier: s.get(2) for s in head if s.tag == "LOC"}
    draft = read_unit(
        group, manifest.notices, load_port=ports.get("9"), discharge_port=ports.get("11")
    )
    if not draft.weight_kg:
        raise InputError(f"{draft.number or 'this box'} has a weight of 0")
    draft.operator = draft.operator or header.carrier
    draft.source = EdiSource(message=message.format, segments=tuple(s.text for s in group))
    count = next((number_in(s, 1) for s in group if s.tag == "EQN"), None) or 1
    if count < 1 or count % 1:
        raise InputError(f"{count:g} in EQN is not a number of boxes")
    require_at_most(int(count), MAX_BOXES, "boxes")
    # Senders repeat a booking's total under each of its numbered boxes.
    for _ in range(1 if draft.number else int(count)):
        manifest.add(draft, group[0].place)


def _check_total(message: Message, listed: int, manifest: Manifest) -> None:
    for total in (s for s in message.segments if s.tag == "CNT" and s.qualifier == "16"):
        if total.get(1, 1).lstrip("0") not in (str(listed).lstrip("0"), str(manifest.count)):
            problem = f"CNT counts {total.get(1, 1)[:20]} boxes, but the message lists {listed}"
            manifest.notices.add("count", problem, total.place)
