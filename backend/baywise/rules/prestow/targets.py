"""The slots of a prestow that can be filled, and what makes a box suit one."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import inf
from typing import Literal, NamedTuple

from baywise.model import STANDARD_HEIGHT_M, Call, Container, Projection
from baywise.rules.completion import over_imports
from baywise.rules.memo import per_value

LEAST_CLASS_KG = 5_000
"""A weight class is at least this wide, even where the line gives exact weights."""
HALF_HEIGHT_M = 2.0

Difference = Literal["port", "size", "kind", "weight", "box"]


class Size(NamedTuple):
    length_ft: int
    height: Literal["", "high", "half-height"]

    def __str__(self) -> str:
        return f"{self.length_ft} ft {self.height}".strip()


class Kind(NamedTuple):
    type: str
    is_empty: bool
    needs_plug: bool
    is_dangerous: bool

    def __str__(self) -> str:
        marks = zip(("empty", "running", "dangerous"), self[1:], strict=True)
        return ", ".join([self.type.replace("_", " "), *(word for word, holds in marks if holds)])


class Target(NamedTuple):
    projection: Projection
    kind: Kind
    lightest_kg: float
    heaviest_kg: float
    box: str | None
    """The box that it is meant for, if the call has it."""


def size_of(cargo: Container | Projection) -> Size:
    if cargo.height_m < HALF_HEIGHT_M:
        return Size(cargo.length_ft, "half-height")
    return Size(cargo.length_ft, "high" if cargo.height_m > STANDARD_HEIGHT_M + 0.1 else "")


def kind_of(box: Container) -> Kind:
    return Kind(box.kind, box.empty, box.needs_plug, bool(box.dangerous_goods))


def differences(box: Container, target: Target) -> Iterator[Difference]:
    """The gravest first. A box suits the slot that names it, whatever else that says."""
    wanted = target.projection
    if target.box == box.id:
        return
    if box.discharge_port != wanted.discharge_port:
        yield "port"
    if size_of(box) != size_of(wanted):
        yield "size"
    if target.box:
        yield "box"
    if kind_of(box) != target.kind:
        yield "kind"
    if not target.lightest_kg <= box.weight_kg <= target.heaviest_kg:
        yield "weight"


@per_value
def ordered_restows(call: Call) -> dict[str, str | None]:
    """The boxes that the line wants lifted, each with its new slot if the line gives one."""
    aboard = {slot: box_id for box_id, slot in call.arrival.items() if call.leaves_at[box_id]}
    orders = call.prestow.restows if call.prestow else ()
    return {aboard[order.slot]: order.to_slot for order in orders if order.slot in aboard}


@per_value
def unusable_slots(call: Call) -> dict[str, str]:
    """The prestow's slots that no plan can fill, each with the reason."""
    places, moving = call.vessel.places, {*ordered_restows(call), *over_imports(call)}
    taken = {
        (places[slot].stack, places[slot].level, half): f"{box_id} stays on board there"
        for box_id, slot in call.arrival.items()
        if call.leaves_at[box_id] and box_id not in moving
        for half in places[slot].halves
    }
    found, void = {}, set(call.prestow.void_slots if call.prestow else ())
    for wanted in _projections(call):
        slot, place = wanted.slot, places.get(wanted.slot)
        halves = [(place.stack, place.level, half) for half in place.halves] if place else []
        if place is None:
            found[slot] = f"{call.vessel.name} has no such slot"
        elif (wanted.length_ft == 20) != (len(halves) == 1):
            found[slot] = f"a {wanted.length_ft} ft box does not fit it"
        elif wanted.discharge_port not in call.ports[1:]:
            found[slot] = f"it is for {wanted.discharge_port}, which is not among the later ports"
        elif slot in void:
            found[slot] = "it is to be kept void too"
        elif reason := next(filter(None, map(taken.get, halves)), None):
            found[slot] = reason
        else:
            taken |= dict.fromkeys(halves, f"it overlaps the prestow's slot {slot}")
    return found


@per_value
def targets(call: Call) -> dict[str, Target]:
    """By slot."""
    usable = [each for each in _projections(call) if each.slot not in unusable_slots(call)]
    classes = _weight_classes(usable)
    free = {box.id for box in call.to_load} | {*ordered_restows(call), *over_imports(call)}
    found = {}
    for each in usable:
        bounds_kg = classes.get((each.length_ft, each.weight_kg), (0, inf))
        box = call.by_id[each.container] if each.container in free and each.container else None
        is_named = box and (box.discharge_port, box.is_twenty) == (
            each.discharge_port,
            each.length_ft == 20,
        )
        free.discard(each.container or "")
        kind = Kind(each.kind, each.empty, _needs_plug(each, call), bool(each.imdg_classes))
        found[each.slot] = Target(each, kind, *bounds_kg, each.container if is_named else None)
    return found


def _needs_plug(wanted: Projection, call: Call) -> bool:
    """A prestow that gives no temperatures means its full reefers to run."""
    return wanted.needs_plug or (wanted.kind == "reefer" and not (wanted.empty or _has_plugs(call)))


@per_value
def _has_plugs(call: Call) -> bool:
    return call.prestow is not None and any(each.needs_plug for each in call.prestow.loads)


@per_value
def _projections(call: Call) -> list[Projection]:
    """Those of the restows, then the loads."""
    restows = [
        Projection.of(call.by_id[box_id], slot).replace(container=box_id)
        for box_id, slot in ordered_restows(call).items()
        if slot
    ]
    given = {each.slot for each in restows}
    loads = call.prestow.loads if call.prestow else ()
    return [*restows, *(each for each in loads if each.slot not in given)]


def _weight_classes(
    projections: list[Projection],
) -> dict[tuple[int, float | None], tuple[float, float]]:
    """Among the slots of one length, a class reaches half way to the next weight that is given."""
    weights_kg: dict[int, set[float]] = defaultdict(set)
    for each in projections:
        if each.weight_kg is not None:
            weights_kg[each.length_ft].add(each.weight_kg)
    classes: dict[tuple[int, float | None], tuple[float, float]] = {}
    for length_ft, given in weights_kg.items():
        middles = sorted(given)
        edges = [0, *((low + high) / 2 for low, high in pairwise(middles)), inf]
        for kg, (low, high) in zip(middles, pairwise(edges), strict=True):
            half_kg = LEAST_CLASS_KG / 2
            classes[length_ft, kg] = min(low, kg - half_kg), max(high, kg + half_kg)
    return classes
