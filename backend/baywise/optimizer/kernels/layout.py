"""The sizes and the codes that the kernels' records use."""

from typing import Any

import numpy as np

MAX_BOXES = 40_000
MAX_STACKS = 4_000
MAX_LEVELS = 24
MAX_BAYS = 200
MAX_PORTS = 64
MAX_TANKS = 200
MAX_HYDROSTATIC_ROWS = 2_000
MAX_WINDOWS = 2 * MAX_HYDROSTATIC_ROWS + 100
MAX_YARD_BAYS = 40_000
MAX_YARD_BOXES = 400_000
MAX_YARD_ROWS = 50
MAX_YARD_TIERS = 20

# What a half cell may hold besides a box's index.
EMPTY = -1
ANY = -2
IMPORT = -3

NONE = -1
ASHORE = -1
NEVER = np.inf
FAR = 99
"""Above every tier and after every port."""

GM, HEEL, TRIM, RELOCATIONS, VOLUNTARY, NECESSARY = range(6)
UPRIGHT, LISTING, BALANCE, STRENGTH, DECK = range(5)
"""The kinds of limit: GM and displacement, TCG and heel, LCG and trim, shear, bending and torsion,
and the lashing and height of deck stacks."""
PRUDENT = 5
"""Add it to a kind for its prudent limit."""
LIMIT_KINDS = 2 * PRUDENT

SETTLED = 64
"""The count of boxes in a hold at which no cost is smoothed any more."""


def record(**fields: Any) -> np.dtype[np.void]:
    specs = [(name, *(s if isinstance(s, tuple) else (s,))) for name, s in fields.items()]
    return np.dtype(specs, align=True)


CELLS = ("i4", (MAX_LEVELS, 2))
