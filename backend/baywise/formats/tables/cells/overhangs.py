"""How far a box's cargo is out of gauge, in whichever unit the list has it."""

from collections.abc import Sequence

from baywise.formats.cargo.units import CM_PER
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ColumnField
from baywise.formats.tables.cells.details import Cells, Details
from baywise.formats.tables.cells.gauge import overhangs_in
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.numbers import CELL_UNITS, measure_or_none
from baywise.formats.tables.review import CellError
from baywise.formats.tables.words import folded, is_no, is_yes, vocabulary

OVERHANGS: dict[ColumnField, str] = {
    "over_height": "top_cm",
    "over_left": "left_cm",
    "over_right": "right_cm",
    "over_front": "front_cm",
    "over_back": "back_cm",
}
IN_GAUGE = vocabulary("ig ingauge ingage")
UNIT_CHOICES = {"cm": "Centimetres", "m": "Metres", "mm": "Millimetres", "in": "Inches"}
MOST_METRES, MOST_CM = 4, 400
LEAST_CM = 1


class Overhangs:
    def __init__(self, table: Table, rows: Sequence[Row]) -> None:
        ats = {at for field in OVERHANGS for at in table.all_of(field) if not table.unit(at)}
        texts = {row.texts[at] for at in ats for row in rows}
        for text in {row.texts[at] for at in table.all_of("out_of_gauge") for row in rows}:
            texts.update((overhangs_in(text, marked=False) or {}).values())
        figures = filter(None, map(measure_or_none, texts))
        self._bare = {figure.value for figure in figures if figure.value > 0 and not figure.unit}

    def read(self, cells: Cells, details: Details) -> None:
        found = details.overhang_cm
        for field, side in OVERHANGS.items():
            for at, text in cells.affirmed(field):
                found[side] = max(found.get(side, 0), self.centimetres(cells, at, text))
        for at, text in cells.each("out_of_gauge"):
            if is_no(text) or folded(text) in IN_GAUGE:
                if any(found.values()):
                    message = f"has {quoted(text)} for out of gauge, but an overhang. That is used"
                    cells.warn("out_of_gauge", message, at)
            elif sides := overhangs_in(text, marked=False):
                for side, figure in sides.items():
                    cm = self.centimetres(cells, at, figure)
                    if found.setdefault(side, cm) != cm:
                        message = f"has overhangs of {found[side]:g} and {cm:g} cm on one side"
                        cells.warn("out_of_gauge", f"{message}. The larger is used", at)
                        found[side] = max(found[side], cm)
            elif not any(found.values()):
                raise CellError(
                    f"it is marked as out of gauge, but {quoted(text)} does not say where and by "
                    "how much. Write it as in OH 30 OWL 15 OWR 15 cm",
                    at,
                )
            elif not is_yes(text) and any(character.isdigit() for character in text):
                message = f"has {quoted(text)} for out of gauge, which is not read"
                cells.warn("out_of_gauge", f"{message}. The overhangs' own columns are used", at)

    def centimetres(self, cells: Cells, at: int, text: str) -> float:
        found = measure_or_none(text.replace('"', "in"))
        beside = cells.text("overhang_unit").lower()
        stated = CELL_UNITS.get(beside, beside) or cells.table.unit(at)
        unit = found and (found.unit or stated or self._ask(cells, at, found.value))
        if not found or found.value < 0 or not unit or unit not in CM_PER:
            raise CellError(f"the overhang {quoted(text)} is not a length", at)
        cm = round(
            found.value * (1000 if found.or_thousands and unit == "mm" else 1) * CM_PER[unit], 1
        )
        if found.value and not LEAST_CM <= cm <= 2 * MOST_CM:
            cells.warn("out_of_gauge", f"has an overhang of {cm:g} cm. Check the unit", at)
        return cm

    def _ask(self, cells: Cells, at: int, value: float) -> str:
        if not value:
            return "cm"
        figures = self._bare or {value}
        small = [figure for figure in figures if figure < MOST_METRES]
        has_fractions = any(not figure.is_integer() for figure in small)
        assume = None
        if len(small) == len(figures):
            assume = "m" if has_fractions else None
        elif not has_fractions and max(figures) <= MOST_CM:
            assume = "cm"
        text = f"overhangs such as {value:g} have no unit"
        spot = cells.row.number, at
        return cells.review.ask(
            "overhang unit", text, UNIT_CHOICES, spot, assume=assume, rule="out_of_gauge"
        )
