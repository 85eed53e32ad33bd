"""A yard as export boxes really pile up: sorted by length, roughly by port, and not by weight."""

from collections.abc import Sequence
from math import ceil

from baywise.generate.cargo import Cargo
from baywise.model import Container, Yard, YardBay

BAYS_IN_BLOCK = 12
FILL = 0.72
PORT_MIXING = 1.6
"""Over how many ports' worth of yard bays the boxes for one port are scattered."""


def yard_for(
    boxes: Sequence[Container],
    cargo: Cargo,
    *,
    rows: int = 6,
    tiers: int = 4,
    other_ships: float = 0.12,
    name: str = "",
) -> Yard:
    """`other_ships` is how many boxes for other ships there are for each of `boxes`.

    Each yard bay keeps the room to dig out any of its boxes.
    """
    draw = cargo.random
    ports = sorted({box.discharge_port for box in boxes})
    groups: dict[tuple[bool, bool], list[tuple[float, str]]] = {}
    for box in boxes:
        group = groups.setdefault((box.needs_plug, box.is_twenty), [])
        place = ports.index(box.discharge_port)
        group.append((place + draw.uniform(0, PORT_MIXING), box.id))
        if draw.random() < other_ships:
            group.append((place + draw.uniform(0, PORT_MIXING), cargo.number()))
    most = max(min(round(FILL * rows * tiers), (rows - 1) * tiers + 1), 1)
    bays: list[YardBay] = []
    for _, group in sorted(groups.items()):
        ids = [box_id for _, box_id in sorted(group)]
        size = ceil(len(ids) / ceil(len(ids) / most))
        for start in range(0, len(ids), size):
            block, bay = divmod(len(bays), BAYS_IN_BLOCK)
            piled = _pile(ids[start : start + size], rows, tiers, cargo)
            bays.append(
                YardBay(block=f"E{block + 1}", bay=f"{bay + 1:02d}", max_tiers=tiers, rows=piled)
            )
    return Yard(name=name, bays=tuple(bays))


def _pile(ids: list[str], rows: int, tiers: int, cargo: Cargo) -> tuple[tuple[str, ...], ...]:
    cargo.random.shuffle(ids)
    stacks: list[list[str]] = [[] for _ in range(rows)]
    for box_id in ids:
        cargo.random.choice([stack for stack in stacks if len(stack) < tiers]).append(box_id)
    return tuple(map(tuple, stacks))
