"""Give an estimated profile the cells that a later bay plan shows it to have."""

from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.document import Document
from baywise.formats.infer.outfit import typical_limits
from baywise.formats.infer.rows import ROW_PITCH_M, mirror_row, row_tcg_m
from baywise.formats.infer.steps import starts_of, with_starts
from baywise.formats.infer.survey import LOWEST_DECK_TIER
from baywise.formats.intake.validation import located
from baywise.model import STANDARD_HEIGHT_M, Bay, Stack, Vessel, split_slot

BAY_NUMBER_M = 3.5
"""Along the ship, from one bay number to the next."""


def extend_vessel(vessel: Vessel, documents: Sequence[Document]) -> Vessel:
    """The same profile, with each slot that it lacks and that slot's mirror image."""
    bays = {bay.number: bay for bay in vessel.bays}
    is_extended = False
    for document in documents:
        for box_id, slot in sorted(document.slots.items(), key=lambda item: _turn(item[1])):
            if slot not in vessel.places:
                with located(document.found_at.get(box_id), file=document.name):
                    _add_slot(bays, slot)
                is_extended = True
    if not is_extended:
        return vessel
    with located(file=", ".join(document.name for document in documents)):
        return vessel.replace(
            bays=tuple(bays[number] for number in sorted(bays)),
            estimated=tuple(dict.fromkeys((*vessel.estimated, "cells", "stack_limits"))),
        )


def _turn(slot: str) -> tuple[int, int]:
    """The 40s come first, as they show how the 20 ft bays pair. The 20s of a hold follow from the
    top down, so that a column that reaches lower than its neighbour leaves a step beside it."""
    number, _, tier = split_slot(slot)
    return number % 2, -tier if number % 2 and tier < LOWEST_DECK_TIER else 0


def _add_slot(bays: dict[int, Bay], slot: str) -> None:
    number, row, tier = split_slot(slot)
    bay = next((b for b in bays.values() if number in (b.number, *b.twenty_bays)), None)
    bay = bay or _new_bay(bays, number)
    on_deck = tier >= LOWEST_DECK_TIER
    stacks = {(stack.row, stack.on_deck): stack for stack in bay.stacks}
    halves = (0, 1) if on_deck or number == bay.number else (int(number > bay.number),)
    for side in {row, mirror_row(row)}:
        stack = stacks.get((side, on_deck)) or _new_stack(bays, bay, side, tier)
        starts = [min(t, tier) if half in halves else t for half, t in enumerate(starts_of(stack))]
        stack = stack.replace(guessed_tiers=tuple(t for t in stack.guessed_tiers if t > tier))
        stacks[side, on_deck] = with_starts(_with_tier(stack, tier), starts)
    bays[bay.number] = bay.replace(stacks=tuple(stacks.values()))


def _new_bay(bays: dict[int, Bay], number: int) -> Bay:
    taken = {twenty: bay for bay in bays.values() for twenty in bay.twenty_bays}
    if number % 2:
        before = max((twenty for twenty in taken if twenty < number), default=-1)
        partners = (number + 2, number - 2) if (number - before) % 4 else (number - 2, number + 2)
        free = [n for n in partners if n > 0 and n not in taken]
        number = (number + free[0]) // 2 if free else number
    elif other := taken.get(number - 1) or taken.get(number + 1):
        raise InputError(
            f"40 ft bay {number:02d} overlaps bay {other.number:02d} of the profile. Draft the "
            "profile again, with this bay plan among the others"
        )
    fore = max((bay for bay in bays.values() if bay.number < number), key=_number, default=None)
    aft = min((bay for bay in bays.values() if bay.number > number), key=_number, default=None)
    nearest = fore or aft
    assert nearest
    step_m = (fore.lcg_m - aft.lcg_m) / (aft.number - fore.number) if fore and aft else BAY_NUMBER_M
    return Bay(
        number=number,
        lcg_m=round(nearest.lcg_m - step_m * (number - nearest.number), 2),
        buoyancy_t=(0.0,) * len(nearest.buoyancy_t),
    )


def _number(bay: Bay) -> int:
    return bay.number


def _new_stack(bays: dict[int, Bay], bay: Bay, row: int, tier: int) -> Stack:
    """Like the nearest stack at its level, but starting at the tier that was seen."""
    on_deck = tier >= LOWEST_DECK_TIER
    tcg_m = row_tcg_m(row, True)
    alike = [(b, s) for b in (bay, *bays.values()) for s in b.stacks if s.on_deck == on_deck]
    if not alike:
        raise InputError(f"the profile has no cells {'on' if on_deck else 'under'} deck")
    home, like = min(alike, key=lambda x: (abs(x[0].number - bay.number), abs(x[1].tcg_m - tcg_m)))
    has_centre_row = not row or any(s.row == 0 and s.on_deck == on_deck for s in home.stacks)
    tiers = tuple(t for t in _with_tier(like, tier).tiers if t >= tier)
    return _resized(like.replace(missing_half=None, step_tiers=0), tiers).replace(
        row=row,
        tcg_m=row_tcg_m(row, has_centre_row),
        hatch_cover=like.hatch_cover if home is bay else None,
        plugs={},
        guessed_tiers=tiers[1:],
    )


def _with_tier(stack: Stack, tier: int) -> Stack:
    above, below = range(stack.tiers[-1], tier, 2), range(stack.tiers[0], tier, -2)
    return _resized(stack, tuple(sorted({*stack.tiers, *above, *below, tier})))


def _resized(stack: Stack, tiers: tuple[int, ...]) -> Stack:
    if tiers == stack.tiers:
        return stack
    typical = typical_limits(len(tiers), stack.on_deck, 2 * abs(stack.tcg_m) + ROW_PITCH_M)
    return stack.replace(
        tiers=tiers,
        floor_m=round(stack.floor_m + (tiers[0] - stack.tiers[0]) / 2 * STANDARD_HEIGHT_M, 2),
        max_height_m=round(typical.height_m + 0.005, 2),
        max_weight_20_t=max(stack.max_weight_20_t, typical.weight_20_t),
        max_weight_40_t=max(stack.max_weight_40_t, typical.weight_40_t),
        plugs={tier: count for tier, count in stack.plugs.items() if tier in tiers},
        tiers_45=tuple(tier for tier in stack.tiers_45 if tier in tiers),
        guessed_tiers=tuple(tier for tier in stack.guessed_tiers if tier in tiers),
    )
