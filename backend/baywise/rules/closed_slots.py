"""Slots that must stay empty: blocked by the planner, void in the prestow, or lost on arrival."""

from collections.abc import Container as Holds
from collections.abc import Iterator

from baywise.model import Call, Limits
from baywise.rules.fault import Fault
from baywise.rules.ship import Ship


def closed_slots(call: Call, limits: Limits, staying: Holds[str]) -> dict[str, str]:
    """Each with the cause. A lost slot opens unless the box that blocks it is `staying`."""
    void = call.prestow.void_slots if call.prestow else ()
    lost = (slot for slot, by in call.lost_slots.items() if by not in call.arrival or by in staying)
    closed = (
        dict.fromkeys(void, "kept void by the prestow")
        | dict.fromkeys(limits.blocked_slots, "blocked")
        | dict.fromkeys(lost, "lost")
    )
    return {slot: why for slot, why in closed.items() if slot in call.vessel.places}


def closed_slot_faults(ship: Ship, limits: Limits) -> Iterator[Fault]:
    call = ship.call
    staying = {
        by for by in call.lost_slots.values() if by and ship.stow.get(by) == call.arrival.get(by)
    }
    for slot, why in closed_slots(call, limits, staying).items():
        place = ship.vessel.places[slot]
        cell = (ship.columns[place.stack][half][place.level] for half in place.halves)
        for box_id in sorted({box.id for box in cell if box and ship.has_moved(box)}):
            message = f"{box_id} takes slot {slot}, which is {why}"
            yield Fault("closed_slot", message, box_id, ship.stow[box_id])
