"""What is on board at departure, by port, size and operator."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from baywise.formats.export.departure import Departure
from baywise.formats.export.papers.paper import PORT, Column, Entry, Paper
from baywise.model import Container

ALL, UNKNOWN = "All", "Not given"
COUNTS: dict[str, Callable[[Container], int]] = {
    "20 ft": lambda box: box.length_ft == 20,
    "30 ft": lambda box: box.length_ft == 30,
    "40 ft": lambda box: box.length_ft == 40 and not box.is_high_cube,
    "40 ft high": lambda box: box.length_ft == 40 and box.is_high_cube,
    "45 ft": lambda box: box.length_ft == 45,
    "Boxes": lambda box: 1,
    "TEU": lambda box: 1 if box.is_twenty else 2,
    "Empty": lambda box: box.empty,
    "Running reefers": lambda box: box.needs_plug,
    "Dangerous": lambda box: bool(box.dangerous_goods),
    "Out of gauge": lambda box: any(dict(box.overhang or ()).values()),
}
COLUMNS = (
    PORT,
    Column("Operator", 14),
    *(Column(title, 10) for title in (*COUNTS, "Loaded here", "Tonnes")),
)
NOTE = "A bundle counts as one box, and any box over 20 ft as two TEU."


def cargo_summary(departure: Departure) -> Paper:
    call = departure.call
    aboard = [call.by_id[box_id] for box_id in departure.stow]
    by_port: defaultdict[str, list[Container]] = defaultdict(list)
    for box in sorted(aboard, key=lambda box: call.leaves_at[box.id]):
        by_port[box.discharge_port].append(box)
    rows: list[tuple[Entry, ...]] = []
    totals = set()
    for port, boxes in (*by_port.items(), (ALL, aboard)):
        for operator, its in _by_operator(boxes):
            loaded = sum(box.id not in call.arrival for box in its)
            counts = (sum(map(count, its)) for count in COUNTS.values())
            rows.append((port, operator, *counts, loaded, sum(b.weight_kg for b in its) / 1000))
        totals.add(len(rows) - 1)
    return Paper(
        "Cargo by port and operator",
        f"On board{departure.words.when}. {NOTE}",
        COLUMNS,
        rows,
        frozenset(totals),
    )


def _by_operator(boxes: Sequence[Container]) -> Iterator[tuple[str, Sequence[Container]]]:
    """The last is all of them. One operator alone is its own total."""
    of: defaultdict[str, list[Container]] = defaultdict(list)
    for box in boxes:
        of[box.operator or UNKNOWN].append(box)
    yield from sorted(of.items(), key=lambda pair: (pair[0] == UNKNOWN, pair[0]))
    if len(of) != 1:
        yield ALL, boxes
