"""How one call leads to the next, and what a whole route adds up to."""

from collections.abc import Container as Taken
from collections.abc import Sequence
from itertools import count

from baywise.errors import InputError
from baywise.model import MAX_PORTS, Call, Container, Objectives, Plan, Settings, Stow
from baywise.rules.ranking import priced, total_cost_min
from baywise.rules.replay import departure_stow
from baywise.rules.ship import Ship

COUNTED_HERE = (
    "shifts_here",
    "mass_restow",
    "yard_relocations",
    "trim",
    "heel",
    "imprudence",
    "ballast",
)
"""The parts of a plan's cost that no later call counts again."""


def route_shifts(figures: Sequence[Objectives]) -> int:
    """The boxes that are really lifted at these calls, and those that the last departure owes.

    The necessary shifts of an earlier departure are made at a later call, and are counted there.
    """
    owed = figures[-1].necessary_shifts if figures else 0
    return sum(each.voluntary_shifts for each in figures) + owed


def route_cost_min(plans: Sequence[Plan], settings: Settings) -> float:
    """At the planner's prices. What a departure leaves to later ports counts for the last alone."""
    prices, minutes = settings.prices, total_cost_min(plans[-1], settings)
    for plan in plans[:-1]:
        parts = priced(plan, settings)
        minutes += sum(parts.get(name, 0) for name in COUNTED_HERE)
        if costs := plan.costs:
            minutes += prices.cover_opening_min * costs.cover_openings_here
            minutes += prices.bay_visit_min * costs.bay_visits_here
            minutes += prices.long_crane_min * costs.long_crane_here
    return minutes


def remaining_lost_slots(ship: Ship) -> dict[str, str | None]:
    """The slots that arrived lost, and whose cause has not moved."""
    arrival, places = ship.call.arrival, ship.vessel.places
    return {
        slot: blocker
        for slot, blocker in ship.call.lost_slots.items()
        if (blocker not in arrival or ship.stow.get(blocker) == arrival[blocker])
        and not (slot in places and ship.occupant(places[slot]))
    }


def arriving_from(call: Call, plan: Plan, following: Call) -> Call:
    """The following call, with the plan's departure in place of the arrival that it had."""
    stow = departure_stow(call, plan.moves)
    loads = {box.id: box for box in following.to_load}
    taken, aboard = {*stow, *loads, *following.yard.positions}, {}
    for box_id in stow:
        box = call.by_id[box_id]
        if box.load_port is None and box_id not in call.arrival:
            box = box.replace(load_port=call.ports[0])
        if box_id in loads or box_id in following.yard.positions:
            box = _renamed(box, following, taken)
            taken.add(box.id)
        aboard[box_id] = box
    arrival: Stow = {box.id: stow[box_id] for box_id, box in aboard.items()}
    lost_slots = {
        slot: aboard[blocker].id if blocker in aboard else blocker
        for slot, blocker in remaining_lost_slots(Ship(call, stow)).items()
    }
    wanted = {box.discharge_port for box in aboard.values()} - set(following.ports)
    ports = (*following.ports, *dict.fromkeys(port for port in call.ports[1:] if port in wanted))
    return following.replace(
        ports=ports[:MAX_PORTS],
        containers=(*aboard.values(), *loads.values()),
        arrival=arrival,
        lost_slots=lost_slots,
        tanks_t=call.tanks_t | plan.ballast_t,
    )


def require_one_voyage(calls: Sequence[Call]) -> None:
    """Find now what would keep one of these calls from following another."""
    if not calls:
        raise InputError("a voyage needs at least one call")
    ship, aboard = calls[0].vessel, list[Container]()
    for index, call in enumerate(calls):
        if call.vessel.replace(name=ship.name) != ship:
            cause = f"it has another vessel profile than the call at {calls[0].ports[0]}"
            raise InputError(cause, place=f"the call at {call.ports[0]}")
        ashore = {*(box.id for box in call.to_load), *call.yard.positions}
        for box in aboard:
            if box.numbered and box.id in ashore:
                raise _in_two_places(box, call)
        if index:
            aboard = [box for box in aboard if box.discharge_port != call.ports[0]]
            aboard += call.to_load
        else:
            aboard = [box for box in call.containers if call.leaves_at[box.id]]


def _in_two_places(box: Container, call: Call) -> InputError:
    where = "in the yard" if box.id in call.yard.positions else "on the load list"
    return InputError(
        f"container {box.id} arrives on board from the call before, and is {where} too",
        place=f"the call at {call.ports[0]}",
    )


def _renamed(box: Container, following: Call, taken: Taken[str]) -> Container:
    """An id that was made up is unique only within its own call, so it may change."""
    if box.numbered:
        raise _in_two_places(box, following)
    ids = (f"{box.id[:58]}/{number}" for number in count(2))
    return box.replace(id=next(box_id for box_id in ids if box_id not in taken))
