"""Free text in the columns that are not read, where it bears on safety."""

import re
from collections.abc import Sequence

from baywise.formats.intake.validation import quoted
from baywise.formats.tables.cells.details import Cells, Details
from baywise.formats.tables.cells.gauge import overhangs_in
from baywise.formats.tables.cells.goods import goods_or_none
from baywise.formats.tables.cells.hazards import paired
from baywise.formats.tables.cells.overhangs import Overhangs
from baywise.formats.tables.cells.requests import obey
from baywise.formats.tables.cells.status import is_cancelled
from baywise.formats.tables.cells.stow_words import stow_words
from baywise.formats.tables.cells.temperatures import Temperatures
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.words import DEGREES, NOTHING, SAFETY_WORDS, is_no, is_yes

GOODS = re.compile(
    r"(?i)\b(?:imdg|imo|dg|un)(?![a-z])(?:[\s:/,.()-]|\d|un|no|class|cl|pg|imo|imdg|\bi{1,3}\b)*"
)
DECK_CODE = re.compile(r"\b[UO]N?DT?\b")
DIGITS = str.maketrans("123456789", "0" * 9)
DENIAL = re.compile(r"(?i)\b(no|non|not|ex|last|previous|kein)\b")


class Remarks:
    def __init__(
        self, table: Table, rows: Sequence[Row], temperatures: Temperatures, overhangs: Overhangs
    ) -> None:
        self._temperatures, self._overhangs = temperatures, overhangs
        self.telling: dict[int, dict[str, str]] = {}
        """By column, the cells that bear on safety and what each says."""
        for at in table.unread():
            texts, header = table.values(rows, at), table.headers[at]
            if at in table.settled:
                continue
            # References and dates differ only in their digits, so each shape is tested once.
            shapes = "\0".join(texts).translate(DIGITS).split("\0")
            telling = {shape for shape in {*shapes} if bears_on_safety(shape[:500])}
            pairs = zip(texts, shapes, strict=False) if telling else ()
            found = {text: text for text, shape in pairs if shape in telling}
            if bears_on_safety(header):
                # As in Y under the header On deck, or Under below the header Deck.
                said = (x for x in texts if x.upper() not in NOTHING and not is_no(x))
                found = {x: header if is_yes(x) else f"{x} {header}" for x in said} | found
            if found:
                self.telling[at] = found

    def read(self, cells: Cells, details: Details) -> str | None:
        """Returns the text that takes the box off the list, if there is one."""
        for at, found in self.telling.items():
            text = found.get(cells.row.texts[at])
            if text and self._read(cells, details, at, text):
                return text
        return None

    def _read(self, cells: Cells, details: Details, at: int, text: str) -> bool:
        def is_taken(meaning: str, *, assume: str = "read") -> bool:
            doubt = f"{quoted(text, 120)} in {cells.table.title(at)} may say {meaning}"
            choices = {"read": "Read it so", "ignore": "Pass over it"}
            spot = cells.row.number, at
            answer = cells.review.ask(
                f"remark {text}", doubt, choices, spot, assume=assume, rule="remark"
            )
            return answer == "read"

        sure = "ignore" if DENIAL.search(text) else "read"
        named = GOODS.search(text)
        goods = goods_or_none(text) or (named and goods_or_none(named[0]))
        degrees = re.findall(DEGREES, text, re.I)
        is_reefer = details.size is not None and details.size.kind == "reefer"
        if is_cancelled(text):
            is_whole = is_cancelled(text, whole=True)
            return is_taken("that the box is cancelled", assume="read" if is_whole else "ignore")
        if (asked := stow_words(text)) and asked.requests and not asked.unknown:
            if is_taken("where the box must stand"):
                obey(asked, details)
        elif goods and goods.classes and not details.dangerous_goods:
            if is_taken(f"that the box has goods of class {goods.classes[0][0]}", assume=sure):
                details.dangerous_goods = paired(cells, goods)
        elif (sides := overhangs_in(text)) and not details.overhang_cm:
            if is_taken("how far the cargo is out of gauge"):
                cm = self._overhangs.centimetres
                details.overhang_cm = {side: cm(cells, at, x) for side, x in sides.items()}
        elif len(degrees) == 1 and is_reefer and details.temperature_c is None:
            if is_taken(f"that the box is set to {degrees[0]}", assume=sure):
                details.temperature_c = self._temperatures.celsius(cells, at, degrees[0])
        else:
            said = f"has {quoted(text, 120)} in {cells.table.title(at)}"
            cells.warn("remark", f"{said}, which may bear on its stow and is not read", at)
        return False


def bears_on_safety(text: str) -> bool:
    if SAFETY_WORDS.search(text) or DECK_CODE.search(text) or is_cancelled(text):
        return True
    # On its own, a code such as TS or OT more often means something else.
    asked = stow_words(text) if " " in text or not text.isascii() else None
    return bool(asked and asked.requests and not asked.unknown)
