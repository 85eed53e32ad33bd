"""Random cargo, written out in a random layout as some agent might keep it."""

import csv
import io
from typing import NamedTuple

import xlsxwriter
from stdnum import iso6346

SIZES = {
    "22G1": ("20DV", 20), "42G1": ("40DV", 40), "45G1": ("40HC", 40), "45R1": ("40RH", 40),
    "42P1": ("40FR", 40),
}  # fmt: skip
HEADERS = {
    "number": ["Container", "Unit Nbr", "箱号 Container No.", "Contenedor", "Kontti"],
    "size": ["ISO", "Sz/Tp", "Tipo", "箱型 Size/Type", "Laatu"],
    "weight": ["Gross weight", "VGM", "Gewicht", "Брутто", "Peso / Weight"],
    "port": ["POD", "Discharge port", "Löschhafen", "卸货港 POD"],
    "goods": ["IMDG", "DG", "Hazmat cls.", "Gefahrgutklasse", "Aine", ""],
    "degrees": ["Temp", "Set point", "Temperatura", "Lämpö", ""],
    "top": ["OH", "Over height", "OOG top", "Ylitys"],
    "request": ["Stow", "Handling", "Remarks"],
    "status": ["Status", "Estado", "Notes"],
}
FIELDS = {"goods": "imdg_class", "degrees": "temperature", "top": "over_height"}
REQUESTS = {
    "under_deck": ["UD", "U/D", "under deck", "not on deck", "on deck not allowed", "unter Deck"],
    "on_deck": ["OD", "O/D", "On deck only", "do not stow under deck", "no under deck"],
}
GOODS = [("3", "1263"), ("8", "1760"), ("9", "3082"), ("5.1", "2880"), ("2.1", "1950")]
CANCELLED = ["Cancelled", "CXL", "storniert", "Anulado", "rolled", "取消"]
TOTALS = ["Total", "Subtotal", "Summe", "合计", "Yhteensä", "Összesen"]
SLIPS = ["#REF!", "#VALUE!", "see mail"]


class Box(NamedTuple):
    number: str
    length_ft: int
    weight_kg: int
    port: str
    goods: tuple[str, ...]
    degrees: int | None
    top_cm: int
    requests: tuple[str, ...]


class RandomList:
    def __init__(self, rng):
        self.rng = rng
        self.boxes = []
        """Those that are to be loaded."""
        self.slips = set()
        """The rows that cannot be read."""
        self.answers = {}
        """What a planner who knows the layout would say, if asked."""
        self.rows = [["Load list"], ["MV Test", "", "voyage 12E"], []][: rng.randrange(4)]
        self._struck, self._is_workbook = set(), rng.random() < 0.25
        self._used = set()
        for _ in range(rng.choice([1, 1, 2, 3])):
            self._add_table()

    def data(self):
        rng = self.rng
        if self._is_workbook:
            with xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True}) as book:
                sheet, struck = book.add_worksheet(), book.add_format({"font_strikeout": True})
                for at, row in enumerate(self.rows):
                    sheet.write_row(at, 0, row, struck if at + 1 in self._struck else None)
            return data.getvalue()
        text, quoting = io.StringIO(), rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        csv.writer(text, delimiter=rng.choice(",;\t|"), quoting=quoting).writerows(self.rows)
        return text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"]))

    def _add_table(self):
        rng = self.rng
        columns = [*list(HEADERS)[:4], *(name for name in list(HEADERS)[4:] if rng.random() < 0.6)]
        rng.shuffle(columns)
        headers = {name: rng.choice(HEADERS[name]) for name in columns}
        units = {
            "weight": rng.choice(["kg", "t"]),
            "degrees": rng.choice("CF"),
            "top": rng.choice(["cm", "m"]),
        }
        in_header = {name: bool(headers.get(name)) and rng.random() < 0.5 for name in units}
        for name in (name for name in units if in_header[name]):
            headers[name] += f" ({units[name]})"
        for at, name in enumerate(columns):
            # A blank header goes by its letter, which may mean another column in the next table.
            if not headers[name] and (self.boxes or self.slips or at == len(columns) - 1):
                headers[name] = HEADERS[name][0]
            if name in FIELDS:
                is_own = headers[name] and [*headers.values()].count(headers[name]) == 1
                self.answers[f"column {headers[name] if is_own else chr(65 + at)}".casefold()] = (
                    FIELDS[name]
                )
        self.rows.append([headers[name] for name in columns])
        weights, port = [], None
        for _ in range(rng.randint(2, 8)):
            cells, box = self._cells(columns, units, in_header)
            if box.port == port and rng.random() < 0.3:
                cells["port"] = rng.choice(['"', "ditto", "〃"])
            port, fate = box.port, rng.random()
            weights.append(box.weight_kg)
            if fate < 0.1 and "status" in columns:
                cells["status"] = rng.choice(CANCELLED)
            elif fate < 0.15 and self._is_workbook:
                self._struck.add(len(self.rows) + 1)
            elif fate > 0.97:
                cells[rng.choice(["weight", "size"])] = rng.choice(SLIPS)
                self.slips.add(len(self.rows) + 1)
            else:
                self.boxes.append(box)
            self.rows.append([cells.get(name, "") for name in columns])
        if rng.random() < 0.5:
            total = sum(weights) / (1000 if units["weight"] == "t" else 1)
            cells = {"number": rng.choice(TOTALS), "weight": f"{total:g}"}
            self.rows.append([cells.get(name, "") for name in columns])
        self.rows += [[], ["Further boxes"]][: rng.randrange(3)]

    def _cells(self, columns, units, in_header):
        rng = self.rng
        stem = f"TSTU{100_000 + len(self.rows)}"
        code = rng.choice(list(SIZES))
        is_flat, is_reefer = code == "42P1" and "top" in columns, code == "45R1"
        goods = rng.sample(GOODS, rng.choice([0, 0, 1, 2])) if "goods" in columns else []
        request = rng.choice([None, None, *REQUESTS]) if "request" in columns else None
        box = Box(
            number=stem + iso6346.calc_check_digit(stem),
            length_ft=SIZES[code][1],
            weight_kg=rng.randrange(6_000, 30_000, 10),
            port=rng.choice(["NLRTM", "BEANR", "GBFXT"]),
            goods=tuple(good[0] for good in goods),
            degrees=rng.choice([-20, -5, 0, 5, 15]) if is_reefer and "degrees" in columns else None,
            top_cm=rng.choice([15, 35, 120]) if is_flat else 0,
            requests=(request,) if request else (),
        )
        figures = {"weight": box.weight_kg / (1000 if units["weight"] == "t" else 1)}
        if box.degrees is not None:
            figures["degrees"] = box.degrees * 1.8 + 32 if units["degrees"] == "F" else box.degrees
        if box.top_cm:
            figures["top"] = box.top_cm / (100 if units["top"] == "m" else 1)
        cells = {
            name: f"{figure:g}".replace(".", rng.choice(".,"))
            + ("" if in_header[name] else f" {units[name]}")
            for name, figure in figures.items()
        }
        form = rng.choice(["{0}", "{0}/{1}", "Class {0} UN {1}"])
        return cells | {
            "number": rng.choice([box.number, f"{stem[:4]} {stem[4:]}-{box.number[-1]}"]),
            "size": rng.choice([code, SIZES[code][0]]),
            "port": box.port,
            "goods": "; ".join(form.format(*good) for good in goods) or rng.choice(["", "-", "N"]),
            "request": rng.choice(REQUESTS[request]) if request else "",
            "status": rng.choice(["", "OK", "Confirmed"]),
        }, box
