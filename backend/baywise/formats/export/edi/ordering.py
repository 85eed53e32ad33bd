"""Put a unit's segments into the order of a message, and keep no more of each than it allows."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from baywise.formats.edi.syntax import Segment
from baywise.formats.export.edi.directory import Omit, fitted, is_whole
from baywise.formats.export.edi.unit import Dialect


class Part(NamedTuple):
    """A segment, how often it may come, and those that may follow each one."""

    tag: str
    most: int
    followers: tuple["Part", ...] = ()


def _parts(text: str) -> tuple[Part, ...]:
    """From such as "LOC9 TMP1/RNG1", where an RNG belongs to the TMP before it."""
    found = ([Part(each[:3], int(each[3:])) for each in word.split("/")] for word in text.split())
    return tuple(first._replace(followers=tuple(rest)) for first, *rest in found)


UNIT_22 = _parts("GID1 GDS1 FTX9 MEA9 DIM9 TMP1 RNG1 LOC9 RFF1 EQD3/EQA9/NAD1")
UNIT_MOVINS = _parts("RFF99 FTX9 MEA9 DIM9 LOC9 NAD99 TMP1/RNG1 EQD99 EQA99 GID9999/GDS1")
UNIT_31 = _parts(
    "EQD1 NAD9 MEA9 HAN99 DIM9 RFF9 GDS99 FTX9 LOC9/TSR1/TDT1 TMP9/RNG1/DTM1 EQA9/NAD1"
)
SLOT_31 = _parts("FTX9 RFF9")
GOODS_22 = _parts("DGS1 FTX1")
GOODS_31 = _parts("DGS1 ATT9 MEA9 FTX9 CTA9/COM9")


class Orderer:
    def __init__(self, dialect: Dialect, omit: Omit) -> None:
        self._dialect: Dialect = dialect
        self._omit = omit
        self._fitted: dict[str, tuple[str, list[str]]] = {}

    def texts(self, segments: Sequence[Segment], parts: tuple[Part, ...]) -> Iterator[str]:
        whole = [each for each in segments if self._is_whole(each)]
        for part, blocks in zip(parts, self._blocks(whole, parts), strict=True):
            for first, *followers in blocks[: part.most]:
                yield self._text(first)
                if followers:
                    yield from self.texts(followers, part.followers)
            if blocks[part.most :]:
                self._omit(f"Only {part.most} {part.tag} fit in a group, so the rest are left out")

    def _is_whole(self, given: Segment) -> bool:
        if is_whole(given):
            return True
        self._omit(f"A {given.tag} that lacks its qualifier or its unit is left out")
        return False

    def _blocks(
        self, segments: Sequence[Segment], parts: tuple[Part, ...]
    ) -> list[list[list[Segment]]]:
        """For each part: each of its segments, with those that follow it."""
        blocks: dict[str, list[list[Segment]]] = {part.tag: [] for part in parts}
        leaders = {each.tag: part.tag for part in parts for each in part.followers}
        early: list[Segment] = []
        last = ""
        for each in segments:
            leader = leaders.get(each.tag)
            # In 3.1 a NAD is the unit's, unless the unit has one and it comes after an EQA.
            if each.tag in blocks and not (leader == last and blocks[each.tag]):
                blocks[each.tag].append([each])
                last = each.tag
            elif leader and blocks[leader]:
                blocks[leader][-1].append(each)
            else:
                early.append(each)
        for each in early:
            if found := blocks.get(leaders.get(each.tag, "")):
                found[0].append(each)
            else:
                self._omit(
                    f"The message has no place for {each.tag}+{each.get(1)}, so it is left out"
                )
        return list(blocks.values())

    def _text(self, given: Segment) -> str:
        if given.text not in self._fitted:
            losses: list[str] = []
            self._fitted[given.text] = fitted(given, self._dialect, losses.append).text, losses
        text, losses = self._fitted[given.text]
        for loss in losses:
            self._omit(loss)
        return text
