"""The segments that describe one unit of equipment, apart from the order of any one message."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from baywise.formats.cargo.manifest import slot_code
from baywise.formats.edi.goods import describes_goods
from baywise.formats.edi.syntax import Segment, parse_segment, write_segment

Dialect = Literal["2.2", "3.1"]
"""The spelling of the D.95B messages, MOVINS among them, or that of BAPLIE 3.1."""


@dataclass
class Unit:
    segments: list[Segment] = field(default_factory=list)
    goods: list[list[Segment]] = field(default_factory=list)
    """Each DGS with the segments that belong to it."""
    slot: str = ""
    """Where the source had it."""
    of_slot: list[Segment] = field(default_factory=list)
    """What 3.1 says about the slot before its first unit."""

    def find(self, tag: str, *qualifiers: str) -> list[Segment]:
        return [
            found
            for found in self.segments
            if found.tag == tag and (not qualifiers or found.get(1) in qualifiers)
        ]

    @property
    def is_breakbulk(self) -> bool:
        return bool(self.find("EQD", "BB"))

    @property
    def is_further_cell(self) -> bool:
        """It only marks a cell that break bulk reaches into, and weighs nothing."""
        return (
            self.is_breakbulk
            and not any(m.get(3, 1).strip("0.,") for m in self.find("MEA"))
            and (
                not self.find("LOC")
                or any(r.get(1, 1) != self.slot for r in self.find("RFF", "ET"))
            )
        )


def segment(*elements: str | Sequence[str]) -> Segment:
    return parse_segment(write_segment(*elements))


def changed(source: Segment, element: int, component: int, value: str) -> Segment:
    elements = [list(parts) for parts in source.elements]
    elements += [[] for _ in range(element + 1 - len(elements))]
    elements[element] += [""] * (component + 1 - len(elements[element]))
    elements[element][component] = value
    return segment(*elements)


@lru_cache(maxsize=4096)
def _parsed(text: str) -> Segment:
    """A stored segment may have been edited, so whatever needs escaping is escaped afresh."""
    parsed = parse_segment(text)
    return segment(*parsed.elements) if "'" in text or "?" in text else parsed


def split_units(texts: Iterable[str], *, weight_follows_eqd: bool) -> list[Unit]:
    """Up to 2.2 a unit starts at its LOC+147. In 3.1 and COPRAR it starts at its EQD."""
    units = [Unit()]
    in_goods = False
    for each in map(_parsed, texts):
        unit = units[-1]
        in_goods = each.tag == "DGS" or (in_goods and describes_goods(each))
        if (each.tag, each.get(1)) == ("LOC", "147"):
            units.append(Unit(slot=slot_code(each.get(2)) or ""))
        elif each.tag == "DGS":
            unit.goods.append([each])
        elif in_goods:
            unit.goods[-1].append(each)
        elif weight_follows_eqd and each.tag == "EQD" and unit.segments:
            units.append(Unit([each], slot=unit.slot))
        elif weight_follows_eqd and each.tag not in ("EQD", "CNT") and not unit.segments:
            unit.of_slot.append(each)
        elif each.tag != "CNT":
            unit.segments.append(each)
    return [unit for unit in units if unit.segments]
