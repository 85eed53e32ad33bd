"""Put the boxes of an arrival plan into the vessel's cells."""

from collections.abc import Mapping, Sequence

from baywise.formats.benchmark import grid_slots_of, slot_of
from baywise.formats.calls.merging import Listed
from baywise.formats.document import Document
from baywise.formats.intake.notices import Notices
from baywise.model import Vessel, make_slot, split_slot


def arrival_slots(
    arrival: Document, aboard: Sequence[Listed], vessel: Vessel, grid_slots: Mapping[str, str]
) -> dict[str, str]:
    if not arrival.grid_cells:
        return dict(arrival.slots)
    grid_slots = grid_slots or grid_slots_of(vessel)
    slots = {}
    for entry in aboard:
        cell = arrival.grid_cells[entry.box.id]
        slot = slot_of(cell, entry.box.is_twenty, grid_slots)
        if slot is None:
            raise entry.error(
                f"container {entry.box.id} is in bay {cell.bay}, stack {cell.stack}, tier "
                f"{cell.tier}, and {vessel.name} has no such cell"
            )
        slots[entry.box.id] = slot
    return slots


def fitted_to_cells(
    aboard: Sequence[Listed], slots: dict[str, str], vessel: Vessel, notices: Notices
) -> list[Listed]:
    """Real plans have the odd 20 in a 40 ft slot, or the reverse. `slots` is corrected in place.

    Such a box takes the whole cell, unless another 20 shows which half it is in.
    """
    fitted, given = [], set(slots.values())
    for entry in aboard:
        box, slot = entry.box, slots[entry.box.id]
        place = vessel.places.get(slot)
        bay = vessel.bays[place.bay] if place else None
        if place and bay and bay.takes_40 and box.is_twenty != (len(place.halves) == 1):
            row_and_tier = split_slot(slot)[1:]
            halves = (make_slot(number, *row_and_tier) for number in bay.twenty_bays)
            free = [half for half in halves if half not in given]
            if box.is_twenty and len(free) != 1:
                entry = entry._replace(box=box.replace(length_ft=40))
                outcome = "it is planned as a 40"
            else:
                slots[box.id] = free[0] if box.is_twenty else make_slot(bay.number, *row_and_tier)
                outcome = f"it is taken to be in {slots[box.id]}"
            problem = f"slot {slot} does not suit {box.length_ft} ft {box.id}"
            entry.warn(notices, "slot", f"{problem}, so {outcome}")
        fitted.append(entry)
    return fitted


def check_stow(
    aboard: Sequence[Listed], slots: Mapping[str, str], vessel: Vessel, notices: Notices
) -> None:
    """Refuse what cannot be, and warn of what is merely unusual."""
    taken: dict[tuple[int, int, int], Listed] = {}
    for entry in aboard:
        box, slot = entry.box, slots[entry.box.id]
        place = vessel.places.get(slot)
        if place is None:
            outside = sum(slot not in vessel.places for slot in slots.values())
            raise entry.error(
                f"container {box.id} is in slot {slot}, which {vessel.name} does not have "
                f"({outside:,} of {len(slots):,} boxes are outside its cells)"
            )
        if box.is_twenty != (len(place.halves) == 1):
            raise entry.error(f"{box.length_ft} ft container {box.id} does not fit slot {slot}")
        for half in place.halves:
            other = taken.setdefault((place.stack, place.level, half), entry)
            if other is not entry:
                raise entry.error(
                    f"container {box.id} in slot {slot} overlaps container {other.box.id} in "
                    f"slot {slots[other.box.id]}"
                )
    warned = set()
    for (stack, level, half), entry in taken.items():
        under = taken.get((stack, level - 1, half))
        odd = under is None or (entry.box.is_twenty and not under.box.is_twenty)
        is_off_floor = level > vessel.stacks[stack].floor_levels[half]
        if is_off_floor and odd and entry.box.id not in warned:
            warned.add(entry.box.id)
            problem = "is a 20 on a longer box" if under else "has an empty slot under it"
            entry.warn(
                notices, "arrival_stow", f"{entry.box.id} in {slots[entry.box.id]} {problem}"
            )
