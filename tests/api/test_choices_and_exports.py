import pytest

from baywise.formats import read_plans
from baywise.model import EdiParties
from tests.stored import CALL


def test_a_choice_records_who_and_is_never_replaced_in_silence(api, job):
    choice = api.ok("PUT", "/plans/2/choice", json={"note": "Agreed", "chosen_by": "Night shift"})
    assert api.ok("GET", "/calls/1")["choice"] == choice
    assert (
        "Night shift chose plan 2" in api.refused(409, "PUT", "/plans/3/choice", json={})["detail"]
    )
    api.ok("PUT", "/plans/3/choice", json={"replaces_plan_id": 2})
    api.refused(409, "PUT", "/plans/1/choice", json={"replaces_plan_id": 2})
    history = api.ok("GET", "/calls/1/choices")["items"]
    assert [(c["plan_id"], bool(c["withdrawn_at"])) for c in history] == [(3, False), (2, True)]
    assert api.ok("GET", "/jobs/1")["chosen_plan_id"] == 3


def test_the_job_of_a_chosen_plan_stays_until_the_choice_is_withdrawn(api, job):
    api.ok("PUT", "/plans/1/choice", json={})
    api.refused(409, "DELETE", "/jobs/1")
    api.ok("DELETE", "/plans/1/choice")
    api.ok("DELETE", "/jobs/1")


def test_an_unsafe_plan_is_chosen_or_recommended_only_when_accepted(api, call, worker):
    api.ok("POST", "/calls/1/jobs", json={"settings": {"limits": {"min_gm_m": 50}}})
    worker.run_next()
    assert api.refused(409, "PUT", "/plans/1/choice", json={})["code"] == "has-violations"
    for url in ("/jobs/1/export?plan=recommended", "/calls/1/export?plan=recommended"):
        assert api.refused(409, "GET", url)["code"] == "has-violations"
        assert api.get(f"{url}&accept_violations=true").headers["baywise-seaworthy"] == "false"
    assert api.ok("PUT", "/plans/1/choice", json={"accept_violations": True})["accepted_violations"]


def test_a_plan_for_an_earlier_load_list_is_taken_only_when_accepted(api, job):
    api.ok("PATCH", "/calls/1", json={"revision": 1, "cancel_loads": ["FAR"]})
    assert api.refused(409, "PUT", "/plans/1/choice", json={})["code"] == "outdated"
    api.ok("PUT", "/plans/1/choice", json={"accept_outdated": True})
    assert api.refused(409, "GET", "/calls/1/export")["code"] == "outdated"
    api.ok("GET", "/calls/1/export?accept_outdated=true")


def test_the_recommended_and_the_chosen_plan_are_fetched(api, job):
    def fetched(url):
        return api.get(url).headers["baywise-plan-id"]

    assert api.refused(409, "GET", "/calls/1/export")["code"] == "not-chosen"
    api.ok("PUT", "/plans/2/choice", json={})
    assert fetched("/jobs/1/export") == fetched("/calls/1/export?plan=recommended") == "1"
    assert fetched("/jobs/1/export?plan=chosen") == fetched("/calls/1/export") == "2"


@pytest.mark.parametrize(
    ("format", "name", "mark"),
    [
        ("json", "plan-2.json", b'"format_version"'),
        ("baplie", "plan-2-baplie.edi", b"BAPLIE"),
        ("movins", "plan-2-movins.edi", b"MOVINS"),
        ("csv", "plan-2.csv", b"0020104"),
        ("xlsx", "plan-2.xlsx", b"PK"),
        ("pdf", "plan-2.pdf", b"%PDF"),
    ],
)
def test_every_format_is_a_named_file(api, job, format, name, mark):
    file = api.get("/plans/2/export", params={"format": format})
    assert file.headers["content-disposition"].endswith(f'"Two-Bays-at-A-job-1-{name}"')
    assert mark in file.content
    paths = api.app.openapi()["paths"]
    declared = paths["/api/v1/plans/{plan_id}/export"]["get"]["responses"]["200"]["content"]
    assert file.headers["content-type"].partition(";")[0] in declared


def test_the_parties_of_a_message_are_the_call_s_unless_given(api, worker):
    call = CALL.replace(parties=EdiParties(sender="LINE", recipient="QUAY"))
    api.ok("POST", "/calls", json={"call": call.model_dump(mode="json")})
    api.ok("POST", "/calls/1/jobs", json={})
    worker.run_next()
    assert "+LINE+SHIP+" in api.get("/plans/1/export?format=movins&recipient=SHIP").text
    api.refused(422, "GET", "/plans/1/export?format=movins&sender=A%0AB")


def test_the_plans_file_is_what_the_command_line_reads(api, job):
    file = read_plans("plans.json", api.get("/jobs/1/plans-file").content)
    assert [plan.objectives.yard_relocations for plan in file.plans] == [0, 1, 0]
    assert file.call.name == "Two Bays at A"
