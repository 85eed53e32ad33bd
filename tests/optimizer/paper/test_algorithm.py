import time

import pytest

from baywise.errors import InputError
from baywise.experiment.cases import generate_case
from baywise.model import Cranes, DangerousGood, Limits, Overhang, Settings, StartingPlan
from baywise.optimizer import solve
from baywise.rules import departure_stow
from tests.rules.judging import stepped_ship
from tests.small_ship import box, small_call

ALGORITHMS = ["nsga3-l", "nsga3-nl", "nsga2-l", "nsga2-nl", "rwga-l", "rwga-nl"]


def settings(algorithm="nsga3-l", **more):
    return Settings(**{"algorithm": algorithm, "generations": 2, "max_plans": 8} | more)


def mixed_call():
    return small_call(
        box("import", "A"),
        box("over", "C"),
        box("stays", "D"),
        box("reefer", needs_plug=True),
        box("wide", "C", overhang=Overhang(left_cm=30)),
        box("acid", dangerous_goods=[DangerousGood(imdg_class="5.1")]),
        box("fuel", dangerous_goods=[DangerousGood(imdg_class="3")]),
        *(box(f"twenty {n}", "D", 6 + n, 20) for n in range(4)),
        arrival={"import": "0020102", "over": "0020104", "stays": "0060202"},
    )


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_the_rules_measure_what_the_search_did(algorithm):
    reports, limits = [], Limits(free_order=algorithm.endswith("-l"), bare_limits=True)
    plans = solve(
        generate_case("1B"), settings(algorithm, limits=limits), observers=[reports.append]
    )
    assert len(plans) == 8
    assert all(plan.seaworthy and not plan.left_behind for plan in plans)
    assert {plan.objectives for plan in plans} == {p.objectives for p in reports[-1].front}
    assert (reports[-1].moves_tried > 4_000) == algorithm.endswith("-l")


def test_a_seed_repeats_its_plans_on_any_number_of_cores(monkeypatch):
    def plans(threads, seed):
        monkeypatch.setenv("BAYWISE_THREADS", threads)
        return solve(generate_case("1B"), settings(seed=seed))

    assert plans("1", 5) == plans("3", 5) != plans("1", 6)


@pytest.mark.parametrize(
    "limits",
    [
        Limits(),
        Limits(pair_twenties=True, heavy_below=True),
        Limits(cranes=Cranes(count=1)),
        Limits(blocked_slots=["0060102"]),
    ],
)
def test_a_mixed_cargo_is_stowed_within_the_rules(limits):
    call = mixed_call()
    plans = solve(call, settings(limits=limits))
    assert [plan.violations for plan in plans] == [()] * len(plans)
    assert plans[0].left_behind == ()
    for plan in plans:
        assert set(limits.blocked_slots).isdisjoint(departure_stow(call, plan.moves).values())


def test_with_put_back_no_box_on_board_changes_its_slot():
    call = generate_case("1A")
    for plan in solve(call, settings(limits=Limits(restows="put-back"))):
        assert departure_stow(call, plan.moves).items() >= call.arrival.items()


def test_a_box_that_fits_nowhere_stays_ashore_with_a_reason():
    plan = solve(small_call(box("light"), box("heavy", weight_t=90)), settings())[0]
    assert plan.seaworthy
    assert "heavier" in plan.left_behind_reasons["heavy"]


@pytest.mark.parametrize("algorithm", ["nsga3-l", "nsga2-nl", "rwga-nl"])
def test_a_call_with_nothing_to_load_has_one_plan(algorithm):
    assert [plan.moves for plan in solve(small_call(), settings(algorithm))] == [()]


def test_limits_that_cannot_be_met_are_reported():
    plans = solve(generate_case("1A"), settings("nsga3-nl", limits=Limits(min_gm_m=50)))
    assert not any(plan.seaworthy for plan in plans)


def test_a_stop_keeps_the_best_so_far():
    deadline = time.monotonic() + 0.3
    endless = settings(generations=1_000_000)
    assert solve(generate_case("1A"), endless, stop=lambda: time.monotonic() > deadline)[
        0
    ].seaworthy


def test_a_starting_plan_is_refused():
    with pytest.raises(InputError, match="cannot start from a plan or keep locks"):
        solve(generate_case("1A"), settings(start=StartingPlan(stow={}, locked_bays=[1])))


@pytest.mark.parametrize("half", ["fore", "aft"])
def test_boxes_stand_on_a_stepped_floor(half):
    # Each bay's holds have 15 places for a 20, and three of them are on the step.
    twenties = (box(str(n), "B", 1, 20, requests=["under_deck"]) for n in range(30))
    plan = solve(small_call(*twenties, vessel=stepped_ship(half)), settings("rwga-nl"))[0]
    assert (plan.violations, plan.left_behind) == ((), ())
