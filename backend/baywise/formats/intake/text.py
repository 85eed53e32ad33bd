"""Bytes to text, in whatever encoding the file was saved."""

import codecs
import re

from baywise.errors import InputError
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import quoted

BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
EDIFACT_CHARACTER_SETS = {
    b"C": "cp1252",
    b"D": "iso8859-2",
    b"E": "iso8859-5",
    b"F": "iso8859-7",
    b"K": "iso8859-9",
}
"""By the last letter of UNB's syntax identifier. Windows-1252 has all the letters of Latin-1."""
CODE_PAGES = ["cp1252", "cp1251", "cp1250", "cp1253", "gb18030", "big5", "cp932", "cp949"]
SAMPLE_BYTES = 4096
CONTROLS = re.compile(r"[\x01-\x08\x0e-\x19]")
UNDECODED = re.compile("[\udc80-\udcff]")


def decode(data: bytes, encoding: str | None, notices: Notices) -> str:
    encoding = encoding or _marked_encoding(data)
    if encoding:
        text = _decode_as(data, encoding)
    else:
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            text = _decode_legacy(data, notices)
    # Old programs pad a file or its fields with NULs, or end it with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\0\x1a")
    if text.count("\0") > len(text) / 10 or len(CONTROLS.findall(text[:SAMPLE_BYTES])) > 50:
        raise InputError("it is neither text nor a workbook")
    return text.replace("\0", "")


def with_plain_line_breaks(text: str) -> str:
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:SAMPLE_BYTES].rstrip(b"\0")
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < len(sample) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        text = data.decode(encoding)
        text.encode("utf-8")
    except UnicodeError as error:
        place = f"byte {error.start + 1}" if isinstance(error, UnicodeDecodeError) else None
        raise InputError(f"it is not valid {encoding} text", place=place) from None
    except (LookupError, ValueError):
        raise InputError(f"{quoted(encoding)} is not a known encoding") from None
    return text


def _decode_legacy(data: bytes, notices: Notices) -> str:
    declared = re.search(rb"UNB.UNO([A-Z])", data[:SAMPLE_BYTES])
    encoding = EDIFACT_CHARACTER_SETS.get(declared[1]) if declared else None
    mostly = data.decode("utf-8", errors="surrogateescape")
    stray = len(UNDECODED.findall(mostly))
    if encoding is None and len(mostly) - len(mostly.encode("ascii", errors="ignore")) > 3 * stray:
        notices.add(
            "encoding", "a few letters are not UTF-8 like the rest. They were read as cp1252"
        )
        return UNDECODED.sub(
            lambda x: bytes([ord(x[0]) & 0xFF]).decode("cp1252", "replace"), mostly
        )
    if encoding is None:
        encoding = _likely_code_page(data)
        notices.add(
            "encoding",
            f"the text is not UTF-8 and was read as {encoding}. If letters look wrong, "
            "give the encoding",
        )
    return data.decode(encoding, errors="replace")


def _likely_code_page(data: bytes) -> str:
    # Western text has its accented letters one or two at a time, which is too little for a
    # detector to go on. Other scripts come in runs.
    if not re.search(rb"[\x80-\xff]{4}", data):
        return "cp1252"
    # A detector cannot tell Chinese from Korean in a few words, and Chinese lists are commoner.
    if "\ufffd" not in data.decode("gb2312", errors="replace"):
        return "gb18030"
    from charset_normalizer import from_bytes

    foreign = [line for line in data[: 64 * SAMPLE_BYTES].splitlines() if not line.isascii()]
    best = from_bytes(b"\n".join(foreign[:200]), cp_isolation=CODE_PAGES).best()
    return best.encoding if best else "cp1252"
