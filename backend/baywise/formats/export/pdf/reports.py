"""The pages of text: the summary, and a work list for each crane."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest

from baywise.formats.export.departure import LAST_WORD, Departure, Words, counted
from baywise.formats.export.move_list import MoveRow, crane_lists, move_rows
from baywise.formats.export.papers import Paper
from baywise.formats.export.pdf.flow import LEADING, SIZE, Flow
from baywise.formats.export.pdf.pages import ALARM, CAUTION, FAINT, GREY, INK, Pages
from baywise.formats.export.pdf.style import Styles
from baywise.formats.export.summary import (
    Figure,
    ballast_figures,
    cost_figures,
    limit_figures,
    stability_figures,
    work_figures,
)
from baywise.formats.export.warning_kinds import by_kind
from baywise.model import Finding

MOST_WARNINGS_OF_A_RULE = 8
NAME_WIDTH = 170
PORT_COLUMNS = ("20 ft", "40 ft", "45 ft", "Reefers", "Dangerous", "Loaded here", "Tonnes")
WORK_COLUMNS = {
    **{"Move": 32, "Start": 42, "Kind": 48, "Container": 76, "Type": 34, "Tonnes": 36},
    **{"Port": 46, "Slot": 56, "From yard": 66, "Remarks": 349},
}
"""With their widths."""


def draw_summary(
    pages: Pages, styles: Styles, departure: Departure, papers: Sequence[Paper]
) -> None:
    plan, words = departure.plan, departure.words
    flow = Flow(pages, words.heading)
    warnings = by_kind(plan.warnings)
    if plan.seaworthy:
        but = ", but it does not keep every margin" if warnings.imprudent else ""
        flow.paragraph(
            f"{words.subject} breaks none of the rules that were checked{but}. {LAST_WORD}"
        )
    if departure.estimate_note:
        flow.paragraph(
            f"{departure.estimate_note}. So is every figure that comes from them.", ALARM
        )
    flow.paragraph(f"Ports in order: {', '.join(departure.ports)}")
    _listing(flow, words.violations, [finding.message for finding in plan.violations], ALARM)
    _listing(flow, "Margins that are not kept", list(_abridged(warnings.imprudent, words)), CAUTION)
    work = [("Work", work_figures(departure)), ("What the stow costs", cost_figures(plan.costs))]
    ship = [(words.condition, [*stability_figures(departure), *limit_figures(departure)])]
    _figures(flow, *((work, ship) if styles.has_work else (ship,)))
    _cargo_by_port(flow, styles, departure)
    if empty := [f"{paper.title}: none." for paper in papers if not paper.rows]:
        flow.paragraph(" ".join(empty))
    _listing(flow, "Ballast to change", [": ".join(tank) for tank in ballast_figures(departure)])
    _listing(flow, "Left behind", _by_reason(plan.left_behind_reasons))
    _listing(flow, "Warnings", list(_abridged(warnings.others, words)))
    _listing(flow, "Estimated or not checked", list(_abridged(warnings.gaps, words)))


def draw_work_lists(pages: Pages, departure: Departure) -> None:
    for crane, rows in crane_lists(move_rows(departure)).items():
        flow = Flow(pages, f"Crane {crane}")
        flow.paragraph(f"{counted(len(rows), 'move')}, ending {rows[-1].end} after work starts.")
        for at, row in enumerate(rows):
            if flow.next_line() or not at:
                _work_line(flow, list(WORK_COLUMNS), bold=True)
                flow.next_line()
            if not at or abs((row.bay or 0) - (rows[at - 1].bay or 0)) > 2:
                y = flow.y + LEADING - 3
                pages.line(flow.room.x, y, flow.room.right, y, GREY)
            _work_line(flow, _work_texts(row))


def _work_texts(row: MoveRow) -> list[str]:
    slot = f"{row.slot[:3]} {row.slot[3:5]} {row.slot[5:]}" if row.slot else ""
    tonnes = f"{(row.weight_kg or 0) / 1000:.1f}"
    box = row.container, row.size_type, tonnes, row.discharge_port
    texts = str(row.number), row.start, row.kind, *box, slot, row.yard_from, row.remarks
    return [text or "" for text in texts]


def _work_line(flow: Flow, texts: Sequence[str], *, bold: bool = False) -> None:
    x = flow.room.x
    for text, width in zip(texts, WORK_COLUMNS.values(), strict=True):
        flow.pages.text(x, flow.y, text, 8, bold=bold, room=width - 4)
        x += width


def _figures(flow: Flow, *columns: Sequence[tuple[str, Sequence[Figure]]]) -> None:
    """Side by side, each column as titled groups."""
    lines = [
        [line for title, its in groups if its for line in (("", ""), ("", title), *its)][1:]
        for groups in columns
    ]
    flow.y -= LEADING / 2
    width = flow.room.width / len(columns)
    for side_by_side in zip_longest(*lines, fillvalue=("", "")):
        flow.next_line()
        for column, (name, value) in enumerate(side_by_side):
            x = flow.room.x + column * width
            if name:
                flow.pages.text(x, flow.y, name, SIZE, colour=GREY, room=NAME_WIDTH - 5)
                flow.pages.text(x + NAME_WIDTH, flow.y, value, SIZE, room=width - NAME_WIDTH - 5)
            else:
                flow.pages.text(x, flow.y, value, 10, bold=True)


def _cargo_by_port(flow: Flow, styles: Styles, departure: Departure) -> None:
    pages, left = flow.pages, flow.room.x
    flow.title(f"On board{departure.words.when}")
    titles = [title for title in PORT_COLUMNS if styles.has_work or title != "Loaded here"]
    for column, title in enumerate(titles):
        pages.text(left + 180 + 70 * column, flow.y, title, SIZE, colour=GREY, align="right")
    aboard = [departure.call.by_id[box_id] for box_id in departure.stow]
    for port in (*styles.ports, None):
        boxes = [box for box in aboard if port in (None, box.discharge_port)]
        counts = (
            *(sum(box.length_ft in feet for box in boxes) for feet in ((20,), (30, 40), (45,))),
            sum(box.needs_plug for box in boxes),
            sum(bool(box.dangerous_goods) for box in boxes),
            sum(box.id not in departure.call.arrival for box in boxes),
            round(sum(box.weight_kg for box in boxes) / 1000),
        )
        flow.next_line()
        pages.line(left, flow.y + LEADING - 3, left + 600, flow.y + LEADING - 3, FAINT)
        if port:
            styles.draw_swatch(pages, left, flow.y, port)
        pages.text(left + 16, flow.y, port or "All", SIZE, bold=not port, room=130)
        by_title = dict(zip(PORT_COLUMNS, counts, strict=True))
        for column, count in enumerate(map(by_title.get, titles)):
            x = left + 180 + 70 * column
            pages.text(x, flow.y, f"{count:,}", SIZE, bold=not port, align="right")


def _listing(flow: Flow, title: str, lines: Sequence[str], colour: str = INK) -> None:
    if lines:
        flow.title(title, colour)
    for line in lines:
        flow.paragraph(line, colour)


def _by_reason(reasons: Mapping[str, str]) -> list[str]:
    boxes: dict[str, list[str]] = {}
    for box_id, reason in reasons.items():
        boxes.setdefault(reason, []).append(box_id)
    return [f"{reason}: {', '.join(ids)}" for reason, ids in boxes.items()]


def _abridged(warnings: Sequence[Finding], words: Words) -> Iterator[str]:
    counts: Counter[str] = Counter()
    for finding in warnings:
        counts[finding.rule] += 1
        if counts[finding.rule] <= MOST_WARNINGS_OF_A_RULE:
            yield finding.message
    for rule, count in counts.items():
        if (more := count - MOST_WARNINGS_OF_A_RULE) > 0:
            yield f"And {more:,} more of the kind {rule}. {words.full_list}"
