"""The twin of `rules.clearance`.

It also keeps new boxes from under an overhang that stays as it arrived, as no crane gets there.
"""

from baywise.model import STANDARD_HEIGHT_M, TWENTY_OFFSET_M
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.rules.clearance import HEIGHT_TOLERANCE_M

Stood = tuple[int, int, int, int]
"""A box, with its stack, level and first half."""


@kernel
def count_overhangs(p: Record, stack: Record) -> None:
    stack.overhangs = 0
    for level in range(stack.count):
        for half in range(2):
            box = stack.cells[level, half]
            stack.overhangs += box >= 0 and p.boxes[box].overhang


@kernel
def centre_m(spec: Record, twenty: bool, half: int) -> float:
    return float(spec.lcg_m + (twenty and spec.paired) * TWENTY_OFFSET_M * (1 - 2 * half))


@kernel
def _meets(one: Record, other: Record, athwart_m: float, lengthwise_m: float) -> bool:
    """For two outlines, the other so far to starboard and forward of the one."""
    return bool(
        one.port_m < other.starboard_m + athwart_m
        and other.port_m + athwart_m < one.starboard_m
        and one.aft_m < other.fore_m + lengthwise_m
        and other.aft_m + lengthwise_m < one.fore_m
    )


@kernel
def _footing(p: Record, stack: Record, at: Stood) -> tuple[float, float, bool]:
    """The base and the top above the keel, and whether the box or any under it is new there."""
    box, index, level, first = at
    spec, own, under_m, is_new = p.stacks[index], p.boxes[box], 0.0, False
    for half in range(first, first + 1 if own.twenty else 2):
        column_m = 0.0
        for below in range(level + 1):
            other = stack.cells[below, half]
            is_new |= other >= 0 and other != spec.arrival[below, half]
            if below < level:
                column_m += p.boxes[other].height_m if other >= 0 else STANDARD_HEIGHT_M
        under_m = max(under_m, column_m)
    base_m = spec.floor_m + under_m
    return base_m, base_m + own.height_m + own.over_height_m, is_new


@kernel
def _clash(p: Record, stack: Record, wide: Stood, near: Record, other: Stood) -> bool:
    spec, beside, box = p.stacks[wide[1]], p.stacks[other[1]], p.boxes[other[0]]
    athwart_m = beside.tcg_m - spec.tcg_m
    lengthwise_m = centre_m(beside, box.twenty, other[3])
    lengthwise_m -= centre_m(spec, p.boxes[wide[0]].twenty, wide[3])
    reach = p.reaches[wide[0]]
    over_box = _meets(reach, p.bodies[box.length_ft], athwart_m, lengthwise_m)
    if not (
        over_box or (box.overhang and _meets(reach, p.reaches[other[0]], athwart_m, lengthwise_m))
    ):
        return False
    base_m, top_m, is_new = _footing(p, stack, wide)
    other_base_m, other_top_m, other_is_new = _footing(p, near, other)
    tier, other_tier = spec.tiers[wide[2]], beside.tiers[other[2]]
    if not (is_new or other_is_new):
        return False
    if spec.bay != beside.bay or tier == other_tier:
        return True
    if other_tier < tier:
        return bool(other_top_m > base_m + HEIGHT_TOLERANCE_M or not is_new)
    return bool(over_box or top_m > other_base_m + HEIGHT_TOLERANCE_M or not other_is_new)


@kernel
def _hits_steel(p: Record, stack: Record, wide: Stood, index: int, half: int) -> bool:
    """The floor of one column, or the hatch cover over it."""
    spec, beside = p.stacks[wide[1]], p.stacks[index]
    lengthwise_m = centre_m(beside, True, half) - centre_m(spec, p.boxes[wide[0]].twenty, wide[3])
    if not _meets(p.reaches[wide[0]], p.bodies[20], beside.tcg_m - spec.tcg_m, lengthwise_m):
        return False
    base_m, top_m, is_new = _footing(p, stack, wide)
    floor_m = beside.floor_m + (half == beside.step_half) * beside.step_levels * STANDARD_HEIGHT_M
    cover_m = beside.floor_m + beside.max_height_m
    too_high = not beside.on_deck and top_m > cover_m + HEIGHT_TOLERANCE_M
    return bool(is_new and (floor_m > base_m + HEIGHT_TOLERANCE_M or too_high))


@kernel
def _box_clashes(p: Record, stack: Record, wide: Stood, index: int, near: Record) -> int:
    clashes = 0
    for half in range(1 + p.stacks[index].paired):
        if index == wide[1] and (half == wide[3] or not p.boxes[wide[0]].twenty):
            continue
        clashes += _hits_steel(p, stack, wide, index, half)
        for level in range(near.count):
            box = int(near.cells[level, half])
            is_forty = near.cells[level, 0] == near.cells[level, 1]
            if box >= 0 and not (is_forty and (half == 1 or index == wide[1])):
                clashes += _clash(p, stack, wide, near, (box, index, level, half))
    return clashes


@kernel
def clashes_from(p: Record, index: int, stack: Record, near_index: int, near: Record) -> int:
    """Of the overhangs in one stack with another stack, which may be the same."""
    clashes = 0
    for level in range(stack.count if stack.overhangs else 0):
        for half in range(1 if stack.cells[level, 0] == stack.cells[level, 1] else 2):
            box = int(stack.cells[level, half])
            if box >= 0 and p.boxes[box].overhang:
                clashes += _box_clashes(p, stack, (box, index, level, half), near_index, near)
    return clashes
