"""Still-water shear and bending, bay by bay."""

from collections.abc import Iterator, Sequence

import numpy as np

from baywise.model import Finding, Tank, Value, Vessel


class BayStrength(Value):
    bay: int
    weight_t: float
    buoyancy_t: float
    shear_t: float
    bending_tm: float


def tank_shares(vessel: Vessel, tank: Tank) -> list[float]:
    """The share of a tank's weight in each of the vessel's bays. They sum to 1."""
    if total := sum(tank.bay_shares.values()):
        return [tank.bay_shares.get(bay.number, 0.0) / total for bay in vessel.bays]
    nearest = min(vessel.bays, key=lambda bay: abs(bay.lcg_m - tank.lcg_m))
    return [float(bay is nearest) for bay in vessel.bays]


def strength(
    vessel: Vessel, weights_t: Sequence[float], displacement_t: float
) -> tuple[BayStrength, ...]:
    """Empty when the profile has no buoyancy per bay."""
    if not vessel.bays[0].buoyancy_t:
        return ()
    table_t = [row.displacement_t for row in vessel.hydrostatics]
    x = np.array([bay.lcg_m for bay in vessel.bays])
    weight = np.array(weights_t)
    buoyancy = np.array([np.interp(displacement_t, table_t, bay.buoyancy_t) for bay in vessel.bays])
    buoyancy *= displacement_t / buoyancy.sum()
    arm = x - np.average(x, weights=buoyancy)
    if (inertia := buoyancy @ arm**2) > 0:
        buoyancy *= 1 + arm * displacement_t * np.average(arm, weights=weight) / inertia
    net = weight - buoyancy
    return tuple(
        BayStrength(
            bay=bay.number,
            weight_t=weight[i],
            buoyancy_t=buoyancy[i],
            shear_t=net[: i + 1].sum(),
            bending_tm=net[:i] @ (x[:i] - x[i]),
        )
        for i, bay in enumerate(vessel.bays)
    )


def strength_violations(vessel: Vessel, bays: Sequence[BayStrength]) -> Iterator[Finding]:
    for rule, bay, value, limit, unit in _beside_limits(vessel, bays):
        if abs(value) > limit:
            message = (
                f"{rule.capitalize()} at bay {bay:02d} is {value:,.0f} {unit}, "
                f"past its limit of {limit:,.0f} {unit}"
            )
            yield Finding(rule=rule, message=message, bay=bay)


def strength_shares(
    vessel: Vessel, bays: Sequence[BayStrength]
) -> Iterator[tuple[str, int, float]]:
    """For shear and bending at each bay that has a limit: the rule, the bay, and the share used."""
    for rule, bay, value, limit, _ in _beside_limits(vessel, bays):
        yield rule, bay, abs(value) / limit


def _beside_limits(
    vessel: Vessel, bays: Sequence[BayStrength]
) -> Iterator[tuple[str, int, float, float, str]]:
    for bay, found in zip(vessel.bays, bays, strict=False):
        shear_limit_t = bay.max_shear_t if found.shear_t > 0 else bay.min_shear_t
        for rule, value, limit, unit in (
            ("shear", found.shear_t, shear_limit_t, "t"),
            ("bending", found.bending_tm, bay.max_bending_tm, "t m"),
        ):
            if limit is not None:
                yield rule, bay.number, value, abs(limit), unit
