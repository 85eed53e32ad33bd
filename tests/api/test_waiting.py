from concurrent.futures import ThreadPoolExecutor
from threading import Event

from baywise.api.actions import waiting


def test_those_who_wait_get_the_ended_job_and_hold_no_one_up(api, call, worker, monkeypatch):
    looked, look = Event(), waiting._is_active
    monkeypatch.setattr(waiting, "_is_active", lambda *of: (look(*of), looked.set())[0])
    api.ok("POST", "/calls/1/jobs", json={})
    urls = [f"/jobs/1?wait={seconds}" for seconds in (60, 61, 62)] + ["/jobs/1/export?wait=60"]
    with ThreadPoolExecutor(len(urls)) as pool:
        answers = [pool.submit(api.ok, "GET", url) for url in urls]
        assert looked.wait(60)
        assert api.ok("GET", "/jobs/1")["status"] == "queued"
        worker.run_next()
        *jobs, file = (answer.result() for answer in answers)
    assert [job["status"] for job in jobs] == ["done"] * 3 and len(file["plans"]) == 1


def test_a_wait_that_runs_out_gets_the_job_as_it_is(api, call):
    api.ok("POST", "/calls/1/jobs", json={})
    assert api.ok("GET", "/jobs/1?wait=0.05")["status"] == "queued"
    assert api.refused(409, "GET", "/jobs/1/export?wait=0.05")["code"] == "no-plans"
    api.refused(404, "GET", "/jobs/2?wait=60")
    assert api.refused(422, "GET", "/jobs/1?wait=-1")["place"] == "wait"
