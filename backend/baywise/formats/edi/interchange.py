"""An interchange: its messages, and whether they are whole."""

import re

from baywise.errors import InputError
from baywise.formats.document import Document
from baywise.formats.edi.baplie import read_baplie
from baywise.formats.edi.coprar import read_coprar
from baywise.formats.edi.header import Message
from baywise.formats.edi.movins import read_movins
from baywise.formats.edi.odd_groups import OddGroups
from baywise.formats.edi.syntax import Segment, tokenize
from baywise.formats.edi.vermas import read_vermas
from baywise.formats.intake.bounds import MAX_BOXES, require_at_most
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ReadOptions

BAPLIE_VERSIONS = {"911": "1.5", "95B": "2.0", "13B": "3.1"}
"""By UN directory, for a header that does not name SMDG's version."""
MAX_MESSAGES = 500
"""But for VERMAS, which shippers send for each box."""
ENVELOPE = frozenset({"UNB", "UNH", "UNT", "UNZ"})
READERS = {"COPRAR": read_coprar, "MOVINS": read_movins, "VERMAS": read_vermas}
DO_NOT_LOAD = "DO NOT LOAD"


def read_edi(
    name: str, text: str, notices: Notices, options: ReadOptions | None = None
) -> Document:
    options = options or ReadOptions()
    require_at_most(text.count("EQD+CN"), MAX_BOXES, "boxes")
    odd = OddGroups(notices, options.answers)
    segments = tokenize(text, notices)
    messages = [m._replace(segments=odd.mended(m.segments)) for m in _messages(segments, notices)]
    kind, *others = sorted({message.format.split()[0] for message in messages})
    if others:
        raise InputError(
            f"it mixes {kind} and {others[0]} messages. Give each in a file of its own"
        )
    if DO_NOT_LOAD in text and (alarm := next(filter(is_alarm, segments), None)):
        notices.add("header", f"its sender marked it {quoted(alarm.get(4))}", alarm.place)
    if kind == "BAPLIE":
        return read_baplie(name, messages, notices, odd, needs_weights=options.kind != "prestow")
    return READERS[kind](name, messages, notices, odd)


def is_alarm(segment: Segment) -> bool:
    """Whether it is the caution that is written into a plan which must not be worked."""
    return segment.tag == "FTX" and segment.qualifier == "AAI" and DO_NOT_LOAD in segment.text


def _messages(segments: list[Segment], notices: Notices) -> list[Message]:
    messages = []
    interchange = None
    body: list[Segment] = []
    for segment in segments:
        if body and segment.tag not in ENVELOPE:
            body.append(segment)
            continue
        if body and segment.tag != "UNT":
            raise InputError(
                "the message before this is cut off: it has no UNT", place=segment.place
            )
        if segment.tag == "UNT" and body:
            _check_count(segment, len(body) + 1, notices)
            messages.append(Message(_format(body[0], notices), interchange, body))
            is_weight = messages[-1].format.startswith("VERMAS")
            require_at_most(len(messages), MAX_BOXES if is_weight else MAX_MESSAGES, "messages")
            body = []
        elif segment.tag == "UNH":
            body.append(segment)
        elif segment.tag == "UNB":
            interchange = segment
        elif segment.tag not in ("UNA", "UNG", "UNE", "UNZ"):
            raise InputError(f"{segment.tag} is outside any message", place=segment.place)
    if body or not messages:
        place = segments[-1].place if segments else None
        raise InputError("the file is cut off: it ends before its message does (UNT)", place=place)
    if interchange and segments[-1].tag != "UNZ":
        message = "the file has no UNZ at its end. If it had more messages, they were cut off"
        notices.add("count", message, segments[-1].place)
    return messages


def _check_count(trailer: Segment, count: int, notices: Notices) -> None:
    if trailer.get(1).lstrip("0") != str(count):
        message = f"UNT counts {trailer.get(1)[:20]} segments, but the message has {count}"
        notices.add("count", f"{message}. It may have been edited", trailer.place)


def _format(header: Segment, notices: Notices) -> str:
    kind, directory = header.get(2).upper(), header.get(2, 2).upper()
    if kind in READERS:
        return f"{kind} D.{directory[:3]}"
    if kind != "BAPLIE":
        cause = f"it is a {quoted(kind)} message, and only BAPLIE, {', '.join(READERS)} are read"
        raise InputError(cause, place=header.place)
    if named := re.match(r"SMDG([0-9])\.?([0-9])", header.get(2, 4).upper()):
        return f"BAPLIE {named[1]}.{named[2]}"
    if directory not in BAPLIE_VERSIONS:
        notices.add("header", "its BAPLIE version is not known, and is taken as 2.0", header.place)
    return f"BAPLIE {BAPLIE_VERSIONS.get(directory, '2.0')}"
