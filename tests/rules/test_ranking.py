from pytest import approx

from baywise.model import Finding, Limits, Objectives, Plan, Settings
from baywise.rules import handling_cost, minimised, rank
from baywise.rules.ranking import priced

FOUND = Objectives(
    gm_m=2, heel_deg=-0.3, trim_m=0.5, yard_relocations=7, voluntary_shifts=1, necessary_shifts=2
)


def test_each_objective_is_turned_so_that_less_is_better():
    assert minimised(FOUND, Limits()) == (-2, 0.3, 0.5, 7, 1, 2)
    assert minimised(FOUND, Limits(target_gm_m=2.5, target_trim_m=0.7))[:3] == approx(
        (0.5, 0.3, 0.2)
    )
    assert minimised(FOUND.replace(heel_deg=None), Limits())[1] == 90


def test_a_quay_shift_costs_several_yard_relocations():
    assert handling_cost(FOUND, Settings()) == 19
    assert handling_cost(FOUND, Settings(shift_cost=10)) == 37


def test_safety_comes_first_then_cargo_then_cost_then_stability():
    free = FOUND.replace(yard_relocations=0, voluntary_shifts=0, necessary_shifts=0)
    best_first = [
        Plan(objectives=FOUND.replace(gm_m=2.1), moves=()),
        Plan(objectives=FOUND, moves=()),
        Plan(objectives=FOUND.replace(gm_m=3, yard_relocations=8), moves=()),
        Plan(objectives=free, left_behind=("a",), moves=()),
        Plan(objectives=free, violations=[Finding(rule="gm", message="")], moves=()),
    ]
    assert rank(best_first[::-1], Settings()) == best_first


def test_each_restow_past_five_hundred_costs_more():
    def minutes(restows):
        return priced(
            Plan(objectives=FOUND.replace(voluntary_shifts=restows), moves=()), Settings()
        )

    assert "mass_restow" not in minutes(500)
    assert (minutes(510)["shifts_here"], minutes(510)["mass_restow"]) == (510 * 50, 10 * 80)
