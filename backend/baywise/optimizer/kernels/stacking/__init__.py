"""The twin of `rules.stacking`: one walk up a stack, which weighs it on the way.

It asks each rule only about what the plan answers for, as the rest is inherited.
"""

from baywise.model import STANDARD_HEIGHT_M, TWENTY_OFFSET_M
from baywise.optimizer.kernels.clearance import count_overhangs
from baywise.optimizer.kernels.closed_slots import closed_slot_faults
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.stacking.bearing import bearing_faults
from baywise.optimizer.kernels.stacking.heavy_on_light import is_heavy_on_light
from baywise.optimizer.kernels.stacking.pairing import is_unpaired
from baywise.optimizer.kernels.stacking.plugs import shares_one_plug
from baywise.optimizer.kernels.stacking.stack_limits import is_column_too_heavy, stack_limit_faults
from baywise.optimizer.kernels.stacking.support import is_uneven, support_faults
from baywise.optimizer.kernels.standing import standing_faults


@kernel
def _box_faults(p: Record, spec: Record, stack: Record, level: int, half: int, new: bool) -> int:
    """For a box that is new to its slot, or else stands on something new."""
    faults = 0
    if new:
        faults += standing_faults(p, spec, stack, level, half)
        if p.boxes[stack.cells[level, half]].twenty:
            faults += is_unpaired(p, spec, stack, level, half)
            faults += shares_one_plug(p, spec, stack, level, half)
    if level:
        faults += support_faults(p, spec, stack, level, half)
        faults += is_heavy_on_light(p, spec, stack, level, half)
    return faults


@kernel
def _column_faults(p: Record, spec: Record, stack: Record, half: int, column_t: float) -> int:
    faults = int(is_column_too_heavy(spec, column_t))
    if stack.weight_t > p.max_load_on_box_t:
        faults += bearing_faults(p, stack, half)
    return faults


@kernel
def _weigh(p: Record, spec: Record, stack: Record, most_faults: int) -> bool:
    """Weights, moments and faults. It gives up as soon as there are too many faults."""
    fore_m = aft_m = fore_t = aft_t = forties_t = vertical_tm = top_m = 0.0
    faults = closed_slot_faults(spec, stack) if spec.restricted else 0
    new_fore = new_aft = loaded_fore = loaded_aft = False
    for level in range(stack.count):
        fore, aft = stack.cells[level, 0], stack.cells[level, 1]
        on_new_fore, on_new_aft = new_fore, new_aft
        new_fore, new_aft = fore != spec.arrival[level, 0], aft != spec.arrival[level, 1]
        loaded_fore |= new_fore and fore >= 0
        loaded_aft |= new_aft and aft >= 0
        if fore == aft and fore >= 0:
            box = p.boxes[fore]
            if new_fore or on_new_fore or on_new_aft:
                faults += _box_faults(p, spec, stack, level, 0, new_fore)
            if loaded_fore or loaded_aft:
                faults += is_uneven(stack, level, fore_m, aft_m)
            under_m = max(fore_m, aft_m)
            vertical_tm += box.weight_t * (under_m + box.height_m / 2)
            top_m = under_m + box.height_m + box.over_height_m
            fore_m, aft_m = fore_m + box.height_m, aft_m + box.height_m
            fore_t, aft_t = fore_t + box.weight_t / 2, aft_t + box.weight_t / 2
            forties_t += box.weight_t
        else:
            if fore >= 0:
                box = p.boxes[fore]
                if new_fore or on_new_fore:
                    faults += _box_faults(p, spec, stack, level, 0, new_fore)
                vertical_tm += box.weight_t * (fore_m + box.height_m / 2)
                fore_m, fore_t = fore_m + box.height_m, fore_t + box.weight_t
                top_m = max(top_m, fore_m + box.over_height_m)
            else:
                fore_m += STANDARD_HEIGHT_M
            if aft >= 0:
                box = p.boxes[aft]
                if new_aft or on_new_aft:
                    faults += _box_faults(p, spec, stack, level, 1, new_aft)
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
    if loaded_fore:
        faults += _column_faults(p, spec, stack, 0, fore_t)
    if loaded_aft:
        faults += _column_faults(p, spec, stack, 1, aft_t)
    if loaded_fore or loaded_aft:
        faults += stack_limit_faults(spec, (stack.weight_t + forties_t) / 2, top_m)
    stack.faults = faults
    return faults <= most_faults


@kernel
def check_stack(p: Record, s: Record, index: int, most_faults: int) -> bool:
    stack = s.stacks[index]
    stack.misplaced = 0.0
    if p.has_overhangs:
        count_overhangs(p, stack)
    return _weigh(p, p.stacks[index], stack, most_faults)
