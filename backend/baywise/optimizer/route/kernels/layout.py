"""The record that the master plan's kernels work on. Cargo is counted in 40 ft cells.

Time runs in calls from this one, which is 0. Leg `t` is the passage after call `t`.
"""

import numpy as np

MAX_CALLS = 16
"""Cargo that stays aboard for longer is taken to leave at the last of these."""
MAX_BLOCKS = 4_000
MAX_FLOWS = 1_024
MAX_PARCELS = 64
"""In one space."""

PLAIN, REEFER, DECK_ONLY = range(3)
KINDS = 3
MOMENTS = 3
"""Of the cargo's weight: across, along, and outwards from amidships."""

FLOW = np.dtype(
    [
        ("loaded", "i4"),
        ("discharged", "i4"),
        ("kind", "i4"),
        ("boxes", "f8"),  # in a cell
        ("weight_t", "f8"),  # of a cell
    ],
    align=True,
)

# The hold under a hatch cover, or the deck on it. Block `b` has the spaces `2b` and `2b + 1`.
SPACE = np.dtype(
    [
        ("capacity", "f8", (KINDS,)),  # for all cargo, then for each special kind
        ("levers", "f8", (MOMENTS,)),
        ("covered", "?"),
        ("cost", "f8"),  # of its block, kept with the hold
        ("used", "f8", (KINDS, MAX_CALLS)),  # as `capacity`, on each leg
        ("worked", "f8", (MAX_CALLS,)),  # the boxes that come or go at each call
        ("staying", "f8", (MAX_CALLS,)),  # and those that stay through it
        ("parcel_count", "i4"),
        ("flows", "i4", (MAX_PARCELS,)),
        ("cells", "i4", (MAX_PARCELS,)),
    ],
    align=True,
)

MASTER = np.dtype(
    [
        ("random", "u8"),
        ("temperature", "f8"),
        ("legs", "i4"),
        ("calls", "i4"),
        ("space_count", "i4"),
        ("parcel_total", "i4"),
        ("moments", "f8", (MOMENTS, MAX_CALLS)),  # less their targets
        ("flows", FLOW, (MAX_FLOWS,)),
        ("spaces", SPACE, (2 * MAX_BLOCKS,)),
    ],
    align=True,
)
