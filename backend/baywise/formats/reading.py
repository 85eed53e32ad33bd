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
from baywise.formats.intake.validation import located, quoted
from baywise.formats.native.json_forms import read_json
from baywise.formats.options import ReadOptions
from baywise.formats.tables import Workbook, delimited_sheet, is_workbook, read_table
from baywise.formats.tables.memory import KnownLayouts

NOT_READ = {
    b"%PDF": "a PDF. Ask for the list as a spreadsheet or as EDI",
    b"\x1f\x8b": "compressed. Unpack it first",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}
PROFILE_SHEETS = "Ship, Bays, Stacks, Hydrostatics, Buoyancy and Tanks"


def most_bytes(start: bytes) -> int:
    """The size limit of a file that begins so."""
    is_json = start[:200].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")
    return MAX_JSON_BYTES if is_json else MAX_FILE_BYTES


def read_file(
    name: str, data: bytes, *, options: ReadOptions | None = None, known: KnownLayouts | None = None
) -> Document:
    """The name is only for messages. Whatever is wrong with the file raises `InputError`.

    A table whose layout is `known` is read with the options that it had before.
    """
    options = options or ReadOptions()
    notices = Notices(name)
    with located(file=name), _without_collection():
        require_size(len(data), most_bytes(data))
        for mark, what in NOT_READ.items():
            if data.startswith(mark):
                raise InputError(f"it is {what}")
        if is_workbook(data):
            document = _read_workbook(name, data, options, notices, known)
        else:
            text = decode(data, options.encoding, notices)
            document = _read_text(name, text, options, notices, known)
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


def _read_workbook(
    name: str, data: bytes, options: ReadOptions, notices: Notices, known: KnownLayouts | None
) -> Document:
    # Imported here so that reading other formats does not wait for the workbook libraries.
    from baywise.formats.vessel_workbook import is_vessel_workbook, read_vessel_workbook

    workbook = Workbook(data)
    if is_vessel_workbook(workbook.sheet_names):
        vessel = read_vessel_workbook(name, data)
        return Document(name=name, kind="vessel", format=workbook.format, vessel=vessel)
    if options.kind == "vessel":
        raise InputError(
            f"it is not a Baywise profile workbook. That has the sheets {PROFILE_SHEETS}, and this "
            f"one has {', '.join(map(quoted, workbook.sheet_names[:20]))}. Export any profile as a "
            "workbook to get one to fill in"
        )
    return read_table(name, workbook.sheets(as_shown=True), options, notices, known)


def _read_text(
    name: str, text: str, options: ReadOptions, notices: Notices, known: KnownLayouts | None
) -> Document:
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
    return read_table(name, [delimited_sheet(text)], options, notices, known)
