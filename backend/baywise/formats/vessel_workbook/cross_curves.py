"""The sheet Cross Curves: KN by displacement, with a column for each angle of heel."""

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from baywise.errors import InputError
from baywise.formats.intake.validation import located
from baywise.formats.vessel_workbook.cells import number
from baywise.formats.vessel_workbook.layout import Column
from baywise.formats.vessel_workbook.rows import Grid, table_rows
from baywise.model import HydrostaticRow

SHEET = "Cross Curves"
USUAL_ANGLES_DEG = (10, 20, 30, 40, 50, 60)
HEADING = re.compile(r"KN\s*(\d+(?:[.,]\d+)?)\s*(?:°|deg\w*)?\s*(?:\(m\))?", re.IGNORECASE)
DISPLACEMENT = Column(
    "displacement_t",
    "Displacement (t)",
    number,
    True,
    "With no rows here, the righting-lever criteria are not checked. They must span those of "
    "Hydrostatics. Rename or add columns for other angles",
)


def kn_columns(angles_deg: Sequence[float]) -> tuple[Column, ...]:
    angles = angles_deg or USUAL_ANGLES_DEG
    return DISPLACEMENT, *(Column(str(float(a)), f"KN {a:g} (m)", number) for a in angles)


def read_cross_curves(
    grid: Grid, hydrostatics: Sequence[HydrostaticRow]
) -> tuple[tuple[float, ...], tuple[HydrostaticRow, ...]]:
    """The angles, and the hydrostatic rows with their KN."""
    titles = {
        float(found[1].replace(",", ".")): title
        for cells in grid
        for title in cells
        if (found := HEADING.fullmatch(title))
    }
    # Upright, KN is zero.
    columns = [Column(str(a), titles[a], number, False) for a in sorted(titles) if a]
    rows = table_rows(SHEET, grid, (DISPLACEMENT, *columns))
    if not rows:
        return (), tuple(hydrostatics)
    columns = [column for column in columns if any(column.field in row.fields for row in rows)]
    for row in rows:
        for column in (column for column in columns if column.field not in row.fields):
            raise row.error(column.field, "it is empty")
    for lighter, row in pairwise(rows):
        if row.fields["displacement_t"] <= lighter.fields["displacement_t"]:
            raise row.error("displacement_t", "it must be more than in the row above")
    angles_deg = tuple(float(column.field) for column in columns)
    if len(angles_deg) < 4 or not 40 <= angles_deg[-1] <= 90:
        cause = "it needs four or more columns such as KN 30 (m), the last at 40 to 90 degrees"
        raise InputError(cause, place=f"sheet {SHEET}")
    table_t = [row.fields["displacement_t"] for row in rows]
    least_t, most_t = hydrostatics[0].displacement_t, hydrostatics[-1].displacement_t
    if table_t[0] > least_t or table_t[-1] < most_t:
        cause = f"its rows must span those of Hydrostatics, from {least_t:g} to {most_t:g} t"
        raise InputError(cause, place=f"sheet {SHEET}")
    curves_m = [[row.fields[column.field] for row in rows] for column in columns]
    with located(f"sheet {SHEET}"):
        return angles_deg, tuple(
            row.replace(kn_m=[float(np.interp(row.displacement_t, table_t, c)) for c in curves_m])
            for row in hydrostatics
        )
