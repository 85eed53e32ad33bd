"""Why a box is left behind."""

from collections.abc import Iterator

from baywise.model import Call, Container, Limits, Stack, Vessel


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


def _misfit(box: Container, stack: Stack, takes_40: bool) -> int:
    """The first of `_MISFITS` that keeps a box out of an empty stack, or their count."""
    too_long = box.overhang is not None and (box.overhang.front_cm or box.overhang.back_cm)
    weight_t = box.weight_kg / 1000
    column_t, whole_t = (weight_t, weight_t / 2) if box.is_twenty else (weight_t / 2, weight_t)
    fits = (
        stack.takes_20 if box.is_twenty else takes_40 and (box.length_ft != 45 or stack.tiers_45),
        "under_deck" not in box.requests
        if stack.on_deck
        else "on_deck" not in box.requests and not too_long,
        not box.needs_plug or any(stack.plugs.values()),
        column_t <= stack.max_weight_20_t and whole_t <= stack.max_weight_40_t,
        box.height_m + box.over_height_m <= stack.max_height_m,
        False,
    )
    return [bool(fit) for fit in fits].index(False)


_MISFITS = (
    "The vessel has no slot for a box of its length",
    "No slot for its length is on the side of the deck where it must go",
    "No slot that it fits has a reefer plug",
    "It is heavier than any stack that it fits may bear",
    "It is taller than any stack that it fits allows",
)


def _best_fit(box: Container, vessel: Vessel) -> int:
    best = 0
    for stack, bay in zip(vessel.stacks, vessel.stack_bays, strict=True):
        best = max(best, _misfit(box, stack, vessel.bays[bay].takes_40))
        if best == len(_MISFITS):
            break
    return best


def unstowable(call: Call) -> dict[str, str]:
    """The boxes that no plan could load, each with the reason."""
    reasons = dict.fromkeys(buried(call), "Its yard bay is too full to dig it out")
    fits: dict[object, int] = {}
    for box in call.to_load:
        kind = (
            (box.length_ft, box.height_m, box.weight_kg),
            (box.needs_plug, box.requests, box.overhang),
        )
        if kind not in fits:
            fits[kind] = _best_fit(box, call.vessel)
        if fits[kind] < len(_MISFITS):
            reasons[box.id] = _MISFITS[fits[kind]]
    return reasons


def lack_of_room(box: Container, limits: Limits) -> str:
    """For a box that has no slot within the stacking rules, once the others are stowed."""
    needs = [
        need
        for applies, need in (
            (box.needs_plug, "a reefer plug"),
            (box.length_ft == 45, "room for a 45"),
            (box.overhang, "clearance for its overhang"),
            (box.dangerous_goods, "segregation from other dangerous goods"),
            (box.requests, "the stowage that was requested"),
            (box.is_twenty and limits.pair_twenties, "another 20 to pair it with"),
        )
        if applies
    ]
    slot = f"{box.length_ft} ft slot" + (f" with {' and '.join(needs)}" if needs else "")
    return f"No {slot} is left within the stacking limits"
