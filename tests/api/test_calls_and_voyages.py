import pytest

from tests.small_ship import box
from tests.stored import CALL

VOYAGE = {"name": "V1", "pattern": "out_and_back", "ports": ["d", "a", "B", "C"]}


def load(*arguments):
    return box(*arguments).model_dump(mode="json")


def test_a_call_goes_from_no_plan_to_chosen(api, call, worker):
    def state():
        return api.ok("GET", "/calls")["items"][0]["state"]

    assert (call["on_board"], call["to_discharge"], call["to_load"]) == (2, 1, 2)
    assert state() == "no_plan"
    api.ok("POST", "/calls/1/jobs", json={})
    assert state() == "searching"
    worker.run_next()
    assert state() == "plans_ready"
    api.ok("PUT", "/plans/2/choice", json={})
    assert state() == "chosen"
    assert api.ok("GET", "/calls/1")["result"]["recommended_plan_id"] == 1


def test_loads_are_added_and_cancelled_without_harm_to_past_jobs(api, job):
    before = api.ok("GET", "/jobs/1/plans-file")
    edit = {"cancel_loads": ["NEAR"], "add_loads": [load("LATE", "c")], "tanks_t": {"DB": 50}}
    call = api.ok("PATCH", "/calls/1", json={"revision": 1, **edit})
    assert (call["revision"], call["outdated"], call["tanks_t"]) == (2, True, {"DB": 50})
    loads = api.ok("GET", "/calls/1/containers?to_load=true")["items"]
    assert [item["id"] for item in loads] == ["FAR", "LATE"]
    assert api.ok("GET", "/calls/1/containers?search=boar")["total"] == 1
    assert api.ok("GET", "/jobs/1")["outdated"]
    for url in ("/calls/1", "/vessels/1", "/yards/1"):
        api.ok("DELETE", url)
    assert api.ok("GET", "/jobs/1/plans-file") == before
    assert api.ok("GET", "/jobs/1")["call_id"] is None


def test_a_late_load_list_adds_and_updates_boxes(api, call):
    table = "container,size,weight kg,whither\nLATE,40,9000,B\nFAR,40,15000,D\n"
    form = {"revision": 1, "options": '{"columns": {"discharge_port": "whither"}}'}
    edited = api.ok("POST", "/calls/1/loads", files={"files": table}, data=form)
    assert edited["to_load"] == 3
    assert any("FAR is also listed in the call" in w["message"] for w in edited["warnings"])
    assert api.ok("GET", "/calls/1/containers?search=far")["items"][0]["weight_kg"] == 15000


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        ({"cancel_loads": ["ABOARD"]}, "ABOARD arrives on board"),
        ({"cancel_loads": ["NONE"]}, "NONE is not on the load list"),
        ({"add_loads": [load("FAR")]}, "FAR appears 2 times"),
        ({"ports": ["A", "B", "D"]}, "FAR is for C"),
        ({"tanks_t": {"DB": 201}}, "takes 200 t"),
        ({"position": 1}, "only a call in a voyage"),
    ],
)
def test_a_bad_edit_changes_nothing(api, call, edit, cause):
    problem = api.refused(422, "PATCH", "/calls/1", json={"revision": 1, "name": "New", **edit})
    assert cause in problem["cause"]
    assert api.ok("GET", "/calls/1") == call


def test_a_name_or_limits_do_not_outdate_plans_and_a_stale_edit_is_refused(api, job):
    edit = {"revision": 1, "name": "New", "limits": {"min_gm_m": 1}}
    assert not api.ok("PATCH", "/calls/1", json=edit)["outdated"]
    api.refused(409, "PATCH", "/calls/1", json=edit)


def test_a_call_that_joins_a_voyage_takes_its_ports_and_follows_its_edits(api, call):
    assert api.ok("POST", "/voyages", json=VOYAGE)["rotation"] == list("DABCBA")
    joined = api.ok("PATCH", "/calls/1", json={"revision": 1, "voyage_id": 1})
    assert (joined["position"], joined["ports"]) == (1, list("ABCBAD"))
    longer = VOYAGE | {"pattern": "loop", "ports": list("DEABC"), "revision": 1}
    assert api.ok("PUT", "/voyages/1", json=longer)["calls"][0]["position"] == 2
    assert api.ok("GET", "/calls/1")["ports"] == list("ABCDE")
    without_a = longer | {"ports": list("DEBC"), "revision": 2}
    assert api.refused(409, "PUT", "/voyages/1", json=without_a)["code"] == "not-on-route"
    api.ok("DELETE", "/voyages/1")
    assert api.ok("GET", "/calls?in_voyage=false")["items"][0]["position"] is None


def test_calls_at_a_port_take_its_visits_in_turn(api):
    api.ok("POST", "/voyages", json=VOYAGE)
    new = {"call": CALL.model_dump(mode="json"), "voyage_id": 1}
    assert [api.ok("POST", "/calls", json=new)["position"] for _ in range(3)] == [1, 5, 7]
    for position, code in ((5, "position-taken"), (2, "not-on-route")):
        assert api.refused(409, "POST", "/calls", json=new | {"position": position})["code"] == code
    assert len(api.ok("GET", "/voyages")["items"][0]["calls"]) == 3
    assert api.ok("GET", "/vessels")["total"] == 1
