"""A revised BAPLIE or MOVINS replaces the one that was sent before."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest

ORIGINAL, REPLACEMENT = "9", "5"


def fetched(api, plan_id, format="movins", **query):
    """The message's reference, its function, and the reference that it replaces."""
    file = api.get(f"/plans/{plan_id}/export", params={"format": format, **query})
    reference, function = re.search(r"BGM\+[^+]*\+(\w+)\+(\d)", file.text).groups()
    assert file.headers["baywise-message"] == reference
    replaced = re.search(r"RFF\+ACW:(\w+)", file.text)
    return reference, function, replaced and replaced[1]


@pytest.mark.parametrize("format", ["movins", "baplie"])
def test_another_plan_replaces_the_last_and_the_same_plan_repeats_it(api, job, format):
    first, second = fetched(api, 1, format), fetched(api, 2, format)
    assert first[1:] == (ORIGINAL, None) and second[1:] == (REPLACEMENT, first[0])
    assert fetched(api, 2, format) == second
    assert fetched(api, 1, format)[1:] == (REPLACEMENT, second[0])
    sent = api.ok("GET", "/calls/1/messages")["items"]
    assert [each["plan_id"] for each in sent] == [1, 2, 1]
    assert len({each["reference"] for each in sent}) == 3


def test_each_format_and_recipient_gets_an_original_first(api, job):
    fetched(api, 1)
    assert fetched(api, 2, "baplie")[1] == fetched(api, 2, recipient="SHIP")[1] == ORIGINAL


def test_a_look_at_a_superseded_plan_does_not_displace_its_successor(api, job):
    api.ok("PUT", "/plans/1/choice", json={})
    first = fetched(api, 1)
    api.ok("PUT", "/plans/2/choice", json={"replaces_plan_id": 1})
    second = fetched(api, 2)
    assert (fetched(api, 1), fetched(api, 2)) == (first, second)


def test_an_outdated_plan_joins_the_series_only_when_it_is_accepted(api, job):
    sent = fetched(api, 2)
    api.ok("PATCH", "/calls/1", json={"revision": 1, "cancel_loads": ["FAR"]})
    assert fetched(api, 1)[1] == ORIGINAL and api.ok("GET", "/calls/1/messages")["total"] == 1
    assert f"RFF+ACW:{sent[0]}" in api.get("/jobs/1/export?format=movins&accept_outdated=1").text


def test_a_message_that_never_left_need_not_be_replaced(api, job):
    fetched(api, 1, record=False)
    assert fetched(api, 2)[1] == ORIGINAL
    assert fetched(api, 3)[1] == REPLACEMENT
    original = fetched(api, 3, as_original=True)
    assert original[1] == ORIGINAL and fetched(api, 3) == original


def test_racing_requests_get_one_message(api, job):
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(lambda _: fetched(api, 1), range(4)))) == 1
