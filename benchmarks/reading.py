"""How long it takes to read a file of each format, and whether that grows linearly.

    python benchmarks/reading.py [--boxes 2000 8000 32000] [--repeats 3]

The files are generated. Each figure is the least CPU time of the repeats.
"""

import argparse
import io
import random
import time
from collections.abc import Callable, Sequence
from itertools import product
from typing import NamedTuple

import xlsxwriter
from stdnum import iso6346

from baywise.formats import read_file
from baywise.model import make_slot

PORTS = ("NLRTM", "BEANR", "GBFXT", "FRLEH", "ESALG", "EGPSD", "SGSIN", "CNSHA")
HEADERS = ("Container No", "ISO Type", "Weight (kg)", "POL", "POD", "F/E", "Temp (C)", "IMDG Class")


class Box(NamedTuple):
    number: str
    code: str
    weight_kg: int
    port: str
    temperature_c: str
    imdg_class: str
    slot: str


def boxes(count: int) -> list[Box]:
    rng = random.Random(0)
    cells = product(range(2, 400, 4), range(1, 25), (*range(2, 24, 2), *range(72, 94, 2)))
    made = []
    for at, (bay, row, tier) in zip(range(count), cells, strict=False):
        code = rng.choices(("22G1", "42G1", "45G1", "45R1"), (4, 2, 3, 1))[0]
        stem = f"TSTU{100_000 + at}"
        made.append(
            Box(
                number=stem + iso6346.calc_check_digit(stem),
                code=code,
                weight_kg=rng.randrange(5_000, 30_000),
                port=rng.choice(PORTS),
                temperature_c="-18.0" if code == "45R1" else "",
                imdg_class="3" if rng.random() < 0.02 else "",
                slot=make_slot(bay - (code == "22G1"), row, tier),
            )
        )
    return made


def _message(kind: str, body: list[str]) -> bytes:
    segments = [f"UNH+1+{kind}", "BGM+121+1+9", "TDT+20+1E+++ABC+++9000003:146::TEST", *body]
    return "'\n".join(
        ["UNB+UNOA:2+A+B", *segments, f"UNT+{len(segments) + 1}+1", "UNZ+1", ""]
    ).encode()


def _details(box: Box) -> list[str]:
    temperature = [f"TMP+2+{box.temperature_c}:CEL"] if box.temperature_c else []
    return [*temperature, "LOC+9+DEHAM:139:6", f"LOC+11+{box.port}:139:6", "RFF+BM:1"]


def _hazard(box: Box) -> list[str]:
    return [f"DGS+IMD+{box.imdg_class}+1203"] if box.imdg_class else []


def baplie(cargo: Sequence[Box]) -> bytes:
    body = ["LOC+5+DEHAM"]
    for box in cargo:
        body += [f"LOC+147+{box.slot}::5", f"MEA+VGM++KGM:{box.weight_kg}", *_details(box)]
        body += [f"EQD+CN+{box.number}+{box.code}+++5", "NAD+CA+ABC:172:20", *_hazard(box)]
    return _message("BAPLIE:D:95B:UN:SMDG22", body)


def coprar(cargo: Sequence[Box]) -> bytes:
    body = ["LOC+9+DEHAM"]
    for box in cargo:
        body += [f"EQD+CN+{box.number}+{box.code}++2+5", f"MEA+AAE+VGM+KGM:{box.weight_kg}"]
        body += [*_details(box), *_hazard(box), "NAD+CA+ABC"]
    return _message("COPRAR:D:00B:UN:SMDG20", body)


def _rows(cargo: Sequence[Box]) -> list[Sequence[object]]:
    return [HEADERS] + [
        (b.number, b.code, b.weight_kg, "DEHAM", b.port, "F", b.temperature_c, b.imdg_class)
        for b in cargo
    ]


def csv(cargo: Sequence[Box]) -> bytes:
    return "".join(",".join(map(str, row)) + "\r\n" for row in _rows(cargo)).encode()


def wide(cargo: Sequence[Box]) -> bytes:
    """A terminal's CSV export, in which most columns are of no use to a planner."""
    rows = [(*HEADERS, "Booking", "Seal", "Gate in", "Shipper", "Commodity", "Truck")]
    for at, row in enumerate(_rows(cargo)[1:]):
        gate_in = f"2026-01-{at % 28 + 1:02} {at % 24:02}:{at % 59:02}"
        shipper = f"Exporter {chr(65 + at % 26)}{chr(65 + at % 7)} Ltd"
        rows.append(
            (*map(str, row), f"BK{at:07}", str(700_000 + at), gate_in, shipper, "Paper", f"HH-{at}")
        )
    return "".join(",".join(row) + "\r\n" for row in rows).encode()


def xlsx(cargo: Sequence[Box]) -> bytes:
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(_rows(cargo)):
            sheet.write_row(at, 0, row)
    return data.getvalue()


def seconds_to_read(data: bytes, count: int) -> float:
    start = time.process_time()
    document = read_file("generated", data)
    elapsed = time.process_time() - start
    assert document.box_count == count
    return elapsed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--boxes", type=int, nargs="+", default=[2_000, 8_000, 32_000])
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    writers: list[Callable[[Sequence[Box]], bytes]] = [baplie, coprar, csv, wide, xlsx]
    print("| Format | Boxes | MB | Seconds | Microseconds a box |\n|---|---|---|---|---|")
    for write, count in product(writers, arguments.boxes):
        data = write(boxes(count))
        least = min(seconds_to_read(data, count) for _ in range(arguments.repeats))
        name, megabytes = write.__name__.upper(), len(data) / 1e6
        print(f"| {name} | {count:,} | {megabytes:.1f} | {least:.2f} | {least / count * 1e6:.0f} |")


if __name__ == "__main__":
    main()
