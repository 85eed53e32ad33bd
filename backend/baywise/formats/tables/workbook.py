"""XLS and XLSX workbooks."""

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from baywise.errors import InputError
from baywise.formats.intake.bounds import (
    MAX_CELLS,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    require_at_most,
    require_size,
)
from baywise.formats.tables.formatting import (
    Style,
    apply_style,
    comment_aside,
    spread_merged,
    style_of,
)
from baywise.formats.tables.sheet import Sheet, column_index
from baywise.formats.tables.xlsx_formatting import XlsxFormatting

ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0"
FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?r="([A-Z]{1,7})([0-9]{1,10})"[^<>/]*>')
BAD_EXTENT = re.compile(rb'<(?:\w+:)?dimension ref="[A-Z]*0[^<>]*/>')


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP_MARK, XLS_MARK))


class Workbook:
    """Hidden sheets are left out."""

    def __init__(self, data: bytes) -> None:
        self.format = "XLSX" if data.startswith(ZIP_MARK) else "XLS"
        with _unreadable_as_input_error():
            self._book = _Xlsx(data) if self.format == "XLSX" else _Xls(data)
        self.sheet_names = self._book.sheet_names

    def sheets(self, *, as_shown: bool = False) -> list[Sheet]:
        """`as_shown` adds the formatting: merged cells, units, and what is hidden or struck."""
        sheets, cells = [], 0
        for name in self.sheet_names:
            with _unreadable_as_input_error():
                rows = self._book.rows(name)
            cells += sum(map(len, rows))
            require_at_most(cells, MAX_CELLS, "cells")
            sheets.append(Sheet(name, self.format, [list(map(_text, row)) for row in rows]))
        if as_shown:
            with _unreadable_as_input_error():
                self._book.add_formatting(sheets)
        return sheets


class _Xlsx:
    def __init__(self, data: bytes) -> None:
        # The libraries are imported late so that reading other formats does not wait for them.
        from python_calamine import CalamineWorkbook, SheetVisibleEnum

        self._data = data = _checked(data)
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self.sheet_names = [
            sheet.name
            for sheet in self._book.sheets_metadata
            if sheet.visible == SheetVisibleEnum.Visible
        ]

    def rows(self, name: str) -> Sequence[Sequence[object]]:
        sheet = self._book.get_sheet_by_name(name)
        return sheet.to_python(skip_empty_area=False) if sheet.end else []

    def add_formatting(self, sheets: Sequence[Sheet]) -> None:
        with zipfile.ZipFile(io.BytesIO(self._data)) as archive:
            formatting = XlsxFormatting(archive)
            for sheet in sheets:
                formatting.apply(sheet)


class _Xls:
    """Calamine reads XLS too, but a damaged file can make it abort the whole process."""

    def __init__(self, data: bytes) -> None:
        import xlrd

        self._error_type = xlrd.XL_CELL_ERROR
        self._error_texts = xlrd.error_text_from_code
        self._book = xlrd.open_workbook(
            file_contents=data, ragged_rows=True, formatting_info=True, logfile=io.StringIO()
        )
        self.sheet_names = [sheet.name for sheet in self._book.sheets() if not sheet.visibility]

    def rows(self, name: str) -> Sequence[Sequence[object]]:
        sheet = self._book.sheet_by_name(name)
        rows = []
        for at in range(sheet.nrows):
            values, types = sheet.row_values(at), sheet.row_types(at)
            if self._error_type in types:
                # The library gives an error such as #REF! as a number.
                pairs = zip(values, types, strict=True)
                values = [
                    self._error_texts.get(value, "#ERROR") if kind == self._error_type else value
                    for value, kind in pairs
                ]
            rows.append(values + [""] * (sheet.ncols - len(values)))
            require_at_most(len(rows) * sheet.ncols, MAX_CELLS, "cells")
        return rows

    def add_formatting(self, sheets: Sequence[Sheet]) -> None:
        book = self._book
        codes = {key: each.format_str for key, each in book.format_map.items()}
        struck = {at for at, font in enumerate(book.font_list) if font.struck_out}
        styles = {
            at: style
            for at, xf in enumerate(book.xf_list)
            if (style := style_of(codes.get(xf.format_key) or "", struck=xf.font_index in struck))
            != Style()
        }
        for sheet in sheets:
            own, looks = book.sheet_by_name(sheet.name), sheet.looks
            for row in range(own.nrows if styles else 0):
                for at in range(own.row_len(row)):
                    if found := styles.get(own.cell_xf_index(row, at)):
                        apply_style(sheet, (row + 1, at), found)
            looks.hidden_rows = {at + 1 for at, row in own.rowinfo_map.items() if row.hidden}
            looks.hidden_columns = {at for at, each in own.colinfo_map.items() if each.hidden}
            for (row, at), note in own.cell_note_map.items():
                looks.asides[row + 1, at] = comment_aside(note.text)
            ranges = own.merged_cells
            spread_merged(sheet, (((r + 1, c), (end, right - 1)) for r, end, c, right in ranges))


@contextmanager
def _unreadable_as_input_error() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    # A panic in the Rust library arrives as a BaseException.
    except BaseException:
        raise InputError(
            "it cannot be opened as a workbook. It may be cut off, damaged or have a password. "
            "If a spreadsheet program can open it, save it again from there"
        ) from None


def _checked(data: bytes) -> bytes:
    """The library unpacks whole sheets and fills in every cell up to the furthest one.

    It also fails on a sheet whose stated extent starts at row 0, as some report writers have it.
    """
    has_bad_extent = False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError("it is an archive but not an XLSX workbook. Unpack it or save as XLSX")
        require_size(sum(each.file_size for each in members), MAX_UNPACKED_BYTES, "unpacked, it")
        for member in members:
            # Reading also proves the stated size, as a member that is longer fails its checksum.
            xml = archive.read(member)
            has_bad_extent |= BAD_EXTENT.search(xml, 0, 5_000) is not None
            cells = FILLED_CELL.findall(xml)
            rows = max(map(int, {row for _, row in cells}), default=0)
            letters = {letters for letters, _ in cells}
            columns = max((column_index(each.decode()) + 1 for each in letters), default=0)
            require_at_most(rows, MAX_ROWS, "rows")
            require_at_most(rows * columns, MAX_CELLS, "cells")
        if not has_bad_extent:
            return data
        with zipfile.ZipFile(mended := io.BytesIO(), "w") as copy:
            for member in members:
                copy.writestr(member.filename, BAD_EXTENT.sub(b"", archive.read(member), 1))
        return mended.getvalue()


def _text(cell: object) -> str:
    if type(cell) is str:
        return cell.strip()
    return f"{cell:.12g}" if isinstance(cell, float) else str(cell).strip()
