"""The benchmark's bay, stack and tier indices as ISO 9711 numbers."""

from collections.abc import Iterable, Mapping

from baywise.formats.document import GridCell
from baywise.model import Vessel, make_slot, split_slot

FIRST_DECK_TIER = 82


def bay_number(index: int) -> int:
    return 4 * index + 2


def row_numbers(tcgs_m: Iterable[float]) -> dict[float, int]:
    """Counted outwards: even to port, odd to starboard and 00 on the centre line."""
    distinct = set(tcgs_m)
    outwards = {m: n for n, m in enumerate(sorted({abs(m) for m in distinct if m}), start=1)}
    return {m: 2 * outwards[abs(m)] - (m > 0) if m else 0 for m in distinct}


def grid_key(bay: int, stack: int, tier: int) -> str:
    return f"{bay} {stack} {tier}"


def grid_slots_of(vessel: Vessel) -> dict[str, str]:
    """For a profile that has lost its indices, those that the published ships would have.

    Their stacks count from port to starboard, and one tier index is left for the hatch covers.
    """
    stack_index = {m: at for at, m in enumerate(sorted({stack.tcg_m for stack in vessel.stacks}))}
    hold_tiers = max((s.tiers[-1] // 2 for s in vessel.stacks if not s.on_deck), default=-1)
    slots = {}
    for stack, at in zip(vessel.stacks, vessel.stack_bays, strict=True):
        for tier in stack.tiers:
            level = (
                hold_tiers + 1 + (tier - FIRST_DECK_TIER) // 2 if stack.on_deck else tier // 2 - 1
            )
            key = grid_key(at, stack_index[stack.tcg_m], level)
            slots[key] = make_slot(vessel.bays[at].number, stack.row, tier)
    return slots


def slot_of(cell: GridCell, is_twenty: bool, grid_slots: Mapping[str, str]) -> str | None:
    slot = grid_slots.get(grid_key(cell.bay, cell.stack, cell.tier))
    if slot is None or not is_twenty:
        return slot
    bay, row, tier = split_slot(slot)
    return make_slot(bay - 1 if cell.slot == 1 else bay + 1, row, tier)
