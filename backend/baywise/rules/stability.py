"""How the ship floats: GM, heel, trim and draughts."""

import math
from collections.abc import Iterator, Mapping
from itertools import chain
from typing import NamedTuple

import numpy as np

from baywise.model import (
    TWENTY_OFFSET_M,
    Call,
    Finding,
    HydrostaticRow,
    Limits,
    Tank,
    Value,
    Vessel,
)
from baywise.rules.hull.form import hull_form, tabled, waterline
from baywise.rules.hull.torsion import torsion_tm
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship, per_stack, per_stow
from baywise.rules.strength import BayStrength, strength, tank_shares


class Condition(Value):
    displacement_t: float
    cargo_t: float
    kg_m: float
    km_m: float
    free_surface_m: float
    gm_m: float
    lcg_m: float
    tcg_m: float
    heel_deg: float | None
    trim_m: float
    draught_m: float
    draught_fore_m: float
    draught_aft_m: float
    min_lcg_m: float | None
    max_lcg_m: float | None
    tanks_t: dict[str, float]
    strength: tuple[BayStrength, ...]
    torsion_tm: tuple[float, ...] = ()
    """Abaft each of the vessel's bays."""


class Weights(NamedTuple):
    """A total weight, its moments, and its spread over the bays."""

    weight_t: float
    longitudinal_tm: float
    transverse_tm: float
    vertical_tm: float
    free_surface_tm: float
    bays_t: list[float]


def tank_contents(call: Call, ballast_t: Mapping[str, float]) -> dict[str, float]:
    fills = {**call.tanks_t, **ballast_t}
    return {tank.name: fills.get(tank.name, 0.0) for tank in call.vessel.tanks}


def tank_vcg_m(tank: Tank, weight_t: float) -> float:
    return tank.vcg_empty_m + (tank.vcg_full_m - tank.vcg_empty_m) * weight_t / tank.capacity_t


def weights_without_cargo(vessel: Vessel, tanks_t: Mapping[str, float]) -> Weights:
    bays_t = [bay.lightship_t for bay in vessel.bays]
    parts = [(bay.lightship_t, bay.lcg_m, 0.0, bay.lightship_vcg_m) for bay in vessel.bays]
    free_surface_tm = 0.0
    for tank in vessel.tanks:
        if weight_t := tanks_t.get(tank.name, 0.0):
            parts.append((weight_t, tank.lcg_m, tank.tcg_m, tank_vcg_m(tank, weight_t)))
            free_surface_tm += tank.free_surface_tm if weight_t < tank.capacity_t else 0
            for index, share in enumerate(tank_shares(vessel, tank)):
                bays_t[index] += weight_t * share
    x, y, z = (sum(part[0] * part[axis] for part in parts) for axis in (1, 2, 3))
    return Weights(sum(part[0] for part in parts), x, y, z, free_surface_tm, bays_t)


class _Cargo(NamedTuple):
    """Each is by bay."""

    weight_t: list[float]
    longitudinal_tm: list[float]
    transverse_tm: list[float]
    vertical_tm: list[float]


@per_stack
def _stack_moments(ship: Ship, index: int) -> tuple[float, float, float, float]:
    stack, bay = ship.vessel.stacks[index], ship.vessel.bays[ship.vessel.stack_bays[index]]
    fore_t, aft_t, forties_t, vertical_tm, _ = ship.weights(index)
    weight_t, offset_m = fore_t + aft_t + forties_t, TWENTY_OFFSET_M if bay.takes_40 else 0
    x_tm = weight_t * bay.lcg_m + (fore_t - aft_t) * offset_m
    return weight_t, x_tm, weight_t * stack.tcg_m, weight_t * stack.floor_m + vertical_tm


@per_stow
def _cargo(ship: Ship) -> _Cargo:
    moments = np.fromiter(chain.from_iterable(_stack_moments(ship)), np.float64).reshape(-1, 4)
    bays, count = np.array(ship.vessel.stack_bays, np.int64), len(ship.vessel.bays)
    return _Cargo(*(np.bincount(bays, column, count).tolist() for column in moments.T))


def all_weights(ship: Ship, ballast_t: Mapping[str, float]) -> Weights:
    empty = weights_without_cargo(ship.vessel, tank_contents(ship.call, ballast_t))
    return _laden(empty, _cargo(ship))


def _laden(empty: Weights, cargo: _Cargo) -> Weights:
    parts = zip(empty[:4], cargo, strict=True)
    total_t, x_tm, y_tm, z_tm = (own + sum(bays) for own, bays in parts)
    bays_t = [own + more for own, more in zip(empty.bays_t, cargo.weight_t, strict=True)]
    return Weights(total_t, x_tm, y_tm, z_tm, empty.free_surface_tm, bays_t)


def _heeling_tm(vessel: Vessel, cargo: _Cargo, tanks_t: Mapping[str, float]) -> list[float]:
    """For each bay, its weights times their TCGs."""
    bays_tm = list(cargo.transverse_tm)
    for tank in vessel.tanks:
        if moment_tm := tanks_t[tank.name] * tank.tcg_m:
            for index, share in enumerate(tank_shares(vessel, tank)):
                bays_tm[index] += moment_tm * share
    return bays_tm


def required_gm_m(vessel: Vessel, limits: Limits, displacement_t: float) -> float:
    """A planner may raise the stability booklet's least GM at a draught, but not lower it."""
    return max(limits.required_gm_m(vessel), tabled(vessel, "min_gm_m", displacement_t) or 0)


def hydrostatics_at(vessel: Vessel, displacement_t: float) -> HydrostaticRow:
    """Interpolated, but with the LCG window of the row that the displacement falls under."""
    rows = vessel.hydrostatics
    table_t = [row.displacement_t for row in rows]
    upper = next((row for row in rows if displacement_t <= row.displacement_t), rows[-1])
    return upper.replace(
        **{
            name: float(np.interp(displacement_t, table_t, [getattr(row, name) for row in rows]))
            for name in ("displacement_t", "km_m", "lcb_m", "mtc_tm", "draught_m")
        }
    )


def condition(ship: Ship, ballast_t: Mapping[str, float]) -> Condition:
    vessel = ship.vessel
    tanks_t = tank_contents(ship.call, ballast_t)
    cargo, empty = _cargo(ship), weights_without_cargo(vessel, tanks_t)
    total_t, x_tm, y_tm, z_tm, free_surface_tm, bays_t = _laden(empty, cargo)
    row = hydrostatics_at(vessel, total_t)
    gm_m = row.km_m - (z_tm + free_surface_tm) / total_t
    trim_m = (total_t * row.lcb_m - x_tm) / (100 * row.mtc_tm)
    form, water = hull_form(vessel), waterline(vessel, total_t)
    return Condition(
        displacement_t=total_t,
        cargo_t=sum(cargo.weight_t),
        kg_m=z_tm / total_t,
        km_m=row.km_m,
        free_surface_m=free_surface_tm / total_t,
        gm_m=gm_m,
        lcg_m=x_tm / total_t,
        tcg_m=y_tm / total_t,
        heel_deg=math.degrees(math.atan(y_tm / total_t / gm_m)) if gm_m > 0 else None,
        trim_m=trim_m,
        draught_m=row.draught_m,
        draught_fore_m=water.draught_m(form.bow_m, trim_m),
        draught_aft_m=water.draught_m(form.stern_m, trim_m),
        min_lcg_m=row.min_lcg_m,
        max_lcg_m=row.max_lcg_m,
        tanks_t=tanks_t,
        strength=strength(vessel, bays_t, total_t),
        torsion_tm=tuple(torsion_tm(vessel, _heeling_tm(vessel, cargo, tanks_t), total_t)),
    )


@per_value
def arrival_condition(call: Call) -> Condition:
    return condition(Ship.on_arrival(call), {})


def stability_violations(vessel: Vessel, state: Condition, limits: Limits) -> Iterator[Finding]:
    off_trim_m = abs(state.trim_m - limits.target_trim_m)
    most_t = vessel.hydrostatics[-1].displacement_t
    least_gm_m = required_gm_m(vessel, limits, state.displacement_t)
    for rule, name, value, unit, least, most in (
        ("displacement", "Displacement", state.displacement_t, "t", None, most_t),
        ("gm", "GM", state.gm_m, "m", least_gm_m, limits.max_gm_m),
        ("lcg", "LCG", state.lcg_m, "m", state.min_lcg_m, state.max_lcg_m),
        ("tcg", "TCG off the centre line", abs(state.tcg_m), "m", None, vessel.max_tcg_m),
        ("heel", "Heel", abs(state.heel_deg or 0), "degrees", None, limits.max_heel_deg),
        ("trim", "Trim off its target", off_trim_m, "m", None, limits.max_trim_m),
    ):
        if least is not None and value < least:
            yield Finding(rule=rule, message=f"{name} is {value:.3f} {unit}, under {least:g}")
        if most is not None and value > most:
            yield Finding(rule=rule, message=f"{name} is {value:.3f} {unit}, over {most:g}")
    if state.heel_deg is None:
        yield Finding(rule="heel", message="The ship cannot float upright, as GM is not positive")


def stability_warnings(vessel: Vessel, state: Condition) -> Iterator[Finding]:
    if vessel.estimated:
        parts = ", ".join(vessel.estimated).replace("_", " ").replace("mtc", "MTC")
        message = f"These parts of the profile are estimates, as is any figure from them: {parts}"
        yield Finding(rule="estimated", message=message)
    if state.displacement_t < vessel.hydrostatics[0].displacement_t:
        message = "The ship is lighter than the first hydrostatic row, whose figures were used"
        yield Finding(rule="displacement", message=message)
    if not state.strength:
        message = "Shear and bending are not checked, as the profile has no buoyancy per bay"
        yield Finding(rule="strength_unchecked", message=message)


def possible_ballast(call: Call, ballast_t: Mapping[str, float]) -> dict[str, float]:
    """Without what no tank of the vessel can hold."""
    capacities_t = {tank.name: tank.capacity_t for tank in call.vessel.tanks}
    return {name: t for name, t in ballast_t.items() if 0 <= t <= capacities_t.get(name, -1)}


def ballast_violations(
    call: Call, ballast_t: Mapping[str, float], limits: Limits
) -> Iterator[Finding]:
    tanks = {tank.name: tank for tank in call.vessel.tanks}
    for name, weight_t in ballast_t.items():
        if name not in tanks:
            problem = "is not a tank of this vessel"
        elif not 0 <= weight_t <= tanks[name].capacity_t:
            problem = f"takes {tanks[name].capacity_t:g} t, not {weight_t:g} t"
        elif weight_t != call.tanks_t.get(name, 0) and not (limits.ballast and tanks[name].ballast):
            problem = "may not be changed"
        else:
            continue
        yield Finding(rule="ballast", message=f"Tank {name} {problem}")
