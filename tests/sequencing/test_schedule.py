import random
from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from baywise.model import Cranes, Limits
from baywise.sequencing import BayWork, bay_work, build_moves, end_time_s, load_turns
from baywise.sequencing.schedule import schedule
from tests.small_ship import box, small_call


def cranes(count):
    return Cranes(count=count, move_s=100, hatch_cover_s=300, travel_s=10)


def on_deck(loads, *bays):
    return [BayWork(bay, 0, 0, loads, 0) for bay in bays]


def test_no_work():
    assert (load_turns([], cranes(2)), end_time_s(on_deck(0, 1), cranes(2))) == ([], 0)


def test_one_crane_works_deck_covers_hold_covers_deck_and_travels_on():
    arrival = {"r": "0020182", "i": "0020102"}
    call = small_call(box("r"), box("i", "A"), box("hold"), box("aft"), arrival=arrival)
    stow = {"r": "0020182", "hold": "0020102", "aft": "0060102"}
    work = bay_work(call, stow)
    assert work == [BayWork(0, 2, 1, 1, 1), BayWork(1, 0, 1, 0, 1)]
    moves = build_moves(call, Limits(cranes=cranes(1)), stow)
    starts_s = [("r", 0), ("i", 400), ("hold", 500), ("r", 900), ("aft", 1310)]
    assert [(move.container, move.start_s) for move in moves] == starts_s
    assert end_time_s(work, cranes(1)) == 1710


def test_neighbouring_bays_are_never_worked_at_once():
    assert end_time_s(on_deck(3, 0, 1), cranes(2)) == 610
    assert end_time_s(on_deck(3, 0, 2), cranes(2)) == 300
    assert load_turns(on_deck(3, 0, 2), cranes(2)) == [0, 2, 0, 2, 0, 2]


def test_even_work_is_split_evenly():
    assert end_time_s(on_deck(10, *range(12)), cranes(4)) == 3020


def test_spare_cranes_stand_aside():
    assert end_time_s(on_deck(10, *range(6)), cranes(12)) == 2010


def test_the_discharge_and_the_loading_of_a_bay_may_go_to_two_cranes():
    work = [*on_deck(20, 0, 6), BayWork(3, 10, 0, 10, 0)]
    assert end_time_s(work, cranes(2)) == 3030


def test_restows_between_all_bays_do_not_keep_the_cranes_waiting():
    work = [BayWork(bay, 5, 20, 20, 0, set(range(16)) - {bay}) for bay in range(16)]
    assert end_time_s(work, cranes(4)) <= 1.01 * 16 * 4500 / 4


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(st.integers(0, 10**6), st.integers(1, 12))
def test_cranes_keep_their_order_and_their_distance(seed, count):
    rng = random.Random(seed)
    bays = rng.sample(range(24), rng.randint(1, 24))
    work = [
        BayWork(bay, *rng.choices((0, 3, 40, 150), k=3), 2, rng.choices(bays, k=rng.randint(0, 2)))
        for bay in bays
    ]
    visits = schedule(work, cranes(count))
    assert sum(visit.task.moves for visit in visits) == sum(sum(bay[1:4]) for bay in work)
    assert len({visit.task[:2] for visit in visits}) == len(visits)
    for one, other in combinations(sorted(visits, key=lambda visit: visit.crane), 2):
        gap_s = max(one.start_s - other.end_s, other.start_s - one.end_s)
        short = 2 * (other.crane - one.crane) - (other.task.bay - one.task.bay)
        if one.crane == other.crane or short > 0:
            assert gap_s >= 10 * abs(short)
    landed_s = {visit.task.bay: visit.end_s for visit in visits if not visit.task.is_load}
    loading_s = {visit.task.bay: visit.start_s for visit in visits if visit.task.is_load}
    for bay in work:
        for origin in (bay.bay, *bay.restows_from) if bay.bay in loading_s else ():
            assert landed_s.get(origin, 0) <= loading_s[bay.bay]
