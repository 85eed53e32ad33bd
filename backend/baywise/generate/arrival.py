"""The stow that a ship arrives with: a port to a hatch, heavy boxes low, and no rule broken."""

from collections.abc import Iterator, Sequence

from baywise.generate.cargo import Cargo
from baywise.model import Bay, Container, Stack, Stow, Vessel, make_slot

TWENTIES_SHARE = 0.3
"""Of the stacks: those that start with 20s."""
IMPORTS_SHARE = 0.25
"""Of the holds: those that are for this port."""

Cell = list[Container]
"""A 40, or two 20s."""


def arrival_stow(
    vessel: Vessel,
    ports: Sequence[str],
    load_ports: Sequence[str],
    cargo: Cargo,
    *,
    fill: float = 0.5,
    overstows: int = 0,
) -> tuple[tuple[Container, ...], Stow]:
    """The boxes on board and their slots. `ports` starts with this port.

    `fill` is roughly the share of the cells that are taken. `overstows` boxes for the last port
    stand on top of stacks for this one.
    """
    boxes: dict[str, Container] = {}
    stow: Stow = {}
    on_imports = []
    for index, bay in enumerate(vessel.bays):
        for stack, port, height in _blocks(bay, index, ports, cargo, fill):
            cells = _cells(stack, height, cargo.random.choice(load_ports), port, cargo)
            for tier, cell in zip(stack.tiers, cells, strict=False):
                numbers = bay.twenty_bays if cell[0].is_twenty else (bay.number,)
                for number, box in zip(numbers, cell, strict=False):
                    boxes[box.id], stow[box.id] = box, make_slot(number, stack.row, tier)
            if port == ports[0] and stack.on_deck and len(cells) > 1:
                on_imports.append(cells[-1][0])
    for box in cargo.random.sample(on_imports, min(overstows, len(on_imports))):
        boxes[box.id] = box.replace(discharge_port=ports[-1])
    return tuple(boxes.values()), stow


def _blocks(
    bay: Bay, index: int, ports: Sequence[str], cargo: Cargo, fill: float
) -> Iterator[tuple[Stack, str, int]]:
    """Each stack with its port and its number of tiers. The wings match, so the ship is upright."""
    draw = cargo.random
    covers = max((stack.hatch_cover or 1 for stack in bay.stacks), default=0)
    for pair in range(1, (covers + 1) // 2 + 1):
        # Every fourth hatch or so is for this port, in a pattern that spreads them along the ship.
        is_import = (index + 2 * pair) % round(1 / IMPORTS_SHARE) == 0
        hold_port = 0 if is_import else draw.randrange(len(ports) > 1, len(ports))
        level = min(2 * fill * draw.uniform(0.55, 1.25), 2) + is_import * fill
        deck_port = 0 if draw.random() < 0.6 else draw.randint(0, hold_port)
        for stack in bay.stacks:
            if (stack.hatch_cover or 1) not in (pair, covers + 1 - pair):
                continue
            share = level - 0.8 if stack.on_deck else level
            height = round(min(max(share, 0), 1) * len(stack.tiers))
            yield stack, ports[deck_port if stack.on_deck else hold_port], height


def _cells(stack: Stack, height: int, load_port: str, port: str, cargo: Cargo) -> list[Cell]:
    """From the bottom up, as far as the stack's limits allow."""
    draw = cargo.random
    twenties = draw.randint(1, 3) if draw.random() < TWENTIES_SHARE and stack.takes_20 else 0
    twenties = min(twenties, height)
    small = _heavy_first(cargo, 2 * twenties, load_port, port, ("22G1", "22K2"))
    large = _heavy_first(cargo, height - twenties, load_port, port, ("42G1", "45G1"))
    cells = [small[at : at + 2] for at in range(0, len(small), 2)] + [[box] for box in large]
    if cells and not twenties and stack.tiers[0] in stack.plugs and draw.random() < 0.4:
        reefer = cargo.box(load_port, port, ("45R1",), empty_share=0)
        cells[0] = [reefer.replace(weight_kg=max(reefer.weight_kg, cells[0][0].weight_kg))]
    while not _fits(stack, cells):
        cells.pop()
    return cells


def _heavy_first(
    cargo: Cargo, count: int, load_port: str, port: str, size_types: Sequence[str]
) -> list[Container]:
    boxes = (cargo.box(load_port, port, size_types) for _ in range(count))
    return sorted(boxes, key=lambda box: -box.weight_kg)


def _fits(stack: Stack, cells: Sequence[Cell]) -> bool:
    column_t = sum(cell[0].weight_kg / (1 if cell[0].is_twenty else 2) for cell in cells) / 1000
    whole_t = sum(box.weight_kg / len(cell) for cell in cells for box in cell) / 1000
    return (
        column_t <= stack.max_weight_20_t
        and whole_t <= stack.max_weight_40_t
        and sum(cell[0].height_m for cell in cells) <= stack.max_height_m
    )
