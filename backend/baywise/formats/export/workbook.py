"""The move list as a workbook, with a sheet for each crane and a summary."""

from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from baywise.formats.export.departure import LAST_WORD, Departure
from baywise.formats.export.move_list import TITLES, MoveRow, crane_lists, move_rows
from baywise.formats.export.summary import ballast_figures, stability_figures, work_figures

WIDTHS = (8, 11, 15, 15, 13, 16, 10, 6, 6, 6, 13, 13, 8, 9, 9, 48)
ALARM = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#B00020"}


def write_xlsx(departure: Departure, port_colours: Mapping[str, str] | None = None) -> bytes:
    data = BytesIO()
    with Workbook(data, {"in_memory": True}) as book:
        rows = move_rows(departure)
        _write_moves(book, "Moves", rows, departure)
        for crane, own in crane_lists(rows).items():
            _write_moves(book, f"Crane {crane}", own, departure)
        _write_summary(book, departure)
    return data.getvalue()


def _write_moves(book: Any, name: str, rows: Sequence[MoveRow], departure: Departure) -> None:
    sheet = book.add_worksheet(name)
    for column, width in enumerate(WIDTHS):
        sheet.set_column(column, column, width)
    top = 0
    if departure.alarm_note:
        sheet.set_row(0, None, book.add_format(ALARM))
        sheet.write_string(0, 0, f"{departure.alarm_note}. See the sheet Summary")
        top = 1
    _write_row(sheet, top, TITLES, book.add_format({"bold": True, "bottom": 1}))
    for at, row in enumerate(rows, start=top + 1):
        _write_row(sheet, at, row)
    sheet.freeze_panes(top + 1, 0)
    sheet.autofilter(top, 0, top + len(rows), len(TITLES) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0, top)
    if departure.call.vessel.estimated:
        sheet.set_footer("&LParts of the vessel profile are estimates&RPage &P")


def _write_summary(book: Any, departure: Departure) -> None:
    plan, sheet = departure.plan, book.add_worksheet("Summary")
    sheet.set_column(0, 0, 32)
    sheet.set_column(1, 1, 110)
    bold, at = book.add_format({"bold": True}), 0
    for note, style in (
        (departure.title, bold),
        (departure.alarm_note, book.add_format(ALARM)),
        (departure.estimate_note, bold),
        (LAST_WORD, None),
    ):
        if note:
            _write_row(sheet, at, (note,), style)
            at += 1
    for title, lines in (
        ("Violations", [(finding.rule, finding.message) for finding in plan.violations]),
        ("Work", work_figures(departure)),
        ("At departure", stability_figures(departure)),
        ("Ballast to change", ballast_figures(departure)),
        ("Left behind", list(plan.left_behind_reasons.items())),
        ("Warnings", [(finding.rule, finding.message) for finding in plan.warnings]),
    ):
        if lines:
            _write_row(sheet, at + 1, (title,), bold)
            for row, line in enumerate(lines, start=at + 2):
                _write_row(sheet, row, line)
            at += len(lines) + 2


def _write_row(sheet: Any, row: int, values: Iterable[object], style: object = None) -> None:
    """Text is always written as text, so that it cannot become a formula or a link."""
    for column, value in enumerate(values):
        if isinstance(value, int):
            sheet.write_number(row, column, value, style)
        elif value:
            sheet.write_string(row, column, value, style)
