"""The twin of `rules.deck.lashing` and `rules.deck.forces`."""

import math

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import NEVER, NONE
from baywise.rules.deck.forces import CENTRE, POSTS_APART_M, WALLS_KN_MM, WIND_KN_M2
from baywise.rules.deck.motions import G


@kernel
def _shelter_m(p: Record, s: Record, index: int, half: int) -> float:
    """Above the keel: how high the wind is kept off, on the side that is more open."""
    spec, lowest_m = p.stacks[index], NEVER
    for side in range(2):
        highest_m = -NEVER
        for step in range(2):
            near = spec.beside[side, step]
            if near != NONE and spec.shelters[side, step] and s.decks[near].height_m[half]:
                highest_m = max(highest_m, p.stacks[near].floor_m + s.decks[near].height_m[half])
        lowest_m = min(lowest_m, highest_m)
    return float(lowest_m)


@kernel
def _find_shear(p: Record, s: Record, index: int, half: int) -> int:
    """Leaves each box's index and its shear in `s.column`, from the top down. Gives their count."""
    stack, sea, shelter_m = s.stacks[index], s.sea, _shelter_m(p, s, index, half)
    top_m = p.stacks[index].floor_m + s.decks[index].height_m[half]
    count, shear_kn = 0, 0.0
    for level in range(stack.count - 1, -1, -1):
        if stack.cells[level, half] < 0:
            continue
        box = p.boxes[stack.cells[level, half]]
        swing_ms2 = sea.tilt_ms2 + sea.roll_s2 * (
            top_m - (1 - CENTRE) * box.height_m - sea.roll_axis_m
        )
        inertia_kn = box.lashed_t * math.sqrt(sea.sway_ms2**2 + swing_ms2**2) / 2
        wind_kn = WIND_KN_M2 * box.length_m * min(box.height_m, max(0.0, top_m - shelter_m)) / 2
        s.column[0, count] = stack.cells[level, half]
        s.column[1, count] = shear_kn + CENTRE * inertia_kn + wind_kn / 2
        shear_kn += inertia_kn + wind_kn
        top_m -= box.height_m
        count += 1
    return count


@kernel
def lashing_share(p: Record, s: Record, index: int, half: int) -> float:
    """The highest share of a limit in one column of a deck stack."""
    rig, count = p.rig, _find_shear(p, s, index, half)
    lashed = max(0, min(count - 1, p.stacks[index].lashed_tiers))
    swaying_kn = racking_kn = rod_kn = post_kn = base_kn = lift_kn = 0.0
    for at in range(count - lashed, count):
        swaying_kn += s.column[1, at]
    for wall_kn_mm in WALLS_KN_MM:
        stiffness = rig.rod_stiffness_kn_mm
        held_kn = stiffness * swaying_kn / (wall_kn_mm + lashed * stiffness)
        rod_kn = max(rod_kn, held_kn * rig.rod_tension)
        corner_t = tipping_kn = 0.0
        for at in range(count):
            box, relief_kn = p.boxes[int(s.column[0, at])], held_kn * (at >= count - lashed)
            racking_kn = max(racking_kn, abs(s.column[1, at] - relief_kn))
            corner_t += box.lashed_t / 4
            tipping_kn += (s.column[1, at] - relief_kn) * box.height_m * (1 / POSTS_APART_M)
            lift_kn = max(lift_kn, tipping_kn - corner_t * G)
            pressing_kn = corner_t * (G + s.sea.vertical_ms2[index]) + tipping_kn
            pressing_kn += relief_kn * rig.rod_pull
            if at == count - 1:
                base_kn = max(base_kn, pressing_kn)
            else:
                post_kn = max(post_kn, pressing_kn)
    share = max(racking_kn / rig.racking_kn, rod_kn / rig.rod_kn, post_kn / rig.post_kn)
    return float(max(share, base_kn / rig.base_kn, lift_kn / rig.lift_kn))
