"""The interchange around a message: its header, its counts and its character set."""

import re
from collections.abc import Sequence

from baywise.formats.edifact import write_segment
from baywise.formats.export.departure import Departure
from baywise.formats.export.edi.unit import Dialect

SENDER = "BAYWISE"
LEVEL_A = re.compile(r"""[A-Z0-9 .,\-()/='+:?!"%&*;<>\n]*""")
CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def interchange(departure: Departure, message: str, dialect: Dialect, body: Sequence[str]) -> bytes:
    """`message` is the identifier of the UNH, such as BAPLIE:D:95B:UN:SMDG22."""
    reference = f"{departure.now:%y%m%d%H%M%S}"
    header = _header_31 if dialect == "3.1" else _header_22
    segments = [f"UNH+1+{message}", *header(departure, reference), *body]
    segments += [f"UNT+{len(segments) + 1}+1", f"UNZ+1+{reference}"]
    text = "".join(CONTROLS.sub(" ", segment) + "'\n" for segment in segments)
    port = departure.call.ports[0]
    recipient = port if re.fullmatch(r"[A-Z0-9]{1,35}", port) else "TERMINAL"
    if message.startswith("BAPLIE") and re.fullmatch(r"[A-Z0-9]{5}", _next_port(departure)):
        recipient = _next_port(departure)
    # The plainest character set that loses nothing. UTF-8 needs version 4 of the syntax, which
    # has a longer date and reserves the asterisk.
    if LEVEL_A.fullmatch(text):
        syntax, date, encoding = "UNOA:2", "%y%m%d", "ascii"
    elif max(text) <= "\xff":
        syntax, date, encoding = "UNOC:3", "%y%m%d", "latin-1"
    else:
        syntax, date, encoding, text = "UNOY:4", "%Y%m%d", "utf-8", text.replace("*", "?*")
    opening = f"UNB+{syntax}+{SENDER}+{recipient}+{departure.now:{date}:%H%M}+{reference}'\n"
    return (opening + text).encode(encoding, errors="replace")


def _header_22(departure: Departure, reference: str) -> list[str]:
    now = f"{departure.now:%y%m%d%H%M}:201"
    return [
        f"BGM++{reference}+9",
        f"DTM+137:{now}",
        _transport(departure, "2.2"),
        *_ports(departure, ("139", "6")),
        f"DTM+133:{now}",
        *_voyage_and_caution(departure),
    ]


def _header_31(departure: Departure, reference: str) -> list[str]:
    return [
        f"BGM+658+{reference}++38",
        f"DTM+137:{departure.now:%Y%m%d%H%M}:203",
        _transport(departure, "3.1"),
        *_voyage_and_caution(departure),
        *_ports(departure, ()),
        "UNS+D",
    ]


def _transport(departure: Departure, dialect: Dialect) -> str:
    vessel = departure.call.vessel
    if vessel.imo:
        identity = vessel.imo, "146" if dialect == "2.2" else "", "11"
    elif vessel.call_sign:
        identity = vessel.call_sign, "103", "ZZZ"
    else:
        identity = "", "", ""
    voyage = (departure.call.voyage or "")[:17]
    return write_segment("TDT", "20", voyage, *[""] * 5, (*identity, vessel.name[:35]))


def _next_port(departure: Departure) -> str:
    return "".join(departure.call.ports[1:2])


def _ports(departure: Departure, code_list: tuple[str, ...]) -> list[str]:
    ports = {"5": departure.call.ports[0], "61": _next_port(departure)}
    return [write_segment("LOC", why, (port, *code_list)) for why, port in ports.items() if port]


def _voyage_and_caution(departure: Departure) -> list[str]:
    voyage, note = departure.call.voyage, departure.unsafe_note
    return [
        *([write_segment("RFF", ("VON", voyage[:35]))] if voyage else []),
        *([write_segment("FTX", "AAI", "", "", note.upper())] if note else []),
    ]
