"""Write a prestow into the problem's record."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from baywise.model import Call, Container
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import NONE
from baywise.rules.prestow.targets import Target, kind_of, ordered_restows, size_of, targets


class MisfitPrices(NamedTuple):
    """In shifts. All are cheaper than a box left ashore."""

    slot: float = 60.0
    """For a slot that is meant for another port or length, or that the prestow does not have."""
    size: float = 40.0
    box: float = 6.0
    """For taking the slot of a box that the line names, and for such a box in another slot."""
    kind: float = 3.0
    weight: float = 0.05
    tonne: float = 0.08
    """For another weight class, and for each tonne beyond the slot's. So two boxes that are each
    within a tonne of the other's class may change places to save a relocation."""


PRICES = MisfitPrices()


def encode_prestow(p: Record, call: Call, index_of: Mapping[str, int]) -> None:
    """After the boxes and the yard."""
    if call.prestow is None:
        return
    p["has_prestow"], p["misfit_prices"] = True, PRICES
    codes: dict[Hashable, int] = defaultdict(lambda: len(codes))
    boxes = [call.by_id[box_id] for box_id in index_of]
    wanted = sorted(targets(call).values(), key=_by_cargo)
    fits, projected = p["boxes"]["fit"][: len(boxes)], p["stacks"]["projected"][: p["stack_count"]]
    fits["size"] = [codes[size_of(box)] for box in boxes]
    fits["sort"] = [codes[kind_of(box)] for box in boxes]
    fits["projection"] = projected[:] = NONE
    for at, (projection, kind, lightest_kg, heaviest_kg, box_id) in enumerate(wanted):
        place, box = call.vessel.places[projection.slot], index_of.get(box_id or "", NONE)
        projected[place.stack, place.level, list(place.halves)] = at
        p["projections"][at] = (
            *(lightest_kg / 1000, heaviest_kg / 1000, box),
            call.ports.index(projection.discharge_port, 1),
            *(place.stack, place.level, place.halves[0], projection.length_ft == 20),
            *(codes[size_of(projection)], codes[kind]),
        )
        if box != NONE:
            fits["projection"][box] = at
    for box_id, to_slot in ordered_restows(call).items():
        fits["must_move"][index_of[box_id]] = to_slot != call.arrival[box_id]
    _encode_ranges(fits, boxes, wanted)


def _by_cargo(target: Target) -> tuple[object, ...]:
    cargo = target.projection.discharge_port, size_of(target.projection)
    return *cargo, target.kind, target.heaviest_kg, target.lightest_kg, target.projection.slot


def _encode_ranges(fits: Record, boxes: Sequence[Container], wanted: Sequence[Target]) -> None:
    groups: dict[Hashable, list[int]] = defaultdict(list)
    for at, target in enumerate(wanted):
        groups[_by_cargo(target)[:2]].append(at)
        groups[_by_cargo(target)[:3]].append(at)
    bounds_kg = np.array([(each.lightest_kg, each.heaviest_kg) for each in wanted]).reshape(-1, 2)
    spans = {cargo: np.array(found) for cargo, found in groups.items()}
    for fit, box in zip(fits, boxes, strict=True):
        cargo = box.discharge_port, size_of(box)
        if (alike := spans.get(cargo)) is not None:
            fit["alike"] = alike[0], alike[-1] + 1
        if fit["projection"] != NONE:
            fit["exact"] = fit["projection"], fit["projection"] + 1
        elif (same := spans.get((*cargo, kind_of(box)))) is not None:
            suited = same[
                (bounds_kg[same, 0] <= box.weight_kg) & (box.weight_kg <= bounds_kg[same, 1])
            ]
            fit["exact"] = (suited[0], suited[-1] + 1) if len(suited) else (same[0], same[-1] + 1)
