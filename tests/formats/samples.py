"""Small files for the readers' tests. Their container numbers have right check digits."""

from itertools import chain

import pytest

from baywise.errors import InputError
from baywise.formats import ReadOptions, read_file

A, B, C, D = "TSTU0000014", "TSTU0000020", "TSTU0000035", "TSTU0000040"
SHIP = "TDT+20+7E+++ABC+++9000003:146::NORDIC"


def message(kind, *segments):
    body = [f"UNH+1+{kind}", *segments]
    return [*body, f"UNT+{len(body) + 1}+1"]


def interchange(*messages, sender="ABC"):
    segments = [f"UNB+UNOA:2+{sender}+T+260105:0900+1", *chain(*messages), "UNZ+1+1"]
    return "".join(f"{segment}'\n" for segment in segments)


def baplie(*groups, kind="BAPLIE:D:95B:UN:SMDG22", head=(SHIP, "LOC+5+Z", "LOC+61+A")):
    return interchange(message(kind, "BGM++1+9", *head, *(s for g in groups for s in g)))


def slot(code, number, *more, size="42G1", port="B", weight="MEA+WT++KGM:10000"):
    """A slot group of BAPLIE 2.2."""
    ports = ["LOC+9+Z", f"LOC+11+{port}"]
    return [f"LOC+147+{code}::5", weight, *ports, f"EQD+CN+{number}+{size}+++5", *more]


def order(number, *more, size="42G1", port="B", weight_kg=10000):
    """A box in a COPRAR."""
    equipment = f"EQD+CN+{number}+{size}++2+5"
    return [equipment, f"LOC+11+{port}", f"MEA+AAE+G+KGM:{weight_kg}", *more]


def coprar_message(*groups, begin="BGM+121+1+9", head=()):
    segments = (begin, *head, SHIP, "LOC+9+A", *(s for g in groups for s in g))
    return message("COPRAR:D:00B:UN:SMDG20", *segments)


def coprar(*groups, sender="ABC", **more):
    return interchange(coprar_message(*groups, **more), sender=sender)


def read(data, name="file", **options):
    data = data.encode() if isinstance(data, str) else data
    return read_file(name, data, options=ReadOptions(**options))


def refusal(data, **options):
    with pytest.raises(InputError) as caught:
        read(data, **options)
    assert caught.value.file == "file"
    return caught.value


def warned(result):
    """The rule and place of each warning."""
    return [(notice.rule, notice.place) for notice in result.warnings]


def projection(code, size="42G1", port="B", weight_kg=12500, number="", more=()):
    """A slot in a MOVINS, or in a BAPLIE of projections."""
    return slot(code, number, *more, size=size, port=port, weight=f"MEA+WT++KGM:{weight_kg}")


def movins(**sections):
    body = (s for code, groups in sections.items() for s in (f"HAN+{code}", *chain(*groups)))
    return interchange(message("MOVINS:D:95B:UN:SMDG20", "BGM++1+9", SHIP, "LOC+5+A", *body))
