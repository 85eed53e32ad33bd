"""The job of one call is frozen with the later calls of its voyage, and its plans show them."""

import pytest

from baywise.model.outlook import CallAhead, Outlook
from baywise.store.planning import plans
from baywise_worker.worker import Worker
from tests.api.test_prestow_and_yard import give
from tests.api.test_route import LINE, Sailing
from tests.small_ship import box, small_call, small_ship
from tests.stored import laid_out

ADDED_MIN = (300, 100, 300)


class Search:
    """Notes the later calls that it is handed, and gives plan 2 the best outlook."""

    def __call__(self, legs, *_):
        (leg,) = legs
        self.later = [(call.ports[0], len(call.to_load)) for call in leg.later]
        assert all(call.vessel == leg.call.vessel and not call.arrival for call in leg.later)
        rows = laid_out(legs, None, None)
        if not leg.later:
            return rows
        ahead = [
            CallAhead(port=port, shifts=1, cover_openings=2, bay_visits=2, unplaced_teu=0)
            for port, _ in self.later
        ]
        found = (
            plans.load(row).replace(outlook=Outlook(calls=ahead, added_min=added))
            for row, added in zip(rows, ADDED_MIN, strict=True)
        )
        return [plans.new_row(plan, leg.call, leg.settings) for plan in found]


@pytest.fixture
def search():
    return Search()


@pytest.fixture
def sailing(api, database, config, search):
    return Sailing(api, Worker(database, config, {"call": search}))


def first_job(sailing, **body):
    job_id = sailing.run(f"/calls/{sailing.ids['A']}", **body)
    return sailing.api.ok("GET", f"/jobs/{job_id}")


def forecast_at(sailing, position, port="A"):
    body = {"position": position, "forecast": [LINE | {"discharge_port": port}]}
    return sailing.api.ok("POST", f"{sailing.url}/calls", json=body)


def test_gaps_are_filled_without_rows_and_a_rerun_keeps_the_calls(api, sailing, search):
    at_c = forecast_at(sailing, 2)
    api.ok("POST", f"{sailing.url}/calls", json={})
    job = first_job(sailing)
    assert search.later == [("B", 0), ("C", 1)]
    assert job["look_ahead"] == {"ports": ["B", "C"], "note": None}
    assert sailing.route("port") == ["A", "C", "D"]

    api.ok("DELETE", f"/calls/{at_c['id']}")
    search.later = None
    assert api.ok("POST", f"/jobs/{job['id']}/rerun")["look_ahead"] == job["look_ahead"]
    sailing.worker.run_next()
    assert search.later == [("B", 0), ("C", 1)]
    assert (first_job(sailing)["look_ahead"], search.later) == (None, [])


def test_some_searches_do_not_look_ahead(sailing, search):
    sailing.add_later()
    job = first_job(sailing, settings={"look_ahead": False})
    assert (job["look_ahead"], search.later) == (None, [])
    replan = {"plan_id": job["result"]["recommended_plan_id"], "fewest_changes": True}
    for body, why in (
        ({"from_plan": replan}, "as few slots"),
        ({"settings": {"algorithm": "nsga2-l"}}, "own method"),
    ):
        assert why in first_job(sailing, **body)["look_ahead"]["note"]
        assert search.later == []
    first_job(sailing, from_plan=replan | {"fewest_changes": False})
    assert search.later == [("B", 1), ("C", 1)]
    give(sailing.api, sailing.call("A"))
    response = sailing.api.post(f"/calls/{sailing.ids['A']}/jobs", json={})
    assert response.json()["look_ahead"]["ports"] == []
    assert "the prestow says" in response.json()["look_ahead"]["note"]


@pytest.mark.parametrize(
    ("at_c", "why"),
    [
        ({"containers": (box("ABOARD", "A"),)}, "container ABOARD arrives on board"),
        ({"arrival": {"X": "0020102"}}, "a bay plan of its own"),
        ({"vessel": small_ship(min_gm_m=2)}, "another vessel profile"),
    ],
)
def test_it_stops_before_a_call_that_cannot_follow_and_says_so(api, sailing, search, at_c, why):
    forecast_at(sailing, 1)
    sailing.add(small_call(box("X", "D"), ports=tuple("CDAB")).replace(**at_c))
    forecast_at(sailing, 3)
    response = api.post(f"/calls/{sailing.ids['A']}/jobs", json={})
    ahead = response.json()["look_ahead"]
    assert ahead["ports"] == ["B"] and "to C or beyond" in ahead["note"] and why in ahead["note"]
    assert why in response.headers["Baywise-Warnings"]


def test_it_looks_at_most_twelve_calls_ahead(sailing, search):
    forecast_at(sailing, 12, "B")
    forecast_at(sailing, 13, "C")
    assert "at most 12" in first_job(sailing)["look_ahead"]["note"]
    assert len(search.later) == 12


def test_the_outlook_is_served_priced_and_sets_a_plan_apart(api, sailing):
    sailing.add_later()
    job_id = first_job(sailing)["id"]
    first, second, _ = api.ok("GET", f"/jobs/{job_id}/plans")["items"]
    assert [call["port"] for call in first["outlook"]["calls"]] == ["B", "C"]
    assert api.ok("GET", f"/plans/{first['id']}/view")["figures"]["outlook"] == first["outlook"]
    assert (first["priced_min"]["later_calls"], second["priced_min"]["later_calls"]) == (300, 100)
    assert second["sets_apart"].startswith("The easiest later calls: about 200 min less")
    ranked = api.ok("POST", f"/jobs/{job_id}/ranking", json={"later_calls": 1000})
    assert ranked["items"][0]["plan_id"] == second["id"]


def test_an_edit_has_no_outlook_and_is_no_cheaper_for_that(api, sailing):
    sailing.add_later()
    parent = api.ok("GET", f"/plans/{sailing.plan('A')[0]}/summary")
    same = {"changes": [{"kind": "arrange", "slots": {"NEAR": "0020102"}}]}
    preview = api.ok("POST", f"/plans/{parent['id']}/preview", json=same)
    saved = api.ok("POST", f"/plans/{parent['id']}/edits", json=same)
    again = api.ok("POST", f"/plans/{saved['id']}/edits", json=same)
    view = api.ok("GET", f"/plans/{again['id']}/view")
    for figures in (preview["figures"], saved, again, view["figures"]):
        assert (figures["outlook"], figures["total_cost_min"]) == (None, parent["total_cost_min"])
    assert preview["against_original"]["gains"] == []
