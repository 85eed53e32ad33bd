"""Plans that a change to their call, or a later rule, has overtaken."""

import json
import runpy
from pathlib import Path

import pytest
from sqlalchemy import text, update

from baywise import rules
from baywise.model import Finding
from baywise.model.goods_list import GoodsList
from baywise.store.db.tables import LegRow, PlanRow
from baywise.store.planning import plan_checks

FAR_IN_THE_HOLD = "0060102"
"""Only plan 1 loads this slot."""


def edit_call(api, **edit):
    revision = api.ok("GET", "/calls/1")["revision"]
    return api.ok("PATCH", "/calls/1", json={"revision": revision, **edit})


def outdated(api, job_id=1):
    return [plan["outdated"] for plan in api.ok("GET", f"/jobs/{job_id}/plans")["items"]]


def polled(api):
    """What each view of the call and of its job says. They must agree."""
    views = [api.ok("GET", url) for url in ("/calls/1", "/jobs/1", "/jobs/1?leg=0")]
    views += [api.ok("GET", url)["items"][0] for url in ("/calls", "/jobs")]
    (answer,) = {view["outdated"] for view in views}
    return answer


def warnings(response):
    return json.loads(response.headers["baywise-warnings"])


@pytest.fixture
def replays(monkeypatch):
    """Each call of `rules.assess` by a check adds an item."""
    made, assess = [], rules.assess
    monkeypatch.setattr(rules, "assess", lambda *a, **k: made.append(1) or assess(*a, **k))
    return made


def stored_by_an_earlier_version(database):
    with database.writing() as session:
        session.execute(update(PlanRow).values(checked_under=None, failed_check=None))


@pytest.mark.parametrize("query", ["plan=chosen&format=movins", "format=baplie"])
def test_a_job_sends_no_message_with_a_cancelled_box_unless_asked_to(api, job, query):
    api.ok("PUT", "/plans/1/choice", json={})
    url = f"/jobs/1/export?{query}"
    assert api.get(url).headers["baywise-outdated"] == "false"
    edit_call(api, cancel_loads=["FAR"])
    assert api.refused(409, "GET", url)["code"] == "outdated"
    assert "FAR" in api.get(f"{url}&accept_outdated=true").text


def test_every_export_of_an_outdated_plan_says_so(api, job):
    edit_call(api, cancel_loads=["FAR"])
    formats = ("json", "baplie", "movins", "csv", "xlsx", "pdf")
    urls = [f"/plans/1/export?format={each}" for each in formats]
    for url in (*urls, "/jobs/1/export?format=csv", "/jobs/1/plans-file"):
        file = api.get(url)
        assert (file.status_code, file.headers["baywise-outdated"]) == (200, "true")
        assert warnings(file)[0].startswith("OUTDATED")
    assert "OUTDATED, DO NOT LOAD" in api.get("/plans/1/export?format=csv").text


def test_a_raised_least_gm_outdates_the_plans_below_it_until_it_is_put_back(api, job):
    api.ok("PUT", "/plans/1/choice", json={})
    gm_m = job["result"]["objectives"]["gm_m"]
    assert not edit_call(api, limits={"min_gm_m": gm_m - 0.1})["outdated"]
    assert edit_call(api, limits={"min_gm_m": gm_m + 0.1})["outdated"] and polled(api)
    assert "GM" in api.refused(409, "GET", "/calls/1/export")["detail"]
    assert api.get("/plans/1/export").headers["baywise-seaworthy"] == "false"
    summary = api.ok("GET", "/plans/1/summary")
    assert (summary["seaworthy"], summary["violation_count"]) == (False, 1)
    assert len(api.ok("GET", "/plans/1/view")["violations"]) == 1
    edit_call(api, limits={})
    assert not polled(api)
    assert api.get("/calls/1/export").headers["baywise-seaworthy"] == "true"


def test_a_blocked_slot_outdates_only_the_plans_that_load_it(api, job):
    edit_call(api, limits={"blocked_slots": [FAR_IN_THE_HOLD]})
    assert polled(api)
    assert api.refused(409, "PUT", "/plans/1/choice", json={})["code"] == "outdated"
    assert outdated(api) == [True, False, False]
    api.ok("PUT", "/plans/2/choice", json={})
    assert not polled(api)
    assert api.get("/jobs/1/export?plan=chosen&format=movins").status_code == 200


def test_a_limit_that_changes_during_the_search_holds_for_its_plans(api, call, worker):
    api.ok("POST", "/calls/1/jobs", json={})
    edit_call(api, limits={"blocked_slots": [FAR_IN_THE_HOLD]})
    worker.run_next()
    assert polled(api)


def test_a_rerun_and_an_edit_are_held_to_the_changed_limits_too(api, job, worker):
    edit_call(api, limits={"min_gm_m": 50})
    api.ok("POST", "/jobs/1/rerun")
    worker.run_next()
    assert outdated(api, 2) == [True] * 3
    edit = {"changes": [{"kind": "leave_ashore", "container": "NEAR"}]}
    assert not api.ok("POST", "/plans/1/edits", json=edit)["seaworthy"]


def test_a_job_keeps_its_own_limits_where_the_call_s_did_not_change(api, call, worker):
    edit_call(api, limits={"min_gm_m": 50})
    api.ok("POST", "/calls/1/jobs", json={"settings": {"limits": {"min_gm_m": 1}}})
    worker.run_next()
    edit_call(api, limits={"min_gm_m": 50, "max_heel_deg": 4.9})
    assert not polled(api)


def test_a_stored_plan_is_replayed_once_for_the_rules_and_never_for_a_poll(
    api, job, database, replays
):
    assert outdated(api) == [False] * 3 and not replays
    stored_by_an_earlier_version(database)
    assert not polled(api) and not replays
    for _ in range(2):
        assert api.get("/jobs/1/export").headers["baywise-outdated"] == "false"
    assert len(replays) == 1


@pytest.mark.parametrize(("field", "status"), [("violations", 409), ("warnings", 200)])
def test_a_new_rule_stops_a_stored_plan_only_if_it_is_hard(
    api, job, database, monkeypatch, field, status
):
    assess, found = rules.assess, {field: (Finding(rule="new", message="It is too tall"),)}
    monkeypatch.setattr(rules, "assess", lambda *a, **k: assess(*a, **k).replace(**found))
    stored_by_an_earlier_version(database)
    answer = api.get("/jobs/1/export?format=movins")
    assert answer.status_code == status
    assert polled(api) == ("It is too tall" in answer.text) == (status == 409)
    plan = api.ok("GET", "/plans/1/summary")
    assert (plan["violation_count"], plan["violation_count_now"]) == (0, status == 409)


def test_a_newer_goods_list_is_checked_too(api, job, replays, monkeypatch):
    newer = GoodsList(name="This year's", goods=())
    monkeypatch.setattr(plan_checks, "site_goods_list", lambda: newer)
    assert outdated(api) == outdated(api) == [False] * 3
    assert len(replays) == 3


def test_a_plan_that_puts_a_loaded_box_elsewhere_is_not_sent(api, job):
    api.ok("POST", "/calls/1/done", json={"plan_id": 2, "bays": [2]})
    assert "is loaded in" in api.refused(409, "GET", "/jobs/1/export?format=movins")["detail"]


def test_a_plan_is_superseded_by_a_later_choice(api, job, worker):
    def superseded():
        plans = api.ok("GET", "/jobs/1/plans")["items"]
        return [plan["superseded_by"] and plan["superseded_by"]["plan_id"] for plan in plans]

    api.ok("PUT", "/plans/1/choice", json={})
    api.ok("PUT", "/plans/2/choice", json={"replaces_plan_id": 1})
    assert superseded() == [2, None, None]
    api.ok("POST", "/calls/1/jobs", json={})
    worker.run_next()
    api.ok("PUT", "/plans/5/choice", json={"replaces_plan_id": 2})
    assert superseded() == [5, 5, 5]
    file = api.get("/plans/2/export?format=csv")
    assert file.headers["baywise-superseded-by"] == "5"
    assert "SUPERSEDED by job 2, plan 2" in file.text


@pytest.mark.parametrize("edited_after_the_job", [False, True])
def test_an_upgrade_finds_a_limit_that_was_raised_after_the_job(
    api, call, worker, database, edited_after_the_job
):
    if not edited_after_the_job:
        edit_call(api, limits={"min_gm_m": 50})
    api.ok("POST", "/calls/1/jobs", json={"settings": {"limits": {}}})
    worker.run_next()
    if edited_after_the_job:
        edit_call(api, limits={"min_gm_m": 50})
    stored_by_an_earlier_version(database)
    migration = runpy.run_path(Path(__file__).parents[2] / "migrations/versions/0005_messages.py")
    with database.writing() as session:
        session.execute(update(LegRow).values(call_limits=None))
        session.execute(text(migration["UNEDITED_CALLS_LIMITS"]))
    assert outdated(api) == [edited_after_the_job] * 3
