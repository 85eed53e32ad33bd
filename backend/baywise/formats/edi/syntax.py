"""EDIFACT syntax (ISO 9735): text to segments, and segments to text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.intake.bounds import MAX_SEGMENT_LENGTH, MAX_SEGMENTS, require_at_most
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import quoted

Elements = tuple[tuple[str, ...], ...]

FREE_TEXT_TAGS = frozenset({"FTX", "NAD", "TDT", "LOC", "CTA", "UNB", "RFF", "ATT", "HAN", "SEL"})
CARGO_TAGS = "LOC|MEA|EQD|EQA|DGS|TMP|RNG|DIM|RFF|NAD|FTX|HAN|SEL|CNT|UNT"
SEGMENT_START = re.compile(
    r"DGS\+IMD|LOC\+(?:147|[0-9]{1,2})\+|MEA\+(?:WT|VGM|AAE)\+|EQ[DA]\+(?:CN|BB)|TMP\+2|DIM\+[0-9]+\+"
    r"|RNG\+[0-9]\+|FTX\+[A-Z]{3}\+|NAD\+C[AF]\+|RFF\+[A-Z]{2,3}:|CNT\+[0-9]+:|UNT\+[0-9]+\+"
    r"|TDT\+[123]0\+|DTM\+[0-9]+:|HAN\+(?:[A-Z]{3}:HANDLING|(?:LOA|DIS|RES|SHI|COD|VOI)$)"
)
"""What can only be the start of a segment, even in the middle of another."""
LOST_TERMINATOR = "has lost its terminator. What follows is read as the next segment"
_ESCAPES = str.maketrans({mark: f"?{mark}" for mark in "?+:'"})


class Separators(NamedTuple):
    component: str = ":"
    element: str = "+"
    release: str = "?"
    terminator: str = "'"


DEFAULT_SEPARATORS = Separators()
LEVEL_B_SEPARATORS = Separators("\x1f", "\x1d", "", "\x1c")


class Segment(NamedTuple):
    number: int
    """Its place in the file, from 1."""
    tag: str
    elements: Elements
    """The tag is element 0."""
    text: str
    """With the default separators and without its terminator."""
    qualifier: str
    """Its first value, which says what most segments are about."""

    def get(self, element: int, component: int = 0) -> str:
        """One value without its padding, or "" where there is none."""
        try:
            return self.elements[element][component].strip()
        except IndexError:
            return ""

    @property
    def place(self) -> str:
        return f"segment {self.number}"


def escape(text: str) -> str:
    return text.translate(_ESCAPES)


def write_segment(*elements: str | Sequence[str]) -> str:
    """The tag and its elements, escaped and without a terminator. Empty ends are left off."""
    written = [
        ":".join(
            _trimmed([escape(part) for part in ([parts] if isinstance(parts, str) else parts)])
        )
        for parts in elements
    ]
    return "+".join(_trimmed(written))


def parse_segment(text: str) -> Segment:
    """One segment as `write_segment` and `EdiSource` hold it."""
    elements = _split(text, DEFAULT_SEPARATORS)
    return Segment(1, elements[0][0], elements, text, elements[1][0] if elements[1:] else "")


def is_edifact(text: str) -> bool:
    return re.match(r"\s*(UNA[^\w\s]|UN[BH][+\x1d])", text) is not None


def tokenize(text: str, notices: Notices | None = None) -> list[Segment]:
    """Line breaks mean nothing, wherever they fall."""
    notices = notices or Notices()
    marks, text = _separators(text.lstrip())
    if marks.terminator in "\r\n":
        marks, text = marks._replace(terminator="\n"), re.sub(r"[\r\n]+", "\n", text + "\n")
    else:
        text = _mend_line_ends(text.replace("\r", ""), marks, notices).replace("\n", "")
    require_at_most(text.count(marks.terminator), MAX_SEGMENTS, "segments")
    is_default = marks == DEFAULT_SEPARATORS
    known: dict[str, tuple[str, Elements, str, str]] = {}
    segments: list[Segment] = []
    number = 0
    for raw in _raw_segments(text, marks, notices):
        parsed, number = known.get(raw), number + 1
        if parsed is None:
            if len(raw) > MAX_SEGMENT_LENGTH:
                cause = f"it is longer than {MAX_SEGMENT_LENGTH:,} characters"
                raise InputError(cause, place=f"segment {number}")
            elements = _split(raw, marks)
            standard = raw if is_default and "?" not in raw else write_segment(*elements)
            if SEGMENT_START.search(standard, 4):
                segments += _parted(standard, number, notices)
                number = len(segments)
                continue
            qualifier = elements[1][0].strip() if len(elements) > 1 else ""
            parsed = known[raw] = raw[:3], elements, standard, qualifier
        # This skips the named tuple's constructor, which takes a third of the time here.
        segments.append(tuple.__new__(Segment, (number, *parsed)))
    return segments


def _parted(text: str, number: int, notices: Notices) -> list[Segment]:
    """The segments that ran together where a terminator was lost."""
    starts = [found.start() for found in SEGMENT_START.finditer(text, 4)]
    parts = [text[start:end].rstrip() for start, end in pairwise([0, *starts, len(text)])]
    for at, part in enumerate(parts[:-1]):
        notices.add("syntax", f"{quoted(part)} {LOST_TERMINATOR}", f"segment {number + at}")
    return [parse_segment(part)._replace(number=number + at) for at, part in enumerate(parts)]


def _mend_line_ends(text: str, marks: Separators, notices: Notices) -> str:
    """Where most lines end a segment, one that is followed by a tag has lost its terminator."""
    lines, ended = text.count("\n"), text.count(marks.terminator + "\n")
    if ended == lines or ended * 2 < lines:
        return text
    starts = re.compile(rf"\s*({CARGO_TAGS}|GDS|GID|EQN|ATT|UNH|UNZ|BGM){re.escape(marks.element)}")
    rows = text.split("\n")
    for at, (row, following) in enumerate(pairwise(rows)):
        is_open = row.strip() and not row.rstrip().endswith(
            (marks.terminator, f"FTX{marks.element}")
        )
        if is_open and starts.match(following):
            notices.add("syntax", f"{quoted(row)} {LOST_TERMINATOR}", f"line {at + 1}")
            rows[at] = row.rstrip() + marks.terminator
    return "\n".join(rows)


def _trimmed(parts: list[str]) -> list[str]:
    while parts and not parts[-1]:
        parts.pop()
    return parts


def _separators(text: str) -> tuple[Separators, str]:
    if text.startswith("UNB\x1d"):
        return LEVEL_B_SEPARATORS, text
    if not text.startswith("UNA"):
        return DEFAULT_SEPARATORS, text
    advice = text[3:9].ljust(6)
    marks = Separators(advice[0], advice[1], advice[3].strip(), advice[5])
    if len(set(marks)) < len(marks) or any(mark.isalnum() or mark == " " for mark in marks):
        raise InputError(f"{quoted(text[:9])} does not name four different separators", place="UNA")
    return marks, text[9:]


def _pieces(text: str, marks: Separators) -> list[str]:
    """What lies between terminators that are not escaped."""
    if not marks.release or marks.release + marks.terminator not in text:
        return text.split(marks.terminator)
    pieces: list[str] = []
    held: list[str] = []
    for piece in text.split(marks.terminator):
        held.append(piece)
        if (len(piece) - len(piece.rstrip(marks.release))) % 2 == 0:
            pieces.append(marks.terminator.join(held))
            held = []
    return [*pieces, marks.terminator.join(held)] if held else pieces


def _raw_segments(text: str, marks: Separators, notices: Notices) -> Iterable[str]:
    *pieces, rest = _pieces(_mend_bare_release(text, marks, notices), marks)
    if rest.strip().startswith(("UNZ", "UNT")):
        pieces.append(rest)
    elif rest.strip() and not any(piece.lstrip().startswith("UNZ") for piece in pieces[-3:]):
        cause = f"the file is cut off: {quoted(rest.strip())} has no {marks.terminator} at its end"
        raise InputError(cause, place=f"segment {len(pieces) + 1}")
    if all(
        re.fullmatch(rf"[A-Z]{{3}}{re.escape(marks.element)}", s) for s in {p[:4] for p in pieces}
    ):
        return pieces
    return _rejoined(pieces, marks, notices)


def _rejoined(pieces: list[str], marks: Separators, notices: Notices) -> Iterator[str]:
    """A bare apostrophe in free text ends no segment, as what follows it has no tag."""
    starts_segment = re.compile(rf"\s*[A-Z]{{3}}{re.escape(marks.element)}|\s*UN[ST]$").match
    held: list[str] = []
    count = 0
    for piece in pieces:
        if starts_segment(piece):
            if held:
                yield (marks.release + marks.terminator).join(held)
            held, count = [piece.lstrip()], count + 1
        elif not piece.strip():
            continue
        elif held and held[0][:3] in FREE_TEXT_TAGS and marks.release:
            held.append(piece)
            message = f"the {marks.terminator} before {quoted(piece)} was taken as part of the text"
            notices.add("syntax", message, f"segment {count}")
        elif not (held and held[0].startswith("UNZ")):
            raise InputError(f"{quoted(piece)} is not a segment", place=f"segment {count + 1}")
    if held:
        yield (marks.release + marks.terminator).join(held)


def _mend_bare_release(text: str, marks: Separators, notices: Notices) -> str:
    """Text that ends in an unescaped ? would swallow the next segment, which may be a DGS."""
    if not marks.release or marks.release + marks.terminator not in text:
        return text
    release, terminator, element = map(re.escape, (marks.release, marks.terminator, marks.element))
    odd_run = rf"(?<!{release}){release}(?:{release}{release})*+"
    pattern = rf"{odd_run}(?={terminator}(({CARGO_TAGS}){element}[^{terminator}]{{1,30}}))"

    def mend(found: re.Match[str]) -> str:
        message = f"the {marks.release} before {quoted(found[1])} was taken as part of the text"
        notices.add("syntax", message)
        return found[0] + marks.release

    return re.sub(pattern, mend, text)


def _split(raw: str, marks: Separators) -> Elements:
    if not marks.release or marks.release not in raw:
        return tuple([tuple(part.split(marks.component)) for part in raw.split(marks.element)])
    elements: list[list[list[str]]] = [[[]]]
    characters = iter(raw)
    for character in characters:
        if character == marks.element:
            elements.append([[]])
        elif character == marks.component:
            elements[-1].append([])
        else:
            elements[-1][-1].append(
                next(characters, "") if character == marks.release else character
            )
    return tuple(tuple("".join(part) for part in element) for element in elements)
