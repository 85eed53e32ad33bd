"""The changes to the order of loading that the annealer proposes."""

from baywise.optimizer.kernels.chance import uniform
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import NONE
from baywise.optimizer.kernels.moves import swap_in_place
from baywise.optimizer.kernels.picks import like_box
from baywise.optimizer.kernels.trial import set_key, touch
from baywise.optimizer.kernels.yard import LAST_KEY

LIKE_WEIGHT_T = 1.0
LIKE_DRAWS = 6
"""A partner is drawn this often, to find one within that weight."""


@kernel
def swap_keys(s: Record, box: int, other: int) -> None:
    key = s.keys[box]
    set_key(s, box, s.keys[other])
    set_key(s, other, key)


@kernel
def swap_like_boxes(p: Record, s: Record, box: int) -> bool:
    """Like boxes exchange both slot and turn, which mends the yard and hardly moves the ship."""
    own, other = p.boxes[box], NONE
    for _ in range(LIKE_DRAWS):
        other = like_box(p, s, box)
        if other != NONE and abs(p.boxes[other].weight_t - own.weight_t) <= LIKE_WEIGHT_T:
            break
    if other in (NONE, box) or p.boxes[other].twenty != own.twenty:
        return False
    if s.merged and (p.boxes[other].arrived or own.overhang or p.boxes[other].overhang):
        return False
    swap_keys(s, box, other)
    return swap_in_place(s, box, other)


@kernel
def change_turn(s: Record, box: int) -> bool:
    touch(s, s.stack_of[box])
    set_key(s, box, LAST_KEY * uniform(s))
    return True
