"""Temperatures and their units, and whether a reefer runs."""

import re
from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.cargo.units import celsius
from baywise.formats.intake.validation import quoted
from baywise.formats.options import TemperatureUnit
from baywise.formats.tables.cells.details import Cells, Details
from baywise.formats.tables.headers import UNITS
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.numbers import measure, measure_or_none
from baywise.formats.tables.review import CellError
from baywise.formats.tables.words import folded, is_no, is_yes, vocabulary

RUNNING = vocabulary("r rf live reefer running active")
SWITCHED_OFF = vocabulary("nor dry amb ambient nonoperating notrunning")
WARMEST_C = 30
"""Reefers are set no higher, so a larger figure points to Fahrenheit."""


class Temperatures:
    def __init__(self, table: Table, rows: Sequence[Row], unit: TemperatureUnit | None) -> None:
        self._unit = unit
        texts = {row.texts[at] for at in table.all_of("temperature") for row in rows}
        figures = filter(None, map(measure_or_none, texts))
        self._warmest = max((f.value for f in figures if not f.unit), default=0)

    def read(self, cells: Cells, details: Details) -> None:
        for at, text in cells.each("reefer")[:1]:
            is_figure = text not in ("0", "1") and measure_or_none(text)
            if not is_figure and (is_yes(text) or folded(text) in RUNNING):
                details.running = True
            elif not is_figure and (is_no(text) or folded(text) in SWITCHED_OFF):
                details.running = False
            else:
                # A column headed Reefer often holds the temperature.
                details.temperature_c = self.celsius(cells, at, text)
        settings = cells.each("temperature")
        for at, text in settings[1:]:
            if text != settings[0][1]:
                both = f"has the temperatures {quoted(settings[0][1])} and {quoted(text)}"
                cells.warn("temperature", f"{both}. The first is used", at)
        for at, text in settings[:1]:
            if folded(text) in SWITCHED_OFF or (is_no(text) and not measure_or_none(text)):
                details.running = details.running or False
                continue
            may_run = details.running or not details.size or details.size.kind == "reefer"
            # Systems fill in 0 for boxes that have no temperature.
            is_filler = is_no(text) and (not may_run or details.running is False)
            details.temperature_c = None if is_filler else self.celsius(cells, at, text)
            if details.running is False and details.temperature_c is not None:
                details.running = True
                message = f"is marked as not running, but is set to {quoted(text)}. It gets a plug"
                cells.warn("reefer", message, at)

    def flashpoint_c(self, cells: Cells) -> float | None:
        for at, text in cells.each("flashpoint")[:1]:
            figure = re.sub(r"(?i)\s*\(?c\.?c\.?\)?$", "", text)
            if measure_or_none(figure):
                return self.celsius(cells, at, figure, is_setting=False)
            message = f"has the flashpoint {quoted(text)}, which is not one figure and is not read"
            cells.warn("dangerous_goods", message, at)
        return None

    def celsius(self, cells: Cells, at: int, text: str, *, is_setting: bool = True) -> float:
        try:
            found = measure(text, "temperature")
        except InputError as error:
            raise CellError(error.cause, at) from None
        beside = cells.text("temperature_unit") if is_setting else ""
        stated = UNITS.get(folded(beside), beside)
        if found.unit and stated and found.unit != stated:
            cause = f"the temperature {quoted(text)} has the unit {quoted(beside)} beside it"
            raise cells.error(cause, "temperature", "temperature_unit")
        unit = found.unit or stated or self._unit or cells.table.unit(at)
        if unit is None and is_setting and self._warmest > WARMEST_C:
            doubt = (
                f"{cells.table.title(at)} has no unit, and {self._warmest:g} is warm for Celsius"
            )
            choices = {"C": "Celsius", "F": "Fahrenheit"}
            unit = cells.review.ask(
                "temperature unit", doubt, choices, (cells.row.number, at), assume="C"
            )
        if unit not in (None, "C", "F"):
            raise CellError(f"the temperature {quoted(text)} is in {quoted(unit)}, not C or F", at)
        return celsius(found.value, unit or "C")
