"""How many more boxes of one weight a deck stack can have within its lashing limits."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.blocks.room import Room
from baywise.optimizer.candidate import Floats
from baywise.optimizer.sea import Afloat
from baywise.rules.deck.forces import Columns, forces_kn
from baywise.rules.deck.lashing import FOOT_M
from baywise.rules.deck.rig import Rig, rig

WEIGHTS_T = np.array([3.5, 8, 14, 20, 26, 34])
"""The tiers are worked out for these, and interpolated."""
IN_THE_WIND_M = 3.0
"""How much of a stack is taken to stand above its neighbours."""
GRADING = 1.12
"""A stack with its heavy boxes low bears this much more than one of like boxes."""
HEIGHT_M = 2.75
LIKE_MS2 = 0.5
"""Stacks that are shaken within this of each other, and alike in the rest, count as one."""


def lashed_tiers(room: Room, afloat: Afloat, weights_t: Floats, most_share: float = 1) -> Floats:
    """By stack and weight. Holds, and any stack whose lashing is not checked, have no limit."""
    problem, specs = room.problem, room.specs
    tiers = np.full((len(specs), len(weights_t)), np.inf)
    deck = np.flatnonzero(specs["on_deck"] & (room.teu > 0))
    if not (problem.record["rig"]["is_checked"] and len(deck)):
        return tiers
    held, stacks = rig(problem.call.vessel, afloat.displacement_t, afloat.gm_m), room.stacks[deck]
    under_t = room.of_cells("lashed_t", 0)[deck].max(axis=2)[:, : specs["levels"][deck].max()]
    traits = np.column_stack([held.floor_m / 2, held.vertical_ms2 / LIKE_MS2, held.lashed_tiers])
    traits = np.column_stack([traits[stacks], under_t / 2]).round()
    _, first, like = np.unique(traits, axis=0, return_index=True, return_inverse=True)
    table = _tiers_on(held, stacks[first], under_t[first], most_share)
    blend = [np.interp(weights_t, WEIGHTS_T, each) for each in np.eye(len(WEIGHTS_T))]
    tiers[deck] = (table @ blend)[like.ravel()]
    return tiers


def _tiers_on(held: Rig, stacks: NDArray[np.intp], under_t: Floats, most_share: float) -> Floats:
    """By stack and each of `WEIGHTS_T`: add a box at a time, for as long as the limits hold."""
    stack, mass_t = (each.repeat(len(WEIGHTS_T), axis=0) for each in (stacks, under_t))
    weight_t, count = np.tile(WEIGHTS_T / GRADING, len(stacks)), (mass_t > 0).sum(axis=1)
    tiers, going = np.zeros(len(stack)), np.arange(len(stack))
    while len(going := going[count[going] < mass_t.shape[1]]):
        mass_t[going, count[going]] = weight_t[going]
        count[going] += 1
        at, is_box = stack[going], mass_t[going] > 0
        shelter_m = held.floor_m[at] + count[going] * HEIGHT_M - IN_THE_WIND_M
        columns = Columns(at, mass_t[going], is_box * HEIGHT_M, is_box * 40 * FOOT_M, shelter_m)
        going = going[(forces_kn(held, columns) <= most_share * np.array(held.limits_kn)).all(1)]
        tiers[going] += 1
    return tiers.reshape(len(stacks), -1)
