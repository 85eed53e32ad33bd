"""Containers with the sizes and weights of a short-sea trade."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from stdnum import iso6346

from baywise.model import HIGH_CUBE_HEIGHT_M, STANDARD_HEIGHT_M, Container, DangerousGood, Overhang
from baywise.model.container import ContainerKind, LengthFt


class Equipment(NamedTuple):
    length_ft: LengthFt
    kind: ContainerKind
    tare_t: float
    usual_t: float
    """The commonest gross weight when it is full."""
    share: float
    """Of the ordinary boxes."""


EQUIPMENT = {
    "22G1": Equipment(20, "dry", 2.2, 20, 0.34),
    "22K2": Equipment(20, "tank", 3.7, 26, 0.02),
    "42G1": Equipment(40, "dry", 3.7, 16, 0.14),
    "45G1": Equipment(40, "dry", 3.9, 14, 0.39),
    "45R1": Equipment(40, "reefer", 4.6, 25, 0.08),
    "L5G1": Equipment(45, "dry", 4.8, 12, 0.03),
    "42P1": Equipment(40, "flat", 5.0, 16, 0),
}
OPERATORS = {"BWA": "BWAU", "BWN": "BWNU", "BWS": "BWSU"}
"""Invented lines, and the owner prefixes of their boxes."""
MAX_GROSS_T = 30.4
EMPTY_SHARE = 0.12
TEMPERATURES_C = (-25.0, -20.0, -18.0, 2.0, 4.0, 13.0)
DANGEROUS_GOODS = (
    DangerousGood(imdg_class="3", un_number="1263", packing_group="II", flashpoint_c=21),
    DangerousGood(imdg_class="8", un_number="1824", packing_group="II"),
    DangerousGood(imdg_class="5.1", un_number="1486", packing_group="III"),
    DangerousGood(imdg_class="9", un_number="3082", packing_group="III"),
    DangerousGood(imdg_class="2.1", un_number="1950"),
)


class Cargo:
    """Draws containers. No number is given twice, so use one for a whole call or voyage."""

    def __init__(self, seed: int = 0) -> None:
        self.random = Random(seed)
        self._serials: set[int] = set()

    def number(self, prefix: str = "BWYU") -> str:
        """A new ISO 6346 number, with its check digit."""
        while (serial := self.random.randrange(100_000, 1_000_000)) in self._serials:
            pass
        self._serials.add(serial)
        return f"{prefix}{serial}{iso6346.calc_check_digit(f'{prefix}{serial}')}"

    def box(
        self,
        load_port: str,
        discharge_port: str,
        size_types: Sequence[str] = tuple(EQUIPMENT),
        *,
        empty_share: float = EMPTY_SHARE,
    ) -> Container:
        """One box, of any of these keys of `EQUIPMENT`."""
        draw = self.random
        shares = [EQUIPMENT[code].share or 1e-9 for code in size_types]
        code = draw.choices(size_types, shares)[0]
        length_ft, kind, tare_t, usual_t, _ = EQUIPMENT[code]
        empty = draw.random() < empty_share
        weight_t = tare_t if empty else draw.triangular(tare_t + 2, MAX_GROSS_T, usual_t)
        running = kind == "reefer" and not empty
        operator = draw.choice(list(OPERATORS))
        return Container(
            id=self.number(OPERATORS[operator]),
            length_ft=length_ft,
            weight_kg=round(weight_t * 1000, -1),
            load_port=load_port,
            discharge_port=discharge_port,
            height_m=HIGH_CUBE_HEIGHT_M if code[1] == "5" else STANDARD_HEIGHT_M,
            kind=kind,
            needs_plug=running,
            temperature_c=draw.choice(TEMPERATURES_C) if running else None,
            size_type=code,
            empty=empty,
            operator=operator,
        )

    def load_list(
        self,
        count: int,
        load_port: str,
        discharge_ports: Sequence[str],
        *,
        dangerous: int = 0,
        out_of_gauge: int = 0,
    ) -> tuple[Container, ...]:
        """`count` boxes, the special ones included. Each port gets a share of its own."""
        shares = [self.random.uniform(1, 2) for _ in discharge_ports]
        ports = self.random.choices(discharge_ports, shares, k=count)
        boxes = []
        for index, port in enumerate(ports):
            if index < dangerous:
                goods = (DANGEROUS_GOODS[index % len(DANGEROUS_GOODS)],)
                box = self.box(load_port, port, ("22G1", "42G1"), empty_share=0)
                boxes.append(box.replace(dangerous_goods=goods))
            elif index < dangerous + out_of_gauge:
                box = self.box(load_port, port, ("42P1",), empty_share=0)
                boxes.append(box.replace(overhang=Overhang(left_cm=25, right_cm=25, top_cm=60)))
            else:
                boxes.append(self.box(load_port, port))
        return tuple(sorted(boxes, key=lambda box: box.id))
