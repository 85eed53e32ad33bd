"""Keep up what a deck stack owes to its neighbours: steps, towers, and shelter for its lashing."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.copying import copy
from baywise.optimizer.kernels.heights import BROKEN, height_excess
from baywise.optimizer.kernels.lashing import lashing_share
from baywise.optimizer.kernels.layout import NONE
from baywise.rules.costs import TOWER_TIERS
from baywise.rules.ranking import EASY_LASHING

MOVE_SHARE = 0.05
"""What a typical move changes of a stack's share of its lashing limit."""
STEEPER_SHARE = 0.15
"""This far past the limit, the excess counts double: two stacks a little over beat one far over."""
MOST_STRAIN = 40.0
"""In typical moves: what a stack can count for, so that no box stays ashore for an estimate."""


@kernel
def measure_outline(p: Record, s: Record, index: int) -> bool:
    """Says whether the stack's outline has changed, which its neighbours feel."""
    spec, stack, deck = p.stacks[index], s.stacks[index], s.decks[index]
    changed = deck.count != stack.count
    deck.count = stack.count
    for half in range(2):
        height_m = over_m = 0.0
        is_new = False
        for level in range(stack.count):
            box = stack.cells[level, half]
            if box >= 0:
                height_m, over_m = height_m + p.boxes[box].height_m, p.boxes[box].over_height_m
                is_new = is_new or box != spec.arrival[level, half]
        changed = changed or abs(height_m - deck.height_m[half]) > 1e-9
        deck.height_m[half], deck.reach_m[half] = height_m, height_m + over_m
        deck.is_new[half] = is_new
    return bool(changed)


@kernel
def measure_skyline(p: Record, s: Record, index: int) -> None:
    deck, beside = s.decks[index], p.stacks[index].beside
    to_port = 0 if beside[0, 0] == NONE else s.decks[beside[0, 0]].count
    to_starboard = 0 if beside[1, 0] == NONE else s.decks[beside[1, 0]].count
    towers = int(deck.count - max(to_port, to_starboard) >= TOWER_TIERS)
    steps = 0 if beside[1, 0] == NONE else abs(deck.count - to_starboard)
    s.totals.towers += towers - deck.towers
    s.totals.steps += steps - deck.steps
    deck.towers, deck.steps = towers, steps


@kernel
def unease(share: float) -> float:
    """Stands in for the price of the worst stack, which most moves would not change."""
    return (min(1.0, max(EASY_LASHING, share)) - EASY_LASHING) ** 2


@kernel
def _strain(p: Record, s: Record, index: int) -> float:
    spec, deck = p.stacks[index], s.decks[index]
    share = 0.0
    for half in range(2):
        if deck.height_m[half] and (deck.is_new[half] or spec.answers[half]):
            share = max(share, lashing_share(p, s, index, half))
    s.totals.strain += unease(share) - unease(deck.share)
    deck.share, over = share, share - s.sea.most_share
    if over <= 0:
        return 0.0
    strain = BROKEN + over / MOVE_SHARE * (1 + over / STEEPER_SHARE)
    return float(strain if p.rig.is_hard else strain * MOST_STRAIN / (MOST_STRAIN + strain))


@kernel
def measure_limits(p: Record, s: Record, index: int) -> None:
    if not s.sea.is_known:
        return
    deck, (hard, prudent) = s.decks[index], height_excess(s, index)
    strain = _strain(p, s, index) if p.rig.is_checked else 0.0
    hard, prudent = (hard + strain, prudent) if p.rig.is_hard else (hard, prudent + strain)
    # Rounding must not leave an excess where no stack has one.
    s.totals.deck = _cleaned(s.totals.deck + hard - deck.hard)
    s.totals.prudent_deck = _cleaned(s.totals.prudent_deck + prudent - deck.prudent)
    deck.hard, deck.prudent = hard, prudent


@kernel
def _cleaned(excess: float) -> float:
    return excess if excess > BROKEN / 2 else 0.0


@kernel
def _save(s: Record, index: int) -> None:
    for saved in range(s.decks_saved):
        if s.saved_decks[saved] == index:
            return
    s.saved_decks[s.decks_saved] = index
    copy(s.decks_before[s.decks_saved], s.decks[index])
    s.decks_saved += 1


@kernel
def account_skyline(p: Record, s: Record) -> None:
    """For the change under trial. It lists the stacks whose limits must then be measured."""
    for touched in range(s.touched):
        index = s.touched_stacks[touched]
        if not p.stacks[index].on_deck:
            continue
        _save(s, index)
        for near in range(4 if measure_outline(p, s, index) else 0):
            if p.stacks[index].beside[near // 2, near % 2] != NONE:
                _save(s, p.stacks[index].beside[near // 2, near % 2])
    for saved in range(s.decks_saved):
        measure_skyline(p, s, s.saved_decks[saved])


@kernel
def count_decks(p: Record, s: Record) -> None:
    for index in range(p.stack_count):
        deck = s.decks[index]
        deck.towers = deck.steps = 0
        deck.hard = deck.prudent = deck.share = 0.0
        if p.stacks[index].on_deck:
            measure_outline(p, s, index)
    for index in range(p.stack_count):
        if p.stacks[index].on_deck:
            measure_skyline(p, s, index)
            measure_limits(p, s, index)
