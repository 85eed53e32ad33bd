"""What a planner must know about the dangerous goods on board, wherever they stand."""

from collections import defaultdict
from collections.abc import Iterator

from baywise.model import Call, Container, Finding
from baywise.model.goods_list import plain_un_number
from baywise.rules.dangerous.hazards import (
    COOLED,
    FLAMMABLE,
    Declared,
    declared_hazards,
    fits_class,
    named_good,
)
from baywise.rules.dangerous.listing import BUILT_IN, DECK_ONLY_IN_THE_CODE, listed, own_list
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship


def goods_notes(ship: Ship) -> Iterator[Finding]:
    if boxes := [stowed.box for stowed in ship.find(declared_hazards(ship.call))]:
        yield Finding(rule="class_only", message=_caveat(ship.call, boxes))
    for (rule, doubt), ids in _doubts(ship.call).items():
        if aboard := [box_id for box_id in ids if box_id in ship.stow]:
            first, slot = aboard[0], ship.stow[aboard[0]]
            who = f"{first} and {len(aboard) - 1} more hold" if aboard[1:] else f"{first} holds"
            yield Finding(
                rule=rule, message=f"{who} {doubt}", container=first, slot=slot, bay=int(slot[:3])
            )


def _caveat(call: Call, boxes: list[Container]) -> str:
    vessel, own = call.vessel, call.goods_list
    source = f"{BUILT_IN}, which is not the IMDG Code and differs from it for some goods"
    if own:
        source = f"{own.name}, and numbers that it lacks in {source}"
    has_document = any((b.hold_classes, b.deck_classes) != (None, None) for b in vessel.bays)
    bare = sum(not all(good.un_number for good in box.dangerous_goods) for box in boxes)
    lacking = [
        name
        for name, stated in (
            ("the document of compliance", has_document),
            ("the living quarters", vessel.living_quarters),
            ("the engine room", vessel.engine_room),
        )
        if not stated
    ]
    return (
        f"Dangerous goods are on board ({len(boxes)} in all). "
        + (f"With no UN number, {bare} of them can be judged by class only. " if bare else "")
        + f"UN numbers are looked up in {source}. "
        + (f"The profile does not give {' or '.join(lacking)}. " if lacking else "")
        + "Open containers, ventilation, foodstuffs and special provisions are not checked"
    )


@per_value
def _doubts(call: Call) -> dict[tuple[str, str], list[str]]:
    """The boxes of each rule and message."""
    doubts = defaultdict(list)
    for box_id, goods in declared_hazards(call).items():
        box = call.by_id[box_id]
        for doubt in dict.fromkeys(each for good in goods for each in _about(call, box, good)):
            doubts[doubt].append(box_id)
    return dict(doubts)


def _about(call: Call, box: Container, declared: Declared) -> Iterator[tuple[str, str]]:
    good, sure, _ = declared
    name, number = named_good(good), plain_un_number(good.un_number)
    rows, by_class = listed(call, number), "so only its class is checked"
    if not good.un_number:
        return
    if not number:
        yield "un_number", f"{name} with '{good.un_number[:20]}' for its UN number, {by_class}"
    elif not rows:
        yield "un_number", f"{name}, which is not in the dangerous goods list, {by_class}"
    elif not any(fits_class(good, row) for row in rows):
        classes = " or ".join(sorted({row.imdg_class or "" for row in rows}))
        yield "un_number", f"{name}, but that number is of class {classes}. Check the declaration"
    elif not any(row.stowage_category for row in rows):
        yield "un_number", f"{name}, for which the list gives no stowage category"
    if number in DECK_ONLY_IN_THE_CODE and number not in own_list(call) and sure.classes:
        differs = "which the US table lets into a hold and the IMDG Code may not. Look it up there"
        yield "un_number", f"{name}, {differs}"
    if COOLED in sure.codes and not box.needs_plug:
        yield "temperature_control", f"{name}, which needs temperature control, with no live reefer"
    if FLAMMABLE in sure.codes and box.needs_plug:
        yield "ignition", f"flammable {name} in a live reefer. Check that it is certified safe"
