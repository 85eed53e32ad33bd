"""A box's dangerous goods, from all the columns that speak of them."""

import re
from collections.abc import Sequence
from typing import Any, TypeVar

from baywise.errors import InputError
from baywise.formats.cargo.hazards import packing_group
from baywise.formats.intake.validation import quoted
from baywise.formats.tables.cells.details import Cells, Details
from baywise.formats.tables.cells.goods import Goods, goods_in, goods_or_none
from baywise.formats.tables.cells.temperatures import Temperatures
from baywise.formats.tables.review import CellError
from baywise.formats.tables.words import folded, is_no, is_yes, vocabulary
from baywise.model import DangerousGood

T = TypeVar("T")
HARMLESS = vocabulary("nonhaz nonhazardous nondg nodg notdg nonimo nondangerous general dry gen gp")
MARKS = vocabulary("dg haz imo imdg hazardous dangerous")


def read_hazards(cells: Cells, details: Details, temperatures: Temperatures) -> None:
    found, is_marked = [], False
    for at, text in dict.fromkeys([*cells.affirmed("imdg_class"), *cells.affirmed("dangerous")]):
        is_class_column = at in cells.table.all_of("imdg_class")
        if folded(text) in HARMLESS:
            continue
        if (is_yes(text) and not (text == "1" and at not in cells.table.all_of("dangerous"))) or (
            folded(text) in MARKS or not (is_class_column or goods_or_none(text))
        ):
            is_marked = True
            continue
        try:
            found.append(goods_in(text))
        except InputError as error:
            raise CellError(error.cause, at) from None
    found = list(dict.fromkeys(found))
    risks, extras = _subsidiary_risks(cells)
    goods = _together([*found, *extras])
    own = _un_numbers(cells)
    goods = goods._replace(numbers=own if {*goods.numbers} <= {*own} else goods.numbers + own)
    if not goods.classes:
        if is_marked or goods.numbers or risks or found:
            cause = "it is marked as dangerous goods but has no IMDG class"
            raise cells.error(cause, "imdg_class", "dangerous", "un_number", "subsidiary_risk")
        return
    for at, text in cells.each("dangerous"):
        if is_no(text) or folded(text) in HARMLESS:
            message = f"has {quoted(text)} for dangerous goods, but class {goods.classes[0][0]}"
            cells.warn("dangerous_goods", f"{message}. The class is used", at)
    groups = _packing_groups(cells) or goods.groups
    more = {
        "flashpoint_c": temperatures.flashpoint_c(cells),
        "technical_name": cells.text("technical_name")[:280] or None,
        "ems": re.sub(r"[\s,/]", "", cells.text("ems"))[:20] or None,
    }
    details.dangerous_goods = paired(cells, goods._replace(groups=groups), risks, more)


def paired(
    cells: Cells, goods: Goods, risks: tuple[str, ...] = (), more: dict[str, Any] | None = None
) -> list[DangerousGood]:
    """One class may have several UN numbers. Otherwise they pair off in their order."""
    classes, numbers = goods.classes, goods.numbers
    counts = f"{len(classes)} classes and {len(numbers)} UN numbers"
    if 1 < len(classes) < len(numbers):
        cause = f"it has {counts}. Give a class for each number, in the same order"
        raise cells.error(cause, "imdg_class", "un_number")
    if 0 < len(numbers) < len(classes):
        at = cells.table.columns.get("imdg_class", 0)
        cells.warn("dangerous_goods", f"has {counts}. They are paired in their order", at)
    count = max(len(classes), len(numbers))
    return [
        DangerousGood(
            imdg_class=good[0],
            subsidiary_risks=tuple(dict.fromkeys(good[1:] + risks)),
            un_number=numbers[at] if at < len(numbers) else None,
            packing_group=_nth(goods.groups, at),
            limited_quantity=goods.limited_quantity and count == 1,
            marine_pollutant=goods.marine_pollutant,
            **(more or {}),
        )
        for at in range(count)
        if (good := _nth(classes, at))
    ]


def _nth(values: Sequence[T], at: int) -> T | None:
    """A single value is for all the goods."""
    return values[0] if len(values) == 1 else values[at] if at < len(values) else None


def _together(found: Sequence[Goods]) -> Goods:
    return Goods(
        tuple(good for each in found for good in each.classes),
        tuple(number for each in found for number in each.numbers),
        tuple(group for each in found for group in each.groups),
        any(each.limited_quantity for each in found),
        any(each.marine_pollutant for each in found),
    )


def _un_numbers(cells: Cells) -> tuple[str, ...]:
    numbers: list[str] = []
    for at, text in cells.affirmed("un_number"):
        # A spreadsheet drops the leading zeros of an explosive's number.
        plain = re.sub(r"UN\W*(NO\W*)?|[.,]0\b", " ", text.upper())
        own = [n.zfill(4) for n in re.findall(r"(?<![\w.])[0-9]{1,4}(?![\w.])", plain) if int(n)]
        if re.search(r"[^\W\d]", plain):
            own = re.findall(r"(?<![\d.])[0-9]{4}(?!\d)", plain)
        if not own and plain.strip("0 "):
            raise CellError(f"{quoted(text)} is not a UN number", at)
        if re.search(r"[^\W\d]|\d{5}", plain):
            message = f"has the UN number {quoted(text)}, of which only {', '.join(own)} is read"
            cells.warn("dangerous_goods", message, at)
        numbers += own
    return tuple(numbers)


def _subsidiary_risks(cells: Cells) -> tuple[tuple[str, ...], list[Goods]]:
    """The classes, and the marks such as MP that stand among them."""
    risks: list[str] = []
    marks = []
    for at, text in cells.affirmed("subsidiary_risk"):
        if (found := goods_or_none(text)) is None:
            raise CellError(f"the subsidiary risk {quoted(text)} is not an IMDG class", at)
        risks += [each for good in found.classes for each in good]
        marks.append(found._replace(classes=()))
    return tuple(risks), marks


def _packing_groups(cells: Cells) -> tuple[str, ...]:
    for at, text in cells.affirmed("packing_group"):
        parts = re.findall(r"(?:PG ?)?(\w+)", re.sub(r"[.,]0\b", "", text.upper()))
        groups = tuple(filter(None, map(packing_group, parts)))
        if len(groups) == len(parts):
            return groups
        message = f"has the packing group {quoted(text)}, which is not I, II or III"
        cells.warn("dangerous_goods", message, at)
    return ()
