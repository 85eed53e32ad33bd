"""The cells of a load list's row, as a box."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from baywise.errors import InputError
from baywise.formats.cargo.draft import Draft
from baywise.formats.cargo.handling import handling
from baywise.formats.cargo.hazards import hazard_classes, packing_group, subsidiary_risks
from baywise.formats.cargo.identity import container_number, port_code
from baywise.formats.cargo.manifest import Manifest
from baywise.formats.cargo.size_types import SizeType, compact, is_trade_name, size_type
from baywise.formats.cargo.units import CM_PER, celsius
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ColumnField, ReadOptions
from baywise.formats.tables.numbers import measure
from baywise.formats.tables.table import Row, Table
from baywise.model import HIGH_CUBE_HEIGHT_M, STANDARD_HEIGHT_M, DangerousGood

YES = frozenset({"Y", "YES", "TRUE", "X", "1", "J", "JA", "SI", "OUI", "ON", "R", "RF", "LIVE"})
NO = frozenset({"N", "NO", "FALSE", "NEIN", "NON", "OFF", "NOR", "DRY"})
NOTHING = frozenset({"", "-", "--", "–", "—", ".", "/", "N/A", "NA", "#N/A", "NONE", "NIL", "NULL"})
EMPTY = frozenset({"E", "EMPTY", "MT", "MTY", "M", "4", "LEER", "VIDE", "VACIO", "空"})
OVERHANGS: dict[ColumnField, str] = {
    "over_height": "top_cm",
    "over_left": "left_cm",
    "over_right": "right_cm",
    "over_front": "front_cm",
    "over_back": "back_cm",
}
SIZE_FIELDS: tuple[ColumnField, ...] = ("size_type", "length", "type", "height")
SPECIAL_FIELDS = frozenset(
    [
        "reefer",
        "temperature",
        "dangerous",
        "imdg_class",
        "un_number",
        "handling",
        "out_of_gauge",
        *OVERHANGS,
    ]
)
HIGH_CUBE_WORDS = frozenset({"96", "906", "95", "HC", "HQ", "H", "HIGH", "HIGHCUBE", *YES})
STANDARD_WORDS = frozenset({"86", "806", "85", "8", "80", "STD", "ST", "STANDARD", "0", *NO})

Cells = dict[ColumnField, str]


class CargoRows:
    def __init__(
        self, table: Table, rows: Sequence[Row], options: ReadOptions, manifest: Manifest
    ) -> None:
        self.table = table
        self.manifest = manifest
        self.temperature_unit = options.temperature_unit
        self.units = {field: table.unit(field) for field in table.columns}
        codes = {row.cells.get("size_type") or row.cells.get("type", "") for row in rows}
        trade_names = sum(map(is_trade_name, codes))
        self.among_trade_names = trade_names > len(codes) / 2
        self._sizes: dict[tuple[str | None, ...], tuple[str | None, SizeType]] = {}

    def draft(self, row: Row, weight_kg: float | None) -> Draft:
        cells = {field: text for field, text in row.cells.items() if text.upper() not in NOTHING}
        number = container_number(cells.get("container", ""))
        if weight_kg is None:
            raise InputError(f"{number or 'this box'} has no weight")
        if "discharge_port" not in cells:
            raise InputError(f"{number or 'this box'} has no discharge port")
        size_cells = tuple(map(cells.get, SIZE_FIELDS))
        if size_cells not in self._sizes:
            self._sizes[size_cells] = self._size(cells, row.place)
        code, size = self._sizes[size_cells]
        draft = Draft(
            number=number,
            size=size,
            size_type=code,
            weight_kg=weight_kg,
            discharge_port=port_code(cells["discharge_port"]),
            load_port=port_code(cells["load_port"]) if "load_port" in cells else None,
            empty=self._is_empty(cells.get("full_empty", "").upper()),
            operator=cells.get("operator"),
        )
        if size.kind != "reefer" and SPECIAL_FIELDS.isdisjoint(cells):
            return draft
        draft.dangerous_goods = self._dangerous_goods(cells)
        draft.overhang_cm = self._overhang_cm(cells, row.place)
        asked = handling(cells["handling"]) if _says(cells, "handling") else handling("")
        draft.requests |= asked.requests
        self._read_reefer(draft, cells, asked.not_running, row.place)
        return draft

    def _size(self, cells: Cells, place: str) -> tuple[str | None, SizeType]:
        length = compact(re.sub(r"[.,]0+$", "", cells.get("length", "")))
        code, kind = cells.get("size_type"), cells.get("type", "")
        if code is None or (code.isalpha() and (length or kind)):
            kind = kind or code or ""
            has_length = re.search(r"\d\d|^[L2-9]\w[A-Z]\d$", compact(kind))
            code = kind if has_length or not length else length + kind
        if not code:
            raise InputError("it has no size or type, so its length is not known")
        code = re.sub(r"^([0-9]+)[.,]0+$", r"\1", code)
        as_trade = length == "45" if length else self.among_trade_names
        size = size_type(code, among_trade_names=as_trade)
        if length.isdigit() and len(length) == 2:
            if int(length) != size.length_ft:
                raise InputError(f"its length is {length} ft, but its type {quoted(code)} is not")
            if code == length + kind and code.startswith("45"):
                size = size._replace(doubt=None)
        if "height" in cells:
            size = size._replace(height_m=_height_m(cells["height"], size))
        elif compact(code) == "40":
            message = "a 40 with no type or height is taken as 8 ft 6 in, not as a high cube"
            self.manifest.warn_once("size_type", message, place)
        return compact(code), size

    def _is_empty(self, text: str) -> bool:
        header = self.table.headers[self.table.columns["full_empty"]].lower() if text else ""
        if header.strip("? ") in ("empty", "full", "laden") and text in YES | NO | {"0"}:
            return (text in YES) == header.startswith("empty")
        return text in EMPTY

    def _celsius(self, cells: Cells, field: ColumnField) -> float:
        found = measure(cells[field], field)
        unit = found.unit or self.temperature_unit or self.units[field] or "C"
        if unit not in ("C", "F"):
            raise InputError(f"the {field} {quoted(cells[field])} is not in C or F")
        return celsius(found.value, unit)

    def _read_reefer(self, draft: Draft, cells: Cells, not_running: bool, place: str) -> None:
        name, is_reefer = draft.number or "this box", draft.size.kind == "reefer"
        flag = cells.get("reefer", "").upper()
        if flag not in YES | NO | {"", "0"} and "temperature" not in cells:
            # A column headed Reefer often holds the temperature.
            draft.temperature_c = self._celsius(cells, "reefer")
        if _says(cells, "temperature", zero=True):
            draft.temperature_c = self._celsius(cells, "temperature")
            if not is_reefer and not draft.temperature_c and flag not in YES:
                draft.temperature_c = None
        switched_off = flag in NO or flag == "0" or cells.get("temperature", "").upper() in NO
        if not_running or draft.size.not_running or (switched_off and draft.temperature_c is None):
            return
        draft.running = flag in YES or draft.temperature_c is not None
        if draft.running and not is_reefer:
            message = f"{name} is not of a reefer type but is listed as running, so it gets a plug"
            self.manifest.notices.add("reefer", message, place)
        elif is_reefer and not draft.running and not draft.empty:
            if self.table.has("temperature", "reefer"):
                message = f"{name} is a full reefer with no temperature, so it gets no plug"
                self.manifest.notices.add("reefer", message, place)
            else:
                draft.running = True
                message = "the list has no temperatures, so every full reefer is taken as running"
                self.manifest.warn_once("reefer", message, place)

    def _dangerous_goods(self, cells: Cells) -> list[DangerousGood]:
        numbers = re.findall(
            r"\b(?:UN)?([0-9]{1,4})(?:[.,]0)?\b", cells.get("un_number", "").upper()
        )
        numbers = [number.zfill(4) for number in numbers if int(number)]
        if not _says(cells, "imdg_class"):
            if numbers or cells.get("dangerous", "").upper() in YES:
                raise InputError("it is marked as dangerous goods but has no IMDG class")
            return []
        risks = subsidiary_risks(cells.get("subsidiary_risk", ""))
        classes = hazard_classes(cells["imdg_class"])
        return [
            DangerousGood(
                imdg_class=good[0],
                subsidiary_risks=tuple(dict.fromkeys(good[1:] + risks)),
                un_number=number,
                packing_group=packing_group(cells.get("packing_group", "")),
                flashpoint_c=self._celsius(cells, "flashpoint") if "flashpoint" in cells else None,
            )
            for good, number in zip_longest(classes, numbers[: len(classes)])
        ]

    def _overhang_cm(self, cells: Cells, place: str) -> dict[str, float]:
        overhang = {}
        for field, side in OVERHANGS.items():
            if _says(cells, field):
                found = measure(cells[field], field.replace("_", "-"))
                unit = found.unit or self.units[field]
                if unit is None:
                    message = f"{self.table.title(field)} has no unit. It was read as centimetres"
                    self.manifest.warn_once("out_of_gauge", message, place)
                elif unit not in CM_PER:
                    raise InputError(f"{quoted(cells[field])} is not a length")
                overhang[side] = round(found.value * CM_PER[unit or "cm"], 1)
        if _says(cells, "out_of_gauge") and not any(overhang.values()):
            raise InputError(
                "it is marked as out of gauge, but not by how much. Add columns such as "
                "Over height (cm), Over left (cm) and Over right (cm)"
            )
        return overhang


def _says(cells: Cells, field: ColumnField, *, zero: bool = False) -> bool:
    """Whether a cell holds more than a way of saying no."""
    text = cells.get(field, "N").upper()
    return text not in NO and (zero or bool(text.strip("0.,")))


def _height_m(text: str, size: SizeType) -> float:
    word = re.sub(r"FT|IN\b|[^A-Z0-9]", "", text.upper())
    if word in HIGH_CUBE_WORDS:
        return HIGH_CUBE_HEIGHT_M
    if word in STANDARD_WORDS:
        return max(size.height_m, STANDARD_HEIGHT_M)
    value = measure(text, "height").value
    for per_metre in (1, 100, 1000):
        if 1.2 <= value / per_metre <= 3:
            return value / per_metre
    raise InputError(f"the height {quoted(text)} is not that of a container, such as 8'6 or 9'6")
