"""Bytes to model and back, one module a format."""

from baywise.formats.calls.assembly import assemble_call
from baywise.formats.document import Assembly, Document, DocumentKind, Header
from baywise.formats.goods_list import read_goods_list
from baywise.formats.intake.bounds import MAX_BOXES, MAX_FILE_BYTES
from baywise.formats.intake.notices import Notice
from baywise.formats.native.instructions_file import read_instructions
from baywise.formats.native.json_forms import read_plans, write_call, write_plans, write_vessel
from baywise.formats.options import ColumnField, ReadOptions, TableError, TableLayout
from baywise.formats.reading import read_file

__all__ = [
    "MAX_BOXES",
    "MAX_FILE_BYTES",
    "Assembly",
    "ColumnField",
    "Document",
    "DocumentKind",
    "Header",
    "Notice",
    "ReadOptions",
    "TableError",
    "TableLayout",
    "assemble_call",
    "read_file",
    "read_goods_list",
    "read_instructions",
    "read_plans",
    "write_call",
    "write_plans",
    "write_vessel",
]
