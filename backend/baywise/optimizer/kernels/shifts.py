"""The twin of `rules.shifts`, within one stack. `cover` has the rest."""

import numpy as np

from baywise.optimizer.kernels.calls_ahead import cost_ahead
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import FAR
from baywise.optimizer.prestow.kernels.fit import stack_misfit

HOLD_TIER = 0.012
"""In shifts: a cell in the hold costs this more for each tier up, so that holds fill level."""
FAR_PORT_LOW = 0.005
"""What planners like about a box in the hold, for each port that it stays there."""
WASTED_PLUG = 0.05
"""What planners mind about a plug that the next port cannot have."""


@kernel
def _hold_cost(levels: int, count: int) -> float:
    """Nothing for a stack that is empty or full."""
    return HOLD_TIER * count * (count - levels) / 2


@kernel
def _count_shifts(p: Record, index: int, spec: Record, stack: Record, barred: int) -> None:
    earliest_fore = earliest_aft = FAR
    lifted_fore = lifted_aft = False
    unmoved = changes = overstows = overstowed = mix = at_home = boxes = intact = 0
    untidiness = 0.0 if spec.on_deck else _hold_cost(spec.levels, stack.count)
    off_plan = 0
    for level in range(max(stack.count, spec.arrival_levels)):
        fore, aft = stack.cells[level, 0], stack.cells[level, 1]
        new_fore, new_aft = fore != spec.arrival[level, 0], aft != spec.arrival[level, 1]
        changes += new_fore + new_aft
        intact += changes == 0
        lifted_fore, lifted_aft = lifted_fore or new_fore, lifted_aft or new_aft
        if fore == aft and fore >= 0:
            earliest_fore = earliest_aft = min(earliest_fore, earliest_aft)
            lifted_fore = lifted_aft = lifted_fore or lifted_aft
        wasted = False
        for half in range(1 if fore == aft else 2):
            if (aft if half else fore) < 0:
                continue
            box = p.boxes[aft if half else fore]
            over = box.port > (earliest_aft if half else earliest_fore)
            if not over:
                earliest_fore = earliest_fore if half else box.port
                earliest_aft = box.port if half or fore == aft else earliest_aft
            boxes += 1
            overstows += over
            overstowed |= int(over) << (2 * level + half)
            unmoved += not (lifted_aft if half else lifted_fore)
            off_plan += barred >> box.port & (new_aft if half else new_fore)
            at_home += box.home_stack == index and box.home_level == level and box.home_half == half
            mix += _hash(8 * box.port + 4 * box.twenty + 2 * over + (box.home_hold == spec.cover))
            untidiness -= 0.0 if spec.on_deck else FAR_PORT_LOW * box.port
            wasted = wasted or not box.reefer
        if wasted and spec.plugs[level]:
            untidiness += WASTED_PLUG
    stack.intact, stack.unmoved, stack.changes = intact, unmoved, changes
    stack.loads, stack.at_home, stack.off_plan = boxes - unmoved, at_home, off_plan
    unfilled = max(0, spec.step_levels - stack.count) / max(1, spec.step_levels)
    stack.locked = unfilled * (spec.levels - spec.step_levels)
    stack.overstows, stack.overstowed = overstows, overstowed
    stack.untidiness = untidiness
    stack.mix = mix + _hash(1000 + unmoved + (0 if spec.on_deck else 100 * changes))


@kernel
def _hash(value: int) -> int:
    mixed = np.uint64(value + 1) * np.uint64(0x9E3779B97F4A7C15)
    return int(np.int64((mixed ^ (mixed >> np.uint64(29))) * np.uint64(0xBF58476D1CE4E5B9)))


@kernel
def count_stack(p: Record, s: Record, index: int) -> None:
    spec = p.stacks[index]
    _count_shifts(p, index, spec, s.stacks[index], s.barred[2 * spec.cover + spec.on_deck])
    if p.looks_ahead:
        s.stacks[index].misplaced += cost_ahead(p, s, spec, s.stacks[index])
    if p.has_prestow:
        s.stacks[index].misplaced += stack_misfit(p, spec, s.stacks[index])
