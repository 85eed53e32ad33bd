"""Compare a prestow with the load list, and with a departure stow."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from baywise.model import Call, Container, Finding, Plan
from baywise.model.prestow_report import (
    CargoBalance,
    ListAgainstPrestow,
    PlanAgainstPrestow,
    SlotNote,
)
from baywise.rules.prestow.targets import (
    Difference,
    Kind,
    Size,
    Target,
    differences,
    kind_of,
    ordered_restows,
    size_of,
    targets,
    unusable_slots,
)
from baywise.rules.replay import departure_stow

Cargo = tuple[str, Size, Kind]


def compare_list(call: Call) -> ListAgainstPrestow | None:
    if call.prestow is None:
        return None
    named = {target.box: target for target in targets(call).values() if target.box}
    listed = [*call.to_load, *(call.by_id[box_id] for box_id in named if box_id in call.arrival)]
    slots: dict[Cargo, list[Target]] = defaultdict(list)
    boxes: dict[Cargo, list[Container]] = defaultdict(list)
    for target in targets(call).values():
        slots[_meant_for(target)].append(target)
    for box in listed:
        own = box.discharge_port, size_of(box), kind_of(box)
        boxes[_meant_for(named[box.id]) if box.id in named else own].append(box)
    over: Counter[tuple[str, Size]] = Counter()
    balances = []
    for cargo in sorted({*slots, *boxes}, key=lambda each: (call.ports.index(each[0], 1), each)):
        over[cargo[:2]] += len(boxes[cargo]) - len(slots[cargo])
        open_slots = [target for target in slots[cargo] if not target.box]
        balances.append(
            CargoBalance(
                discharge_port=cargo[0],
                size=str(cargo[1]),
                kind=str(cargo[2]),
                slots=len(slots[cargo]),
                boxes=len(boxes[cargo]),
                other_weight=_out_of_class(
                    [b for b in boxes[cargo] if b.id not in named], open_slots
                ),
            )
        )
    return ListAgainstPrestow(
        name=call.prestow.name,
        slots=len(targets(call)),
        boxes=len(listed),
        boxes_over=(+over).total(),
        slots_over=(-over).total(),
        balances=sorted(
            balances, key=lambda each: (each.slots == each.boxes, not each.other_weight)
        ),
        notes=tuple(_notes(call)),
    )


def _meant_for(target: Target) -> Cargo:
    return target.projection.discharge_port, size_of(target.projection), target.kind


def _out_of_class(boxes: Sequence[Container], slots: Sequence[Target]) -> int:
    """Each slot, the lightest class first, takes the lightest box that suits it."""
    weights_kg, matched = sorted((box.weight_kg for box in boxes), reverse=True), 0
    for target in sorted(slots, key=lambda each: each.heaviest_kg):
        at = len(weights_kg) - 1
        while at >= 0 and weights_kg[at] < target.lightest_kg:
            at -= 1
        if at >= 0 and weights_kg[at] <= target.heaviest_kg:
            del weights_kg[at]
            matched += 1
    return min(len(boxes), len(slots)) - matched


def _notes(call: Call) -> Iterator[SlotNote]:
    assert call.prestow is not None
    for slot, reason in unusable_slots(call).items():
        yield SlotNote(slot=slot, note=f"It cannot be filled: {reason}")
    for slot, target in targets(call).items():
        if (name := target.projection.container) and not target.box:
            note = "No such box is to be loaded for its port and length, so a like one may take it"
            yield SlotNote(slot=slot, container=name, note=note)
    aboard = {slot: box_id for box_id, slot in call.arrival.items()}
    for verb, orders in (("discharge", call.prestow.discharges), ("restow", call.prestow.restows)):
        for order in orders:
            if order.slot not in aboard:
                note = f"It orders a {verb}, but the arrival plan has no such box"
                yield SlotNote(slot=order.slot, container=order.container, note=note)
    ordered = {order.slot for order in call.prestow.discharges}
    void = set(call.prestow.void_slots)
    for slot, box_id in aboard.items():
        if ordered and slot not in ordered and not call.leaves_at[box_id]:
            note = "It is not among the discharges, but is for this port, so it is discharged"
            yield SlotNote(slot=slot, container=box_id, note=note)
        elif slot in void and call.leaves_at[box_id] and box_id not in ordered_restows(call):
            yield SlotNote(
                slot=slot, container=box_id, note="It stays in a slot that is to be void"
            )


def compare_plan(call: Call, plan: Plan) -> PlanAgainstPrestow | None:
    lifted = {move.container for move in plan.moves if move.kind == "unload"}
    return _compare_stow(call, departure_stow(call, plan.moves), lifted)


def _compare_stow(
    call: Call, stow: Mapping[str, str], lifted: Collection[str]
) -> PlanAgainstPrestow | None:
    """`lifted` holds the boxes that the plan unloads and loads again."""
    if call.prestow is None:
        return None
    wanted, proposed, inexact = targets(call), [], []
    counts: Counter[str] = Counter()
    for box in call.containers:
        slot, came_in = stow.get(box.id), call.arrival.get(box.id)
        if came_in and slot in (came_in, None):
            continue
        target = wanted.get(slot or "")
        found = list(differences(box, target)) if target else []
        if target is None or {"port", "size"} & {*found}:
            note = _why_proposed(box, slot, target, is_restow=came_in is not None)
            proposed.append(SlotNote(slot=slot, container=box.id, note=note))
            continue
        counts.update([] if came_in else ["matched"] if found else ["matched", "exact"])
        if found:
            inexact.append(SlotNote(slot=slot, container=box.id, note=_unlike(box, target, found)))
    filled = set(stow.values())
    return PlanAgainstPrestow(
        loads=len(call.to_load),
        matched=counts["matched"],
        exact=counts["exact"],
        proposed=proposed,
        inexact=inexact,
        unfilled=[
            SlotNote(slot=slot, note=f"It is for {_words(target)}")
            for slot, target in wanted.items()
            if slot not in filled
        ],
        restows_not_made=[
            SlotNote(slot=call.arrival[box_id], container=box_id, note="It is not lifted")
            for box_id in ordered_restows(call)
            if box_id not in lifted
        ],
    )


def _words(target: Target) -> str:
    return "{}, {} {}".format(*_meant_for(target))


def _why_proposed(
    box: Container, slot: str | None, target: Target | None, *, is_restow: bool
) -> str:
    what = f"{'A restow' if is_restow else 'It is'} for {box.discharge_port}, {size_of(box)}"
    if slot is None:
        return f"{what}, and is left behind"
    return f"{what}. This slot is " + (f"for {_words(target)}" if target else "not in the prestow")


def _unlike(box: Container, target: Target, found: Sequence[Difference]) -> str:
    phrases = {
        "box": f"The slot is for {target.box}",
        "kind": f"It is {kind_of(box)}, in a slot for {target.kind}",
        "weight": f"It weighs {box.weight_kg / 1000:.1f} t, in a slot for "
        f"{(target.projection.weight_kg or 0) / 1000:.1f} t",
    }
    return ". ".join(phrases[difference] for difference in found)


def prestow_warnings(
    call: Call, stow: Mapping[str, str], lifted: Collection[str]
) -> Iterator[Finding]:
    report = _compare_stow(call, stow, lifted)
    if report is None:
        return
    for words, notes in (
        ("Boxes that are not in a slot meant for their port and size", report.proposed),
        ("Restows that the prestow orders and the plan does not make", report.restows_not_made),
    ):
        if placed := [each for each in notes if each.slot]:
            first = placed[0]
            message = f"{words}: {len(placed):,} in all, such as {first.container} in {first.slot}"
            yield Finding(
                rule="prestow", message=message, container=first.container, slot=first.slot
            )
