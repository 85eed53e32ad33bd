import pytest

from baywise.api.schemas.plans import Weights


def test_summaries_name_plans_and_say_what_each_gives_up(api, job):
    first, second, third = api.ok("GET", "/jobs/1/plans")["items"]
    assert first["names"] == ["recommended", "fewest_shifts", "least_yard_work", "most_stable"]
    assert first["against_recommended"] is None
    assert [plan["handling_cost"] for plan in (first, second, third)] == [0, 1, 4]
    assert third["against_recommended"]["gives_up"][0]["text"] == "1 more necessary shift"
    assert api.ok("GET", "/plans/2/summary") == second


@pytest.mark.parametrize(
    ("measure", "order"), [("yard_relocations", [1, 3, 2]), ("necessary_shifts", [1, 2, 3])]
)
def test_weights_rank_the_plans(api, job, measure, order):
    weights = dict.fromkeys(Weights.model_fields, 0) | {measure: 5}
    ranked = api.ok("POST", "/jobs/1/ranking", json=weights)["items"]
    assert [plan["plan_id"] for plan in ranked] == order
    assert [plan["score"] for plan in ranked] == [0, 0, 1]


def test_no_weights_put_an_unsafe_plan_first(api, job):
    floating = [{"kind": "move", "container": "FAR", "slot": "0020284"}]
    api.ok("POST", "/plans/1/edits", json={"changes": floating})
    assert api.ok("POST", "/jobs/1/ranking", json={})["items"][-1]["plan_id"] == 4


def test_the_view_has_what_a_page_draws(api, job):
    response = api.get("/jobs/1/call")
    assert response.headers["content-encoding"] == "gzip"
    assert response.json()["arrival"]["condition"]["displacement_t"] == 1020
    departure = api.ok("GET", "/plans/3/view")["departure"]
    assert departure["stow"] == {"ABOARD": "0060202", "NEAR": "0020102", "FAR": "0020104"}
    assert departure["overstows"] == ["FAR"]
    assert departure["stack_loads"]["weight_40_t"] == [0, 0, 22, 0, 10, 0, 0, 0]
    assert departure["condition"]["displacement_t"] == 1032


def test_the_moves_come_with_the_heel_after_each(api, job):
    answer = api.ok("GET", "/plans/2/moves")
    assert {"kind": "relocate", "container": "NEAR", "to_row": 2} in answer["moves"]
    assert len(answer["moves"]) == len(api.ok("GET", "/plans/2")["moves"]) == 4
    assert len(answer["heels_deg"]) == 4
    assert answer["heels_deg"][0] == 0


def test_a_comparison_lists_the_slots_that_differ(api, job):
    comparison = api.ok("GET", "/plans/2/compare/3")
    assert comparison["slots"] == [
        {"slot": "0020102", "container": "FAR", "other_container": "NEAR"},
        {"slot": "0020104", "container": "NEAR", "other_container": "FAR"},
    ]
    sentence = comparison["trade_off"]["sentence"]
    assert (
        sentence == "It has 1 fewer necessary shift and 0.01 m more GM, but 1 more yard relocation."
    )
