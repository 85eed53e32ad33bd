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
from baywise.formats.tables.sheet import Sheet

ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0"
FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?r="([A-Z]{1,7})([0-9]{1,10})"[^<>/]*>')


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP_MARK, XLS_MARK))


class Workbook:
    """Hidden sheets are left out."""

    def __init__(self, data: bytes) -> None:
        self.format = "XLSX" if data.startswith(ZIP_MARK) else "XLS"
        with _unreadable_as_input_error():
            self._book = _Xlsx(data) if self.format == "XLSX" else _Xls(data)
        self.sheet_names = self._book.sheet_names

    def sheets(self) -> list[Sheet]:
        sheets, cells = [], 0
        for name in self.sheet_names:
            with _unreadable_as_input_error():
                rows = self._book.rows(name)
            cells += sum(map(len, rows))
            require_at_most(cells, MAX_CELLS, "cells")
            sheets.append(Sheet(name, self.format, [list(map(_text, row)) for row in rows]))
        return sheets


class _Xlsx:
    def __init__(self, data: bytes) -> None:
        # The libraries are imported late so that reading other formats does not wait for them.
        from python_calamine import CalamineWorkbook, SheetVisibleEnum

        _require_bounded(data)
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self.sheet_names = [
            sheet.name
            for sheet in self._book.sheets_metadata
            if sheet.visible == SheetVisibleEnum.Visible
        ]

    def rows(self, name: str) -> Sequence[Sequence[object]]:
        sheet = self._book.get_sheet_by_name(name)
        return sheet.to_python(skip_empty_area=False) if sheet.end else []


class _Xls:
    """Calamine reads XLS too, but a damaged file can make it abort the whole process."""

    def __init__(self, data: bytes) -> None:
        import xlrd

        self._error_type = xlrd.XL_CELL_ERROR
        self._book = xlrd.open_workbook(file_contents=data, ragged_rows=True, logfile=io.StringIO())
        self.sheet_names = [sheet.name for sheet in self._book.sheets() if not sheet.visibility]

    def rows(self, name: str) -> Sequence[Sequence[object]]:
        sheet = self._book.sheet_by_name(name)
        rows = []
        for at in range(sheet.nrows):
            values, types = sheet.row_values(at), sheet.row_types(at)
            if self._error_type in types:
                # The library gives an error such as #REF! as a number.
                pairs = zip(values, types, strict=True)
                values = ["#ERROR" if kind == self._error_type else value for value, kind in pairs]
            rows.append(values + [""] * (sheet.ncols - len(values)))
            require_at_most(len(rows) * sheet.ncols, MAX_CELLS, "cells")
        return rows


@contextmanager
def _unreadable_as_input_error() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    # A panic in the Rust library arrives as a BaseException.
    except BaseException:
        cause = "it cannot be opened as a workbook. It may be cut off, damaged or have a password"
        raise InputError(cause) from None


def _require_bounded(data: bytes) -> None:
    """The library unpacks whole sheets and fills in every cell up to the furthest one."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError("it is an archive but not an XLSX workbook. Unpack it or save as XLSX")
        require_size(sum(each.file_size for each in members), MAX_UNPACKED_BYTES, "unpacked, it")
        for member in members:
            # Reading also proves the stated size, as a member that is longer fails its checksum.
            cells = FILLED_CELL.findall(archive.read(member))
            rows = max(map(int, {row for _, row in cells}), default=0)
            columns = max(map(_column_number, {letters for letters, _ in cells}), default=0)
            require_at_most(rows, MAX_ROWS, "rows")
            require_at_most(rows * columns, MAX_CELLS, "cells")


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number


def _text(cell: object) -> str:
    return f"{cell:.12g}" if isinstance(cell, float) else str(cell).strip()
