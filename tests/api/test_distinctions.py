import pytest

from baywise.api.views.distinctions import distinctions
from baywise.model import Objectives, Settings
from baywise.model.prices import StowCosts
from baywise.store.db.tables import PlanRow
from baywise.store.planning.plans import Figures

ADDED_LATER = ("caution_count", "costs", "priced_min", "total_cost_min", "fewest_shifts")


def plan(here=5, later=5, trim_m=0.0, ballast_t=0, left=0, minutes=600):
    found = Objectives(
        gm_m=1, heel_deg=0, trim_m=trim_m, yard_relocations=0,
        voluntary_shifts=here, necessary_shifts=later,
    )  # fmt: skip
    return Figures(
        objectives=found, seaworthy=True, violation_count=0, warning_count=0,
        left_behind_count=left, ballast_change_t=ballast_t, handling_cost=0,
        time_in_port_s=60 * minutes, worst_loading_heel_deg=0, move_count=0,
    )  # fmt: skip


def test_each_plan_is_told_by_its_largest_gain_and_what_that_costs():
    front = [
        plan(trim_m=1, ballast_t=300),
        plan(here=1, later=14, trim_m=1, ballast_t=300),
        plan(here=4, later=7, trim_m=1, ballast_t=300),
        plan(trim_m=0, ballast_t=500),
        plan(trim_m=1, left=2),
        plan(trim_m=1, ballast_t=300, minutes=630),
    ]
    told = distinctions(dict(enumerate(front)), 0, Settings())
    assert [told[number] for number in range(1, 6)] == [
        "The fewest restows now: 4 fewer voluntary shifts, for 9 more necessary shifts.",
        "Fewer restows now: 1 fewer voluntary shift, for 2 more necessary shifts.",
        "The best trim: 1.00 m nearer its target, for 200 t more ballast to pump.",
        "The least ballast: 300 t less ballast to pump, for 2 more boxes left behind.",
        "Nothing to gain: it has 30 min more in port.",
    ]


@pytest.mark.parametrize(
    ("edge", "told"),
    [
        (
            {"long_crane_here": 90},
            "The best spread of work: 10 fewer moves for the long crane here",
        ),
        ({"cover_openings_later": 99}, "The least cover work: 1 fewer hatch-cover lift"),
        ({"empty_hatch_teu": 260}, "The most clear room: 160 TEU more in empty hatches"),
        ({"buried_teu": 60}, "The least buried room: 40 TEU less under laden covers"),
        ({"deck_steps": 80}, "The most level deck: 20 fewer steps in the deck stow"),
        ({"worst_lashing": 0.7}, "The easiest lashing: 20% less of the lashing limit"),
        ({"guessed_cells": 98}, "The surest cells: 2 fewer boxes in guessed cells"),
    ],
)
def test_a_plan_that_is_less_tidy_in_all_is_told_by_the_edge_that_it_has(edge, told):
    usual = StowCosts(**dict.fromkeys(StowCosts.model_fields, 100) | {"worst_lashing": 0.9})
    first = plan().replace(costs=usual, priced_min={"bay_visits": 0})
    costs = usual.replace(
        bay_visits_later=130, long_crane_later=200 - edge.get("long_crane_here", 100), **edge
    )
    other = plan().replace(costs=costs, priced_min={"bay_visits": 300})
    assert (
        distinctions({0: first, 1: other}, 0, Settings())[1] == f"{told}, for 30 more bay visits."
    )


def test_a_plan_and_its_edit_have_costs_that_add_up(api, job):
    plans = api.ok("GET", "/jobs/1/plans")["items"]
    assert [plan["costs"]["mixed_sections"] for plan in plans] == [1, 1, 1]
    alone = [{"kind": "move", "container": "FAR", "slot": "0020282"}]
    figures = api.ok("POST", "/plans/3/preview", json={"changes": alone})["figures"]
    assert plans[2]["priced_min"]["shifts_later"] == Settings().prices.shift_min
    assert figures["costs"]["mixed_sections"] == 0
    assert abs(figures["total_cost_min"] - sum(figures["priced_min"].values())) < 0.5


def test_a_plan_that_was_stored_without_costs_is_listed_ranked_and_compared(api, job, database):
    with database.writing() as session:
        row = session.get(PlanRow, 2)
        row.figures = {name: v for name, v in row.figures.items() if name not in ADDED_LATER}
    old = api.ok("GET", "/plans/2/summary")
    assert (old["costs"], old["total_cost_min"]) == (None, None)
    assert "1 more yard relocation" in old["sets_apart"]
    assert len(api.ok("POST", "/jobs/1/ranking", json={"total_cost": 5})["items"]) == 3
    measures = [
        each["measure"] for each in api.ok("GET", "/plans/2/compare/1")["trade_off"]["gains"]
    ]
    assert "bay_visits" not in measures
