"""Every rule on where boxes stand, gathered."""

from collections.abc import Iterator
from itertools import chain

from baywise.model import Call, Finding, Limits
from baywise.rules.clearance import overhang_faults
from baywise.rules.closed_slots import closed_slot_faults
from baywise.rules.dangerous.notes import goods_notes
from baywise.rules.fault import Fault, apportion
from baywise.rules.ignition import ignition_faults
from baywise.rules.memo import per_value
from baywise.rules.segregation import segregation_faults
from baywise.rules.ship import Ship
from baywise.rules.stacking import stacking_faults
from baywise.rules.stacking.bearing import bearing_faults
from baywise.rules.standing import standing, standing_faults


def stowage_faults(ship: Ship, limits: Limits) -> list[Fault]:
    """Every broken hard rule on where boxes stand, inherited or not."""
    return [
        *stacking_faults(ship, limits),
        *standing_faults(ship),
        *overhang_faults(ship),
        *closed_slot_faults(ship, limits),
        *segregation_faults(ship),
        *ignition_faults(ship),
    ]


def imprudent_stowage(ship: Ship, limits: Limits) -> list[Fault]:
    """Every broken prudent rule on where boxes stand, inherited or not."""
    if limits.bare_limits:
        return []
    return [
        *bearing_faults(ship, prudent=True),
        *standing_faults(ship, "prudent"),
        *segregation_faults(ship, prudent=True),
        *ignition_faults(ship, prudent=True),
    ]


def stowage_warnings(ship: Ship, limits: Limits) -> list[Finding]:
    new, inherited = apportion(imprudent_stowage(ship, limits), ship)
    return list(chain(new, _unmet_wishes(ship), _platforms(ship), goods_notes(ship), inherited))


def _unmet_wishes(ship: Ship) -> Iterator[Finding]:
    """One warning for each `prefer`, however many boxes miss it."""
    faults = list(standing_faults(ship, "wish"))
    for bar in standing(ship.call).bars if faults else ():
        if missed := [fault for fault in faults if fault.message.endswith(bar.problem)]:
            more = f", and so do {len(missed) - 1} more" if missed[1:] else ""
            yield missed[0]._replace(message=missed[0].message + more).finding()


@per_value
def _unmeasured_platforms(call: Call) -> list[str]:
    return [box.id for box in call.to_load if box.is_laden_platform and not box.over_height_m]


def _platforms(ship: Ship) -> Iterator[Finding]:
    for box, slot, _ in ship.find(_unmeasured_platforms(ship.call)):
        message = (
            f"{box.id} in {slot} is a laden platform with no over-height given, so its cargo is "
            f"taken to be within {box.height_m:g} m. Check that it clears"
        )
        yield Fault("out_of_gauge", message, box.id, slot).finding()
