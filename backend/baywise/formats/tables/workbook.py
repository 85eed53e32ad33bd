"""XLS and XLSX workbooks."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from baywise.errors import InputError
from baywise.formats.bounds import (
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
    def __init__(self, data: bytes) -> None:
        # Imported here so that reading other formats does not wait for it.
        from python_calamine import CalamineWorkbook, SheetVisibleEnum

        self.format = "XLSX" if data.startswith(ZIP_MARK) else "XLS"
        with _unreadable_as_input_error():
            if self.format == "XLSX":
                _require_bounded(data)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
            self.sheet_names = [
                sheet.name
                for sheet in self._book.sheets_metadata
                if sheet.visible == SheetVisibleEnum.Visible
            ]

    def sheets(self) -> list[Sheet]:
        """Those that are not hidden."""
        sheets, cells = [], 0
        for name in self.sheet_names:
            with _unreadable_as_input_error():
                sheet = self._book.get_sheet_by_name(name)
                last_row, last_column = sheet.end or (0, 0)
                cells += (last_row + 1) * (last_column + 1)
                require_at_most(last_row, MAX_ROWS, "rows")
                require_at_most(cells, MAX_CELLS, "cells")
                rows = sheet.to_python(skip_empty_area=False) if sheet.end else []
            sheets.append(Sheet(name, self.format, [list(map(_text, row)) for row in rows]))
        return sheets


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
