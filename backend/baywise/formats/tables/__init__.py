"""Load lists and yard lists, as people save them from a spreadsheet."""

from baywise.formats.tables.delimited import delimited_sheet
from baywise.formats.tables.reading import read_table
from baywise.formats.tables.workbook import Workbook, is_workbook

__all__ = ["Workbook", "delimited_sheet", "is_workbook", "read_table"]
