import random

from hypothesis import given, settings

from baywise.model import Cranes, Limits
from baywise.rules import departure_stow
from baywise.rules.done_work import left_after, moves_in_bays
from baywise.rules.plan_changes import out_of_turn
from baywise.sequencing import build_moves
from baywise.sequencing.keeping import kept_timetable
from baywise.sequencing.lifts import Lifts
from baywise.sequencing.retiming import drifted
from tests.sequencing.random_calls import random_call
from tests.sequencing.test_properties import any_cranes, any_limits, order_faults, seeded, seeds


def steps(moves):
    return [(move.kind, move.container, move.slot, move.crane) for move in moves]


def without_loads(call, stow, bays):
    """Those for these bays, and all that stands over a box that is taken away."""
    places = call.vessel.places
    gone = [places[s] for b, s in stow.items() if b not in call.arrival and places[s].bay in bays]
    lowest = {at.stack: at.level for at in sorted(gone, key=lambda at: -at.level)}
    return {b: s for b, s in stow.items() if places[s].level < lowest.get(places[s].stack, 99)}


few = settings(seeded, max_examples=15)


@few
@given(seeds, any_limits)
def test_an_unchanged_stow_keeps_every_move(seed, limits):
    call, stow = random_call(seed)
    earlier = build_moves(call, limits, stow)
    moves = build_moves(call, limits, stow, earlier=earlier)
    assert steps(moves) == steps(earlier)
    assert order_faults(call, limits, moves) == []
    assert (moves[-1].end_s or 0) <= (earlier[-1].end_s or 0) + 1e-6


@seeded
@given(seeds, any_limits)
def test_new_loads_and_bays_are_fitted_in_and_the_rest_keep_their_order(seed, limits):
    call, stow = random_call(seed)
    fewer = without_loads(call, stow, random.Random(seed).sample(range(7), 3))
    earlier = build_moves(call, limits, fewer)
    moves = build_moves(call, limits, stow, earlier=earlier)
    assert order_faults(call, limits, moves) == []
    assert departure_stow(call, moves) == stow
    if kept_timetable(Lifts(call, stow), limits, earlier):
        assert out_of_turn(earlier, moves) == set()


@few
@given(seeds, any_limits)
def test_what_is_left_after_done_work_reaches_the_same_stow(seed, limits):
    call, stow = random_call(seed)
    earlier = build_moves(call, limits, stow)
    cut = seed % len(earlier)
    left = left_after(call, earlier[:cut])
    moves = build_moves(left, limits, stow, earlier=earlier)
    assert order_faults(left, limits, moves) == []
    assert [step for step in steps(moves) if step[2]] == [s for s in steps(earlier[cut:]) if s[2]]
    if not limits.free_order:
        left = left_after(call, moves_in_bays(call, earlier, {seed % 7}))
        moves = build_moves(left, limits, stow, earlier=earlier)
        assert order_faults(left, limits, moves) == []
        assert seed % 7 not in {call.vessel.places[move.slot].bay for move in moves if move.slot}


@few
@given(seeds, any_cranes)
def test_cranes_that_drift_apart_keep_their_own_order_and_end_no_later(seed, cranes):
    (call, stow), limits = random_call(seed), Limits(cranes=cranes)
    earlier = build_moves(call, limits, without_loads(call, stow, {seed % 7}))
    held_up = build_moves(call, limits, stow, earlier=earlier)
    moves = build_moves(call, limits, stow, earlier=[m for m, _ in drifted(call, cranes, held_up)])
    assert order_faults(call, limits, moves) == []
    assert out_of_turn(held_up, moves) == set()
    assert moves[-1].end_s <= held_up[-1].end_s + 1e-6


def test_fewer_cranes_get_a_new_schedule():
    call, stow = random_call(1)
    earlier = build_moves(call, Limits(cranes=Cranes(count=3)), stow)
    limits = Limits(cranes=Cranes(count=1))
    assert order_faults(call, limits, build_moves(call, limits, stow, earlier=earlier)) == []
