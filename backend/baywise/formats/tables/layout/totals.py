"""Tell a total by its figure, and hold the totals that a file states against its rows."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from baywise.formats.cargo.units import KG_PER
from baywise.formats.options import ColumnField
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.numbers import measure_or_none
from baywise.formats.tables.review import Review
from baywise.formats.tables.words import TOTAL, folded, says_total, vocabulary, words_of

WEIGHTS: tuple[ColumnField, ...] = ("vgm", "weight")
BOXES = vocabulary(
    "container containers cntr cntrs ctnrs ctrs box boxes unit units contenedores conteneurs "
    "contentores contenitori контейнеров 箱 柜"
)
PLAIN_LABEL = BOXES | vocabulary("grand sub sum ttl no nr number of count qty in all general")


def figures(text: str) -> tuple[float, float]:
    """The two readings of a figure such as 21.500, in kilograms if it has a unit."""
    found = measure_or_none(text)
    if found is None:
        return 0, 0
    value = found.value * KG_PER.get(found.unit or "kg", 1)
    return value * (1000 if found.or_thousands and found.unit != "t" else 1), value


class RunningSums:
    """The weight of a growing list of boxes, worked out only when it is asked for."""

    def __init__(self, table: Table, boxes: list[Row]) -> None:
        self._table, self._boxes = table, boxes
        self._sums = [(0.0, 0.0)]
        self._start = 0

    def restart(self) -> None:
        self._start = len(self._boxes)

    def is_sum(self, row: Row, *, least: int = 2) -> bool:
        """Whether it weighs as much as all the boxes above, or as those since the last total."""
        sums = self._sums
        for box in self._boxes[len(sums) - 1 :]:
            first, second = self._weight(box)
            sums.append((sums[-1][0] + first, sums[-1][1] + second))
        return any(
            stated and abs(sums[-1][way] - sums[start][way] - stated) < 1e-6 * stated
            for way, stated in enumerate(self._weight(row))
            for start in (0, self._start)
            if len(self._boxes) - start >= least
        )

    def _weight(self, row: Row) -> tuple[float, float]:
        return figures(self._table.text(row, "weight") or self._table.text(row, "vgm"))


class Listing(NamedTuple):
    table: Table
    rows: Sequence[Row]
    """Of boxes, with those that were left out."""
    notes: Sequence[Row]


class _Sums:
    """One figure of each row, added up over the groups that a total may be for."""

    def __init__(self, amounts: Sequence[tuple[int, float, Sequence[str]]]) -> None:
        ordered = sorted(amounts, key=lambda each: each[0])
        self._numbers = [number for number, _, _ in ordered]
        self._running = [0.0, *accumulate(amount for _, amount, _ in ordered)]
        self._by_label: dict[str, float] = defaultdict(float)
        for _, amount, labels in ordered:
            for label in labels:
                self._by_label[folded(label)] += amount

    def between(self, first: int, last: int) -> float:
        start, stop = (bisect_left(self._numbers, number) for number in (first, last + 1))
        return self._running[stop] - self._running[start]

    def readings(self, row: Row, spans: Sequence[tuple[int, int]]) -> list[float]:
        labels = {*words_of(" ".join(row.texts)), *map(folded, row.texts)} & self._by_label.keys()
        return [self.between(*span) for span in spans] + [self._by_label[x] for x in labels if x]


def check_totals(listings: Sequence[Listing], titles: Sequence[Row], review: Review) -> None:
    """Warn of a stated count or weight that no group of rows adds up to."""
    if not titles and not any(listing.notes for listing in listings):
        return
    sums: dict[tuple[ColumnField, int], _Sums] = {}

    def added(field: ColumnField, way: int) -> _Sums:
        if (field, way) not in sums:
            sums[field, way] = _Sums(list(_amounts(listings, field, way, review)))
        return sums[field, way]

    whole = 1, len(review.sheet.rows)
    for table, _, notes in (Listing(listings[0].table, (), titles), *listings):
        body, last = table.section.body, 0
        for row in notes:
            spans = [whole, (body.start, body.stop), (body.start, row.number)]
            spans += [(last or body.start, row.number)] if row.number in body else []
            last = row.number
            for field, at, stated in _stated(table, row):
                ways = [added(field, way).readings(row, spans) for way in range(6)]
                slack = 0 if field == "quantity" else 0.001
                if all(abs(x - y) > slack * y for way in ways for x in way for y in stated):
                    near = min(ways[0][: len(spans)], key=lambda x: abs(x - stated[0]))
                    what = "boxes" if field == "quantity" else "as the total weight"
                    message = f"it states {stated[0]:.10g} {what}, but the rows add up to"
                    review.warn("total", f"{message} {near:.10g}", (row.number, at))


def _amounts(
    listings: Sequence[Listing], field: ColumnField, way: int, review: Review
) -> Iterator[tuple[int, float, Sequence[str]]]:
    """Ways 0 to 2 take a figure as it is, with a decimal mark, and for each box of its row.
    Ways 3 to 5 do the same, and also count the rows that were left out."""
    for table, rows, _ in listings:
        for row in rows:
            if way < 3 and review.fates.get(row.number) != "box":
                continue
            is_counted = table.text(row, "quantity") and not table.text(row, "container")
            count = figures(table.text(row, "quantity"))[0] if is_counted else 1
            if field == "quantity":
                # Beside container numbers, a quantity and its total count packages.
                amount = figures(table.text(row, field))[0] if way % 3 else count
            else:
                amount = figures(table.text(row, field))[way % 3 == 1] * (
                    count if way % 3 == 2 else 1
                )
            labels = [table.text(row, name) for name in ("discharge_port", "size_type", "type")]
            yield row.number, amount, labels


def _stated(table: Table, row: Row) -> Iterator[tuple[ColumnField, int, tuple[float, ...]]]:
    texts = list(dict.fromkeys(filter(None, row.texts)))
    words = words_of(re.sub(r"(?<=\d)(?=[^\W\d])", " ", " ".join(texts)[:300]))
    labels = [word for word in words if not word.isdecimal()]
    is_total = any(map(says_total, texts))
    is_in_table = row.number in table.section.body
    weighed = [table.columns[field] for field in WEIGHTS if table.has(field) and is_in_table]
    for field in WEIGHTS if is_in_table and (is_total or len(texts) < 4) else ():
        if any(stated := figures(table.text(row, field))) and (is_total or stated[0] > 100):
            yield field, table.columns[field], stated
    if not all(word in PLAIN_LABEL or TOTAL.search(word) for word in labels):
        counted = re.search(r"(?<![\w.,'/-])(\d{1,5}) ?([^\W\d]+)\W*$", texts[0]) if texts else None
        if counted and folded(counted[2]) in BOXES and counted[1] not in ("20", "40", "45"):
            yield "quantity", row.texts.index(texts[0]), (float(counted[1]),)
        return
    own = [table.columns[field] for field in ("quantity", "container") if table.has(field)]
    others = [
        (at, found[0])
        for at, text in enumerate(row.texts)
        if at not in weighed and (found := re.findall(r"(?<![\d.,])\d{1,5}(?![\d.,'’])", text))
    ]
    counts = [each for each in others if each[0] in own] or others[: len(others) == 1]
    for at, count in counts[:1] if is_total or not BOXES.isdisjoint(labels) else ():
        is_other_sum = is_in_table and at not in own and at in table.unread() and len(texts) > 2
        if not is_other_sum and (at in own or len(texts) <= 2 or not is_in_table):
            yield "quantity", at, (float(count),)
