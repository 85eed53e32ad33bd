"""The colour and the letter of each port, on screen and in print."""

import re
from collections.abc import Iterable, Mapping
from itertools import chain, count
from typing import Annotated
from zlib import crc32

from pydantic import StringConstraints

from baywise.model.base import Value

Colour = Annotated[str, StringConstraints(pattern=r"^#[0-9a-fA-F]{6}$", to_lower=True)]

PALETTE = (
    *("#2f6fb7", "#f2b134", "#1f7d63", "#f2a0b5", "#6a4a9e", "#8fd0ee", "#b4531f", "#b9d66b"),
    *("#8c2d5c", "#f5e27a", "#1d3f66", "#c3b1e6", "#6b6420", "#7fd6be", "#6b4130", "#f6c39a"),
)
"""There is no bright red, which is kept for violations."""
CLEAREST = 8
"""The first so many are the easiest to tell apart, so they are used up first."""
SPARE_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"


class PortColour(Value):
    colour: Colour
    letter: str
    """It says what the colour says, for grey print and for readers who cannot tell two apart."""
    chosen: bool
    """A planner set the colour."""
    repeated: bool
    """An earlier one of the ports has the same colour."""


def port_colours(
    ports: Iterable[str], chosen: Mapping[str, str] | None = None
) -> dict[str, PortColour]:
    """The order of the ports does not count, so every call of a voyage gets the same colours."""
    ordered = sorted(set(ports), key=lambda port: (len(port), port))
    own = {port: colour.lower() for port, colour in (chosen or {}).items() if port in ordered}
    usual = _usual_colours(ordered)
    taken = {*own.values(), *(usual[port] for port in ordered if port not in own)}
    unused = (colour for colour in PALETTE if colour not in taken)
    letters, found = _letters(ordered), dict[str, PortColour]()
    for port in ordered:
        colour = own.get(port, usual[port])
        if port not in own and colour in own.values():
            colour = next(unused, colour)
        repeated = any(other.colour == colour for other in found.values())
        found[port] = PortColour(
            colour=colour, letter=letters[port], chosen=port in own, repeated=repeated
        )
    return found


def ink_on(colour: str) -> str:
    """Black or white, whichever has more contrast by WCAG 2's relative luminance."""
    shares = (channel / 255 for channel in bytes.fromhex(colour[1:]))
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in shares)
    return "#000000" if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.183 else "#ffffff"


def _usual_colours(ports: list[str]) -> dict[str, str]:
    """A port's code picks its colour, so it changes only where another code picks the same."""
    picks = {port: crc32(port.encode(errors="replace")) % CLEAREST for port in ports}
    found: dict[str, str] = {}
    for port in ports:
        if PALETTE[picks[port]] not in found.values():
            found[port] = PALETTE[picks[port]]
    for port in (port for port in ports if port not in found):
        at, used = picks[port], list(found.values())
        offered = *PALETTE[at:CLEAREST], *PALETTE[:at], *PALETTE[CLEAREST:]
        found[port] = min(offered, key=used.count)
    return found


def _letters(ports: list[str]) -> dict[str, str]:
    """The initial of the place in a UN/LOCODE, as S for AUSYD, or the next letter that is free."""
    letters = {port: port for port in ports if len(port) <= 2}
    for port in (port for port in ports if len(port) > 2):
        name = port[2:] if re.fullmatch("[A-Z]{2}[A-Z2-9]{3}", port) else port.upper()
        wanted = *re.findall(r"(?<![0-9])[0-9]{1,2}$", port), *re.findall("[A-Z]", name)
        offered = chain(wanted, SPARE_LETTERS, map(str, count(1)))
        letters[port] = next(each for each in offered if each not in letters.values())
    return letters
