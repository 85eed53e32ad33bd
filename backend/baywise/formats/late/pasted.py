"""Find boxes by numbers that were pasted from a spreadsheet or a mail."""

import re
from collections.abc import Iterable

from baywise.formats.cargo.identity import match_key, plain

SPACED_NUMBER = re.compile(r"\b[A-Z]{4}[ .-]*(?:[0-9][ ./-]*){6}[0-9]\b", re.IGNORECASE)


def find_pasted(text: str, ids: Iterable[str]) -> tuple[list[str], list[str]]:
    """The ids that the text names, and what it has that names none, each in the text's order."""
    exact = set(ids)
    known = {match_key(box_id): box_id for box_id in sorted(exact)}
    found, missing = [], []
    for line in text.splitlines():
        cells = [cell for part in re.split(r"[\t,;]", line) if (cell := plain(part).strip("\"'"))]
        # Beside a container number, the other cells are its weight, port and so on.
        numbers = [number for cell in cells for number in SPACED_NUMBER.findall(cell)]
        for cell in numbers + [c for c in cells if not numbers or c in exact]:
            if box_id := cell if cell in exact else known.get(match_key(cell)):
                found.append(box_id)
            else:
                missing.append(cell[:64])
    return list(dict.fromkeys(found)), list(dict.fromkeys(missing))
