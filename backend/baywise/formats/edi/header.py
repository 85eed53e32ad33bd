"""A message's header. Real ones are unreliable, so a slip in it is only a warning."""

import re
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from baywise.formats.cargo.identity import plain, port_code
from baywise.formats.document import Header, ListFunction
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import quoted

FUNCTIONS: dict[str, ListFunction] = {
    "1": "cancel",
    "2": "add",
    "3": "delete",
    "4": "change",
    "5": "replace",
}
PARTIAL_PLAN = "659"
"""BGM's document name in BAPLIE 3.1."""
UNKNOWN = "UNKNOWN"
"""What stands in a field that is required and not known."""
DATE_FORMATS = {
    "101": "%y%m%d",
    "102": "%Y%m%d",
    "201": "%y%m%d%H%M",
    "203": "%Y%m%d%H%M",
    "204": "%Y%m%d%H%M%S",
}


class Message(NamedTuple):
    format: str
    """Such as BAPLIE 2.2."""
    interchange: Segment | None
    segments: list[Segment]
    """From UNH, and without UNT."""


def read_header(message: Message, segments: Sequence[Segment], notices: Notices) -> Header:
    by_tag = {(s.tag, s.qualifier): s for s in reversed(segments)}
    start = segments[0].place
    begin = next((s for s in segments if s.tag == "BGM"), None)
    is_list = message.format.startswith("COPRAR")
    ports = [by_tag.get(("LOC", code)) for code in (("9", "11") if is_list else ("5",))]
    port = _port(next(filter(None, ports), None), notices)
    if port is None and not any(ports):
        notices.add("header", "the header names no port", start)
    dates = {s.qualifier: _date(s, notices) for s in segments if s.tag == "DTM"}
    references = [s.get(1, 1) for s in segments if s.tag == "RFF" and s.qualifier in ("AAY", "ACW")]
    function = FUNCTIONS.get(begin.get(3), "original") if begin else "original"
    is_part = function in ("add", "delete", "change") or (begin and begin.qualifier == PARTIAL_PLAN)
    sender = by_tag.get(("NAD", "MS"))
    return Header(
        **_ship(next((s for s in segments if s.tag == "TDT"), None), start, notices),
        port=port,
        next_port=_port(by_tag.get(("LOC", "61")), notices),
        sender=(sender and sender.get(2)) or _sender(message.interchange, notices),
        recipient=(message.interchange and message.interchange.get(3)) or None,
        sent=dates.get("137") or _interchange_date(message.interchange),
        references=tuple(filter(None, (begin.get(2) if begin else "", *references))),
        function=function,
        partial=bool(is_part) and not is_list,
    )


def _ship(transport: Segment | None, start: str, notices: Notices) -> dict[str, str | None]:
    if transport is None:
        notices.add("header", "the header has no TDT, so it names no ship or voyage", start)
        return {}
    # BAPLIE 1.5 has the ship in element 4 and the carrier in 6. Later messages have 8 and 5.
    old = len(transport.elements) <= 8 and any(transport.get(4, at) for at in (0, 3))
    ship, carrier = (4, 6) if old else (8, 5)
    code, name = transport.get(ship), plain(transport.get(ship, 3))
    imo = re.fullmatch(r"(?:IMO ?)?([0-9]{7})", code)
    if not code and not name:
        notices.add("header", "the header does not name the ship", transport.place)
    voyage, line = transport.get(2), transport.get(carrier)
    if voyage.upper() in ("", UNKNOWN):
        notices.add("header", "the header has no voyage number", transport.place)
        voyage = ""
    return {
        "vessel_name": name[:200] or None,
        "imo": imo[1] if imo else None,
        "call_sign": None if imo or code in ("", UNKNOWN) else code,
        "carrier": None if line in ("", UNKNOWN) else line,
        "voyage": voyage or None,
    }


def _port(location: Segment | None, notices: Notices) -> str | None:
    if location is None:
        return None
    if not re.search(r"\w", location.get(2)) or len(location.get(2)) > 25:
        notices.add("header", f"{quoted(location.text)} names no port", location.place)
        return None
    return port_code(location.get(2))


def _date(segment: Segment, notices: Notices) -> str | None:
    value, code = segment.get(1, 1), segment.get(1, 2)
    try:
        if segment.qualifier and value and code not in DATE_FORMATS:
            return None
        moment = datetime.strptime(value, DATE_FORMATS.get(code, "%Y"))
    except ValueError:
        notices.add("header", f"{quoted(segment.text)} is not a valid date", segment.place)
        return None
    return f"{moment:%Y%m%d%H%M}"


def _sender(interchange: Segment | None, notices: Notices) -> str | None:
    if interchange and not interchange.get(2):
        notices.add("header", "the header names no sender", interchange.place)
    return (interchange and interchange.get(2)) or None


def _interchange_date(interchange: Segment | None) -> str | None:
    stamp = interchange.get(4) + interchange.get(4, 1) if interchange else ""
    return ("20" + stamp)[-12:] if stamp else None
