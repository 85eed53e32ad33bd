"""Whether a row's box is to be loaded, whether it is empty, and its priority."""

from collections.abc import Mapping, Sequence

from baywise.formats.intake.validation import quoted
from baywise.formats.tables.cells.details import Cells, Details
from baywise.formats.tables.cells.status import CONFIRMED, fullness, is_cancelled
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.numbers import measure_or_none
from baywise.formats.tables.words import NOTHING, folded, is_no, is_yes, vocabulary

HEAVIEST_TARE_KG = 5_200
HIGH = vocabulary("high hot must mustgo mustload urgent top vip hoch alta haute")
LOW = vocabulary("low standby optional reserve niedrig baja basse")
USUAL = vocabulary("normal standard medium")
STATUS_CHOICES = {"load": "Load them", "empty": "Load them as empties", "leave": "Leave them out"}


class Standing:
    def __init__(self, table: Table, rows: Sequence[Row], weights: Mapping[int, float]) -> None:
        self._table, self._rows, self._weights = table, rows, weights
        self._heavy: dict[int, set[str]] = {}

    def read(self, cells: Cells, details: Details) -> str | None:
        """Returns the text that takes the box off the list, if there is one."""
        for at, text in (*cells.each("full_empty"), *cells.each("status")):
            is_fullness = at in self._table.all_of("full_empty")
            full, header = fullness(text), fullness(self._table.headers[at])
            if header is not None and (is_yes(text) or is_no(text)):
                full = header == is_yes(text)
            if full is not None and (is_fullness or not text.isdecimal()):
                details.empty = not full
            elif folded(text) not in CONFIRMED:
                answer = self._ask(cells, at, text, is_fullness)
                if answer == "leave":
                    return text
                details.empty = True if answer == "empty" else details.empty
        return None

    def _ask(self, cells: Cells, at: int, text: str, is_fullness: bool) -> str:
        if is_cancelled(text, whole=True):
            assume, doubt = "leave", "reads as cancelled"
        elif is_fullness and text not in self._heavy_words(at):
            assume, doubt = "empty", "is not known, but such boxes weigh no more than empties"
        else:
            assume, doubt = "load", "is not known"
        message = f"the status {quoted(text)} {doubt}"
        spot = cells.row.number, at
        key = f"status {text}"
        return cells.review.ask(key, message, STATUS_CHOICES, spot, assume=assume, rule="status")

    def _heavy_words(self, at: int) -> set[str]:
        if at not in self._heavy:
            weights = self._weights
            heavy = (r for r in self._rows if weights.get(r.number, 1e6) > HEAVIEST_TARE_KG)
            self._heavy[at] = {row.texts[at] for row in heavy}
        return self._heavy[at]


class Priorities:
    def __init__(self, table: Table, rows: Sequence[Row]) -> None:
        texts = {table.text(row, "priority") for row in rows} if table.has("priority") else set()
        found = (measure_or_none(text) for text in texts - NOTHING)
        self._figures = sorted({figure.value for figure in found if figure})

    def read(self, cells: Cells, details: Details) -> None:
        for at, text in cells.each("priority")[:1]:
            word, figure = folded(text), measure_or_none(text)
            if figure and figure.value.is_integer() and abs(figure.value) <= 9:
                details.priority = self._of_figure(cells, int(figure.value))
            elif word in HIGH | LOW | USUAL or is_yes(text) or is_no(text):
                details.priority = (word in HIGH or is_yes(text)) - (word in LOW)
            else:
                message = (
                    f"has the priority {quoted(text)}, which is not from -9 to 9. It is not used"
                )
                cells.warn("priority", message, at)

    def _of_figure(self, cells: Cells, figure: int) -> int:
        """Figures from 1 up may be ranks, where 1 is the most urgent."""
        if self._figures[0] < 1 or len(self._figures) < 2:
            return figure
        text = "the priorities may count up or down"
        choices = {"highest": "The highest figure goes first", "lowest": "Priority 1 goes first"}
        way = cells.review.ask("priority", text, choices, cells.spot("priority"), assume="highest")
        return figure if way == "highest" else 10 - figure
