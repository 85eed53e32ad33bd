"""Planning a whole voyage, and what a change at one call does to the calls after it."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.server import PORTS, small_call

FORECAST = b"port,type,weight (t),count\nFIHEL,40HC,14,25\nNLRTM,20DV,18,15\n"


@pytest.fixture
def voyage(server, request):
    made = server.post("/voyages", {"name": request.node.name[-40:], "ports": PORTS})
    call = server.add_call(small_call("First call", loads=40), voyage_id=made["id"])
    return made | {"first_call": call}


def rows(page):
    return page.get_by_role("table", name="Calls of the route").locator("tbody tr")


def test_a_voyage_is_planned_from_forecasts_and_read_port_by_port(page, audit, voyage):
    page.goto(f"/voyages/{voyage['id']}")
    page.get_by_role("link", name="Route and forecasts").click()
    page.get_by_role("button", name="Add a call with a forecast").click()
    page.get_by_label("Weight of line 1").fill("12")
    page.get_by_label("Boxes of line 1").fill("30")
    audit()
    page.get_by_role("button", name="Add", exact=True).click()
    expect(rows(page)).to_have_count(2)
    page.get_by_role("button", name="Add a call with a forecast").click()
    file = {"name": "f.csv", "mimeType": "text/csv", "buffer": FORECAST}
    page.get_by_label("Forecast file").set_input_files(file)
    expect(page.get_by_role("dialog").get_by_text("40 boxes")).to_be_visible()
    page.get_by_role("button", name="Add", exact=True).click()
    expect(rows(page).nth(2)).to_contain_text("Forecast")

    page.get_by_role("button", name="Plan the voyage").click()
    page.get_by_label("Search time for all calls").fill("1")
    page.get_by_role("button", name="Start").click()
    totals = page.get_by_role("region", name="Over the route")
    expect(totals).to_contain_text("3 of 3", timeout=300_000)
    expect(page.get_by_role("img", name=re.compile("The ship leaving"))).to_have_count(3)
    expect(page.get_by_text("Every box has a slot, on every leg")).to_be_visible()
    audit()
    rows(page).first.click()
    page.get_by_role("button", name="Next call").click()
    expect(page.get_by_role("heading", name="Call 2 of 3: DEHAM")).to_be_visible()
    expect(page.get_by_text("Forecast, not real cargo: 30 boxes on board")).to_be_visible()

    page.get_by_role("button", name="Choose all these plans").click()
    page.get_by_role("button", name="Choose them").click()
    expect(rows(page).get_by_text("Chosen")).to_have_count(3)


def test_another_choice_at_the_first_call_marks_the_later_plans_stale(page, server, voyage):
    url = f"/voyages/{voyage['id']}"
    line = {"discharge_port": "FIHEL", "type": "40HC", "weight_t": 14, "count": 20}
    server.post(f"{url}/calls", {"forecast": [line]})
    job = server.finished(server.post(f"{url}/jobs", {"settings": {"generations": 1}}))
    server.api.put(f"/jobs/{job['id']}/choices", json={}).raise_for_status()
    other = server.plan(voyage["first_call"], max_plans=1)["result"]["recommended_plan_id"]

    page.goto(f"/plans/{other}")
    page.get_by_role("button", name="Choose this plan").click()
    page.get_by_role("dialog").get_by_role("button", name="Choose this plan").click()
    expect(page.get_by_role("dialog").get_by_text(re.compile("BAPLIE")).first).to_be_visible()

    page.goto(f"{url}/route?call=2")
    expect(page.get_by_text("Stale at DEHAM")).to_be_visible()
    expect(rows(page).nth(0)).not_to_contain_text("Stale")
    expect(rows(page).nth(1)).to_contain_text("Stale")
    expect(page.get_by_role("link", name="Bay plans")).to_be_visible()
    page.get_by_role("button", name="Plan again from there").click()
    expect(page.get_by_label("From the call")).to_have_value("1")
