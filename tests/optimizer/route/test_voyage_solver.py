from itertools import pairwise

import numpy as np
import pytest

from baywise.generate import container_ship
from baywise.generate.voyage import generate_voyage
from baywise.model import Limits, Settings
from baywise.optimizer.route import solve_voyage
from baywise.optimizer.route.flows import flows_of
from baywise.optimizer.route.master import Master
from baywise.optimizer.route.spaces import DECKS, HOLDS, Spaces
from baywise.rules import departure_stow
from baywise.rules.route import route_shifts
from tests.small_ship import box, small_call

QUICK = Settings(generations=1)
COASTER = container_ship("Coaster", length_m=110, beam_m=20.5, depth_m=10.5, draught_m=7.6)


def shifts(planned):
    return route_shifts([each.plan.objectives for each in planned])


def boxes(name, count, port):
    return [box(f"{name}{number}", port) for number in range(count)]


def test_one_bay_is_kept_whole_for_far_cargo_that_comes_later():
    # Alone, A fills both holds. B's cargo for D would then lie on a cover that C has to open.
    calls = [
        small_call(*boxes("A", 8, "C")),
        small_call(*boxes("B", 8, "D"), ports=("B", "C", "D")),
    ]
    first, second = solve_voyage(calls, QUICK)
    assert len({slot[:3] for slot in second.call.arrival.values()}) == 1
    assert first.plan.seaworthy and second.plan.seaworthy
    assert not first.plan.left_behind and not second.plan.left_behind
    assert shifts([first, second]) == 0


def test_looking_ahead_saves_shifts_on_a_full_ship():
    calls = generate_voyage(7, vessel=COASTER, seed=1).calls
    planned = solve_voyage(calls, QUICK)
    assert all(each.plan.seaworthy and not each.plan.left_behind for each in planned)
    for before, after in pairwise(planned):
        assert after.call.arrival == departure_stow(before.call, before.plan.moves)
    assert shifts(planned) <= 0.8 * shifts(solve_voyage(calls, QUICK, look_ahead=False))


def test_a_seed_repeats_its_plans_and_each_call_keeps_its_limits():
    calls = generate_voyage(4, pattern="out_and_back", vessel=COASTER, fill=0.5).calls[:2]
    limits = [Limits(), Limits(heavy_below=True, restows="put-back")]
    planned = solve_voyage(calls, QUICK, limits=limits)
    assert [each.settings.limits for each in planned] == limits
    assert planned == solve_voyage(calls, QUICK, limits=limits)


def test_a_stop_finishes_the_call_in_hand():
    calls = [small_call(box(port, "D"), ports=tuple("ABCD"["ABC".index(port) :])) for port in "ABC"]
    reports = []
    planned = solve_voyage(
        calls, QUICK, observers=[reports.append], stop=lambda: any(each.leg for each in reports)
    )
    assert [each.plan.seaworthy for each in planned] == [True, True]
    assert reports[-1].message == "call 2 of 3, B"


def test_cargo_that_the_ship_cannot_take_is_left_behind_and_not_carried_on():
    overbooked = small_call(*boxes("A", 40, "C"), box("LONG", "C", length_ft=45))
    planned = solve_voyage([overbooked, small_call(box("B", "C"), ports=("B", "C"))], QUICK)
    assert [len(each.plan.left_behind) for each in planned] == [25, 1]


def test_the_master_plan_keeps_its_counts_true_as_cargo_moves():
    calls = generate_voyage(6, pattern="mixed", vessel=COASTER).calls
    spaces = Spaces(calls)
    master, replayed = (Master(spaces, calls, Limits()) for _ in range(2))
    master.start({}, np.random.default_rng(0))
    before, after = master.anneal(0, 1), master.anneal(30_000, 0.2)
    assert after < before / 2
    carried = dict.fromkeys(wanted := flows_of(calls, master.settled), 0)
    for (_, flow), cells in master.parcels().items():
        carried[flow] += cells
    assert carried == {flow: volume.cells for flow, volume in wanted.items()}

    one_call_sooner = {
        (space, flow._replace(loaded=flow.loaded + 1, discharged=flow.discharged + 1)): cells
        for (space, flow), cells in master.parcels().items()
    }
    replayed.start(one_call_sooner, np.random.default_rng(0))
    assert replayed.anneal(0, 1) == pytest.approx(after)


def test_a_space_is_the_hold_or_the_deck_of_a_hatch_cover():
    spaces = Spaces([small_call(box("X"))])
    assert spaces.capacity[HOLDS] == pytest.approx(np.array([[4 * 0.97, 0, 0]] * 2))
    assert spaces.capacity[DECKS] == pytest.approx(np.array([[4 * 0.97, 2, 2]] * 2))
