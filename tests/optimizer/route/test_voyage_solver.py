from itertools import count, pairwise
from types import SimpleNamespace

from baywise.generate import container_ship
from baywise.generate.voyage import generate_voyage
from baywise.model import Limits, Settings
from baywise.optimizer.route import solve_voyage, timetable
from baywise.rules import departure_stow
from baywise.rules.route import route_shifts
from tests.small_ship import box, small_call, small_ship

QUICK = Settings(generations=1)
BARE = Settings(generations=2, limits=Limits(bare_limits=True))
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
    calls = generate_voyage(6, seed=2).calls
    planned = solve_voyage(calls, QUICK)
    assert all(each.plan.seaworthy and not each.plan.left_behind for each in planned)
    for before, after in pairwise(planned):
        assert after.call.arrival == departure_stow(before.call, before.plan.moves)
    assert shifts(planned) < 0.5 * shifts(solve_voyage(calls, QUICK, look_ahead=False))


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


def one_bay_calls(cargo):
    """Two stacks of two tiers, with no cover. `cargo` has each call's boxes, by their ports."""
    bay = small_ship().bays[0]
    stacks = [stack.replace(hatch_cover=None) for stack in bay.stacks if not stack.on_deck]
    vessel = small_ship(bays=[bay.replace(stacks=stacks), small_ship().bays[1].replace(stacks=())])
    return [
        small_call(
            *(box(f"{here}{number}", port) for number, port in enumerate(ports)),
            ports=tuple("ABCDE"[at:]),
            vessel=vessel,
        )
        for at, (here, ports) in enumerate(cargo.items())
    ]


def test_a_box_is_restowed_by_choice_where_that_saves_two():
    # At B, one stack has a box for C and the other one for D. Two come for E.
    first, second, third = one_bay_calls({"A": "BBCD", "B": "EE", "C": ""})
    arrival = {"A0": "0020104", "A1": "0020204", "A2": "0020102", "A3": "0020202"}
    second = second.replace(containers=(*first.containers, *second.containers), arrival=arrival)
    third = third.replace(containers=(box("C0", "D"),))
    planned = solve_voyage([second, third], BARE)
    assert [each.plan.objectives.voluntary_shifts for each in planned] == [1, 0]
    assert shifts(planned) == 1


def test_the_first_call_is_stowed_for_what_comes_two_calls_later():
    calls = one_bay_calls({"A": "CCDD", "B": "", "C": "EE"})
    planned = solve_voyage(calls, BARE)
    assert shifts(planned) == 0 and not planned[2].plan.left_behind


def test_time_that_is_left_goes_to_another_pass(monkeypatch):
    """The clock ticks once each time that it is read, so the test does not depend on speed."""
    ticks = count()
    monkeypatch.setattr(timetable, "time", SimpleNamespace(monotonic=lambda: next(ticks)))
    reports = []
    planned = solve_voyage(
        one_bay_calls({"A": "CCDD", "B": "", "C": "EE"}),
        BARE.replace(generations=None, time_limit_s=86_400),
        look_ahead=False,
        observers=[reports.append],
        stop=lambda: any("pass 2" in each.message for each in reports),
    )
    assert reports[-1].message == "call 1 of 3, A, pass 2"
    assert len(planned) == 3
