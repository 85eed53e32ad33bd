"""A prestow as evidence of the ship: the line knows cells and plugs that an estimate lacks."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from math import ceil

from baywise.formats.document import Document, Header
from baywise.formats.intake.notices import Notices
from baywise.model import Call, Container, Prestow, Projection, Stack, Vessel


def planned_departure(prestow: Prestow, aboard: Mapping[str, Container], here: str) -> Document:
    """The bay plan that the line expects, with a stand-in for each projection."""
    gone = {order.slot for order in (*prestow.discharges, *prestow.restows)}
    stow = {s: box for s, box in aboard.items() if box.discharge_port != here and s not in gone}
    stow |= {o.to_slot: aboard[o.slot] for o in prestow.restows if o.to_slot and o.slot in aboard}
    for load in prestow.loads:
        stow.setdefault(load.slot, _stand_in(load))
    return Document(
        name=prestow.name,
        kind="bay_plan",
        format="prestow",
        header=Header(),
        containers=tuple(stow.values()),
        slots={box.id: slot for slot, box in stow.items()},
    )


def _stand_in(load: Projection) -> Container:
    shared = load.model_dump(include={"discharge_port", "length_ft", "height_m", "kind", "empty"})
    needs_plug = load.needs_plug or (load.kind == "reefer" and not load.empty)
    weight_kg = load.weight_kg or 500 * load.length_ft
    return Container(
        id=f"PRESTOW-{load.slot}", weight_kg=weight_kg, needs_plug=needs_plug, **shared
    )


def fitted_for(call: Call, notices: Notices) -> Call:
    """Only the parts of a profile that are estimates are changed."""
    assert call.prestow is not None
    aboard = {slot: call.by_id[box_id] for box_id, slot in call.arrival.items()}
    plan, vessel = planned_departure(call.prestow, aboard, call.ports[0]), call.vessel
    if "cells" in vessel.estimated and not vessel.places.keys() >= {*plan.slots.values()}:
        # Imported here so that reading a file does not wait for the numerical libraries.
        from baywise.formats.infer import extend_vessel

        vessel = extend_vessel(vessel, [plan])
    vessel = _outfitted(vessel, plan, {load.slot for load in call.prestow.loads})
    if vessel == call.vessel:
        return call
    message = f"the estimated profile of {vessel.name} was extended to take this prestow"
    notices.add("vessel_extended", message, file=plan.name)
    return call.replace(vessel=vessel)


def _outfitted(vessel: Vessel, plan: Document, loaded: set[str]) -> Vessel:
    cargo: dict[int, list[tuple[Container, int, tuple[int, ...]]]] = defaultdict(list)
    for box in plan.containers:
        if place := vessel.places.get(plan.slots[box.id]):
            cargo[place.stack].append((box, place.level, place.halves))
    worked = {vessel.places[slot].stack for slot in loaded if slot in vessel.places}
    stacks = (
        _able_to_bear(stack, cargo[at], vessel.estimated) if at in worked else stack
        for at, stack in enumerate(vessel.stacks)
    )
    return vessel.replace(
        bays=[bay.replace(stacks=[next(stacks) for _ in bay.stacks]) for bay in vessel.bays]
    )


def _able_to_bear(
    stack: Stack, cargo: Sequence[tuple[Container, int, tuple[int, ...]]], estimated: Sequence[str]
) -> Stack:
    if "plugs" in estimated:
        reefers = Counter(stack.tiers[level] for box, level, _ in cargo if box.needs_plug)
        plugs = {
            tier: max(min(count, 2), stack.plugs.get(tier, 0)) for tier, count in reefers.items()
        }
        stack = stack.replace(plugs=stack.plugs | plugs)
    if "cells" in estimated:
        long = {stack.tiers[level] for box, level, _ in cargo if box.length_ft == 45}
        stack = stack.replace(tiers_45=sorted({*stack.tiers_45, *long}))
    if "stack_limits" not in estimated:
        return stack
    columns = [[(box, len(halves)) for box, _, halves in cargo if h in halves] for h in (0, 1)]
    height_m = max(sum(box.height_m for box, _ in column) for column in columns)
    column_t = max(sum(box.weight_kg / span for box, span in column) for column in columns) / 1000
    whole_t = sum(box.weight_kg * len(halves) for box, _, halves in cargo) / 2000
    return stack.replace(
        max_height_m=max(stack.max_height_m, round(height_m, 3)),
        max_weight_20_t=max(stack.max_weight_20_t, ceil(column_t)),
        max_weight_40_t=max(stack.max_weight_40_t, ceil(whole_t)),
    )
