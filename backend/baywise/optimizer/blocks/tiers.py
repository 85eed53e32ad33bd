"""How many boxes of one weight a deck stack can have within its lashing limits."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.blocks.classes import Classes
from baywise.optimizer.encoding import Problem
from baywise.optimizer.sea import Afloat
from baywise.rules.deck.forces import Columns, forces_kn
from baywise.rules.deck.lashing import FOOT_M
from baywise.rules.deck.rig import rig

WEIGHTS_T = np.array([3.5, 8, 14, 20, 26, 34])
"""The tiers are worked out for these, and interpolated."""
IN_THE_WIND_M = 3.0
"""How much of a stack is taken to stand above its neighbours."""
GRADING = 1.12
"""A stack with its heavy boxes low bears this much more than one of like boxes."""
HEIGHT_M = 2.75
LIKE_MS2 = 0.5
"""Stacks that are shaken within this of each other, and alike in the rest, count as one."""


def lashed_tiers(
    problem: Problem, afloat: Afloat, classes: Classes, most_share: float
) -> NDArray[np.float64]:
    """By stack and class. Holds, and any stack whose lashing is not checked, have no limit."""
    specs = problem.stack_specs
    tiers = np.full((len(specs), classes.count), np.inf)
    deck = np.flatnonzero(specs["on_deck"])
    if not (problem.record["rig"]["is_checked"] and len(deck)):
        return tiers
    held = rig(problem.call.vessel, afloat.displacement_t, afloat.gm_m)
    traits = np.column_stack([held.floor_m / 2, held.vertical_ms2 / LIKE_MS2, held.lashed_tiers])
    _, first, like = np.unique(traits[deck].round(), axis=0, return_index=True, return_inverse=True)
    most = int(specs["levels"][deck].max())
    stack, weight_t, count = (
        grid.ravel()
        for grid in np.meshgrid(deck[first], WEIGHTS_T, np.arange(1, most + 1), indexing="ij")
    )
    is_box = np.arange(most) < count[:, None]
    shelter_m = held.floor_m[stack] + count * HEIGHT_M - IN_THE_WIND_M
    mass_t = is_box * weight_t[:, None] / GRADING
    columns = Columns(stack, mass_t, is_box * HEIGHT_M, is_box * 40 * FOOT_M, shelter_m)
    holds = (forces_kn(held, columns) <= most_share * np.array(held.limits_kn)).all(axis=1)
    table = holds.reshape(len(first), len(WEIGHTS_T), most).cumprod(axis=2).sum(axis=2)
    by_class = np.array([np.interp(classes.weight_t, WEIGHTS_T, row) for row in table])
    tiers[deck] = by_class[like.ravel()]
    return tiers
