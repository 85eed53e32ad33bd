"""MOVINS: the line's stowage instruction, which is read as a prestow."""

from collections.abc import Sequence
from functools import partial

from baywise.errors import InputError
from baywise.formats.cargo.identity import container_number, port_code
from baywise.formats.cargo.manifest import slot_code
from baywise.formats.document import Document
from baywise.formats.edi.equipment import read_unit
from baywise.formats.edi.groups import split_before
from baywise.formats.edi.header import Message, read_header
from baywise.formats.edi.odd_groups import OddGroups
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import quoted
from baywise.model import OrderedLift, Prestow, Projection

SECTIONS = ("LOA", "DIS", "RES", "SHI", "COD", "VOI")
"""Load, discharge, restow, shift, change of destination, and keep void."""


def read_movins(
    name: str, messages: Sequence[Message], notices: Notices, odd: OddGroups
) -> Document:
    """A later message adds to those before it, unless it replaces or cancels them."""
    orders = _Orders(notices)
    for message in messages:
        head, *sections = _sections(message.segments)
        header = read_header(message, head, notices)
        if header.function in ("replace", "cancel") and orders.found_at:
            notices.add("amendment", "this message replaces those before it", head[0].place)
            orders = _Orders(notices)
        for section in sections if header.function != "cancel" else ():
            code = "deleted" if header.function == "delete" else section[0].qualifier
            for group in split_before(section, "LOC", "147")[1:]:
                odd.read(group, partial(orders.read, code, header.function == "change"))
        if message is messages[0] and header.partial:
            cause = (
                "it only amends an earlier MOVINS. Give both in one file, or ask for a whole one"
            )
            raise InputError(cause, place=head[0].place)
    odd.require_none()
    if not orders.found_at:
        raise InputError("it has no slots to work")
    return Document(
        name=name,
        kind="prestow",
        format=messages[0].format,
        header=header.replace(partial=False),
        box_count=len(orders.loads),
        prestow=orders.prestow(name),
        found_at=orders.found_at,
    )


def _sections(segments: list[Segment]) -> list[list[Segment]]:
    head, *sections = split_before(segments, "HAN")
    if stray := next((s for s in head if (s.tag, s.qualifier) == ("LOC", "147")), None):
        raise InputError("no HAN says what to do with this slot", place=stray.place)
    for opening, *_ in sections:
        if opening.qualifier not in SECTIONS:
            cause = f"the section {quoted(opening.qualifier)} is not one of {', '.join(SECTIONS)}"
            raise InputError(cause, place=opening.place)
    return [head, *sections]


class _Orders:
    def __init__(self, notices: Notices) -> None:
        self.notices = notices
        self.loads: dict[str, Projection] = {}
        self.discharges: dict[str, OrderedLift] = {}
        self.restows: dict[str, OrderedLift] = {}
        self.new_ports: dict[str, str] = {}
        self.void_slots: dict[str, None] = {}
        self.found_at: dict[str, str] = {}

    def read(self, section: str, is_change: bool, group: list[Segment]) -> None:
        slot = slot_code(group[0].get(2))
        if slot is None:
            raise InputError("this order names no slot")
        self.found_at[slot] = group[0].place
        number = next((container_number(s.get(2)) for s in group if s.tag == "EQD"), None)
        match section:
            case "LOA" if slot in self.loads and not is_change:
                message = f"slot {slot} is given twice. Its first order is used"
                self.notices.add("slot", message, group[0].place)
            case "LOA":
                self._read_load(slot, group)
            case "DIS":
                self.discharges[slot] = OrderedLift(slot=slot, container=number)
            case "RES" | "SHI":
                to_slot = _other_cell(group, slot)
                self.restows[slot] = OrderedLift(slot=slot, container=number, to_slot=to_slot)
            case "COD":
                self.new_ports[slot] = _new_port(group)
            case "VOI":
                self.void_slots[slot] = None
            case _:
                for orders in (self.loads, self.discharges, self.restows, self.new_ports):
                    orders.pop(slot, None)
                self.void_slots.pop(slot, None)

    def _read_load(self, slot: str, group: list[Segment]) -> None:
        equipment = next((each for each in group if each.tag == "EQD"), None)
        if equipment is None:
            raise InputError("this slot has no EQD, so the size of its box is not known")
        if equipment.qualifier == "BB":
            self.notices.add(
                "breakbulk", f"slot {slot} is for break bulk, and is kept void", group[0].place
            )
            self.void_slots[slot] = None
            return
        # A projection is no real box, so a reefer without a temperature is no slip.
        draft = read_unit(group, Notices(), slot=slot, needs_weight=False)
        self.loads[slot] = Projection.of(draft.container(draft.number or slot), slot)

    def prestow(self, name: str) -> Prestow:
        return Prestow(
            name=name[:200],
            loads=tuple(self.loads.values()),
            discharges=tuple(self.discharges.values()),
            restows=tuple(self.restows.values()),
            new_ports=self.new_ports,
            void_slots=tuple(self.void_slots),
        )


def _other_cell(group: list[Segment], slot: str) -> str | None:
    """Where a restow goes: a related place in its LOC+147, or else its RFF+ET."""
    references = (s.get(1, 1) for s in group if s.tag == "RFF" and s.qualifier == "ET")
    cells = (slot_code(text) for text in (group[0].get(3), *references) if text.isdigit())
    return next((cell for cell in cells if cell and cell != slot), None)


def _new_port(group: list[Segment]) -> str:
    ports = (s.get(2) for s in group if s.tag == "LOC" and s.qualifier == "11")
    if port := next(ports, ""):
        return port_code(port)
    raise InputError("this change of destination names no port")
