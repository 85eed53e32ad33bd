"""Check an interchange against the UN directory, with nothing of the product's reader or writer."""

import re
from functools import cache
from pathlib import Path

ENCODINGS = {"UNOA": "ascii", "UNOC": "latin-1", "UNOY": "utf-8"}
LEVEL_A = re.compile(r"""[A-Z0-9 .,\-()/='+:?!"%&*;<>\n]*""")


@cache
def directory():
    text = Path(__file__).with_suffix(".txt").read_text(encoding="ascii").replace("\n ", "")
    rows = (line.split() for line in text.splitlines() if not line.startswith("#"))
    return {(version, name): rest for version, name, *rest in rows}


def faults(data):
    text = data.decode(ENCODINGS[data[4:8].decode()])
    found = ["it is not all UNOA"] if "UNOA" in text[:9] and not LEVEL_A.fullmatch(text) else []
    lines = text.removesuffix("'\n").split("'\n")
    opening, *body, closing = segments = [split(line) for line in lines]
    version = opening[1][1]
    starts = [at for at, each in enumerate(body) if each[0] == ("UNH",)]
    if closing != (("UNZ",), (str(len(starts)),), opening[5]):
        found.append("UNZ does not close UNB")
    found += field_faults(opening, version)
    for start, end in zip(starts, [*starts[1:], len(body)], strict=True):
        found += message_faults(body[start:end])
    return found + [f"{each[0][0]} is empty" for each in segments if not each[1:]]


@cache
def split(line):
    marked = re.sub(r"\?(.)|([+:'])", lambda m: m[1] or {"+": "\1", ":": "\2"}[m[2]], line)
    return tuple(tuple(element.split("\2")) for element in marked.split("\1"))


def message_faults(segments):
    kind, _, release, *_ = segments[0][2]
    tags = [each[0][0] for each in segments]
    found = [fault for each in set(segments) for fault in field_faults(each, release)]
    at = follow(structure(iter(directory()[release, kind])), tags, 0, found)
    if at < len(tags):
        found.append(f"{tags[at]} is out of place in segment {at + 1}")
    if segments[-1][1:] != ((str(len(segments)),), segments[0][1]):
        found.append("UNT does not close UNH")
    transport = segments[tags.index("TDT")]
    if not (transport[5][0] and transport[8][0]):
        found.append("TDT lacks the carrier or the ship's id")
    return found


def structure(words):
    """Each part is whether it is mandatory, its most repeats, and its tag or its own parts."""
    parts = []
    while (word := next(words, ")")) != ")":
        count, name = word[1:].split(".")
        parts.append((word[0] == "M", int(count), structure(words) if name == "(" else name))
    return parts


def follow(parts, tags, at, found):
    for is_mandatory, most, part in parts:
        first, count = part if isinstance(part, str) else part[0][2], 0
        while count < most and tags[at : at + 1] == [first]:
            at, count = at + 1 if part is first else follow(part, tags, at, found), count + 1
        if is_mandatory and not count:
            found.append(f"{first} is missing before segment {at + 1}")
    return at


def field_faults(segment, version):
    tag = segment[0][0]
    layout = directory().get((version, tag)) or directory().get(("any", tag), [])
    if len(segment) - 1 > len(layout):
        yield f"{tag} has too many elements"
    for at, element in enumerate(layout, start=1):
        values = segment[at] if at < len(segment) else ()
        status, *fields = element.split(":") if ":" in element else ("M", element)
        if len(values) > len(fields):
            yield f"element {at} of {tag} has too many components"
        if status == "M" or any(values):
            for field, value in zip(fields, [*values, *[""] * len(fields)], strict=False):
                if not fits(value, field):
                    yield f"{value!r} in element {at} of {tag} is not {field}"


def fits(value, field):
    kind, is_variable, length, needed = re.fullmatch(r"(a?n?)(\.\.)?(\d+)(!?)", field).groups()
    if not value:
        return not needed
    if kind == "n" and not re.fullmatch(r"-?\d+([.,]\d+)?", value):
        return False
    size = len(re.sub(r"\D", "", value) if kind == "n" else value)
    return size <= int(length) if is_variable else size == int(length)
