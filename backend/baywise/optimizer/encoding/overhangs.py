"""The outlines of out-of-gauge cargo, and the stacks that it can join."""

from collections.abc import Sequence

import numpy as np

from baywise.errors import InputError
from baywise.model import TWENTY_OFFSET_M, Container
from baywise.optimizer.kernels.cargo_fields import MAX_NEAR_STACKS
from baywise.optimizer.kernels.compiled import Record
from baywise.rules.cells import BOX_LENGTH_M
from baywise.rules.outline import Outline, has_reach, own_body, own_reach


def encode_overhangs(p: Record, boxes: Sequence[Container]) -> None:
    """The stacks must be encoded already."""
    reaches = {index: own_reach(box) for index, box in enumerate(boxes) if has_reach(box)}
    if not reaches:
        return
    p["has_overhangs"] = True
    for length_ft in BOX_LENGTH_M:
        p["bodies"][length_ft] = own_body(length_ft)
    for index, reach in reaches.items():
        p["reaches"][index] = reach
    ends_m = [
        max(-reach.aft_m, reach.fore_m) + boxes[index].is_twenty * TWENTY_OFFSET_M
        for index, reach in reaches.items()
    ]
    _encode_near_stacks(p, list(reaches.values()), max(ends_m))


def _encode_near_stacks(p: Record, reaches: Sequence[Outline], end_m: float) -> None:
    specs, longest = p["stacks"][: p["stack_count"]], own_body(45)
    side_m = max(longest.starboard_m, *(max(-each.port_m, each.starboard_m) for each in reaches))
    bay, on_deck, lcg_m, tcg_m = (specs[name] for name in ("bay", "on_deck", "lcg_m", "tcg_m"))
    stacks, near = np.nonzero(
        (abs(bay[:, None] - bay) <= 1)
        & (on_deck[:, None] == on_deck)
        & (abs(tcg_m[:, None] - tcg_m) < 2 * side_m)
        & (abs(lcg_m[:, None] - lcg_m) < end_m + max(end_m, longest.fore_m))
    )
    if len(near) > MAX_NEAR_STACKS:
        raise InputError("an overhang reaches over more stacks than a search takes")
    p["near_stacks"][: len(near)] = near
    bounds = np.searchsorted(stacks, np.arange(len(specs) + 1))
    specs["near_first"], specs["near_last"] = bounds[:-1], bounds[1:]
