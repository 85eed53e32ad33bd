"""Write a profile to a workbook."""

from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from typing import Any

from baywise.formats.vessel_workbook import cells, cross_curves, layout, particulars
from baywise.formats.vessel_workbook.layout import Column
from baywise.model import Bay, Stack, Vessel

ESTIMATE_COLOUR = "#FFF2CC"
ESTIMATE_OF = {
    "Bays": {"lcg_m": "cells", "lightship_t": "lightship", "lightship_vcg_m": "lightship"},
    "Stacks": {
        **dict.fromkeys(("tiers", "tcg_m", "floor_m", "tiers_45"), "cells"),
        **dict.fromkeys(("missing_half", "step_tiers"), "cells"),
        **dict.fromkeys(("max_height_m", "max_weight_20_t", "max_weight_40_t"), "stack_limits"),
        **dict.fromkeys(("one_plug", "two_plugs"), "plugs"),
        "hatch_cover": "hatch_covers",
    },
    "Hydrostatics": {
        **dict.fromkeys(("displacement_t", "km_m", "lcb_m"), "hydrostatics"),
        "draught_m": "draught",
        "mtc_tm": "mtc",
    },
    "Tanks": {column.field: "hydrostatics" for column in layout.TANKS},
}
"""The label that covers each column."""


def write_vessel_workbook(vessel: Vessel) -> bytes:
    from xlsxwriter import Workbook  # Recognising a workbook should not have to load the writer.

    data = BytesIO()
    with Workbook(data, {"in_memory": True}) as book:
        _write_ship(book, vessel)
        buoyancy = (
            {"number": bay.number} | {str(n): t for n, t in enumerate(bay.buoyancy_t, start=1)}
            for bay in vessel.bays
            if bay.buoyancy_t
        )
        _write_particulars(book, vessel)
        curves = (
            dict(row) | dict(zip(map(str, vessel.kn_angles_deg), row.kn_m, strict=True))
            for row in vessel.hydrostatics
            if row.kn_m
        )
        for name, columns, rows in (
            ("Bays", layout.BAYS, map(_bay_row, vessel.bays)),
            ("Stacks", layout.STACKS, (_stack_row(b, s) for b in vessel.bays for s in b.stacks)),
            ("Hydrostatics", layout.HYDROSTATICS, map(dict, vessel.hydrostatics)),
            ("Buoyancy", layout.buoyancy_columns(len(vessel.hydrostatics)), buoyancy),
            (cross_curves.SHEET, cross_curves.kn_columns(vessel.kn_angles_deg), curves),
            ("Tanks", layout.TANKS, map(dict, vessel.tanks)),
        ):
            _write_table(book, name, columns, rows, vessel.estimated)
    return data.getvalue()


def _bay_row(bay: Bay) -> dict[str, object]:
    permitted = {"hold_classes": bay.hold_classes, "deck_classes": bay.deck_classes}
    typed = {name: " ".join(of) or "none" for name, of in permitted.items() if of is not None}
    return dict(bay) | typed


def _stack_row(bay: Bay, stack: Stack) -> dict[str, object]:
    one, two = (tuple(t for t in stack.tiers if stack.plugs.get(t) == n) for n in (1, 2))
    typed = {"one_plug": one, "two_plugs": two, "step_tiers": stack.step_tiers or None}
    return dict(stack) | {"number": bay.number} | typed


def _labelled_sheet(book: Any, name: str) -> Any:
    sheet = book.add_worksheet(name)
    sheet.set_column(0, 0, 36, book.add_format({"bold": True}))
    sheet.set_column(1, 1, 28, book.add_format({"align": "left"}))
    sheet.set_column(2, 2, 100, book.add_format({"font_color": "#555555"}))
    return sheet


def _write_particulars(book: Any, vessel: Vessel) -> None:
    sheet = _labelled_sheet(book, particulars.SHEET)
    heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EDF2"})
    lines = [(c.title, getattr(vessel, c.field), c.hint) for c in particulars.OWN]
    for part in particulars.PARTS:
        sheet.set_row(len(lines) + 1, None, heading)
        lines += [("", None, ""), (part.title, None, part.hint)]
        given = dict(getattr(vessel, part.field) or {})
        lines += [(c.title, given.get(c.field), particulars.hint_of(part, c)) for c in part.columns]
    for row, line in enumerate(lines):
        for at, value in enumerate(line):
            _write_cell(sheet, row, at, value)


def _write_ship(book: Any, vessel: Vessel) -> None:
    sheet = _labelled_sheet(book, "Ship")
    values = dict(vessel) | {"version": layout.VERSION}
    values |= {column.field: column.field in vessel.estimated for column in layout.ESTIMATES}
    for row, column in enumerate((*layout.SHIP, *layout.ESTIMATES)):
        for at, value in enumerate((column.title, values[column.field], column.hint)):
            _write_cell(sheet, row, at, value)
    if vessel.estimated:
        note = "Shaded columns on the other sheets are estimates, not the ship's particulars."
        sheet.write_string(row + 2, 2, note, book.add_format({"bg_color": ESTIMATE_COLOUR}))


def _write_table(
    book: Any,
    name: str,
    columns: Sequence[Column],
    rows: Iterable[Mapping[str, object]],
    estimated: Sequence[str],
) -> None:
    sheet = book.add_worksheet(name)
    heading = book.add_format({"bold": True, "bottom": 1})
    for at, column in enumerate(columns):
        # As text, a spreadsheet leaves 02-10 alone and does not make a date of it.
        is_text = column.read in (cells.tiers, cells.shares, cells.classes, cells.text)
        style = {"num_format": "@"} if is_text else {}
        if ESTIMATE_OF.get(name, {}).get(column.field) in estimated:
            style["bg_color"] = ESTIMATE_COLOUR
        sheet.set_column(at, at, 26 if is_text else len(column.title) + 3, book.add_format(style))
        sheet.write_string(0, at, column.title, heading)
        if column.hint:
            sheet.write_comment(0, at, column.hint)
    for row, values in enumerate(rows, start=1):
        for at, column in enumerate(columns):
            _write_cell(sheet, row, at, values[column.field])
    sheet.freeze_panes(1, 1)


def _write_cell(sheet: Any, row: int, column: int, value: object) -> None:
    """Text is always written as text, so that it cannot become a formula."""
    if isinstance(value, bool):
        value = "yes" if value else "no"
    elif isinstance(value, tuple):
        value = " ".join(f"{tier:02d}" for tier in value)
    elif isinstance(value, dict):
        value = " ".join(f"{bay:02d}={share}" for bay, share in value.items())
    if isinstance(value, int | float):
        sheet.write_number(row, column, value)
    elif value:
        sheet.write_string(row, column, value)
