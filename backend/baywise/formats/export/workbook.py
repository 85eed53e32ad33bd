"""A plan as a workbook: the moves, a sheet for each crane, a summary and the ship's papers."""

from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from baywise.formats.export.departure import LAST_WORD, Departure
from baywise.formats.export.move_list import TITLES, MoveRow, crane_lists, move_rows
from baywise.formats.export.papers import Paper, ships_papers
from baywise.formats.export.papers.lashing import lashing_list
from baywise.formats.export.summary import (
    ballast_figures,
    cost_figures,
    limit_figures,
    stability_figures,
    work_figures,
)
from baywise.formats.export.warning_kinds import by_kind
from baywise.model import Finding
from baywise.model.port_colours import ink_on, port_colours

WIDTHS = (8, 11, 15, 15, 13, 16, 10, 6, 6, 6, 13, 13, 8, 9, 9, 48)
ALARM = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#B00020"}
HEADING = {"bold": True, "bottom": 1}
FILTER_BUTTON_WIDTH = 3

Colours = Mapping[str, str] | None


def write_xlsx(departure: Departure, chosen_colours: Colours = None) -> bytes:
    data = BytesIO()
    with Workbook(data, {"in_memory": True}) as book:
        rows, lashing = move_rows(departure), lashing_list(departure)
        _write_moves(book, "Moves", rows, departure)
        for crane, own in crane_lists(rows).items():
            _write_moves(book, f"Crane {crane}", own, departure)
        _write_summary(book, departure)
        for paper in (*ships_papers(departure), *([lashing] if lashing.rows else [])):
            _write_paper(book, paper, departure, chosen_colours)
    return data.getvalue()


def write_papers_xlsx(
    departure: Departure, papers: Sequence[Paper], chosen_colours: Colours = None
) -> bytes:
    data = BytesIO()
    with Workbook(data, {"in_memory": True}) as book:
        for paper in papers:
            _write_paper(book, paper, departure, chosen_colours)
    return data.getvalue()


def _write_moves(book: Any, name: str, rows: Sequence[MoveRow], departure: Departure) -> None:
    sheet = _add_sheet(book, name, WIDTHS, departure)
    top = 0
    if departure.alarm_note:
        sheet.set_row(0, None, book.add_format(ALARM))
        sheet.write_string(0, 0, f"{departure.alarm_note}. See the sheet Summary")
        top = 1
    _write_row(sheet, top, TITLES, book.add_format(HEADING))
    for at, row in enumerate(rows, start=top + 1):
        _write_row(sheet, at, row)
    _make_table(sheet, top, len(rows), len(TITLES))


def _write_paper(book: Any, paper: Paper, departure: Departure, chosen: Colours) -> None:
    widths = [column.width + FILTER_BUTTON_WIDTH for column in paper.columns]
    sheet = _add_sheet(book, paper.title, widths, departure)
    top = _write_notes(book, sheet, departure, paper.note)
    heading = book.add_format(HEADING | {"text_wrap": True})
    _write_row(sheet, top, (column.title for column in paper.columns), heading)
    fills = {
        port: book.add_format({"bg_color": each.colour, "font_color": ink_on(each.colour)})
        for port, each in port_colours(departure.call.ports, chosen).items()
    }
    styles = {
        (bold, decimal): book.add_format(
            {"bold": bold, "text_wrap": True, "valign": "top"}
            | ({"num_format": "0.0"} if decimal else {})
        )
        for bold in (False, True)
        for decimal in (False, True)
    }
    for number, row in enumerate(paper.rows):
        for at, (column, entry) in enumerate(zip(paper.columns, row, strict=True)):
            fill = fills.get(str(entry)) if column.holds_ports else None
            style = fill or styles[number in paper.totals, isinstance(entry, float)]
            _write_cell(sheet, top + 1 + number, at, entry, style)
    _make_table(sheet, top, len(paper.rows), len(paper.columns))


def _write_summary(book: Any, departure: Departure) -> None:
    plan, sheet = departure.plan, _add_sheet(book, "Summary", (40, 110), departure)
    at = _write_notes(book, sheet, departure, LAST_WORD)
    bold, wrapping = book.add_format({"bold": True}), book.add_format({"text_wrap": True})
    warnings = by_kind(plan.warnings)
    for title, lines in (
        ("Violations", _told(plan.violations)),
        ("Margins that are not kept", _told(warnings.imprudent)),
        ("Work", work_figures(departure)),
        ("At departure", [*stability_figures(departure), *limit_figures(departure)]),
        ("What the stow costs", cost_figures(plan.costs)),
        ("Ballast to change", ballast_figures(departure)),
        ("Left behind", list(plan.left_behind_reasons.items())),
        ("Estimated or not checked", _told(warnings.gaps)),
        ("Warnings", _told(warnings.others)),
    ):
        if lines:
            _write_row(sheet, at + 1, (title,), bold)
            for row, line in enumerate(lines, start=at + 2):
                _write_row(sheet, row, line, wrapping)
            at += len(lines) + 2


def _told(findings: Iterable[Finding]) -> list[tuple[str, str]]:
    return [(finding.rule, finding.message) for finding in findings]


def _add_sheet(book: Any, name: str, widths: Sequence[float], departure: Departure) -> Any:
    """Each printed page says which plan it is, and why it must not be worked."""
    sheet = book.add_worksheet(name)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    # In a header, & starts a code. All of one may have 255 characters.
    notes = ((note or "")[:120] for note in (departure.alarm_note, departure.plan_note))
    sheet.set_header("&L&B{}&R{}".format(*(note.replace("&", "+") for note in notes)))
    estimates = "Parts of the vessel profile are estimates" if departure.estimate_note else ""
    sheet.set_footer(f"&L{estimates}&RPage &P")
    return sheet


def _write_notes(book: Any, sheet: Any, departure: Departure, last: str) -> int:
    """At the head of a sheet. Gives the first free row."""
    bold, at = book.add_format({"bold": True}), 0
    for note, style in (
        (departure.title, bold),
        (departure.plan_note, None),
        (departure.alarm_note, book.add_format(ALARM)),
        (departure.estimate_note, bold),
        (last, None),
    ):
        if note:
            sheet.set_row(at, None, style)
            _write_cell(sheet, at, 0, note, style)
            at += 1
    return at


def _make_table(sheet: Any, top: int, rows: int, columns: int) -> None:
    sheet.freeze_panes(top + 1, 0)
    sheet.autofilter(top, 0, top + rows, columns - 1)
    sheet.repeat_rows(0, top)


def _write_row(sheet: Any, row: int, values: Iterable[object], style: object = None) -> None:
    for column, value in enumerate(values):
        _write_cell(sheet, row, column, value, style)


def _write_cell(sheet: Any, row: int, column: int, value: object, style: object) -> None:
    """Text is always written as text, so that it cannot become a formula or a link."""
    if isinstance(value, int | float):
        sheet.write_number(row, column, value, style)
    elif value:
        sheet.write_string(row, column, value, style)
