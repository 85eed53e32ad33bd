"""How high the deck stacks may reach, for the line of sight and for the port's air draught."""

from collections.abc import Iterator
from math import inf, isinf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import Call, Finding, Limits, Vessel
from baywise.rules.deck.motions import Floats
from baywise.rules.deck.sight import blind_m, deck_edges, lookout, sight_line_m
from baywise.rules.hull.form import waterline
from baywise.rules.hull.reading import Reading
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship
from baywise.rules.stability import Condition, arrival_condition

ROUNDING_M = 1e-6
HORIZON_M = 25_000.0
"""As seen from a large ship's bridge."""


class HeightCaps(NamedTuple):
    """For each of `Vessel.stacks`, above its floor as `max_height_m` is. Infinite where free."""

    hard_m: Floats
    prudent_m: Floats
    """Both are for the top of a box that is put in its slot at this call."""
    standing_m: Floats
    """The hard cap for a box that stays where it arrived."""


def height_caps(call: Call, limits: Limits, displacement_t: float, trim_m: float) -> HeightCaps:
    vessel = call.vessel
    air_m = _air_caps_m(vessel, limits, displacement_t, trim_m)
    both_m = np.minimum(air_m, _sight_caps_m(vessel, displacement_t, trim_m))
    if vessel.bridge:
        return HeightCaps(both_m, both_m, np.where(_excused(call), air_m, both_m))
    return HeightCaps(air_m, air_m if limits.bare_limits else both_m, air_m)


def _sight_caps_m(vessel: Vessel, displacement_t: float, trim_m: float) -> Floats:
    on_deck, fore_m, _, floor_m = deck_edges(vessel)
    if (eye := lookout(vessel)) is None:
        return np.full(len(floor_m), inf)
    line_m = sight_line_m(eye, waterline(vessel, displacement_t), trim_m, fore_m)
    return np.where(on_deck, line_m - floor_m, inf)


def _floors_over_water_m(
    vessel: Vessel, limits: Limits, displacement_t: float, trim_m: float
) -> Floats:
    """At whichever end of each stack rides higher."""
    _, fore_m, aft_m, floor_m = deck_edges(vessel)
    water = waterline(vessel, displacement_t, limits.water_density_t_m3)
    ends_m = fore_m if trim_m > 0 else aft_m
    return floor_m - water.mean_m - trim_m * (water.lcf_m - ends_m) / water.length_m


def _air_caps_m(vessel: Vessel, limits: Limits, displacement_t: float, trim_m: float) -> Floats:
    if limits.max_air_draught_m is None:
        return np.full(len(vessel.stacks), inf)
    return limits.max_air_draught_m - _floors_over_water_m(vessel, limits, displacement_t, trim_m)


def _heights_m(ship: Ship) -> Floats:
    return np.array([memo.weights.height_m for memo in ship.memos()])


@per_value
def _excused(call: Call) -> NDArray[np.bool_]:
    """The stacks that may stay in the line of sight. No stack is restowed for a guessed bridge."""
    if call.vessel.bridge is None:
        return np.ones(len(call.vessel.stacks), dtype=np.bool_)
    state = arrival_condition(call)
    caps_m = _sight_caps_m(call.vessel, state.displacement_t, state.trim_m)
    return _heights_m(Ship.on_arrival(call)) > caps_m + ROUNDING_M


def height_readings(ship: Ship, state: Condition, limits: Limits) -> Iterator[Reading]:
    vessel, heights_m = ship.vessel, _heights_m(ship)
    on_deck, fore_m, _, floor_m = deck_edges(vessel)
    laden = on_deck & (heights_m > 0)
    if not laden.any():
        return
    tops_m = heights_m + _floors_over_water_m(vessel, limits, state.displacement_t, state.trim_m)
    name, most_m = "Air draught of the cargo", limits.max_air_draught_m
    yield Reading(rule="air_draught", name=name, value=tops_m[laden].max(), unit="m", most=most_m)
    eye = lookout(vessel)
    if eye is None or (limits.bare_limits and not vessel.bridge):
        return
    water, ahead = waterline(vessel, state.displacement_t), laden & (fore_m > eye.lcg_m)
    edges = zip(fore_m[ahead].tolist(), (floor_m + heights_m)[ahead].tolist(), strict=True)
    hidden_m = max((blind_m(eye, water, state.trim_m, *edge) for edge in edges), default=0)
    yield Reading(
        rule="line_of_sight",
        name="Sea hidden ahead of the bow",
        value=min(hidden_m, HORIZON_M),
        unit="m",
        most=eye.max_blind_m,
        estimated=vessel.bridge is None,
    )


def height_findings(
    ship: Ship, state: Condition, limits: Limits
) -> tuple[list[Finding], list[Finding]]:
    """The violations and the warnings, each for the worst stack of a bay."""
    vessel, heights_m = ship.vessel, _heights_m(ship)
    afloat = state.displacement_t, state.trim_m
    violations: list[Finding] = []
    warnings: list[Finding] = []
    air_m = _air_caps_m(vessel, limits, *afloat)
    for index in _worst_of_each_bay(vessel, heights_m - air_m, heights_m > 0):
        problem = f"is {heights_m[index] - air_m[index]:.2f} m too high for the port's air draught"
        violations.append(_finding(ship, index, "air_draught", f"The stack up to {{}} {problem}"))
    if limits.bare_limits and not vessel.bridge:
        return violations, warnings
    caps_m = _sight_caps_m(vessel, *afloat)
    over_m = np.where(heights_m > 0, heights_m - caps_m, -inf)
    is_new = ~_excused(ship.call)
    for index in np.flatnonzero(over_m > ROUNDING_M).tolist():
        is_new[index] |= _moved_top_m(ship, index) > caps_m[index] + ROUNDING_M
    for index in _worst_of_each_bay(vessel, over_m, is_new):
        message = _in_sight(ship, state, index, over_m[index])
        found = _finding(ship, index, "line_of_sight", message[0].upper() + message[1:])
        if vessel.bridge:
            violations.append(found)
        else:
            warnings.append(found.replace(excess=over_m[index] / heights_m[index]))
    opening = "On arrival: " if vessel.bridge else "Left as it arrived: "
    for index in _worst_of_each_bay(vessel, over_m, ~is_new):
        message = opening + _in_sight(ship, state, index, over_m[index])
        warnings.append(_finding(ship, index, "line_of_sight", message))
    return violations, warnings


def _worst_of_each_bay(vessel: Vessel, over_m: Floats, among: NDArray[np.bool_]) -> list[int]:
    over = np.flatnonzero(among & (over_m > ROUNDING_M)).tolist()
    worst = {vessel.stack_bays[index]: index for index in sorted(over, key=over_m.__getitem__)}
    return sorted(worst.values())


def _moved_top_m(ship: Ship, index: int) -> float:
    """How high the boxes reach that were put in a stack at this call."""
    places = ship.vessel.places
    return max(
        (
            ship.height_under_m(places[ship.stow[box.id]]) + box.height_m + box.over_height_m
            for column in ship.columns[index]
            for box in column
            if box and ship.has_moved(box)
        ),
        default=-inf,
    )


def _in_sight(ship: Ship, state: Condition, index: int, over_m: float) -> str:
    vessel, (_, fore_m, _, floor_m) = ship.vessel, deck_edges(ship.vessel)
    eye, water = lookout(vessel), waterline(vessel, state.displacement_t)
    assert eye
    top_m = floor_m[index] + ship.weights(index).height_m
    hidden_m = blind_m(eye, water, state.trim_m, fore_m[index], top_m)
    hidden = "the horizon" if isinf(hidden_m) else f"{hidden_m:,.0f} m of sea ahead"
    return (
        f"{'' if vessel.bridge else 'by estimate, '}the stack up to {{}} stands {over_m:.2f} m "
        f"into the line of sight. It hides {hidden}, and {eye.max_blind_m:.0f} m may be hidden"
    )


def _finding(ship: Ship, index: int, rule: str, message: str) -> Finding:
    """The message has a place for the slot of the stack's top box."""
    top = [box for cell in zip(*ship.columns[index], strict=True) for box in cell if box][-1]
    slot = ship.stow[top.id]
    return Finding(
        rule=rule, message=message.format(slot), container=top.id, slot=slot, bay=int(slot[:3])
    )
