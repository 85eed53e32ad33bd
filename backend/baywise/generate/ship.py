"""A cellular container ship, drawn from its main dimensions."""

from baywise.errors import InputError
from baywise.formats.infer.hull import COAMING_M, Hull
from baywise.formats.infer.outfit import typical_limits
from baywise.formats.infer.rows import (
    ROW_PITCH_M,
    cover_at,
    cover_splits,
    row_tcg_m,
    rows_across,
)
from baywise.model import HIGH_CUBE_HEIGHT_M, STANDARD_HEIGHT_M, Bay, Stack, Tank, Vessel

BAY_PITCH_M = 13.9
DECKHOUSE_M = 13.0
SIDE_TANK_M = 1.2
"""The least room between a cell and the shell."""


def feeder(name: str = "Baltic Tern") -> Vessel:
    """A gearless feeder of about 1,700 TEU."""
    return container_ship(name, length_m=159, beam_m=27.6, depth_m=14.3, draught_m=10.2)


def container_ship(
    name: str, *, length_m: float, beam_m: float, depth_m: float, draught_m: float
) -> Vessel:
    """`length_m` is between perpendiculars, and `draught_m` is at the load line."""
    if not (80 <= length_m <= 400 and 15 <= beam_m <= 62 and 4 <= draught_m < depth_m <= 34):
        raise InputError(
            "a generated ship is 80 to 400 m long and 15 to 62 m wide, and draws at least 4 m "
            "and less than its depth, which is at most 34 m"
        )
    hull = Hull(length_m=length_m, beam_m=beam_m, depth_m=depth_m, draught_m=draught_m)
    bays = [
        Bay(number=4 * index + 2, lcg_m=lcg_m, stacks=_stacks(hull, lcg_m), hold=index // 2 + 1)
        for index, lcg_m in enumerate(_bay_centres_m(hull))
    ]
    lightship_t = hull.spread(bays, hull.lightship_t, hull.lightship_lcg_m)
    return Vessel(
        name=name,
        bays=tuple(
            bay.replace(
                lightship_t=weight_t,
                lightship_vcg_m=round(hull.lightship_vcg_m, 2),
                buoyancy_t=buoyancy_t,
                **_strength_limits(hull, bay.lcg_m),
            )
            for bay, weight_t, buoyancy_t in zip(
                bays, lightship_t, hull.buoyancy_t(bays), strict=True
            )
        ),
        hydrostatics=hull.hydrostatics(),
        tanks=(*hull.ballast_tanks(), *_bunker_tanks(hull)),
        min_gm_m=0.6,
    )


def sailing_tanks_t(vessel: Vessel) -> dict[str, float]:
    """Tanks as between ports: bunkers part used, and the foremost double bottoms pressed up."""
    pressed_up = ("Double bottom 1 ", "Double bottom 2 ")
    return {
        tank.name: tank.capacity_t if tank.ballast else round(0.6 * tank.capacity_t)
        for tank in vessel.tanks
        if not tank.ballast or tank.name.startswith(pressed_up)
    }


def _bay_centres_m(hull: Hull) -> list[float]:
    """From the forecastle aft, with the deckhouse before the last seventh of the bays."""
    first_m = 0.43 * hull.length_m - BAY_PITCH_M / 2
    count = int((0.95 * hull.length_m - DECKHOUSE_M) / BAY_PITCH_M)
    before_house = count - max(round(count / 7), 1)
    return [
        round(first_m - index * BAY_PITCH_M - DECKHOUSE_M * (index >= before_house), 2)
        for index in range(count)
    ]


def _half_breadth_m(hull: Hull, lcg_m: float, height_m: float) -> float:
    """At the bay's narrower end. The hull is finest low down."""
    along = min((abs(lcg_m) + BAY_PITCH_M / 2) / (hull.length_m / 2), 1)
    return hull.beam_m / 2 * (1 - float(along ** (3.5 + 5 * height_m / hull.depth_m)))


def _stacks(hull: Hull, lcg_m: float) -> tuple[Stack, ...]:
    across = int(hull.beam_m / ROW_PITCH_M)
    joints_m = cover_splits(across - 2)[0]
    stacks = []
    for row in rows_across(across):
        tcg_m = row_tcg_m(row, across % 2 == 1)
        for stack in (_hold_stack(hull, lcg_m, row, tcg_m), _deck_stack(hull, lcg_m, row, tcg_m)):
            if stack:
                stacks.append(stack)
    if all(stack.on_deck for stack in stacks):
        return tuple(stacks)
    return tuple(stack.replace(hatch_cover=cover_at(stack.tcg_m, joints_m)) for stack in stacks)


def _hold_stack(hull: Hull, lcg_m: float, row: int, tcg_m: float) -> Stack | None:
    top_m = hull.depth_m + COAMING_M
    count = int((top_m - hull.double_bottom_m) / STANDARD_HEIGHT_M)
    floors_m = {
        2 * level + 2: floor_m
        for level in range(count)
        if abs(tcg_m) + ROW_PITCH_M / 2 + SIDE_TANK_M
        <= _half_breadth_m(hull, lcg_m, floor_m := hull.double_bottom_m + level * STANDARD_HEIGHT_M)
    }
    over_engine = lcg_m < -0.36 * hull.length_m
    if over_engine or not floors_m:
        return None
    tiers, floor_m = tuple(floors_m), min(floors_m.values())
    has_plugs = -0.2 < lcg_m / hull.length_m < -0.05
    return Stack(
        row=row,
        on_deck=False,
        tiers=tiers,
        tcg_m=tcg_m,
        floor_m=round(floor_m, 2),
        max_height_m=round(top_m - floor_m, 2),
        max_weight_20_t=max(24 * len(tiers), 30.5),
        max_weight_40_t=30.5 * len(tiers),
        plugs=dict.fromkeys(tiers[-2:], 1) if has_plugs else {},
    )


def _deck_stack(hull: Hull, lcg_m: float, row: int, tcg_m: float) -> Stack | None:
    along = lcg_m / hull.length_m
    if along > 0 and abs(tcg_m) + ROW_PITCH_M / 2 > hull.beam_m / 2 * (1 - (2.1 * along) ** 7):
        return None
    # The stacks step down towards the bow, to keep the line of sight from the bridge.
    count = round(2.5 + hull.beam_m / 8) - (along > 0.1) - (along > 0.28)
    tiers = tuple(range(82, 82 + 2 * count, 2)) if count < 10 else tuple(range(80, 100, 2))
    limits = typical_limits(count, True, hull.beam_m)
    return Stack(
        row=row,
        on_deck=True,
        tiers=tiers,
        tcg_m=tcg_m,
        floor_m=round(hull.hatch_top_m, 2),
        max_height_m=round((count - 1) * HIGH_CUBE_HEIGHT_M + STANDARD_HEIGHT_M + 0.05, 2),
        max_weight_20_t=limits.weight_20_t,
        max_weight_40_t=limits.weight_40_t,
        plugs=dict.fromkeys(tiers[:2], 1) if -0.36 < along < 0.2 else {},
        tiers_45=tiers[2:] if along < 0.28 else (),
    )


def _strength_limits(hull: Hull, lcg_m: float) -> dict[str, float]:
    """A class rule's still-water hogging moment amidships, falling off towards the ends."""
    wave = 10.75 - (max(300 - hull.length_m, 0) / 100) ** 1.5
    bending_tm = wave * hull.length_m**2 * hull.beam_m * (0.1225 - 0.015 * hull.block) / 9.81
    shear_t = round(5.5 * bending_tm / hull.length_m, -1)
    taper = min(1.5 - 2.2 * abs(lcg_m) / hull.length_m, 1)
    return {
        "min_shear_t": -shear_t,
        "max_shear_t": shear_t,
        "max_bending_tm": round(bending_tm * taper, -2),
    }


def _bunker_tanks(hull: Hull) -> list[Tank]:
    full_t = hull.floating_at(hull.draught_m).displacement_t
    low_m, high_m = (hull.double_bottom_m, 0.4 * hull.depth_m), 0.6 * hull.depth_m
    tanks = (
        hull.tank("Fuel oil P", 0.025 * full_t, -0.22, -0.3, low_m),
        hull.tank("Fuel oil S", 0.025 * full_t, -0.22, 0.3, low_m),
        hull.tank("Fresh water", 0.005 * full_t, -0.4, 0, (high_m, high_m + 1.5)),
    )
    return [tank.replace(ballast=False) for tank in tanks]
