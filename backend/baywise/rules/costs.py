"""What a stow costs in crane work, here and at each later port, and what room it leaves."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Set
from itertools import pairwise

from baywise.model import Limits, Vessel
from baywise.model.prices import StowCosts
from baywise.rules.deck.lashing import worst_new_lashing
from baywise.rules.hull.caveats import in_guessed_cells
from baywise.rules.memo import per_value
from baywise.rules.replay import Replay
from baywise.rules.shifts import stack_ports
from baywise.rules.ship import Cover, Ship, hatch_covers, per_stack, teu_taken
from baywise.rules.stability import Condition
from baywise.rules.standing import standing_faults

TOWER_TIERS = 2
"""A deck stack this far above both neighbours is a tower."""


@per_value
def deck_rows(vessel: Vessel) -> list[list[int]]:
    """For each bay, its deck stacks from port to starboard, as indices into `Vessel.stacks`."""
    rows: list[list[int]] = [[] for _ in vessel.bays]
    for index, stack in sorted(enumerate(vessel.stacks), key=lambda pair: pair[1].tcg_m):
        if stack.on_deck:
            rows[vessel.stack_bays[index]].append(index)
    return rows


@per_value
def hatch_teu(vessel: Vessel) -> tuple[Counter[Cover], Counter[Cover]]:
    """The room under each hatch cover, and on it."""
    room: tuple[Counter[Cover], Counter[Cover]] = Counter(), Counter()
    for stack, cover in zip(vessel.stacks, hatch_covers(vessel), strict=True):
        if cover:
            halves = len(vessel.bays[cover[0]].twenty_bays)
            room[stack.on_deck][cover] += halves * len(stack.tiers) - stack.step_tiers
    return room


def stow_costs(
    done: Replay, limits: Limits, state: Condition, ballast_t: Mapping[str, float]
) -> StowCosts:
    call, ship = done.call, done.ship
    vessel = call.vessel
    here = Counter(done.bays_worked)
    later: dict[int, Counter[int]] = defaultdict(Counter)
    sections: dict[tuple[int, int | None, bool], set[int]] = defaultdict(set)
    for stack, bay, found in zip(vessel.stacks, vessel.stack_bays, stack_ports(ship), strict=True):
        for port, boxes in found.boxes.items():
            later[port][bay] += len(boxes)
            sections[bay, stack.hatch_cover, stack.on_deck].add(port)
    used = {(bay, cover) for bay, cover, _ in sections}
    towers, steps = _skyline(ship)
    under, on = hatch_teu(vessel)
    return StowCosts(
        cover_openings_here=len(done.opened),
        cover_openings_later=sum(
            len(ports)
            for (_, cover, on_deck), ports in sections.items()
            if cover is not None and not on_deck
        ),
        bay_visits_here=len(here),
        bay_visits_later=sum(map(len, later.values())),
        long_crane_here=_long_crane(here),
        long_crane_later=sum(map(_long_crane, later.values())),
        mixed_sections=sum(len(ports) > 1 for ports in sections.values()),
        extra_ports=sum(len(ports) - 1 for ports in sections.values()),
        empty_hatch_teu=sum(teu for cover, teu in (under + on).items() if cover not in used),
        buried_teu=_buried_teu(ship, {(bay, cover) for bay, cover, deck in sections if deck}),
        missed_preferences=sum(1 for _ in standing_faults(ship, "wish")),
        guessed_cells=0 if limits.bare_limits else len(in_guessed_cells(ship)),
        worst_lashing=round(worst_new_lashing(ship, state, limits), 4),
        towers=towers,
        deck_steps=steps,
        ballast_t=round(
            sum(abs(tonnes - call.tanks_t.get(name, 0)) for name, tonnes in ballast_t.items()), 3
        ),
    )


def _buried_teu(ship: Ship, laden: Set[tuple[int, int | None]]) -> int:
    under, _ = hatch_teu(ship.vessel)
    teu = sum(room for cover, room in under.items() if cover in laden)
    for stack, cover, taken in zip(ship.vessel.stacks, ship.covers, teu_taken(ship), strict=True):
        if cover in laden and not stack.on_deck:
            teu -= taken
    return teu


def _long_crane(moves: Counter[int]) -> int:
    return max((moves[bay] + moves[bay + 1] for bay in moves), default=0)


@per_stack
def _tiers_used(ship: Ship, stack: int) -> int:
    fore, aft = ship.columns[stack]
    tiers = len(fore)
    while tiers and fore[tiers - 1] is None and aft[tiers - 1] is None:
        tiers -= 1
    return tiers


def _skyline(ship: Ship) -> tuple[int, int]:
    """The towers, and the steps between neighbours. Beyond the ship's side there is no stack."""
    towers = steps = 0
    used = _tiers_used(ship)
    for row in deck_rows(ship.vessel):
        tiers = [0, *(used[stack] for stack in row), 0]
        steps += sum(abs(one - other) for one, other in pairwise(tiers[1:-1]))
        towers += sum(
            tiers[at] - max(tiers[at - 1], tiers[at + 1]) >= TOWER_TIERS
            for at in range(1, len(tiers) - 1)
        )
    return towers, steps
