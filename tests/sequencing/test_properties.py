import random

from hypothesis import given, settings
from hypothesis import strategies as st

from baywise.model import Cranes, Limits
from baywise.rules import assess, departure_stow
from baywise.sequencing import bay_work, build_moves, end_time_s, load_turns
from tests.sequencing.random_calls import VESSEL, random_call

ORDER_RULES = {"move", "not_discharged", "not_reloaded", "put_back", "bay_order", "crane"}

seeded = settings(max_examples=40, derandomize=True, deadline=None, database=None)
seeds = st.integers(0, 10**6)
any_cranes = st.builds(
    Cranes,
    count=st.integers(1, 5),
    move_s=st.sampled_from([120, 97.3]),
    hatch_cover_s=st.sampled_from([300, 0]),
    travel_s=st.sampled_from([60, 0, 41.7]),
)
any_limits = st.one_of(
    st.builds(Limits, free_order=st.booleans()), st.builds(Limits, cranes=any_cranes)
)


def order_faults(call, limits, moves):
    return [v.message for v in assess(call, limits, moves).violations if v.rule in ORDER_RULES]


def loaded(moves):
    return [move.container for move in moves if move.kind == "load"]


@settings(seeded, max_examples=120)
@given(seeds, any_limits, st.booleans(), st.booleans(), st.sampled_from([None, 0.5]))
def test_a_sound_stow_is_reached_with_no_impossible_move(seed, limits, put_back, shuffled, heel):
    call, stow = random_call(seed, put_back=put_back)
    limits = limits.replace(restows="put-back" if put_back else "free", max_loading_heel_deg=heel)
    order = random.Random(seed).sample(sorted(stow), len(stow) // 2) if shuffled else None
    moves = build_moves(
        call, limits, stow, load_order=order, dig="by-port" if seed % 2 else "next-needed"
    )
    assert order_faults(call, limits, moves) == []
    assert departure_stow(call, moves) == stow


@seeded
@given(seeds)
def test_no_box_is_lifted_that_could_have_stayed(seed):
    call, stow = random_call(seed)
    moves = build_moves(call, Limits(), stow)
    put_back = [m.container for m in moves if m.kind == "unload" and stow[m.container] == m.slot]
    for box_id in put_back[:4]:
        assert order_faults(call, Limits(), [m for m in moves if m.container != box_id])


@seeded
@given(seeds, any_limits)
def test_an_order_that_can_be_worked_is_followed_exactly(seed, limits):
    call, stow = random_call(seed)
    wish = random.Random(seed).sample(sorted(stow), len(stow))
    moves = build_moves(call, limits, stow, load_order=wish)
    assert build_moves(call, limits, stow, load_order=loaded(moves)) == moves


@seeded
@given(seeds, any_cranes)
def test_the_counts_alone_foretell_the_turns_and_the_end(seed, cranes):
    call, stow = random_call(seed)
    limits, work = Limits(cranes=cranes), bay_work(call, stow)
    moves = build_moves(call, limits, stow)
    bays = [VESSEL.places[stow[box_id]].bay for box_id in loaded(moves)]
    assert load_turns(work[::-1], cranes) == bays
    assert abs(end_time_s(work, cranes) - assess(call, limits, moves).time_in_port_s) < 1e-6


@seeded
@given(seeds, any_limits)
def test_a_full_yard_can_only_trap_boxes(seed, limits):
    call, stow = random_call(seed, roomy_yard=False)
    moves = build_moves(call, limits, stow)
    assert departure_stow(call, moves) == stow
    assert all("cannot load" in m and "in the yard" in m for m in order_faults(call, limits, moves))


@seeded
@given(seeds, any_limits)
def test_a_stow_that_cannot_stand_still_gets_its_moves(seed, limits):
    call, stow = random_call(seed)
    rng = random.Random(seed)
    slots = [*rng.sample(sorted(VESSEL.places), 8), *list(stow.values())[:3], "9999999"]
    edits = dict(zip(rng.sample(sorted(stow), min(len(stow), 12)), slots, strict=False))
    moves = build_moves(call, limits.replace(max_loading_heel_deg=0.5), stow | edits)
    assert departure_stow(call, moves) == stow | edits
    assert assess(call, limits, moves).moves == moves
