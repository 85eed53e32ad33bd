"""The table of where each kind of box may stand, and what the lowest box may bear."""

import math
from collections.abc import Sequence

import numpy as np

from baywise.errors import InputError
from baywise.model import Call, Container, Limits
from baywise.optimizer.kernels.cargo_fields import BARRED, MAX_STANDING, PRICE_STEP
from baywise.optimizer.kernels.compiled import Record
from baywise.rules.stacking.bearing import ISO_LOAD_T
from baywise.rules.standing import standing


def encode_standing(p: Record, call: Call, limits: Limits, boxes: Sequence[Container]) -> None:
    table = standing(call)
    kinds, stacks, levels, halves = table.allowed.shape
    if table.allowed.size > MAX_STANDING:
        raise InputError(
            f"the instructions and the special cargo make {kinds:,} kinds of box, and on this "
            f"vessel a search takes at most {MAX_STANDING // (stacks * levels * halves):,}"
        )
    entries = np.minimum(table.prices(limits) / PRICE_STEP, BARRED - 1).astype(np.uint8)
    entries[~table.allowed] = BARRED
    p["standing"][: entries.size] = entries.swapaxes(0, 1).ravel()
    p["kind_stride"] = levels * halves
    p["stacks"]["standing_from"][:stacks] = np.arange(stacks) * kinds * levels * halves
    p["boxes"]["kind"][: len(boxes)] = [table.kind_of[box.id] for box in boxes]

    stated_t = call.vessel.max_load_on_box_t
    p["load_on_box_is_hard"] = stated_t is not None
    p["max_load_on_box_t"] = stated_t or (math.inf if limits.bare_limits else ISO_LOAD_T)
