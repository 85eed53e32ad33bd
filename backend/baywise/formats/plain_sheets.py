"""The sheets of a file that can only be a table."""

from baywise.formats.intake.bounds import MAX_FILE_BYTES, require_size
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.text import decode
from baywise.formats.tables.delimited import delimited_sheet
from baywise.formats.tables.sheet import Sheet
from baywise.formats.tables.workbook import Workbook, is_workbook


def sheets_in(data: bytes) -> list[Sheet]:
    """From a workbook, or from CSV in any encoding."""
    require_size(len(data), MAX_FILE_BYTES)
    if is_workbook(data):
        return Workbook(data).sheets()
    return [delimited_sheet(decode(data, None, Notices()))]
