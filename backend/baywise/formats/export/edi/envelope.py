"""The interchange around a message: its header, its counts and its character set."""

import re
import secrets
from base64 import b32encode
from collections.abc import Sequence
from datetime import UTC, datetime

from baywise.formats.edi.syntax import write_segment
from baywise.formats.export.departure import Departure
from baywise.formats.export.edi.unit import Dialect
from baywise.model import EdiParties

SENDER = "BAYWISE"
CARRIER_CODE_LISTS = {"2.2": ("172", "20"), "3.1": ("LINES", "306")}
LEVEL_A = re.compile(r"""[A-Z0-9 .,\-()/='+:?!"%&*;<>\n]*""")
CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def new_reference() -> str:
    """The 14 characters that UNB allows: the day, and 40 random bits."""
    return f"{datetime.now(UTC):%y%m%d}" + b32encode(secrets.token_bytes(5)).decode()


def interchange(
    departure: Departure,
    message: str,
    dialect: Dialect,
    parties: EdiParties,
    body: Sequence[str],
    reference: str | None,
    replaces: str | None,
) -> bytes:
    """`message` is the identifier of the UNH, such as BAPLIE:D:95B:UN:SMDG22."""
    reference = reference or f"{departure.now:%y%m%d%H%M%S}"
    header = _header_31 if dialect == "3.1" else _header_22
    transport = _transport(departure, dialect, parties.carrier)
    segments = [f"UNH+1+{message}", *header(departure, reference, transport), *body]
    if replaces:
        segments[1] = f"BGM+658+{reference}+5+38" if dialect == "3.1" else f"BGM++{reference}+5"
        segments.insert(3, write_segment("RFF", ("ACW", replaces)))
    segments += [f"UNT+{len(segments) + 1}+1", f"UNZ+1+{reference}"]
    text = "".join(CONTROLS.sub(" ", segment) + "'\n" for segment in segments)
    ids = parties.sender or SENDER, parties.recipient or _usual_recipient(departure, message)
    address = write_segment(*ids)
    # The plainest character set that loses nothing. UTF-8 needs version 4 of the syntax, which
    # has a longer date and reserves the asterisk.
    if LEVEL_A.fullmatch(address + text):
        syntax, date, encoding = "UNOA:2", "%y%m%d", "ascii"
    elif max(address + text) <= "\xff":
        syntax, date, encoding = "UNOC:3", "%y%m%d", "latin-1"
    else:
        syntax, date, encoding = "UNOY:4", "%Y%m%d", "utf-8"
        address, text = address.replace("*", "?*"), text.replace("*", "?*")
    opening = f"UNB+{syntax}+{address}+{departure.now:{date}:%H%M}+{reference}'\n"
    return (opening + text).encode(encoding, errors="replace")


def _usual_recipient(departure: Departure, message: str) -> str:
    if message.startswith("BAPLIE") and re.fullmatch(r"[A-Z0-9]{5}", _next_port(departure)):
        return _next_port(departure)
    port = departure.call.ports[0]
    return port if re.fullmatch(r"[A-Z0-9]{1,35}", port) else "TERMINAL"


def _header_22(departure: Departure, reference: str, transport: str) -> list[str]:
    now = f"{departure.now:%y%m%d%H%M}:201"
    return [
        f"BGM++{reference}+9",
        f"DTM+137:{now}",
        transport,
        *_ports(departure, ("139", "6")),
        f"DTM+133:{now}",
        *_voyage_and_caution(departure),
    ]


def _header_31(departure: Departure, reference: str, transport: str) -> list[str]:
    return [
        f"BGM+658+{reference}++38",
        f"DTM+137:{departure.now:%Y%m%d%H%M}:203",
        transport,
        *_voyage_and_caution(departure),
        *_ports(departure, ()),
        "UNS+D",
    ]


def _transport(departure: Departure, dialect: Dialect, carrier: str | None) -> str:
    vessel = departure.call.vessel
    if vessel.imo:
        identity = vessel.imo, "146" if dialect == "2.2" else "", "11"
    elif vessel.call_sign:
        identity = vessel.call_sign, "103", "ZZZ"
    else:
        identity = "", "", ""
    voyage = (departure.call.voyage or "")[:17]
    line = (carrier, *CARRIER_CODE_LISTS[dialect]) if carrier else ""
    return write_segment("TDT", "20", voyage, "", "", line, "", "", (*identity, vessel.name[:35]))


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
