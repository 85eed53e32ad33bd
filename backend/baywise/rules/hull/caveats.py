"""What the profile does not say, and what was guessed or left unchecked for want of it."""

from collections.abc import Iterator, Sequence

from baywise.model import Finding, Limits, Vessel
from baywise.rules.deck.sight import lookout
from baywise.rules.ship import Ship, per_stack
from baywise.rules.stability import Condition

NAMED = 5


def in_guessed_cells(ship: Ship) -> list[str]:
    """The boxes put at this call in cells that no bay plan showed to exist."""
    return [box for of_stack in _guessed(ship) for box in of_stack]


@per_stack
def _guessed(ship: Ship, index: int) -> tuple[str, ...]:
    stack = ship.vessel.stacks[index]
    levels = map(stack.tiers.index, stack.guessed_tiers)
    boxes = (column[level] for level in levels for column in ship.columns[index])
    return tuple(dict.fromkeys(box.id for box in boxes if box and ship.has_moved(box)))


def caveats(ship: Ship, state: Condition, limits: Limits) -> Iterator[Finding]:
    vessel = ship.vessel
    if guessed := in_guessed_cells(ship):
        slots = [f"{box} in {ship.stow[box]}" for box in guessed]
        message = f"Check that these cells exist, as no bay plan showed them: {_some(slots)}"
        box, slot = guessed[0], ship.stow[guessed[0]]
        yield Finding(rule="guessed_cells", message=message, container=box, slot=slot)
    if slack := [
        tank.name
        for tank in vessel.tanks
        if 0 < state.tanks_t[tank.name] < tank.capacity_t and not tank.free_surface_tm
    ]:
        message = (
            "GM is less than shown, as the profile has no free-surface moment for these slack "
            f"tanks: {_some(slack)}"
        )
        yield Finding(rule="free_surface", message=message)
    estimated, unchecked = _gaps(vessel, limits)
    if estimated:
        message = (
            f"The profile lacks them, so these are estimated for a ship of its size: {estimated}. "
            "The ship's own manuals govern"
        )
        yield Finding(rule="ship_estimated", message=message)
    if unchecked:
        message = f"These are not checked, as the profile lacks their data: {unchecked}"
        yield Finding(rule="ship_unchecked", message=message)


def _gaps(vessel: Vessel, limits: Limits) -> tuple[str, str]:
    has_deck, bare = any(stack.on_deck for stack in vessel.stacks), limits.bare_limits
    no_lashing, no_bridge = has_deck and not vessel.lashing, has_deck and not vessel.bridge
    guesses_bridge = no_bridge and not bare and lookout(vessel) is not None
    laden_bays = (bay for bay in vessel.bays if any(stack.on_deck for stack in bay.stacks))
    estimated = {
        "the lashing gear": no_lashing and not bare,
        "the lashing bridges": vessel.lashing is not None
        and any(bay.lashing_bridge_tiers is None for bay in laden_bays),
        "the main dimensions": not vessel.dimensions and (not bare or bool(vessel.lashing)),
        "the view from the bridge": guesses_bridge,
    }
    unchecked = {
        "lashing": no_lashing and bare,
        "the line of sight": no_bridge and not guesses_bridge,
        "the righting-lever criteria (KN tables)": not vessel.kn_angles_deg,
        "torsion": not any(bay.max_torsion_tm for bay in vessel.bays),
        "the mast's air draught": limits.max_air_draught_m is not None and not vessel.mast,
    }
    first, second = (", ".join(filter(gaps.get, gaps)) for gaps in (estimated, unchecked))
    return first, second


def _some(names: Sequence[str]) -> str:
    more = f" and {len(names) - NAMED:,} more" if len(names) > NAMED else ""
    return ", ".join(names[:NAMED]) + more
