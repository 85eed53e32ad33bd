"""The 48 cases of the paper's Table 3. It gives their sizes; the boxes are drawn here."""

import random
from typing import NamedTuple

from baywise.model import (
    STANDARD_HEIGHT_M,
    Bay,
    Call,
    Container,
    HydrostaticRow,
    Stack,
    Vessel,
    Yard,
    YardBay,
    make_slot,
)

PORTS = ("HERE", "P1", "P2", "P3", "P4", "P5", "P6")
BAY_LENGTH_M, ROW_WIDTH_M = 6.1, 2.44
LIGHTSHIP_A_SLOT_T = 4.0
SEA_WATER_T_M3 = 1.025


class Size(NamedTuple):
    """The ship has twice the yard's bays, and the same rows and tiers."""

    yard_bays: int
    rows: int
    tiers: int
    in_yard: int
    on_board: int


_SHAPES = [(bays, rows, tiers) for rows in (4, 8) for tiers in (5, 8) for bays in (2, 4)]
_COUNTS = (
    *((21, 20), (46, 33), (36, 38), (79, 66), (46, 41), (109, 73), (70, 73), (182, 130)),
    *((23, 24), (41, 34), (35, 29), (101, 60), (60, 47), (99, 65), (75, 69), (188, 130)),
    *((28, 16), (40, 48), (46, 37), (100, 69), (56, 41), (97, 75), (65, 62), (168, 103)),
)
TABLE_3 = {
    f"{number}{group}": Size(*shape, *counts)
    for number, (shape, counts) in enumerate(zip(_SHAPES * 3, _COUNTS, strict=True), start=1)
    for group in "AB"
}


def _stacks(size: Size) -> tuple[Stack, ...]:
    sides = [(2 * n + 1, n + 0.5) for n in range(size.rows // 2)]
    sides += [(row + 1, -offset) for row, offset in sides]
    return tuple(
        Stack(
            row=row,
            on_deck=False,
            tiers=tuple(range(2, 2 * size.tiers + 1, 2)),
            tcg_m=offset * ROW_WIDTH_M,
            floor_m=0,
            max_height_m=size.tiers * STANDARD_HEIGHT_M + 0.1,
            max_weight_20_t=1000,
            max_weight_40_t=1000,
        )
        for row, offset in sorted(sides, key=lambda side: side[1])
    )


def box_ship(size: Size) -> Vessel:
    """5.1: an open box of 20 ft bays with a fixed KM, which is high enough for any stow."""
    count, stacks = 2 * size.yard_bays, _stacks(size)
    length_m, depth_m = count * BAY_LENGTH_M, size.tiers * STANDARD_HEIGHT_M
    waterplane_t_m = SEA_WATER_T_M3 * length_m * size.rows * ROW_WIDTH_M
    bay_t = LIGHTSHIP_A_SLOT_T * size.rows * size.tiers
    bays = tuple(
        Bay(
            number=2 * index + 1,
            lcg_m=((count - 1) / 2 - index) * BAY_LENGTH_M,
            stacks=stacks,
            lightship_t=bay_t,
            lightship_vcg_m=0.4 * depth_m,
        )
        for index in range(count)
    )
    hydrostatics = tuple(
        HydrostaticRow(
            displacement_t=displacement_t,
            km_m=0.5 * depth_m + 5,
            lcb_m=0,
            mtc_tm=waterplane_t_m * length_m / 1200,
            draught_m=displacement_t / waterplane_t_m,
        )
        for displacement_t in (count * bay_t, 10 * count * bay_t)
    )
    name = f"Box {count}x{size.rows}x{size.tiers}"
    return Vessel(name=name, bays=bays, hydrostatics=hydrostatics)


def _piles(ids: list[str], bays: int, size: Size, most: int, rng: random.Random) -> list[list[str]]:
    """Each box goes on a random pile with room, in a bay that holds fewer than `most`."""
    piles: list[list[str]] = [[] for _ in range(bays * size.rows)]
    counts = [0] * bays
    for box_id in ids:
        with_room = (at for at, pile in enumerate(piles) if len(pile) < size.tiers)
        at = rng.choice([at for at in with_room if counts[at // size.rows] < most])
        piles[at].append(box_id)
        counts[at // size.rows] += 1
    return piles


def generate_case(name: str, seed: int = 0) -> Call:
    """Groups A and B of a number differ only in weights: 15 t each, or from 10 to 20 t."""
    size, rng = TABLE_3[name], random.Random(f"{seed} {name[:-1]}")
    vessel, ids = box_ship(size), [str(n + 1) for n in range(size.in_yard + size.on_board)]
    drawn = [(rng.choice(PORTS[1:]), rng.randint(10, 20)) for _ in ids]
    containers = tuple(
        Container(
            id=box_id,
            length_ft=20,
            discharge_port=port,
            weight_kg=1000 * (15 if name.endswith("A") else weight_t),
        )
        for box_id, (port, weight_t) in zip(ids, drawn, strict=True)
    )
    places = size.rows * size.tiers
    # 4.3 assumes room to dig out any box, which the fullest yards of Table 3 cannot have.
    most = max(places - size.tiers + 1, -(-size.in_yard // size.yard_bays))
    yard = _piles(ids[: size.in_yard], size.yard_bays, size, most, rng)
    aboard = _piles(ids[size.in_yard :], len(vessel.bays), size, places, rng)
    arrival = {
        box_id: make_slot(vessel.bays[bay].number, stack.row, tier)
        for bay, stack, pile in zip(vessel.stack_bays, vessel.stacks, aboard, strict=True)
        for box_id, tier in zip(pile, stack.tiers, strict=False)
    }
    yard_bays = tuple(
        YardBay(
            block="A",
            bay=str(bay + 1),
            max_tiers=size.tiers,
            rows=tuple(map(tuple, yard[bay * size.rows : (bay + 1) * size.rows])),
        )
        for bay in range(size.yard_bays)
    )
    return Call(
        name=name,
        vessel=vessel,
        ports=PORTS,
        containers=containers,
        arrival=arrival,
        yard=Yard(bays=yard_bays),
    )
