"""Why a box is left behind."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from baywise.model import Call, Container, Limits
from baywise.rules.ignition import ignitable
from baywise.rules.outline import has_reach
from baywise.rules.standing import Kind, Standing, standing


def buried(call: Call) -> Iterator[str]:
    """The boxes that cannot be dug out, since their yard bay has no room for those above."""
    wanted = {box.id for box in call.to_load}
    for bay in call.yard.bays:
        room = len(bay.rows) * bay.max_tiers - sum(map(len, bay.rows))
        ours = [(tier, box) for row in bay.rows for tier, box in enumerate(row) if box in wanted]
        for tier, box_id in sorted(ours, reverse=True):
            if room >= bay.max_tiers - 1 - tier:
                room += 1
            else:
                yield box_id


def _barred_everywhere(table: Standing, kind: Kind) -> str:
    """The first of its bars that leaves a kind no slot."""
    left = table.slots(kind)
    for bar in kind.bars if left.any() else ():
        if bar.strength == "hard" and not (left := left & ~table.barred(kind, bar)).any():
            if bar.rule != "length":
                return f"No slot that it fits has {bar.need}"
            break
    return "The vessel has no slot for a box of its length"


def _past_limits(box: Container, limits: NDArray[np.float64]) -> str | None:
    """Against the weight limits for 20s and for 40s and the height of the stacks that it fits."""
    weight_t = box.weight_kg / 1000
    column_t, whole_t = (weight_t, weight_t / 2) if box.is_twenty else (weight_t / 2, weight_t)
    bearing = (column_t <= limits[:, 0]) & (whole_t <= limits[:, 1])
    if not bearing.any():
        return "It is heavier than any stack that it fits may bear"
    if box.height_m + box.over_height_m > limits[bearing, 2].max():
        return "It is taller than any stack that it fits allows"
    return None


def unstowable(call: Call) -> dict[str, str]:
    """The boxes that no plan could load, each with the reason."""
    reasons = dict.fromkeys(buried(call), "Its yard bay is too full to dig it out")
    table = standing(call)
    limits = np.array(
        [(s.max_weight_20_t, s.max_weight_40_t, s.max_height_m) for s in call.vessel.stacks]
    )
    fitting = [np.unique(limits[cells.any(axis=(1, 2))], axis=0) for cells in table.allowed]
    found: dict[object, str | None] = {}
    for box in call.to_load:
        kind = table.kind_of[box.id]
        key = kind, box.weight_kg, box.height_m + box.over_height_m
        if key not in found and len(fitting[kind]):
            found[key] = _past_limits(box, fitting[kind])
        elif key not in found:
            found[key] = _barred_everywhere(table, table.kinds[kind])
        if reason := found[key]:
            reasons[box.id] = reason
    return reasons


def lack_of_room(call: Call, box: Container, limits: Limits) -> str:
    """For a box that has no slot within the stacking rules, once the others are stowed."""
    table = standing(call)
    needs = [bar.need for bar in table.kinds[table.kind_of[box.id]].bars if bar.strength == "hard"]
    needs += [
        need
        for applies, need in (
            (has_reach(box), "room for its overhang"),
            (not box.bears_load, "nothing over it"),
            (box.length_ft == 30, "the floor or another 30 under it"),
            (box.dangerous_goods, "segregation from other dangerous goods"),
            (box.id in ignitable(call), "no live reefer near"),
            (box.is_twenty and limits.pair_twenties, "another 20 to pair it with"),
        )
        if applies
    ]
    with_needs = f" with {' and '.join(dict.fromkeys(needs))}" if needs else ""
    return f"No {box.length_ft} ft slot{with_needs} is left within the stacking limits"
