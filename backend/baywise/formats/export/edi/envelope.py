"""The interchange around a message: its header, its counts and its character set."""

import re
import secrets
from base64 import b32encode
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import TypeVar

from baywise.errors import InputError
from baywise.formats.edi.header import UNKNOWN
from baywise.formats.edi.syntax import write_segment
from baywise.formats.export.departure import Departure
from baywise.formats.export.edi.directory import fitted
from baywise.formats.export.edi.unit import Dialect, segment
from baywise.formats.intake.validation import quoted
from baywise.model import EdiParties

SENDER = "BAYWISE"
CARRIER_CODE_LISTS = {"2.2": ("172", "20"), "3.1": ("LINES", "306")}
LEVEL_A = re.compile(r"""[A-Za-z0-9 .,\-()/='+:?!"%&*;<>\n]*""")
"""What UNOA has, once the letters are capitals."""
CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")

T = TypeVar("T")


def new_reference() -> str:
    """The 14 characters that UNB allows: the day, and 40 random bits."""
    return f"{datetime.now(UTC):%y%m%d}" + b32encode(secrets.token_bytes(5)).decode()


def in_parts(items: list[T], most: int) -> list[list[T]]:
    return [items[start : start + most] for start in range(0, len(items), most)]


class Envelope:
    def __init__(
        self,
        departure: Departure,
        message: str,
        dialect: Dialect,
        parties: EdiParties,
        reference: str | None,
        replaces: str | None,
    ) -> None:
        """`message` is the identifier of the UNH, such as BAPLIE:D:95B:UN:SMDG22."""
        for given, most in ((reference, 14), (replaces, 35)):
            if given is not None and not re.fullmatch(rf"[A-Za-z0-9./-]{{1,{most}}}", given):
                cause = f"the reference {quoted(given)} is not 1 to {most} letters and digits"
                raise InputError(cause)
        self._departure, self._message, self._dialect = departure, message, dialect
        self._parties, self._replaces = parties, replaces
        self._reference = reference or new_reference()

    def around(self, bodies: Sequence[Sequence[str]]) -> bytes:
        """One message for each body."""
        header, segments = self._header(), []
        for number, body in enumerate(bodies, start=1):
            part = (
                f"++{number}" + {1: ":C", len(bodies): ":F"}.get(number, "") if bodies[1:] else ""
            )
            message = [f"UNH+{number}+{self._message}{part}", *header, *body]
            segments += [*message, f"UNT+{len(message) + 1}+{number}"]
        segments.append(f"UNZ+{len(bodies)}+{self._reference}")
        return self._encoded("".join(CONTROLS.sub(" ", each) + "'\n" for each in segments))

    def _encoded(self, text: str) -> bytes:
        """In the plainest character set that loses no letter."""
        parties = self._parties
        address = write_segment(parties.sender or SENDER, parties.recipient or self._recipient())
        if LEVEL_A.fullmatch(address + text):
            syntax, date, encoding = "UNOA:2", "%y%m%d", "ascii"
        elif max(address + text) <= "\xff":
            syntax, date, encoding = "UNOC:3", "%y%m%d", "latin-1"
        else:
            # UTF-8 needs version 4 of the syntax, with its longer date and reserved asterisk.
            syntax, date, encoding = "UNOY:4", "%Y%m%d", "utf-8"
            address, text = address.replace("*", "?*"), text.replace("*", "?*")
        stamp = f"{self._departure.now:{date}:%H%M}"
        whole = f"UNB+{syntax}+{address}+{stamp}+{self._reference}'\n{text}"
        if encoding == "ascii":
            return whole.upper().encode()
        odd = LEVEL_A.sub("", address + text)[0]
        self._departure.omit(
            f"The text has characters such as {odd!r}, so it is sent as {syntax[:4]}. A receiver "
            "that takes only UNOA will refuse it"
        )
        return whole.encode(encoding, errors="replace")

    def _recipient(self) -> str:
        here, following = (*self._departure.call.ports, "")[:2]
        if self._message.startswith("BAPLIE") and re.fullmatch(r"[A-Z0-9]{5}", following):
            return following
        return here if re.fullmatch(r"[A-Z0-9]{1,35}", here) else "TERMINAL"

    def _header(self) -> list[str]:
        now, function = self._departure.now, "5" if self._replaces else "9"
        earlier = [f"RFF+ACW:{self._replaces}"] if self._replaces else []
        transport, notes = self._transport(), self._voyage_and_caution()
        if self._dialect == "3.1":
            begin = f"BGM+658+{self._reference}+{function}+38", f"DTM+137:{now:%Y%m%d%H%M}:203"
            return [*begin, *earlier, transport, *notes, *self._ports(()), "UNS+D"]
        begin = f"BGM++{self._reference}+{function}", f"DTM+137:{now:%y%m%d%H%M}:201"
        ports, leaves = self._ports(("139", "6")), f"DTM+133:{now:%y%m%d%H%M}:201"
        # The directory gives a MOVINS one port under each TDT, and a BAPLIE two.
        legs = in_parts(ports, 1 if self._message.startswith("MOVINS") else 2)
        return [*begin, *earlier, *(s for leg in legs for s in (transport, *leg, leaves)), *notes]

    def _transport(self) -> str:
        call, carrier = self._departure.call, self._parties.carrier
        if call.vessel.imo:
            identity = call.vessel.imo[:9], "146" if self._dialect == "2.2" else "", "11"
        elif call.vessel.call_sign:
            identity = call.vessel.call_sign[:9], "103", "ZZZ"
        else:
            identity = UNKNOWN, "ZZZ", "ZZZ"
        unknown = [
            *(["the carrier (name one for the export)"] if not carrier else []),
            *(["the ship (give its profile an IMO number)"] if identity[0] == UNKNOWN else []),
        ]
        if unknown:
            self._departure.omit(f"TDT has {UNKNOWN} for {' and '.join(unknown)}")
        code_list, agency = CARRIER_CODE_LISTS[self._dialect]
        line = (carrier, code_list, agency) if carrier else (UNKNOWN, code_list, "ZZZ")
        voyage, name = (call.voyage or UNKNOWN)[:17], call.vessel.name[:35]
        return write_segment("TDT", "20", voyage, "", "", line, "", "", (*identity, name))

    def _ports(self, code_list: tuple[str, ...]) -> list[str]:
        ports = zip(("5", "61"), self._departure.call.ports, strict=False)
        return [self._fitted("LOC", why, (port, *code_list)) for why, port in ports]

    def _voyage_and_caution(self) -> list[str]:
        voyage, note = self._departure.call.voyage, self._departure.alarm_note
        return [
            *([write_segment("RFF", ("VON", voyage[:35]))] if voyage else []),
            *([self._fitted("FTX", "AAI", "", "", note.upper())] if note else []),
        ]

    def _fitted(self, *elements: str | Sequence[str]) -> str:
        return fitted(segment(*elements), self._dialect, self._departure.omit).text
