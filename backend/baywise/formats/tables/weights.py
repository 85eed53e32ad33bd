"""A column of weights, whose unit may be in the header, in the cells, or nowhere."""

from collections.abc import Sequence
from statistics import median

from baywise.errors import InputError
from baywise.formats.cargo.units import KG_PER, kilograms
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located, quoted
from baywise.formats.options import ColumnField, ReadOptions
from baywise.formats.tables.headers import UNITS
from baywise.formats.tables.numbers import Measure, measure
from baywise.formats.tables.table import Row, Table

MOST_TONNES = 100
"""No box weighs more tonnes than this, or fewer kilograms."""
MOST_KG = 40_000
UNIT_NAMES = {"kg": "kilograms", "t": "tonnes", "lb": "pounds"}


def weights_kg(
    table: Table, rows: Sequence[Row], options: ReadOptions, notices: Notices
) -> dict[int, float]:
    """By row number. The verified gross mass is used wherever there is one."""
    found: dict[int, float] = {}
    field: ColumnField
    for field in ("vgm", "weight"):
        cells = {
            row.number: cell
            for row in rows
            if field in row.cells and row.number not in found and (cell := _cell(row, field))
        }
        bare = {number: cell for number, cell in cells.items() if cell.unit is None}
        unit = _column_unit(table, field, bare, options, notices) if bare else "kg"
        for number, cell in cells.items():
            own_unit = cell.unit or unit
            # 21,500 is never 21.5 kg, and 21.500 is never 21,500 t.
            scale = 1000 if cell.or_thousands and own_unit != "t" else 1
            found[number] = kilograms(cell.value * scale, own_unit)
    return found


def _cell(row: Row, field: ColumnField) -> Measure | None:
    text = row.cells[field]
    if text.upper() in ("-", "N/A", "NA", "Y", "N", "YES", "NO", "TBA"):
        return None
    with located(row.place):
        cell = measure(text, "weight")
        if cell.unit is None and "weight_unit" in row.cells:
            given = row.cells["weight_unit"]
            cell = cell._replace(unit=UNITS.get(given.lower().rstrip("."), given))
        if cell.unit is not None and cell.unit not in KG_PER:
            raise InputError(f"{quoted(cell.unit)} is not a unit of weight (kg, t or lb)")
        if cell.value < 0:
            raise InputError(f"the weight {quoted(text)} is below zero")
    return cell if cell.value else None


def _column_unit(
    table: Table,
    field: ColumnField,
    cells: dict[int, Measure],
    options: ReadOptions,
    notices: Notices,
) -> str:
    if options.weight_unit:
        return options.weight_unit
    title = table.title(field)
    # A value such as 21.500 is the same weight in tonnes as in kilograms, so it tells nothing.
    telling = {number: cell.value for number, cell in cells.items() if not cell.or_thousands}
    small = [number for number, value in telling.items() if value <= MOST_TONNES]
    large = [number for number, value in telling.items() if value > MOST_TONNES]
    stated = table.unit(field)
    if stated in KG_PER:
        against = large if stated == "t" else small
        if len(against) > len(cells) / 2:
            raise InputError(
                f"{title} is in {UNIT_NAMES[stated]} by its header, but {telling[against[0]]:g} "
                "and most others do not fit that. Give the weight unit",
                place=f"row {against[0]}",
            )
        return stated
    if small and large:
        odd = min(small, large, key=len)[0]
        raise InputError(
            f"{title} has no unit, and it mixes what look like tonnes and kilograms, such as "
            f"{telling[odd]:g}. Correct it, or give the weight unit",
            place=f"row {odd}",
        )
    unit = "t" if small else "kg"
    as_kg = [c.value * (1000 if c.or_thousands or small else 1) for c in cells.values()]
    if not small and median(sorted(as_kg)[-max(1, len(as_kg) // 5) :]) > MOST_KG:
        raise table.error(
            f"{title} has no unit, and its weights are too high for kilograms. They may be "
            "pounds. Give the weight unit"
        )
    message = f"{title} has no unit. It was read as {UNIT_NAMES[unit]}"
    notices.add("weight_unit", message, f"row {table.header_row or 1}")
    return unit
