"""Every rule on how the laden ship floats, rolls and bends, at departure."""

from collections.abc import Iterator

from baywise.model import Finding, Limits, Plan, Vessel
from baywise.rules.deck.heights import height_findings, height_readings
from baywise.rules.deck.lashing import lashing_findings
from baywise.rules.hull.bounds import hull_bounds
from baywise.rules.hull.caveats import caveats
from baywise.rules.hull.draughts import marks
from baywise.rules.hull.margins import margin_warnings
from baywise.rules.hull.reading import Reading, broken
from baywise.rules.hull.righting import righting_curve, righting_readings
from baywise.rules.hull.torsion import torsion_violations
from baywise.rules.ship import Ship
from baywise.rules.stability import Condition, stability_violations, stability_warnings
from baywise.rules.strength import strength_violations


def prudent_excess(plan: Plan) -> float:
    """How far past the prudent rules a plan is, in all. Zero if it keeps them."""
    return sum(warning.excess or 0 for warning in plan.warnings)


def ship_findings(
    ship: Ship, state: Condition, limits: Limits
) -> tuple[list[Finding], list[Finding]]:
    """The violations and the warnings."""
    vessel = ship.vessel
    bounds = hull_bounds(ship.call, limits, state.displacement_t, state.heel_deg or 0)
    readings = list(_hull_readings(vessel, state, limits))
    unlashed, strained = lashing_findings(ship, state, limits)
    too_high, high = height_findings(ship, state, limits)
    violations = [
        *stability_violations(vessel, state, limits),
        *broken(readings, estimated=False),
        *strength_violations(vessel, state.strength),
        *torsion_violations(vessel, state.torsion_tm),
        *unlashed,
        *too_high,
    ]
    warnings = [
        *margin_warnings(vessel, state, limits, bounds),
        *strained,
        *high,
        *broken(readings, estimated=True),
        *stability_warnings(vessel, state),
        *caveats(ship, state, limits),
    ]
    return violations, warnings


def ship_readings(ship: Ship, state: Condition, limits: Limits) -> list[Reading]:
    """The draughts, the righting lever and the heights beside their limits, for a person."""
    return [*_hull_readings(ship.vessel, state, limits), *height_readings(ship, state, limits)]


def _hull_readings(vessel: Vessel, state: Condition, limits: Limits) -> Iterator[Reading]:
    heel_deg = state.heel_deg or 0
    for mark in marks(vessel, limits, state.displacement_t, heel_deg):
        yield mark.at(state.trim_m)
    if curve := righting_curve(vessel, state.displacement_t, heel_deg):
        yield from righting_readings(curve, state.gm_m)
