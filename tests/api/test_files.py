import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from baywise.formats import write_vessel
from tests.small_ship import small_ship

VESSEL = ("ship.json", write_vessel(small_ship()))
LOADS = ("loads.csv", "container,size,weight kg,pod\nNEAR,40,10000,B\nFAR,40,12000,C\n")
YARD = ("yard.csv", "container,block,bay,row,tier\nFAR,N,1,1,1\nNEAR,N,1,1,2\n")
PORTS = ["A", "B", "C"]


def form(*files, **choices):
    return {"files": [("files", file) for file in files], "data": {"choices": json.dumps(choices)}}


def stored(api):
    return [api.ok("GET", url)["total"] for url in ("/vessels", "/yards", "/calls", "/jobs")]


def test_a_preview_shows_what_was_read_and_stores_nothing(api):
    request = form(YARD, LOADS, VESSEL, ports=PORTS)
    preview = api.ok("POST", "/calls/preview", **request)
    assert [file["role"] for file in preview["files"]] == ["yard", "load_list", "vessel"]
    loads = preview["files"][1]
    assert (loads["weight_kg"], loads["discharge_ports"]) == (22000, {"B": 1, "C": 1})
    assert (preview["call"]["in_yard"], preview["call"]["vessel_inferred"]) == (2, False)
    assert stored(api) == [0, 0, 0, 0]
    assert api.ok("POST", "/calls/import", **request)["to_load"] == preview["call"]["to_load"] == 2
    assert stored(api) == [1, 1, 1, 0]


def test_a_bay_plan_alone_gives_the_vessel_and_the_ports(api, job):
    arrival = ("arrival.edi", api.get("/plans/1/export?format=baplie").content)
    late = ("late.csv", "container,size,weight kg,pod\nLATE,40,10000,D\n")
    call = api.ok("POST", "/calls/preview", **form(arrival, late))["call"]
    assert (call["vessel_inferred"], call["ports_proposed"], call["on_board"]) == (True, True, 3)
    assert (
        "which is which"
        in api.ok("POST", "/calls/preview", **form(arrival, arrival))["error"]["cause"]
    )


def test_a_file_that_fails_is_named_and_stores_nothing(api):
    broken = ("broken.csv", "container,size,weight kg,pod\nNEAR,40,,B\n")
    request = form(VESSEL, broken, YARD, ports=PORTS)
    preview = api.ok("POST", "/calls/preview", **request)
    assert [bool(file["error"]) for file in preview["files"]] == [False, True, False]
    assert preview["call"] is None
    for url in ("/calls/import", "/jobs"):
        problem = api.refused(422, "POST", url, **request)
        assert problem["file"] == "broken.csv"
        assert "2" in problem["place"]
    assert stored(api) == [0, 0, 0, 0]


def test_the_planner_maps_a_column_that_was_not_recognised(api):
    odd = ("odd.csv", "container,size,weight kg,whither\nNEAR,40,10000,B\n")
    report = api.ok("POST", "/calls/preview", **form(odd, VESSEL))["files"][0]
    assert report["layout"]["missing"] == ["discharge_port"]
    request = form(odd, VESSEL, ports=PORTS)
    mapping = [{"options": {"columns": {"discharge_port": 4}}}]
    request["data"] = {"choices": json.dumps({"ports": PORTS, "files": mapping})}
    assert api.ok("POST", "/calls/import", **request)["to_load"] == 1


def test_a_voyage_brings_its_vessel_ports_and_aliases(api):
    api.ok("POST", "/vessels/import", files={"file": VESSEL})
    voyage = {"name": "V", "ports": ["A", "B", "Sea"], "aliases": {"C": "Sea"}, "vessel_id": 1}
    api.ok("POST", "/voyages", json=voyage)
    call = api.ok("POST", "/calls/import", **form(LOADS, voyage_id=1))
    assert (call["vessel_id"], call["position"], call["ports"]) == (1, 0, ["A", "B", "SEA"])


def test_a_file_in_the_wrong_field_is_refused(api):
    problem = api.refused(422, "POST", "/calls/import", files={"arrival": VESSEL})
    assert problem["detail"] == "ship.json: it is a vessel, so it cannot be the arrival"


@pytest.mark.parametrize("in_voyage", [False, True])
def test_racing_requests_with_one_key_make_one_job(api, in_voyage):
    api.ok("POST", "/voyages", json={"name": "V", "ports": PORTS})
    choices = {"voyage_id": 1, "position": 0} if in_voyage else {"ports": PORTS}
    request = form(VESSEL, LOADS, YARD, **choices) | {"headers": {"Idempotency-Key": "k1"}}
    with ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(lambda _: api.post("/jobs", **request), range(6)))
    assert {(answer.status_code, answer.headers["location"]) for answer in answers} == {
        (202, "/api/v1/jobs/1")
    }
    assert sum("idempotent-replayed" in answer.headers for answer in answers) == 5
    assert stored(api) == [1, 1, 1, 1]
    request["data"]["settings"] = '{"seed": 2}'
    assert api.refused(422, "POST", "/jobs", **request)["place"] == "Idempotency-Key"


def test_a_job_that_is_refused_leaves_no_call_behind(api):
    request = form(VESSEL, LOADS, ports=PORTS)
    request["data"]["settings"] = '{"time_limit_s": 80000}'
    assert "at most 3600 s" in api.refused(422, "POST", "/jobs", **request)["cause"]
    assert stored(api) == [0, 0, 0, 0]


def test_a_saved_mapping_reads_the_next_list_until_it_is_forgotten(api):
    odd = ("odd.csv", LOADS[1].replace("weight kg", "heft"))
    mapped = [{"options": {"columns": {"weight": 3}}}, {}]

    def preview():
        return api.ok("POST", "/calls/preview", **form(odd, VESSEL, ports=PORTS))["files"][0]

    api.ok("POST", "/calls/preview", **form(odd, VESSEL, ports=PORTS, files=mapped))
    assert preview()["layout"]["missing"] == ["weight"]
    api.ok("POST", "/calls/import", **form(odd, VESSEL, ports=PORTS, files=mapped))
    report = preview()
    assert (report["weight_kg"], report["layout"]["remembered"]) == (22000, True)
    assert api.delete(f"/layouts/{report['layout']['signature']}").status_code == 204
    assert preview()["layout"]["missing"] == ["weight"]
