"""Locks and done work, as the searches of a call get them."""

from baywise.store.queue import jobs


def frozen(api, database, **request):
    job = api.ok("POST", "/calls/1/jobs", json=request)
    with database.reading() as session:
        return jobs.load_input(session, job["id"])


def test_a_search_from_nothing_keeps_the_stored_locks(api, database, job):
    locks = api.ok("POST", "/calls/1/locks", json={"plan_id": 2, "lock_bays": [1]})
    assert (locks["bays"], api.ok("GET", "/calls/1")["outdated"]) == ([2], False)
    start = frozen(api, database).settings.start
    assert start.stow == {"FAR": "0020102", "NEAR": "0020104", "ABOARD": "0060202"}
    assert start.locked_bays == (2,)
    other = {"plan_id": 1, "lock_containers": ["FAR"]}
    assert api.refused(409, "POST", "/calls/1/locks", json=other)["code"] == "locks-disagree"
    api.ok("PATCH", "/calls/1", json={"revision": 1, "cancel_loads": ["FAR"]})
    assert "Unlock the bay" in api.refused(409, "POST", "/calls/1/jobs", json={})["detail"]
    api.ok("POST", "/calls/1/locks", json={"unlock_bays": [2]})
    assert frozen(api, database).settings.start is None


def test_done_work_is_not_ordered_again_and_cannot_change(api, database, job):
    kinds = [move["kind"] for move in api.ok("GET", "/plans/2")["moves"]]
    report = {"plan_id": 2, "up_to_move": kinds.index("load") + 1}
    done = api.ok("POST", "/calls/1/done", json=report)["done"]
    assert api.ok("POST", "/calls/1/done", json=report)["done"] == done
    assert done["loaded"] == {"FAR": "0020102"}
    left = frozen(api, database, from_plan={"plan_id": 2, "fewest_changes": True})
    assert [box.id for box in left.call.to_load] == ["NEAR"]
    assert left.call.yard.bays[0].rows == ((), ("NEAR",))
    assert left.settings.start.locked_containers == ("FAR",)
    cancel = {"revision": 1, "cancel_loads": ["FAR"]}
    assert api.refused(409, "PATCH", "/calls/1", json=cancel)["code"] == "changes-done-work"
    assert api.refused(409, "PUT", "/plans/1/choice", json={})["code"] == "changes-done-work"
    assert api.ok("POST", "/calls/1/done", json={"plan_id": 2, "bays": [2]})["done"]["bays"] == [2]
    assert api.ok("DELETE", "/calls/1/done")["done"] == done


def test_the_changes_between_two_plans_are_listed(api, job):
    changes = api.ok("GET", "/plans/3/changes?since=1")["boxes"]
    assert [(c["container"], c["kind"], c["from_slot"], c["to_slot"]) for c in changes] == [
        ("FAR", "moved", "0060102", "0020104")
    ]
    assert api.ok("GET", "/plans/3/changes")["since_plan_id"] is None
