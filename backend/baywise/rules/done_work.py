"""Work that is done, and the call that is left after it."""

from collections.abc import Collection, Sequence

from baywise.errors import InputError
from baywise.model import Call, Move, Yard
from baywise.rules.replay import departure_stow
from baywise.rules.ship import hatch_covers
from baywise.rules.yard import YardState

MUST_SAIL = 9
"""The priority of a restow that waits on the quay."""


def moves_in_bays(call: Call, moves: Sequence[Move], bays: Collection[int]) -> list[Move]:
    """All that finishing these bays takes: their moves, the digs for their loads, and in other
    bays the landings up to each restow that they load. `bays` index `Vessel.bays`."""
    places = call.vessel.places
    found: list[Move] = []
    restows: set[str] = set()
    origins: set[int] = set()
    is_done = False
    for move in reversed(moves):
        if move.slot is not None:
            bay = places[move.slot].bay
            if move.kind == "load":
                is_done = bay in bays
                restows |= {move.container} if is_done else set()
            else:
                origins |= {bay} if move.container in restows else set()
                is_done = bay in bays or bay in origins
        if is_done:
            found.append(move)
    return found[::-1]


def left_after(call: Call, done: Sequence[Move]) -> Call:
    """The call as if the ship arrived with these moves made, so that no plan orders them again."""
    if not done:
        return call
    for move in done:
        _require_possible(call, move)
    arrival = departure_stow(call, done)
    landed = {move.container for move in done if move.kind in ("discharge", "unload")}
    ashore = landed - arrival.keys()
    return call.replace(
        containers=tuple(
            box.replace(priority=MUST_SAIL) if box.id in ashore else box
            for box in call.containers
            if box.id not in ashore or call.leaves_at[box.id]
        ),
        arrival=arrival,
        lost_slots={slot: by for slot, by in call.lost_slots.items() if by not in landed},
        yard=_yard_after(call.yard, done),
    )


def held_down(call: Call, loaded: Collection[str]) -> tuple[set[str], list[str]]:
    """What could be reached only by lifting one of these boxes on board: they and the boxes under
    them, and a slot of each hold stack whose cover they stand on."""
    vessel, covers = call.vessel, hatch_covers(call.vessel)
    tops: dict[tuple[int, int], int] = {}
    places = {box_id: vessel.places[slot] for box_id, slot in call.arrival.items()}
    boxes = set()
    for box_id, place in sorted(places.items(), key=lambda item: -item[1].level):
        if box_id in loaded or any((place.stack, half) in tops for half in place.halves):
            boxes.add(box_id)
            tops |= {(place.stack, half): place.level for half in place.halves}
    shut = {covers[stack] for stack, _ in tops if vessel.stacks[stack].on_deck} - {None}
    holds = {
        place.stack: slot
        for slot, place in vessel.places.items()
        if covers[place.stack] in shut and not vessel.stacks[place.stack].on_deck
    }
    return boxes, list(holds.values())


def _require_possible(call: Call, move: Move) -> None:
    box = call.by_id.get(move.container)
    if move.kind == "load" and box is None:
        raise InputError(f"{move.container} is loaded in {move.slot}, but is not in the call")
    if move.kind == "load" and box and box.discharge_port == call.ports[0]:
        cause = f"{box.id} is loaded for {box.discharge_port}, and would count as an import here"
        raise InputError(cause)


def _yard_after(yard: Yard, done: Sequence[Move]) -> Yard:
    """Work may be reported out of order, so a relocation that does not fit is passed over."""
    state = YardState(yard)
    for move in done:
        if move.kind == "relocate":
            state.relocate(move.container, move.to_row)
        elif move.kind == "load":
            state.take(move.container)
    bays = zip(yard.bays, state.rows, strict=True)
    return yard.replace(bays=tuple(bay.replace(rows=rows) for bay, rows in bays))
