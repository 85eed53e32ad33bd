"""Notice by their values the columns that bear on the stow, whatever their headers say."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import chain, islice
from typing import NamedTuple, cast

from baywise.formats.cargo.units import CM_PER
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ColumnField
from baywise.formats.tables.cells.gauge import overhangs_in
from baywise.formats.tables.cells.goods import goods_or_none
from baywise.formats.tables.cells.remarks import bears_on_safety
from baywise.formats.tables.cells.status import CONFIRMED, fullness
from baywise.formats.tables.headers import HAZARD_HINT, meaning
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.layout.value_kinds import is_box_weight, is_locode, size_or_none
from baywise.formats.tables.numbers import Measure, measure_or_none
from baywise.formats.tables.review import Review
from baywise.formats.tables.words import NOTHING, ZERO, folded, is_no, is_yes, vocabulary, words_of

MOST_VALUES = 60
"""So many different values of a column are looked at."""
LONG_LIST = 20
LABELS: dict[str, str] = {
    "imdg_class": "IMDG classes",
    "un_number": "UN numbers",
    "dangerous": "Marks of dangerous goods",
    "temperature": "Temperatures",
    "temperature_unit": "Units of temperature",
    "weight_unit": "Units of weight",
    "overhang_unit": "Units of overhang",
    "reefer": "Marks of running reefers",
    "out_of_gauge": "Overhangs",
    "over_height": "Over-heights",
    "over_left": "Overhangs to the left",
    "over_right": "Overhangs to the right",
    "over_front": "Overhangs to the front",
    "over_back": "Overhangs to the back",
    "quantity": "Numbers of boxes",
    "full_empty": "Full or empty",
    "status": "Booking statuses",
    "weight": "Gross weights",
    "vgm": "Verified gross masses",
    "discharge_port": "Discharge ports",
    "load_port": "Load ports",
    "ignore": "Not to be read",
}
SIDES = ("over_height", "over_left", "over_right", "over_front", "over_back")
HARMLESS = vocabulary(
    "seq sequence item pos sr sl sn teu teus seal seals packages pkgs pkg pieces pcs pallets days "
    "dwell booking bkg bl ref reference voyage voy crane grade date time vent ventilation humidity "
    "o2 co2 cbm volume hs year week"
)
"""A header with one of these words says well enough that its figures are something else."""
HAZARD_WORDS = vocabulary("dg imo dgr adr class cls cl klasse clase classe класс")


class Guess(NamedTuple):
    fields: tuple[str, ...]
    """What the column may be, the likeliest first."""
    assume: str | None = None


class Column:
    def __init__(self, table: Table, rows: Sequence[Row], at: int) -> None:
        self.table, self.rows, self.at = table, rows, at
        self.header = table.headers[at]
        texts = (text for text in table.values(rows, at) if text.upper() not in NOTHING)
        self.texts = list(islice(texts, MOST_VALUES))
        self.said = [text for text in self.texts if not is_no(text)]

    @cached_property
    def filled(self) -> list[Row]:
        return [row for row in self.rows if row.texts[self.at].upper() not in NOTHING]

    def holds(self, test: Callable[[str], object]) -> bool:
        """A few slips do not change what a column is."""
        slips = (text for text in self.said if not test(text))
        return bool(self.said) and next(islice(slips, len(self.said) // 4, None), None) is None

    @cached_property
    def figures(self) -> list[Measure]:
        """Empty unless the column is one of figures."""
        return (
            [*filter(None, map(measure_or_none, self.said))] if self.holds(measure_or_none) else []
        )

    @cached_property
    def is_harmless(self) -> bool:
        numbered = enumerate(self.rows, start=1)
        counts_rows = len(self.rows) > 1 and all(r.texts[self.at] == str(n) for n, r in numbered)
        is_serial = self.header.strip(". ").lower() in ("#", "no", "nr", "n", "№", "s/n", "序号")
        return counts_rows or is_serial or not HARMLESS.isdisjoint(words_of(self.header))

    def is_only_on(self, *kinds: str) -> bool:
        table, said = self.table, {*self.said} or {*self.texts}
        codes = (
            table.text(row, "size_type") or table.text(row, "length") + table.text(row, "type")
            for row in self.rows
            if row.texts[self.at] in said
        )
        # A size that cannot be read is a slip of its own, and says nothing here.
        sizes = filter(None, (size_or_none(code) or size_or_none(code[2:]) for code in codes))
        first = next(sizes, None)
        return first is not None and all(size.kind in kinds for size in chain([first], sizes))


def notice_columns(table: Table, rows: Sequence[Row], review: Review) -> None:
    """Read each such column, or ask about it."""
    for at in table.unread():
        column = Column(table, rows, at)
        if at not in table.settled and column.texts and (guess := next(_guesses(column), None)):
            _ask(column, guess, review)


def _ask(column: Column, guess: Guess, review: Review) -> None:
    table, at = column.table, column.at
    example = (column.said or column.texts)[0]
    row = next(row for row in column.filled if row.texts[at] == example)
    likely = LABELS[guess.fields[0]] if guess.fields != SIDES else "Overhangs"
    text = (
        f"{table.title(at)} holds values such as {quoted(example)}, which may be "
        f"{likely if likely[1].isupper() else likely[0].lower() + likely[1:]}"
    )
    choices = {field: LABELS[field] for field in (*guess.fields, "ignore")}
    key = f"column {table.label(at)}"
    field = review.ask(key, text, choices, (row.number, at), assume=guess.assume, rule="column")
    table.settled.add(at)
    if field != "ignore" and not review.is_open(key):
        table.add(cast(ColumnField, field), at)


def _guesses(column: Column) -> Iterator[Guess]:
    table, texts = column.table, column.texts
    lacking = table.missing_cargo_fields()
    if not table.has("temperature_unit") and _holds_degrees(column):
        yield Guess(("temperature_unit",), "temperature_unit")
    if not table.has("weight_unit") and all(re.fullmatch(r"(?i)kg[sm]?|lb[sr]?", x) for x in texts):
        yield Guess(("weight_unit",), "weight_unit")
    if not table.has("overhang_unit") and all(
        re.fullmatch(r"(?i)[cm]?m|in(ch)?|ft", x) for x in texts
    ):
        yield Guess(
            ("overhang_unit",),
            "overhang_unit" if column.is_only_on("flat", "open_top") else "ignore",
        )
    yield from _hazard_guesses(column)
    if column.holds(is_yes):
        yield from _flag_guesses(column)
    if column.said and all(map(overhangs_in, column.said)):
        yield Guess(("out_of_gauge",), "out_of_gauge")
    if not table.has("full_empty") and column.holds(
        lambda x: len(x) > 2 and fullness(x) is not None
    ):
        yield Guess(("full_empty",), "full_empty")
    if len(texts) < 6 and (known := {text for text in texts if folded(text) in CONFIRMED}):
        confirmed = sum(row.texts[column.at] in known for row in column.filled)
        if len(column.filled) / 2 <= confirmed < len(column.filled):
            yield Guess(("status",), "status")
    # Nought is a temperature, though elsewhere it is a way of saying no.
    is_nought = all(map(ZERO.fullmatch, texts)) and not table.has("temperature")
    if is_nought and not column.is_harmless and column.is_only_on("reefer"):
        yield Guess(("temperature",))
    if "discharge_port" in lacking and column.holds(is_locode):
        yield Guess(("discharge_port", "load_port"))
    if column.figures and not column.is_harmless:
        yield from _figure_guesses(column)
        if "weight" in lacking and column.holds(is_box_weight):
            yield Guess(("weight", "vgm"))


def _holds_degrees(column: Column) -> bool:
    """F alone may be for full, so it must stand beside temperatures."""
    table = column.table
    is_unit = all(re.fullmatch(r"(?i)\W*(c|f|cel|fah|celsius|fahrenheit)", x) for x in column.texts)
    beside = table.has("temperature") and table.columns["temperature"] == column.at - 1
    return is_unit and (beside or all(table.text(row, "temperature") for row in column.filled))


def _hazard_guesses(column: Column) -> Iterator[Guess]:
    name, words = folded(column.header), words_of(column.header)
    is_named = bool(HAZARD_HINT.search(name)) or not HAZARD_WORDS.isdisjoint(words)
    if column.holds(is_yes) and (HAZARD_HINT.search(name) or {"dg", "imo"} & {*words}):
        yield Guess(("dangerous",), "dangerous")
    is_other = column.is_harmless or (name.startswith("temp") and column.is_only_on("reefer"))
    if not column.holds(goods_or_none) or (is_other and not is_named):
        return
    goods = [found for text in column.said if (found := goods_or_none(text))]
    is_spelled = any(re.search(r"(?i)\b(UN|IMO|IMDG|CL)", text) for text in column.said)
    is_sparse = len(column.filled) < len(column.rows) or len(column.said) < len(column.texts)
    if is_spelled and not is_named and len(goods) < len(column.said):
        return  # These are remarks, which are read one by one.
    if classes := {good[0] for found in goods for good in found.classes}:
        # Classes 1, 2, 4, 5 and 6 are given with their division, and bare digits count anything.
        is_telling = classes - {*"12456"} and (is_sparse or len(column.rows) < LONG_LIST)
        if is_spelled or HAZARD_HINT.search(name) or {"dg", "imo"} & {*words}:
            yield Guess(("imdg_class",), "imdg_class")
        elif column.table.has("container") or is_named or is_sparse:
            is_likely = is_named or is_telling or any("." in each for each in classes)
            others = ["temperature"] if column.is_only_on("reefer") else []
            others += SIDES if column.is_only_on("flat", "open_top") else ()
            yield Guess(("imdg_class", *others), None if is_likely or others else "ignore")
    elif all(int(number) < 3600 for found in goods for number in found.numbers):
        table = column.table
        has_class = all(table.text(row, "imdg_class") for row in column.filled)
        if is_spelled or is_named:
            yield Guess(("un_number",), "un_number")
        elif has_class or is_sparse:
            yield Guess(("un_number",), None if not table.has("un_number") else "ignore")


def _flag_guesses(column: Column) -> Iterator[Guess]:
    """A mark on some boxes. Where its header says what it is, that is read as a remark."""
    is_some = len(column.filled) < len(column.rows) or len(column.said) < len(column.texts)
    if fullness(column.header) is not None:
        yield Guess(("full_empty",), "full_empty")
    elif is_some and not column.is_harmless and not bears_on_safety(column.header):
        yield Guess(("dangerous", "reefer", "out_of_gauge"), "ignore")


def _figure_guesses(column: Column) -> Iterator[Guess]:
    table, figures = column.table, column.figures
    units = {figure.unit for figure in figures} | {meaning(column.header).unit}
    values = [figure.value for figure in figures]
    is_in_range = all(-80 <= value <= 100 for value in values)
    is_degrees = bool(units & {"C", "F"}) or min(values) < 0
    if is_in_range and (is_degrees or column.is_only_on("reefer")):
        if not table.has("temperature"):
            is_sure = is_degrees and column.is_only_on("reefer")
            yield Guess(("temperature",), "temperature" if is_sure else None)
        elif is_degrees or "temp" in folded(column.header):
            yield Guess(("temperature",), "ignore")
    elif (
        units <= {None, *CM_PER} and max(values) <= 1_400 and column.is_only_on("flat", "open_top")
    ):
        yield Guess(SIDES)
    is_count = all(value.is_integer() and 0 < value < 1_000 for value in values) and max(values) > 1
    if is_count and units == {None} and not table.has("container", "quantity"):
        yield Guess(("quantity", "imdg_class") if column.holds(goods_or_none) else ("quantity",))
