"""The record `w` that the paper's kernels work on, beside the shared problem and state.

A column is the paper's (bay, row): one 20 ft half of a hold or deck stack, numbered
2 * stack + half. A 40 takes both columns of its stack.
"""

import numpy as np

from baywise.optimizer.kernels.layout import MAX_BOXES, MAX_LEVELS, MAX_STACKS

UNPLACED = -1
"""A gene's column until the second stage of 4.5 gives it one."""
NOWHERE = -2
"""The column of a gene that fitted nowhere. It stays ashore until an operator moves it."""

SEQUENCE, STACKS, SHIFTS = range(3)

GENE = np.dtype([("box", "i4"), ("column", "i4")], align=True)

CHROMOSOME = np.dtype(
    [
        ("count", "i4"),
        ("genes", GENE, (MAX_BOXES,)),
        ("heights", "u1", (2 * MAX_STACKS,)),  # of each column, once it is decoded
    ],
    align=True,
)

WORK = np.dtype(
    [
        ("weights", "f8", (6,)),  # for a unit of each objective
        ("family_count", "i4"),
        ("families", "i4", (3,)),
        ("pair_up", "?"),  # a 20 with a free choice goes beside another
        ("current", CHROMOSOME),
        ("kept", CHROMOSOME),
        ("listed", "u1", (MAX_BOXES,)),  # whether a box has a gene
        ("earliest", "u1", (2 * MAX_STACKS,)),  # the first port of each column
        ("displaced", "i4", (MAX_BOXES,)),  # in crossover: where a box took the place of another
        ("floors", "u1", (2 * MAX_STACKS,)),  # the lowest level of each column
        ("base", "i4", (MAX_STACKS, MAX_LEVELS, 2)),  # the ship once the imports are out
        ("base_column", "i4", (MAX_BOXES,)),  # NOWHERE for a box that must have a gene
        ("base_level", "i4", (MAX_BOXES,)),
    ],
    align=True,
)
