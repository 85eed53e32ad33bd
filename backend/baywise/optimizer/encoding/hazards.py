"""For each group of like boxes, its foes: the dangerous goods and reefers to keep it from."""

import math
from collections import defaultdict
from collections.abc import Mapping
from itertools import product

from baywise.errors import InputError
from baywise.model import Call, Limits, Vessel
from baywise.optimizer.kernels.cargo_fields import MAX_FOES
from baywise.optimizer.kernels.compiled import Record
from baywise.rules.ignition import Ignitable, ignitable, igniters, in_one_hold
from baywise.rules.segregation import alike, has_bulkhead_between, kept_apart, lone_bulkhead_m

IMPRUDENT_PAIR = 2.0
"""In shifts. It is low because one box may have dozens about it, and must not stay ashore."""
NO_IGNITION = Ignitable(0, False, False)

Group = tuple[int | None, bool]
"""Its index into `alike`, if it has dangerous goods, and whether it is a source of ignition."""


def _groups(call: Call, index_of: Mapping[str, int]) -> dict[Group, list[str]]:
    goods = {box_id: at for at, group in enumerate(alike(call)) for box_id in group}
    reefers = dict.fromkeys(igniters(call))
    groups = defaultdict(list)
    for box_id in goods | reefers:
        if box_id in index_of:
            groups[goods.get(box_id), box_id in reefers].append(box_id)
    return groups


def encode_hazards(p: Record, call: Call, limits: Limits, index_of: Mapping[str, int]) -> None:
    groups, needs = _groups(call, index_of), ignitable(call)
    indices = {group: [index_of[box_id] for box_id in ids] for group, ids in groups.items()}
    terms: dict[tuple[int | None, int | None], tuple[int, int]] = {}
    for a, b, sure, possible in kept_apart(call):
        terms[a, b] = terms[b, a] = sure, possible
    count = 0
    for hazard, one in enumerate(groups):
        first = count
        for other in groups:
            term = terms.get((one[0], other[0]), (0, 0))
            need = needs.get(groups[one if other[1] else other][0]) if one[1] or other[1] else None
            if not (need or any(term)):
                continue
            last, need = count + len(groups[other]), need or NO_IGNITION
            if last > MAX_FOES:
                raise InputError("there are more kinds of dangerous goods than a search takes")
            foes = p["foes"][count:last]
            foes[:] = 0, *term, round(10 * need.distance_m), need.whole_hold, need.sure
            foes["box"], count = indices[other], last
        p["foes_from"][hazard + 1] = count
        if count > first:
            p["boxes"]["hazard"][indices[one]] = hazard
    p["has_hazards"] = count > 0
    p["imprudent_pair"] = 0 if limits.bare_limits else IMPRUDENT_PAIR
    if count:
        _encode_bay_pairs(p, call.vessel)


def _encode_bay_pairs(p: Record, vessel: Vessel) -> None:
    for one, other in product(range(len(vessel.bays)), repeat=2):
        bulkhead_m = lone_bulkhead_m(vessel, one, other)
        p["bay_pairs"][one, other] = (
            math.inf if bulkhead_m is None else bulkhead_m,
            has_bulkhead_between(vessel, one, other),
            in_one_hold(vessel, one, other),
        )
