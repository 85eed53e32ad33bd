"""The flag that gives a port its colour."""

import re
from collections.abc import Sequence

from baywise.cli.console.flags import listed, pairs
from baywise.errors import InputError
from baywise.formats.intake.validation import quoted

FLAG = "--port-colour"


def given_colours(entries: Sequence[str] | None, ports: Sequence[str]) -> dict[str, str]:
    found = pairs(FLAG, listed(entries), "NLRTM=f2b134")
    for port, colour in found.items():
        if port not in ports:
            cause = f"{quoted(port)} is not among the ports {', '.join(ports)}"
            raise InputError(cause, place=FLAG)
        if not re.fullmatch("#?[0-9a-fA-F]{6}", colour):
            raise InputError(f"{quoted(colour)} is not a colour such as f2b134", place=FLAG)
    return {port: f"#{colour.removeprefix('#')}" for port, colour in found.items()}
