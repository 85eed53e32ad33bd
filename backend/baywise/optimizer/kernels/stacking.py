"""The twin of `rules.stacking`. It weighs a stack on the way."""

from baywise.model import STANDARD_HEIGHT_M, TWENTY_OFFSET_M
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import AFT, ANY, EMPTY, FAR, FORWARD
from baywise.rules.stacking import LEVEL_TOLERANCE_M

ROUNDING = 1e-7


@kernel
def _fussy_faults(box: Record, spec: Record, stack: Record, level: int, half: int) -> int:
    faults = int(box.forty_five and not spec.takes_45[level])
    faults += box.hold_only if spec.on_deck else box.deck_only
    for side in range(4):
        if box.overhang >> side & 1:
            if box.twenty and spec.paired and side == (FORWARD if half else AFT):
                faults += stack.cells[level, 1 - half] != EMPTY
            else:
                stack.reach[side] = min(stack.reach[side], spec.tiers[level])
    return int(faults)


@kernel
def _support_faults(p: Record, spec: Record, stack: Record, level: int, half: int) -> int:
    box = p.boxes[stack.cells[level, half]]
    first = stack.cells[level - 1, half]
    last = first if box.twenty else stack.cells[level - 1, 1]
    if level == spec.step_levels and (half == spec.step_half or not box.twenty):
        beside = stack.cells[level - 1, 1 - spec.step_half]
        return int(not box.twenty and (beside < 0 or not p.boxes[beside].bears_load))
    if first < 0 or last < 0:
        return 1
    support_t = p.boxes[first].weight_t
    faults = int(not p.boxes[first].bears_load or (box.twenty and not p.boxes[first].twenty))
    if last != first:
        support_t += p.boxes[last].weight_t
        faults += not p.boxes[last].bears_load
    return int(faults + (box.weight_t > support_t + spec.tolerance_t + ROUNDING))


@kernel
def _box_faults(p: Record, spec: Record, stack: Record, level: int, half: int) -> int:
    """For a box that is new to its slot, or that stands on something new."""
    box = p.boxes[stack.cells[level, half]]
    faults, plugs = 0, int(box.reefer)
    if box.twenty:
        other = stack.cells[level, 1 - half]
        faults += not spec.takes_20 or (half == 1 and not spec.paired)
        faults += p.pair_twenties and spec.paired and other == EMPTY and level >= spec.step_levels
        if other >= 0:
            plugs += box.reefer and p.boxes[other].reefer
            faults += p.boxes[other].overhang >> (AFT if half else FORWARD) & 1
    else:
        faults += not spec.paired
    faults += plugs > spec.plugs[level]
    if box.fussy:
        faults += _fussy_faults(box, spec, stack, level, half)
    if level:
        faults += _support_faults(p, spec, stack, level, half)
    return int(faults)


@kernel
def _fixed_faults(spec: Record, stack: Record) -> int:
    faults = 0
    for level in range(max(stack.count, spec.fixed_levels)):
        for half in range(2):
            wanted = spec.fixed[level, half]
            faults += wanted != ANY and wanted != stack.cells[level, half]
    return faults


@kernel
def _weigh(p: Record, spec: Record, stack: Record, most_faults: int) -> bool:
    """Weights, moments and faults. It gives up as soon as there are too many faults."""
    fore_m = aft_m = fore_t = aft_t = vertical_tm = top_m = 0.0
    faults = _fixed_faults(spec, stack) if spec.restricted else 0
    new_fore = new_aft = loaded = False
    for level in range(stack.count):
        fore, aft = stack.cells[level, 0], stack.cells[level, 1]
        on_new_fore, on_new_aft = new_fore, new_aft
        new_fore, new_aft = fore != spec.arrival[level, 0], aft != spec.arrival[level, 1]
        if fore == aft and fore >= 0:
            box = p.boxes[fore]
            if new_fore or on_new_fore or on_new_aft:
                faults += _box_faults(p, spec, stack, level, 0)
                faults += abs(fore_m - aft_m) > LEVEL_TOLERANCE_M
                loaded = True
            under_m = max(fore_m, aft_m)
            vertical_tm += box.weight_t * (under_m + box.height_m / 2)
            top_m = under_m + box.height_m + box.over_height_m
            fore_m, aft_m = fore_m + box.height_m, aft_m + box.height_m
            fore_t, aft_t = fore_t + box.weight_t / 2, aft_t + box.weight_t / 2
        else:
            if fore >= 0:
                box = p.boxes[fore]
                if new_fore or on_new_fore:
                    faults += _box_faults(p, spec, stack, level, 0)
                    loaded = True
                vertical_tm += box.weight_t * (fore_m + box.height_m / 2)
                fore_m, fore_t = fore_m + box.height_m, fore_t + box.weight_t
                top_m = max(top_m, fore_m + box.over_height_m)
            else:
                fore_m += STANDARD_HEIGHT_M
            if aft >= 0:
                box = p.boxes[aft]
                if new_aft or on_new_aft:
                    faults += _box_faults(p, spec, stack, level, 1)
                    loaded = True
                vertical_tm += box.weight_t * (aft_m + box.height_m / 2)
                aft_m, aft_t = aft_m + box.height_m, aft_t + box.weight_t
                top_m = max(top_m, aft_m + box.over_height_m)
            else:
                aft_m += STANDARD_HEIGHT_M
        if faults > most_faults:
            return False
    stack.weight_t = fore_t + aft_t
    stack.vertical_tm = vertical_tm + stack.weight_t * spec.floor_m
    stack.longitudinal_tm = stack.weight_t * spec.lcg_m
    if spec.paired:
        stack.longitudinal_tm += (fore_t - aft_t) * TWENTY_OFFSET_M
    if loaded:
        faults += top_m > spec.max_height_m + ROUNDING
        faults += max(fore_t, aft_t) > spec.max_weight_20_t + ROUNDING
        faults += _weight_40_t(p, stack) > spec.max_weight_40_t + ROUNDING
    stack.faults = faults
    return faults <= most_faults


@kernel
def _weight_40_t(p: Record, stack: Record) -> float:
    """Its 40s and half of each 20, which is half of what stands in each half cell."""
    total_t = 0.0
    for level in range(stack.count):
        for half in range(2):
            if stack.cells[level, half] >= 0:
                total_t += p.boxes[stack.cells[level, half]].weight_t
    return total_t / 2


@kernel
def check_stack(p: Record, s: Record, index: int, most_faults: int) -> bool:
    stack = s.stacks[index]
    for side in range(4):
        stack.reach[side] = FAR
    return _weigh(p, p.stacks[index], stack, most_faults)
