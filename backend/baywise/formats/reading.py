"""Recognise a file from its content, and read it."""

import gc
import re
from collections.abc import Iterator
from contextlib import contextmanager

from baywise.errors import InputError
from baywise.formats.benchmark import first_title, read_benchmark_call, read_benchmark_vessel
from baywise.formats.document import Document
from baywise.formats.edi import read_edi
from baywise.formats.edi.syntax import is_edifact
from baywise.formats.intake.bounds import MAX_FILE_BYTES, MAX_JSON_BYTES, require_size
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.text import decode
from baywise.formats.intake.validation import located
from baywise.formats.native.json_forms import read_json
from baywise.formats.options import ReadOptions
from baywise.formats.tables import Workbook, delimited_sheet, is_workbook, read_table

NOT_READ = {
    b"%PDF": "a PDF. Ask for the list as a spreadsheet or as EDI",
    b"\x1f\x8b": "compressed. Unpack it first",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}


def most_bytes(start: bytes) -> int:
    """The size limit of a file that begins so."""
    is_json = start[:200].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")
    return MAX_JSON_BYTES if is_json else MAX_FILE_BYTES


def read_file(name: str, data: bytes, *, options: ReadOptions | None = None) -> Document:
    """The name is only for messages. Whatever is wrong with the file raises `InputError`."""
    options = options or ReadOptions()
    notices = Notices(name)
    with located(file=name), _without_collection():
        require_size(len(data), most_bytes(data))
        for mark, what in NOT_READ.items():
            if data.startswith(mark):
                raise InputError(f"it is {what}")
        if is_workbook(data):
            document = _read_workbook(name, data, options, notices)
        else:
            document = _read_text(name, decode(data, options.encoding, notices), options, notices)
    return document.model_copy(update={"warnings": notices.all()})


@contextmanager
def _without_collection() -> Iterator[None]:
    """Reading makes many small objects and no cycles. Searching them for cycles only takes time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _read_workbook(name: str, data: bytes, options: ReadOptions, notices: Notices) -> Document:
    # Imported here so that reading other formats does not wait for the workbook libraries.
    from baywise.formats.vessel_workbook import is_vessel_workbook, read_vessel_workbook

    workbook = Workbook(data)
    if is_vessel_workbook(workbook.sheet_names):
        vessel = read_vessel_workbook(name, data)
        return Document(name=name, kind="vessel", format=workbook.format, vessel=vessel)
    return read_table(name, workbook.sheets(), options, notices)


def _read_text(name: str, text: str, options: ReadOptions, notices: Notices) -> Document:
    if not text.strip():
        raise InputError("it is empty")
    if is_edifact(text):
        return read_edi(name, text, notices, options)
    if re.match(r"\s*(\{|\[\s*[\[{\]])", text):
        return read_json(name, text)
    if re.match(r"\s*<[?!a-zA-Z]", text):
        raise InputError("it is HTML or XML. Open it in a spreadsheet and save it as XLSX or CSV")
    title = first_title(text)
    if title == "ship":
        return read_benchmark_vessel(name, text, notices)
    if title == "parameters":
        return read_benchmark_call(name, text)
    return read_table(name, [delimited_sheet(text)], options, notices)
