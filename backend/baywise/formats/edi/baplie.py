"""BAPLIE 1.5, 2.0 to 2.2 and 3.1: a bay plan, or a load list when its slots are blank."""

from collections.abc import Sequence
from dataclasses import dataclass

from baywise.errors import InputError
from baywise.formats.cargo.identity import container_number
from baywise.formats.document import Document, Header
from baywise.formats.edi.amending import amended
from baywise.formats.edi.groups import split_before
from baywise.formats.edi.header import Message, read_header
from baywise.formats.edi.odd_groups import OddGroups
from baywise.formats.edi.slots import SlotGroups
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.notices import Notices


@dataclass
class Edition:
    """A plan or an amendment. One of more than 9,999 slots comes as several messages."""

    header: Header
    message: Message
    groups: list[list[Segment]]


def read_baplie(
    name: str,
    messages: Sequence[Message],
    notices: Notices,
    odd: OddGroups,
    *,
    needs_weights: bool = True,
) -> Document:
    editions = _editions(messages, notices)
    editions.sort(key=_turn)
    documents = [_read_edition(name, each, notices, odd, needs_weights) for each in editions]
    odd.require_none()
    plan = documents[0]
    for amendment in documents[1:]:
        plan = amended(plan, amendment, notices)
    if plan.header.function == "cancel":
        raise InputError("it cancels a bay plan, and gives none in its place")
    if plan.header.partial:
        notices.add("partial", "it is a partial bay plan, and does not show the whole ship")
    return plan


def _turn(edition: Edition) -> tuple[bool, str]:
    """Amendments apply after the original, in the order sent."""
    header = edition.header
    return header.function != "original" or header.partial, header.sent or ""


def _editions(messages: Sequence[Message], notices: Notices) -> list[Edition]:
    editions: list[Edition] = []
    for message in messages:
        head, *groups = split_before(message.segments, "LOC", "147")
        if stray := next((segment for segment in head if segment.tag == "EQD"), None):
            raise InputError("this box comes before any LOC+147", place=stray.place)
        edition = Edition(read_header(message, head, notices), message, groups)
        headers = (editions[0].header, edition.header) if editions else ()
        if len({(h.imo, h.call_sign, h.port) for h in headers}) > 1:
            cause = "a second bay plan, for another ship or port, begins here. Give one at a time"
            raise InputError(cause, place=head[0].place)
        if editions and _continues(editions[-1], edition):
            editions[-1].groups += groups
        else:
            editions.append(edition)
    return editions


def _continues(earlier: Edition, later: Edition) -> bool:
    """A message that gives many of the same slots or boxes again is a new edition."""
    first, second = earlier.header, later.header
    if (first.function, first.partial) != (second.function, second.partial):
        return False
    is_sent_apart = earlier.message.interchange != later.message.interchange
    if first.function != "original" and (is_sent_apart or first.sent != second.sent):
        return False
    names = _names(later.groups)
    return len(names & _names(earlier.groups)) * 4 <= len(names)


def _names(groups: list[list[Segment]]) -> set[str | None]:
    numbers = (container_number(s.get(2)[:20]) for group in groups for s in group if s.tag == "EQD")
    return {*numbers, *(group[0].get(2) for group in groups)} - {None, ""}


def _read_edition(
    name: str, edition: Edition, notices: Notices, odd: OddGroups, needs_weights: bool
) -> Document:
    header, format = edition.header, edition.message.format
    if header.function in ("cancel", "delete"):
        gone = tuple(map(_deleted, edition.groups))
        return Document(name=name, kind="bay_plan", format=format, header=header, cancelled=gone)
    slots = SlotGroups(format, notices, needs_weights=needs_weights)
    for group in edition.groups:
        if not odd.read(group, slots.read):
            slots.keep_empty(group)
    return Document(name=name, format=format, header=header, **slots.document_fields())


def _deleted(group: list[Segment]) -> str:
    """The box's number, or else its slot."""
    numbers = (container_number(each.get(2)) for each in group if each.tag == "EQD")
    return next(numbers, None) or group[0].get(2).zfill(7)
