"""Late additions and cancellations, the replan that follows, and the history of both searches."""

import re

from playwright.sync_api import expect

from tests.browser.files import LOAD_LIST_HEADER, drop, upload
from tests.browser.server import small_call


def departure(server, plan_id):
    return server.get(f"/plans/{plan_id}/view")["departure"]["stow"]


def test_a_changed_call_is_replanned_with_few_changes(page, server, audit):
    generated = small_call("Late changes")
    call = server.add_call(generated)
    first = server.plan(call, max_plans=3)
    server.api.put(f"/plans/{first['result']['recommended_plan_id']}/choice", json={})
    cancelled = generated.to_load[0].id
    page.goto(f"/calls/{call['id']}?tab=loads&q={cancelled}")
    dialog = page.get_by_role("dialog")

    page.get_by_role("button", name="Paste numbers").click()
    dialog.get_by_label("Container numbers").fill(f"{cancelled.lower()}\nNOSUCHBOX")
    dialog.get_by_role("button", name="Find them").click()
    expect(page.get_by_text("Not in this call: NOSUCHBOX")).to_be_visible()
    page.get_by_role("button", name="Cancel 1 box").click()
    dialog.get_by_role("button", name="Take off").click()
    expect(page.get_by_role("heading", name="79 boxes to load")).to_be_visible()
    page.get_by_role("button", name="Add a box").click()
    dialog.get_by_label("Container number").fill("late 000001-0")
    dialog.get_by_label("Gross weight").press_sequentially("12,5")
    dialog.get_by_role("button", name="Review").click()
    dialog.get_by_role("button", name="Add", exact=True).click()
    expect(page.get_by_role("heading", name="80 boxes to load")).to_be_visible()
    expect(dialog).to_be_hidden()
    page.get_by_role("button", name="Apply late files").click()
    drop(dialog, upload("late.csv", f"{LOAD_LIST_HEADER}\nCSQU3054383,40HC,9000,DEHAM,NLRTM"))
    expect(dialog.get_by_role("row", name="Added CSQU3054383")).to_be_visible()
    audit()
    dialog.get_by_role("button", name="Apply to the call").click()
    expect(page.get_by_role("heading", name="81 boxes to load")).to_be_visible()
    (typed,) = server.get(f"/calls/{call['id']}/containers", search="LATE")["items"]
    assert typed["weight_kg"] == 12_500
    audit()

    page.get_by_role("button", name="Replan with the fewest changes").click()
    expect(page.get_by_role("table", name="Changes of each plan")).to_be_visible()
    second = server.get(f"/jobs/{page.url.rpartition('/')[2]}")
    plan_ids = [job["result"]["recommended_plan_id"] for job in (first, second)]
    before, after = (departure(server, plan_id) for plan_id in plan_ids)
    assert after.keys() ^ before.keys() == {cancelled, "LATE0000010", "CSQU3054383"}
    assert sum(before.get(box, slot) != slot for box, slot in after.items()) <= 8

    page.get_by_role("link", name="Late changes").click()
    expect(page.get_by_role("link", name="Choose a new plan")).to_be_visible()

    page.get_by_role("link", name="History").click()
    page.get_by_label("Call, vessel or person").fill("late ch")
    expect(page.get_by_role("heading", name="2 searches")).to_be_visible()
    for job in (first, second):
        page.get_by_label(f"Compare search {job['id']}", exact=True).check()
    page.get_by_role("button", name="Compare").click()
    expect(page).to_have_url(re.compile(rf"/compare\?a={plan_ids[0]}&b={plan_ids[1]}"))
    page.go_back()
    expect(page.get_by_role("heading", name="2 searches")).to_be_visible()


def test_a_search_outlives_its_call_and_can_be_run_again(page, server):
    call = server.add_call(small_call("Short-lived", loads=10))
    job = server.plan(call, max_plans=2)
    page.goto(f"/calls/{call['id']}")
    page.get_by_role("button", name="Delete").click()
    page.get_by_role("dialog").get_by_role("button", name="Delete").click()
    expect(page.get_by_role("heading", name="Voyages and calls")).to_be_visible()

    page.get_by_role("link", name="History").click()
    row = page.get_by_role("row", name="Short-lived (deleted)")
    row.get_by_role("button", name="Run again").click()
    page.get_by_role("button", name="Start", exact=True).click()
    expect(page.get_by_role("heading", name=f"Search {job['id'] + 1}")).to_be_visible()
    expect(page.get_by_role("table", name="Plans")).to_be_visible()
