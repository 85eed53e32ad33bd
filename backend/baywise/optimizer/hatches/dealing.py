"""From a mix of patterns to boxes in cells. What breaks a rule is landed and stowed afterwards."""

from typing import NamedTuple

import numpy as np

from baywise.optimizer.blocks.room import Cells
from baywise.optimizer.candidate import Floats
from baywise.optimizer.encoding import Problem
from baywise.optimizer.first_plans import in_cells, plain_boxes_ashore
from baywise.optimizer.hatches.footings import Ints, lots
from baywise.optimizer.hatches.patterns import Pricer
from baywise.optimizer.hatches.program import Mix
from baywise.optimizer.kernels.layout import EMPTY, NONE
from baywise.rules.standing import standing

GRADING = 0.6
"""A stack's lowest box is wanted heavier than its highest by this share of its class's weight."""


class _Fills(NamedTuple):
    """By stack."""

    level: Ints
    group: Ints
    boxes: Floats


def _fills(problem: Problem, pricer: Pricer, mix: Mix) -> _Fills:
    """Each pattern of a hatch gets its share of the stacks, side by side."""
    specs, table = problem.stack_specs, pricer.table
    fills = _Fills(np.zeros(len(specs), int), np.zeros(len(specs), int), np.zeros(len(specs)))
    stacks = table.stack[mix.rounds[0].footing]
    sections = 2 * specs["cover"][stacks] + specs["on_deck"][stacks]
    for section in np.unique(sections):
        at, hatch = np.flatnonzero(sections == section), section // 2
        # Hatches start from either side in turn, or one side would get all the heavy patterns.
        at = at[np.argsort(specs["tcg_m"][stacks[at]] * (-1) ** hatch)]
        used = np.flatnonzero(mix.shares[:, hatch])
        used = used[np.argsort([np.median(mix.rounds[each].group[at]) for each in used])]
        bounds = mix.shares[used, hatch].cumsum()
        picks = np.searchsorted(bounds, (np.arange(len(at)) + 0.5) / len(at) * bounds[-1])
        for index, pick in zip(at, used[picks], strict=True):
            found, stack = mix.rounds[pick], stacks[index]
            fills.level[stack] = table.level[found.footing[index]]
            fills.group[stack], fills.boxes[stack] = found.group[index], found.boxes[index]
    return fills


def _deal(
    problem: Problem, cells: Cells, pairs: Ints, stacks: Ints, fills: _Fills, weight_t: Floats
) -> None:
    """`pairs` are the cells' worth of one port and length, heavy first. `weight_t` is by stack."""
    specs, a_cell = problem.stack_specs, 1 + (pairs[0, 0] != pairs[0, 1])
    counts = np.diff(np.round(np.cumsum(fills.boxes[stacks] / a_cell)), prepend=0).astype(int)
    counts = np.minimum(counts, specs["levels"][stacks] - fills.level[stacks])
    of = np.repeat(np.arange(len(stacks)), counts)
    up = np.arange(len(of)) - (counts.cumsum() - counts)[of]
    height = (up + 0.5) / counts[of]
    used = np.argsort(height, kind="stable")[: len(pairs)]
    used = used[np.argsort(-(weight_t[of] * (1 + GRADING * (0.5 - height)))[used])]
    stack, level = stacks[of[used]], fills.level[stacks[of[used]]] + up[used]
    is_reefer = problem.box_records["reefer"][pairs].any(axis=1)
    for waiting, suits in (
        (pairs[is_reefer], specs["plugs"][stack, level] > 0),
        (pairs[~is_reefer], True),
    ):
        free = np.flatnonzero(suits & (cells[stack, level, 0] == EMPTY))[: len(waiting)]
        cells[stack[free], level[free]] = waiting[
            np.arange(len(free)) * len(waiting) // max(1, len(free))
        ]


def _close_up(problem: Problem, cells: Cells, levels: Ints) -> None:
    """Take out what may not stand where it is, and let the rest settle with the heavy boxes low."""
    boxes, allowed = problem.box_records, standing(problem.call).allowed
    stack, level, half = np.nonzero((cells >= 0) & (cells != problem.starting_cells))
    barred = ~allowed[boxes["kind"][cells[stack, level, half]], stack, level, half]
    cells[stack[barred], level[barred]] = EMPTY
    for index in np.unique(stack):
        column = cells[index, levels[index] :]
        pairs = column[column[:, 0] >= 0]
        dry = ~boxes["reefer"][pairs].any(axis=1)
        pairs[dry] = pairs[dry][np.argsort(-boxes["weight_t"][pairs[dry]].sum(axis=1))]
        column[:] = EMPTY
        column[: len(pairs)] = pairs


def dealt_cells(problem: Problem, pricer: Pricer, mix: Mix) -> Cells:
    boxes, classes, fills = problem.box_records, pricer.classes, _fills(problem, pricer, mix)
    cells = problem.starting_cells.copy()
    cells[np.arange(cells.shape[1]) >= fills.level[:, None]] = EMPTY
    waits = plain_boxes_ashore(problem, cells)
    groups = lots(boxes["port"], boxes["twenty"])
    of_stack = np.where(fills.boxes > 0, pricer.lot[fills.group], NONE)
    for group in np.unique(groups[waits]):
        members, stacks = (
            np.flatnonzero(waits & (groups == group)),
            np.flatnonzero(of_stack == group),
        )
        if len(pairs := in_cells(problem, members)) and len(stacks):
            weight_t = classes.weight_t[fills.group[stacks]]
            _deal(problem, cells, pairs, stacks, fills, weight_t)
    _close_up(problem, cells, fills.level)
    return cells
