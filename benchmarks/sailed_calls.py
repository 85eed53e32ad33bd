"""Take the BAPLIE of a real departure apart into the call that its planner faced."""

import csv
import io
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats import Document, assemble_call, read_file
from baywise.formats.calls.port_order import least_overstowed_order
from baywise.formats.edi.syntax import tokenize, write_segment
from baywise.formats.infer import infer_vessel
from baywise.model import Call, Container, split_slot

WEIGHT_BAND_KG = 5000
LIST_TITLES = (
    *("Container No", "ISO Type", "Weight (kg)", "POL", "POD", "F/E", "Temp (C)"),
    *("IMDG Class", "UN No"),
)


class SailedCall(NamedTuple):
    sailed: Document
    ports: tuple[str, ...]
    loads: tuple[Container, ...]
    arrival: bytes
    """A BAPLIE: the departure without the loads. What was discharged here is not known."""

    @property
    def load_list(self) -> bytes:
        """A CSV with what a line's list usually says: no overhangs and no stow requests."""
        return as_csv([LIST_TITLES, *map(_list_row, self.loads)])

    @property
    def prestow(self) -> bytes:
        """A MOVINS of the slots that were filled, with no numbers and with weights in bands."""
        slots, head = self.sailed.slots, self.sailed.header
        message: list[Sequence[str | Sequence[str]]] = [
            ("UNH", "1", ("MOVINS", "D", "95B", "UN", "SMDG20")),
            ("BGM", "", "1", "9"),
            ("TDT", "20", head.voyage or ""),
            ("LOC", "5", self.ports[0]),
            ("LOC", "61", self.ports[1]),
            ("HAN", "LOA"),
        ]
        for box in sorted(self.loads, key=lambda box: slots[box.id]):
            band_kg = (box.weight_kg // WEIGHT_BAND_KG + 0.5) * WEIGHT_BAND_KG
            message.append(("LOC", "147", (slots[box.id], "", "5")))
            message.append(("MEA", "WT", "", ("KGM", f"{band_kg:.0f}")))
            if box.temperature_c is not None:
                message.append(("TMP", "2", (f"{box.temperature_c:.1f}", "CEL")))
            message += [("LOC", "9", self.ports[0]), ("LOC", "11", box.discharge_port)]
            message.append(
                ("EQD", "CN", "", box.size_type or "", "", "", "4" if box.empty else "5")
            )
            message += [("DGS", "IMD", good.imdg_class) for good in box.dangerous_goods]
        opening = "UNB", ("UNOA", "2"), "LINE", "TERMINAL", ("260101", "0000"), "1"
        closing = ("UNT", str(len(message) + 1), "1"), ("UNZ", "1", "1")
        return _edifact(write_segment(*each) for each in (opening, *message, *closing))

    def call(self) -> Call:
        """On a profile that is inferred from the departure, with every fact of each load."""
        ashore = {"kind": "load_list", "containers": self.loads, "slots": {}, "lost_slots": {}}
        return assemble_call(
            vessel=infer_vessel([self.sailed]),
            arrival=read_file("arrival", self.arrival),
            load_lists=[self.sailed.model_copy(update=ashore)],
            ports=self.ports,
        ).call


def take_apart(name: str, baplie: bytes, ports: Sequence[str] | None = None) -> SailedCall:
    """Without `ports`, the order is the one that overstows least, after the stated next port."""
    sailed = read_file(name, baplie)
    here = ports[0] if ports else sailed.header.port
    loads = _loads(sailed, here)
    if here is None or not loads:
        raise InputError("none of its boxes was loaded at the port that it leaves", file=name)
    if not ports:
        later = list(dict.fromkeys(box.discharge_port for box in sailed.containers))
        first = [port for port in later if port == sailed.header.next_port]
        others = [port for port in later if port not in first]
        ports = here, *first, *least_overstowed_order(others, sailed.containers, sailed.slots)
    return SailedCall(sailed, tuple(ports), loads, _without(baplie, sailed, loads))


def as_csv(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue().encode()


def _loads(sailed: Document, here: str | None) -> tuple[Container, ...]:
    """Those of this port, and those that stand on them, which must have been restowed here."""
    placed = [(split_slot(sailed.slots[box.id]), box) for box in sailed.containers]
    loaded: defaultdict[tuple[int, int, bool], bool] = defaultdict(bool)
    loads = []
    for (bay, row, tier), box in sorted(placed, key=lambda each: each[0][2]):
        columns = [(half, row, tier >= 70) for half in ((bay,) if bay % 2 else (bay - 1, bay + 1))]
        if box.load_port == here or any(loaded[column] for column in columns):
            loaded.update(dict.fromkeys(columns, True))
            loads.append(box)
    return tuple(sorted(loads, key=lambda box: box.id))


def _without(baplie: bytes, sailed: Document, loads: Sequence[Container]) -> bytes:
    emptied = {sailed.slots[box.id] for box in loads}
    kept: list[str] = []
    dropping, opened_at = False, 0
    for segment in tokenize(baplie.decode("latin-1")):
        elements = segment.elements
        if segment.tag == "LOC" and segment.get(1) == "147":
            dropping = segment.get(2).zfill(7) in emptied
        elif segment.tag == "UNH":
            opened_at = len(kept)
        elif segment.tag == "UNT":
            count = str(len(kept) - opened_at + 1)
            dropping, elements = False, (elements[0], (count,), *elements[2:])
        if not dropping and segment.tag != "CNT":
            kept.append(write_segment(*elements))
    return _edifact(kept)


def _edifact(segments: Iterable[str]) -> bytes:
    return "".join(f"{segment}'\n" for segment in segments).encode("latin-1")


def _list_row(box: Container) -> tuple[object, ...]:
    goods = box.dangerous_goods
    return (
        *(box.id, box.size_type, f"{box.weight_kg:.0f}", box.load_port, box.discharge_port),
        "E" if box.empty else "F",
        box.temperature_c,
        "; ".join(good.imdg_class for good in goods),
        "; ".join(good.un_number or "" for good in goods)
        if any(g.un_number for g in goods)
        else "",
    )
