"""The weights of a table, whose unit may be in the header, in the cells, or nowhere."""

from collections.abc import Mapping, Sequence
from statistics import median

from baywise.errors import InputError
from baywise.formats.cargo.draft import HEAVIEST_KG
from baywise.formats.cargo.units import KG_PER, kilograms
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ColumnField, WeightUnit
from baywise.formats.tables.headers import UNITS
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.numbers import Measure, measure
from baywise.formats.tables.review import CellError, Review
from baywise.formats.tables.words import (
    NOT_AVAILABLE,
    NOTHING,
    is_no,
    is_yes,
    says_total,
    vocabulary,
    words_of,
)

MOST_TONNES = 100
"""No box weighs more tonnes than this, or fewer kilograms."""
LIGHTEST_KG = 1_700
AGREEING_KG = 500
"""Two weights of one box may differ by this much without a warning."""
UNIT_CHOICES = {"kg": "Kilograms", "t": "Tonnes", "lb": "Pounds"}
EACH = vocabulary("each per unit avg average je pro")
GROSS: tuple[ColumnField, ...] = ("vgm", "weight")
FIELDS: tuple[ColumnField, ...] = (*GROSS, "tare", "cargo_weight", "max_gross")


class Weights:
    """By row number. The verified gross mass is used wherever there is one."""

    def __init__(
        self,
        table: Table,
        rows: Sequence[Row],
        counts: Mapping[int, int],
        unit: WeightUnit | None,
        review: Review,
    ) -> None:
        self._table, self._counts, self._unit, self._review = table, counts, unit, review
        self.errors: dict[int, CellError] = {}
        self._is_summed = not table.has(*GROSS)
        self._of = {
            field: self._column(field, rows) if table.has(field) else {} for field in FIELDS
        }
        tares, cargo = self._of["tare"], self._of["cargo_weight"]
        self._sums = {number: kg + cargo[number] for number, kg in tares.items() if number in cargo}
        self.kg = self._of["weight"] | self._of["vgm"]
        if self._is_summed and table.has("tare") and table.has("cargo_weight"):
            self.kg = tares | self._sums
            message = "it has no gross weights, so each box's tare and cargo are added up"
            review.warn("weight", message, table.head(table.columns["tare"]))
        # A VGM column may only say yes, of the weight beside it.
        self.verified = {*self._of["vgm"]}
        for at in table.all_of("vgm"):
            self.verified.update(
                r.number for r in rows if r.number not in self._of["vgm"] and is_yes(r.texts[at])
            )
        self.has_rivals = sum(map(bool, self._of.values())) > 1
        self._settle_merged(rows)

    def compare(self, number: int, name: str) -> None:
        """Warn where the row's other weights speak against the one that is used."""
        kg, of = self.kg[number], self._of
        gross, tare, most = (
            of[field].get(number) for field in FIELDS[1:] if field != "cargo_weight"
        )
        doubts: list[tuple[ColumnField, str]] = []
        if gross and abs(gross - kg) > AGREEING_KG:
            both = f"a VGM of {kg:.0f} kg and a gross weight of {gross:.0f} kg"
            doubts.append(("weight", f"has {both}. The VGM is used"))
        if most and kg > most:
            doubts.append(("max_gross", f"weighs {kg:.0f} kg, over its rating of {most:.0f} kg"))
        if tare and kg < tare - AGREEING_KG:
            doubts.append(("tare", f"weighs {kg:.0f} kg, less than its tare of {tare:.0f} kg"))
        elif (summed := self._sums.get(number, 0)) > kg + AGREEING_KG:
            both = f"weighs {kg:.0f} kg, but its tare and cargo make {summed:.0f} kg"
            doubts.append(("tare", f"{both}. The first is used"))
        for field, doubt in doubts:
            self._review.warn("weight", f"{name} {doubt}", (number, self._table.columns[field]))

    def _column(self, field: ColumnField, rows: Sequence[Row]) -> dict[int, float]:
        found: dict[int, float] = {}
        for at in reversed(self._table.all_of(field)):
            is_needed = field in GROSS or (self._is_summed and field != "max_gross")
            cells = {r.number: cell for r in rows if (cell := self._cell(r, at, is_needed))}
            bare = {number: cell for number, cell in cells.items() if cell.unit is None}
            unit = self._column_unit(at, bare, field in GROSS) if bare else "kg"
            own = {}
            for number, (value, or_thousands, own_unit) in cells.items():
                # 21,500 is never 21.5 kg, and 21.500 is never 21,500 t.
                scale = 1000 if or_thousands and (own_unit or unit) != "t" else 1
                own[number] = kilograms(value * scale, own_unit or unit)
            found |= self._for_one_box(at, own) if is_needed else own
        return found

    def _cell(self, row: Row, at: int, is_needed: bool) -> Measure | None:
        text = row.texts[at]
        if not text.isdecimal():
            is_blank = (
                text.upper() in NOTHING or text.upper() == "TBA" or NOT_AVAILABLE.fullmatch(text)
            )
            if is_blank or (text.isalpha() and (is_yes(text) or is_no(text))):
                return None
        try:
            cell = measure(text, "weight")
            given = (
                self._table.text(row, "weight_unit") if "weight_unit" in self._table.columns else ""
            )
            if given and cell.unit is None:
                cell = cell._replace(unit=UNITS.get(given.lower().rstrip("."), given))
            if cell.unit is not None and cell.unit not in KG_PER:
                raise InputError(f"{quoted(cell.unit)} is not a unit of weight (kg, t or lb)")
            if cell.value < 0:
                raise InputError(f"the weight {quoted(text)} is below zero")
        except InputError as error:
            if is_needed:
                self.errors.setdefault(row.number, CellError(error.cause, at))
            return None
        return cell if cell.value else None

    def _column_unit(self, at: int, cells: dict[int, Measure], is_gross: bool) -> str:
        if self._unit:
            return self._unit
        title, stated = self._table.title(at), self._table.unit(at)
        # A value such as 21.500 is the same weight in tonnes as in kilograms, so it tells nothing.
        telling = {number: cell.value for number, cell in cells.items() if not cell.or_thousands}
        counts = {} if stated in ("kg", "lb") else self._counts
        small = [
            number
            for number, value in telling.items()
            if value <= MOST_TONNES or value <= min(MOST_TONNES * counts.get(number, 1), 1_500)
        ]
        large = [*telling.keys() - small]
        if not is_gross:
            beside = (self._table.unit(x) for field in GROSS for x in self._table.all_of(field))
            usual = "t" if len(small) > len(large) else "lb" if "lb" in beside else "kg"
            return stated if stated in KG_PER else usual

        def ask(doubt: str, number: int, assume: str | None = None) -> str:
            key = f"unit of {self._table.label(at)}"
            return self._review.ask(
                key,
                f"{title} {doubt}",
                UNIT_CHOICES,
                (number, at),
                assume=assume,
                rule="weight_unit",
            )

        if stated in KG_PER:
            against = large if stated == "t" else small
            if len(against) <= len(cells) / 2:
                return stated
            doubt = f"is in {UNIT_CHOICES[stated].lower()} by its header"
            odd = min(against)
            return ask(f"{doubt}, but {telling[odd]:g} and most others do not fit that", odd)
        if small and large:
            odd = min(small if len(small) <= len(large) else large)
            doubt = "has no unit, and it mixes what look like tonnes and kilograms"
            return ask(f"{doubt}, such as {telling[odd]:g}", odd)
        as_kg = sorted(
            cell.value * (1000 if cell.or_thousands else 1) / (self._counts.get(number) or 1)
            for number, cell in cells.items()
        )
        header_row = self._table.head(at)[0]
        if not small and median(as_kg[-max(1, len(as_kg) // 5) :]) > HEAVIEST_KG:
            doubt = "has no unit, and its weights are too high for kilograms. They may be pounds"
            return ask(doubt, header_row)
        return ask("has no unit", header_row, "t" if small else "kg")

    def _for_one_box(self, at: int, weights: dict[int, float]) -> dict[int, float]:
        """A row of several boxes may give the weight of each, or of them all."""
        several = {n: count for n, count in self._counts.items() if count > 1 and n in weights}
        header = self._table.headers[at]
        if not several or not EACH.isdisjoint(words_of(header)):
            return weights
        may_be_each = all(weights[number] <= HEAVIEST_KG for number in several)
        may_be_all = all(
            weights[number] / count >= LIGHTEST_KG for number, count in several.items()
        )
        is_total = says_total(header)
        if may_be_each and not may_be_all and not is_total:
            return weights
        assume = None
        if may_be_all or may_be_each:
            assume = "row" if may_be_all and (is_total or not may_be_each) else "box"
        text = (
            f"{self._table.title(at)} may be the weight of one box, or of all the boxes in its row"
        )
        choices = {"box": "Of one box", "row": "Of the whole row"}
        key, spot = f"{self._table.label(at)} per", (min(several), at)
        if self._review.ask(key, text, choices, spot, assume=assume, rule="weight") == "box":
            return weights
        return weights | {number: round(weights[number] / n, 3) for number, n in several.items()}

    def _settle_merged(self, rows: Sequence[Row]) -> None:
        """One weight merged over several boxes may be each one's, or their sum."""
        table, merged = self._table, self._table.sheet.looks.merged
        names = table.all_of("container")
        groups: list[list[int]] = []
        for row in rows if merged else ():
            at = next((at for field in GROSS for at in table.all_of(field) if row.texts[at]), None)
            if (row.number, at) in merged and not any((row.number, x) in merged for x in names):
                if not groups or groups[-1][-1] != row.number - 1:
                    groups.append([row.number - 1])
                groups[-1].append(row.number)
        for group in groups:
            text = "one weight is merged over the rows of several boxes"
            choices = {"each": "Each box weighs that", "shared": "They weigh that together"}
            spot = group[0], table.columns.get("vgm", table.columns.get("weight", 0))
            if self._review.ask("merged weights", text, choices, spot) == "shared":
                self.kg |= {n: round(self.kg[n] / len(group), 3) for n in group if n in self.kg}
