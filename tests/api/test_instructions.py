import json

from tests.stored import CALL

FORWARD = {"cargo": {"discharge_port": ["B"]}, "place": {"bays": "2"}, "rule": "only"}
ONE_CELL = {"place": {"bays": "2", "rows": "1", "tiers": "2"}, "rule": "only"}


def listed(api, call_id):
    items = api.ok("GET", f"/calls/{call_id}/instructions")["items"]
    return [(i["instruction"]["place"]["bays"], i["kept_for"], i["applies"]) for i in items]


def put(api, call_id, *items):
    edit = api.ok("GET", f"/calls/{call_id}/instructions") | {"items": items}
    return api.ok("PUT", f"/calls/{call_id}/instructions", json=edit)


def add_call(api, name, **fields):
    call = CALL.replace(name=name, **fields).model_dump(mode="json")
    return api.ok("POST", "/calls", json={"call": call})


def test_stored_instructions_go_into_the_next_job_and_outdate_the_last(api, call, job):
    put(api, 1, {"instruction": FORWARD})
    assert api.ok("GET", "/plans/1/summary")["outdated"]
    started = api.ok("POST", "/calls/1/jobs", json={})
    [frozen] = api.app.state.service.job_input(started["id"], 0).call.instructions
    assert frozen.cargo.discharge_port == ("B",)


def test_one_that_cannot_be_met_is_named_before_the_search(api, call):
    tried = api.ok("POST", "/calls/1/instructions/check", json={"instructions": [ONE_CELL]})
    [room] = tried["rooms"]
    assert (room["teu"], room["room_teu"], room["unplaced"]) == (4, 2, 1)
    assert api.ok("POST", "/calls/1/instructions/check") == {"rooms": []}
    put(api, 1, {"instruction": ONE_CELL})
    warnings = json.loads(api.post("/calls/1/jobs", json={}).headers["Baywise-Warnings"])
    assert room["message"] in warnings


def test_what_is_kept_for_a_vessel_reaches_its_calls_but_for_one_with_a_chosen_plan(api, job):
    api.ok("PUT", "/plans/1/choice", json={})
    second, third = add_call(api, "Second"), add_call(api, "Third")
    others = put(api, second["id"], {"instruction": FORWARD, "kept_for": "vessel"})
    assert others == {"updated": ["Third"], "passed_over": [CALL.name]}
    assert listed(api, 1) == [("2", "vessel", False)]
    assert not api.ok("GET", "/plans/1/summary")["outdated"]
    later = add_call(api, "Later")
    assert listed(api, third["id"]) == listed(api, later["id"]) == [("2", "vessel", True)]

    put(api, second["id"], {"instruction": FORWARD})
    assert (listed(api, second["id"]), listed(api, later["id"])) == ([("2", None, True)], [])


def test_profiles_with_one_imo_number_share_what_is_kept(api):
    vessel = CALL.vessel.replace(imo="9074729")
    first = add_call(api, "First", vessel=vessel)
    api.ok("PUT", f"/vessels/{first['vessel_id']}/instructions", json={"instructions": [FORWARD]})
    again = add_call(api, "Again", vessel=vessel.replace(name="Estimated anew"))
    assert again["vessel_id"] != first["vessel_id"]
    assert listed(api, again["id"]) == [("2", "vessel", True)]
    assert listed(api, add_call(api, "Another ship")["id"]) == []


def test_a_call_gets_its_voyages_on_joining_and_may_then_drop_them(api, call):
    voyage = api.ok(
        "POST", "/voyages", json={"name": "Out", "ports": CALL.ports, "pattern": "loop"}
    )
    api.ok("PUT", f"/voyages/{voyage['id']}/instructions", json={"instructions": [FORWARD]})
    api.ok("PATCH", "/calls/1", json={"revision": 1, "voyage_id": voyage["id"]})
    assert listed(api, 1) == [("2", "voyage", True)]
    put(api, 1, {"instruction": FORWARD, "kept_for": "voyage", "applies": False})
    api.ok("PATCH", "/calls/1", json={"revision": 3, "name": "Renamed"})
    assert listed(api, 1) == [("2", "voyage", False)]
    api.ok("DELETE", f"/voyages/{voyage['id']}")
    assert listed(api, 1) == []


def test_an_edit_of_an_older_list_and_a_voyage_that_there_is_not_are_refused(api, call):
    edit = {"revision": 1, "kept_revision": 0, "items": [{"instruction": FORWARD}]}
    api.refused(409, "PUT", "/calls/1/instructions", json=edit | {"kept_revision": 4})
    edit["items"][0]["kept_for"] = "voyage"
    assert (
        "not in a voyage" in api.refused(422, "PUT", "/calls/1/instructions", json=edit)["detail"]
    )


def test_a_file_of_instructions_is_read_or_refused_by_place(api):
    def file(*instructions):
        return {"file": ("ours.json", json.dumps(instructions))}

    assert len(api.ok("POST", "/instructions/read", files=file(FORWARD))["instructions"]) == 1
    aft = FORWARD | {"place": {"bays": "aft"}}
    assert "bays" in api.refused(422, "POST", "/instructions/read", files=file(aft))["detail"]
