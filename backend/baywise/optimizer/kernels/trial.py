"""Try a change: `begin`, `touch` and edit one or two stacks, `judge`, then `keep` or `undo`.

The cheap parts of the cost come first, so that most changes are turned down early.
"""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.copying import copy
from baywise.optimizer.kernels.cost import relocations_cost, total_cost
from baywise.optimizer.kernels.cover import add_stack, price_cover
from baywise.optimizer.kernels.deck import account_skyline, measure_limits, unease
from baywise.optimizer.kernels.layout import (
    ASHORE,
    DECK,
    EMPTY,
    NEVER,
    NONE,
    PRUDENT,
    RELOCATIONS,
    STRENGTH,
)
from baywise.optimizer.kernels.loading_heel import swing_excess
from baywise.optimizer.kernels.neighbours import (
    account_neighbours,
    neighbours_hope,
    undo_neighbours,
)
from baywise.optimizer.kernels.shifts import count_stack
from baywise.optimizer.kernels.stacking import check_stack
from baywise.optimizer.kernels.strength import measure_strength
from baywise.optimizer.kernels.workload import move_work
from baywise.optimizer.kernels.yard import STUCK, blockers, dig, set_time, time_stack


@kernel
def begin(s: Record) -> None:
    s.touched = s.accounted = s.covers_saved = s.rehomed = s.rekeyed = s.retimed = s.dug = 0
    s.decks_saved = 0
    s.landed[0] = s.landed[1] = s.lifted[0] = s.lifted[1] = EMPTY
    s.respotted = 0


@kernel
def touch(s: Record, index: int) -> Record:
    """The stack to edit. It is saved first."""
    if s.touched == 0 or s.touched_stacks[0] != index:
        s.touched_stacks[s.touched] = index
        copy(s.stacks_before[s.touched], s.stacks[index])
        s.touched += 1
    return s.stacks[index]


@kernel
def set_key(s: Record, box: int, key: float) -> None:
    s.rekeyed_boxes[s.rekeyed], s.keys_before[s.rekeyed] = box, s.keys[box]
    s.rekeyed += 1
    s.keys[box] = key


@kernel
def add_to_totals(p: Record, s: Record, index: int, stack: Record, sign: int) -> None:
    totals, spec = s.totals, p.stacks[index]
    totals.weight_t += sign * stack.weight_t
    totals.longitudinal_tm += sign * stack.longitudinal_tm
    totals.transverse_tm += sign * stack.weight_t * spec.tcg_m
    totals.vertical_tm += sign * stack.vertical_tm
    totals.voluntary -= sign * stack.unmoved
    totals.necessary += sign * stack.overstows
    totals.untidiness += sign * stack.untidiness
    totals.faults += sign * stack.faults
    totals.misplaced += sign * stack.misplaced
    totals.locked += sign * stack.locked
    totals.off_plan += sign * stack.off_plan
    totals.at_home += sign * stack.at_home
    s.bays_t[spec.bay] += sign * stack.weight_t
    s.bays_tm[spec.bay] += sign * stack.weight_t * spec.tcg_m


@kernel
def add_ashore(p: Record, s: Record, box: int, sign: int) -> None:
    if p.boxes[box].arrived:
        s.totals.stranded += sign
    else:
        s.totals.left_behind += sign
        s.totals.worth_ashore += sign * p.boxes[box].worth


@kernel
def _account_stacks(p: Record, s: Record) -> None:
    copy(s.totals_before, s.totals)
    s.accounted = s.touched
    for touched in range(s.touched):
        index, before = s.touched_stacks[touched], s.stacks_before[touched]
        spec, stack = p.stacks[index], s.stacks[index]
        count_stack(p, s, index)
        add_to_totals(p, s, index, before, -1)
        add_to_totals(p, s, index, stack, 1)
        if stack.mix != before.mix:
            if not (s.covers_saved and s.saved_covers[0] == spec.cover):
                s.saved_covers[s.covers_saved] = spec.cover
                copy(s.covers_before[s.covers_saved], s.covers[spec.cover])
                s.covers_saved += 1
            add_stack(p, spec, before, s.covers[spec.cover], -1)
            add_stack(p, spec, stack, s.covers[spec.cover], 1)
    for saved in range(s.covers_saved):
        index = s.saved_covers[saved]
        price_cover(p, s, index)
        move_work(p, s, index, s.covers_before[saved], s.covers[index])
    account_skyline(p, s)
    for half in range(2):
        if s.landed[half] >= 0:
            add_ashore(p, s, s.landed[half], 1)
        if s.lifted[half] >= 0:
            add_ashore(p, s, s.lifted[half], -1)


@kernel
def _rehome(p: Record, s: Record, box: int, index: int) -> None:
    if box < 0 or s.stack_of[box] == index:
        return
    s.rehomed_boxes[s.rehomed], s.homes_before[s.rehomed] = box, s.stack_of[box]
    s.rehomed += 1
    s.stack_of[box] = index


@kernel
def _account_neighbours(p: Record, s: Record) -> None:
    for touched in range(s.touched):
        index = s.touched_stacks[touched]
        stack = s.stacks[index]
        for level in range(stack.count):
            _rehome(p, s, stack.cells[level, 0], index)
            _rehome(p, s, stack.cells[level, 1], index)
    _rehome(p, s, s.landed[0], ASHORE)
    _rehome(p, s, s.landed[1], ASHORE)
    account_neighbours(p, s)


@kernel
def _yard_allows(p: Record, s: Record, most: float) -> bool:
    """Count the relocations again, unless their lower bound already costs too much."""
    for touched in range(s.touched):
        time_stack(p, s, s.touched_stacks[touched])
    for half in range(2):
        if s.landed[half] >= 0:
            set_time(p, s, s.landed[half], NEVER)
    for dug in range(s.dug):
        bay = s.dug_bays[dug]
        s.relocations[bay] = blockers(p, s, bay)
        s.totals.relocations += s.relocations[bay] - s.relocations_before[dug]
    for dug in range(s.dug):
        if relocations_cost(s) > most:
            return False
        bay = s.dug_bays[dug]
        if s.relocations[bay]:
            s.totals.relocations -= s.relocations[bay]
            s.relocations[bay] = dig(p, s, bay)
            s.totals.relocations += s.relocations[bay]
    return True


@kernel
def _hope(s: Record) -> float:
    """What the parts that are not counted yet might still save."""
    totals, penalties = s.totals, s.penalties
    hope = penalties[STRENGTH] * totals.strength + totals.swing
    hope += penalties[PRUDENT + STRENGTH] * totals.prudent_strength
    for saved in range(s.decks_saved):
        before = s.decks_before[saved]
        hope += penalties[DECK] * before.hard + penalties[PRUDENT + DECK] * before.prudent
        hope += s.aim.easing * unease(before.share)
    if s.with_yard:
        hope += 2 * s.aim.weights[RELOCATIONS] * min(totals.relocations, 1)
    return float(hope)


@kernel
def judge(p: Record, s: Record, allowance: float) -> bool:
    """Whether the cost rises by no more than the allowance. Either `keep` or `undo` follows."""
    most_faults = 0
    for touched in range(s.touched):
        most_faults += s.stacks_before[touched].faults
    for touched in range(s.touched):
        if not check_stack(p, s, s.touched_stacks[touched], most_faults):
            return False
    _account_stacks(p, s)
    totals, most = s.totals, s.totals.cost + allowance
    hope = _hope(s) + neighbours_hope(p, s)
    if total_cost(p, s) - hope > most and not (totals.faults or _is_yard_costly(s)):
        return False
    _account_neighbours(p, s)
    for saved in range(s.decks_saved):
        measure_limits(p, s, s.saved_decks[saved])
    measure_strength(p, s)
    totals.swing = swing_excess(p, s)
    if s.with_yard and not _yard_allows(p, s, most - total_cost(p, s) + relocations_cost(s)):
        return False
    totals.cost = total_cost(p, s)
    return bool(totals.cost <= most)


@kernel
def _is_yard_costly(s: Record) -> bool:
    return bool(s.with_yard and s.totals.relocations > min(s.aim.caps[RELOCATIONS], STUCK - 1))


@kernel
def undo(p: Record, s: Record) -> None:
    if s.accounted:
        for touched in range(s.touched):
            index = s.touched_stacks[touched]
            gained_t = s.stacks[index].weight_t - s.stacks_before[touched].weight_t
            s.bays_t[p.stacks[index].bay] -= gained_t
            s.bays_tm[p.stacks[index].bay] -= gained_t * p.stacks[index].tcg_m
        for saved in range(s.covers_saved):
            index = s.saved_covers[saved]
            move_work(p, s, index, s.covers[index], s.covers_before[saved])
            copy(s.covers[index], s.covers_before[saved])
        for saved in range(s.decks_saved):
            copy(s.decks[s.saved_decks[saved]], s.decks_before[saved])
        for at in range(s.rehomed):
            s.stack_of[s.rehomed_boxes[at]] = s.homes_before[at]
        for at in range(s.retimed):
            s.times[s.retimed_boxes[at]] = s.times_before[at]
        for at in range(s.dug):
            s.relocations[s.dug_bays[at]] = s.relocations_before[at]
        undo_neighbours(p, s)
        copy(s.totals, s.totals_before)
    for at in range(s.rekeyed):
        s.keys[s.rekeyed_boxes[at]] = s.keys_before[at]
    for touched in range(s.touched):
        copy(s.stacks[s.touched_stacks[touched]], s.stacks_before[touched])


@kernel
def keep(s: Record) -> None:
    """The list of boxes ashore gains those that were landed. `picks` drops those now aboard."""
    for half in range(2):
        if s.landed[half] >= 0:
            at = NONE
            for listed in range(s.ashore_count):
                at = listed if s.ashore[listed] == s.landed[half] else at
            if at == NONE:
                s.ashore[s.ashore_count] = s.landed[half]
                s.ashore_count += 1
