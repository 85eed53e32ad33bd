import pytest

from baywise.model import FrontPoint, Objectives, Progress
from baywise.store.queue import attempts, jobs


def frozen_settings(database, job_id):
    with database.reading() as session:
        return jobs.load_input(session, job_id).settings


def test_a_job_takes_its_calls_limits_unless_it_has_its_own(api, call):
    api.ok("PATCH", "/calls/1", json={"revision": 1, "limits": {"min_gm_m": 1}})
    assert api.ok("POST", "/calls/1/jobs", json={"settings": {"seed": 3}})["required_gm_m"] == 1
    own = api.ok("POST", "/calls/1/jobs", json={"settings": {"limits": {}}})
    assert (own["required_gm_m"], own["queued_ahead"]) == (0.15, 1)


def test_a_running_job_shows_its_front(api, call, database):
    api.ok("POST", "/calls/1/jobs", json={})
    objectives = Objectives(**dict.fromkeys(Objectives.model_fields, 1))
    point = FrontPoint(objectives=objectives, seaworthy=True, left_behind=0)
    progress = Progress(phase="searching", fraction=0.5, front=(point,))
    with database.writing() as session:
        attempts.heartbeat(session, attempts.claim(session, 1), progress)
    assert api.ok("GET", "/jobs/1")["progress"] == progress.model_dump(mode="json")
    stopping = api.ok("POST", "/jobs/1/stop")
    assert (stopping["status"], stopping["stop_requested"]) == ("running", True)


def test_a_queued_job_is_cancelled(api, call, worker):
    api.ok("POST", "/calls/1/jobs", json={})
    assert api.ok("POST", "/jobs/1/stop")["status"] == "cancelled"
    assert not worker.run_next()
    assert api.refused(409, "GET", "/jobs/1/export")["code"] == "no-plans"
    assert api.ok("GET", "/jobs/1/plans")["items"] == []


def test_a_rerun_has_the_frozen_input_though_the_call_is_gone(api, job, database):
    api.ok("DELETE", "/calls/1")
    assert api.ok("POST", "/jobs/1/rerun")["settings"] == job["settings"]
    assert api.ok("POST", "/jobs/1/rerun", json={"seed": 2**63 - 1})["id"] == 3
    assert frozen_settings(database, 3).seed == 2**63 - 1
    assert api.ok("GET", "/jobs/3/call") == api.ok("GET", "/jobs/1/call")


def test_the_history_is_filtered(api, job):
    api.ok("POST", "/jobs/1/rerun")

    def ids(**query):
        return [item["id"] for item in api.ok("GET", "/jobs", params=query)["items"]]

    assert ids() == ids(search="two BAYS") == ids(created_by=job["created_by"]) == [2, 1]
    assert ids(status=["done", "failed"]) == ids(offset=1, call_id=1) == [1]
    assert ids(since=job["finished_at"]) == [2]
    assert ids(until=job["created_at"]) == ids(kind="voyage") == ids(search="\0") == []


def test_a_full_queue_says_when_to_try_again(api, call):
    api.configure(max_queued_jobs=1)
    request = {"json": {}, "headers": {"Idempotency-Key": "first"}}
    api.ok("POST", "/calls/1/jobs", **request)
    refused = api.post("/calls/1/jobs", json={})
    assert (refused.status_code, refused.headers["retry-after"]) == (429, "30")
    assert api.ok("POST", "/calls/1/jobs", **request)["id"] == 1


def test_a_job_goes_on_from_a_plan_with_the_call_as_it_is_now(api, job, database):
    edit = {"revision": 1, "cancel_loads": ["NEAR"], "limits": {"max_heel_deg": 2}}
    api.ok("PATCH", "/calls/1", json=edit)
    origin = {
        "plan_id": 2,
        "locked_containers": ["FAR"],
        "locked_bays": [6],
        "fewest_changes": True,
    }
    new = api.ok("POST", "/calls/1/jobs", json={"from_plan": origin})
    assert (new["from_plan_id"], new["settings"]["start"], new["outdated"]) == (2, None, False)
    settings = frozen_settings(database, 2)
    assert settings.limits.max_heel_deg == 2
    assert settings.start.stow["FAR"] == "0020102"
    assert (settings.start.locked_bays, settings.start.fewest_changes) == ((6,), True)


@pytest.mark.parametrize(
    ("request_body", "cause"),
    [
        ({"from_plan": {"plan_id": 1, "locked_bays": [10**30]}}, "has no bay"),
        ({"from_plan": {"plan_id": 1, "locked_containers": ["IMPORT"]}}, "not on board"),
        ({"settings": {"limits": {"blocked_slots": ["0990102"]}}}, "has no slot 0990102"),
    ],
)
def test_a_lock_on_nothing_is_refused(api, job, request_body, cause):
    assert cause in api.refused(422, "POST", "/calls/1/jobs", json=request_body)["cause"]


def test_a_deleted_job_takes_its_plans_along(api, job):
    api.ok("GET", "/plans/1/view")
    api.ok("DELETE", "/jobs/1")
    for url in ("/jobs/1", "/jobs/1/call", "/plans/1/view"):
        api.refused(404, "GET", url)
    assert api.ok("GET", "/calls/1")["state"] == "no_plan"
