"""Exploring the plans of a finished search."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.server import small_call

NO_WEBGL = """
const getContext = HTMLCanvasElement.prototype.getContext;
HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
  return kind.includes("webgl") ? null : getContext.call(this, kind, ...rest);
};
"""


@pytest.fixture
def plans(server, planned):
    return server.get(f"/jobs/{planned['id']}/plans", limit=1000)["items"]


def expect_listed(page, plans):
    labels = page.get_by_role("table", name="Plans").locator("tbody label")
    expect(labels).to_have_text([str(plan["number"]) for plan in plans])


def gm(plan):
    return plan["objectives"]["gm_m"]


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    page.mouse.up()


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_a_brush_filters_table_and_scatter_also_after_its_axis_is_moved(page, planned, plans):
    page.goto(f"/jobs/{planned['id']}")
    expect(page.locator("[data-brushable]")).to_be_visible()
    gm_axis, trim_axis = (page.locator(".y-axis", has_text=name) for name in ("GM", "Trim"))
    x, y = centre(trim_axis.locator(".axis-title"))
    drag(page, centre(gm_axis.locator(".axis-title")), (x + 40, y))
    page.wait_for_function(
        "([title, x]) => Math.abs(title.getBoundingClientRect().x - x) < 20",
        arg=[gm_axis.locator(".axis-title").element_handle(), x],
    )

    x, middle = centre(gm_axis.locator(".axis-brush .background"))
    drag(page, (x, middle), (x, y))
    expect(page).to_have_url(re.compile(r"\?gm=[\d.]+$"))
    least, most = map(float, page.url.partition("gm=")[2].split(".."))
    kept = [plan for plan in plans if least <= gm(plan) <= most]
    assert max(plans, key=gm) in kept
    assert min(plans, key=gm) not in kept
    expect_listed(page, kept)
    expect(page.locator("circle[data-state=filtered]")).to_have_count(
        sum(plan not in kept for plan in plans[1:])
    )

    page.get_by_role("button", name="Clear filters").click()
    expect_listed(page, plans)
    page.get_by_role("switch", name="Time in port").check()
    expect(page.locator(".y-axis")).to_have_count(7)


def test_plans_are_named_ranked_and_filtered_from_the_keyboard_without_webgl(page, planned, plans):
    page.add_init_script(NO_WEBGL)
    page.goto(f"/jobs/{planned['id']}")
    expect(page.get_by_role("region", name="Trade-offs")).to_contain_text("needs WebGL")
    stable = next(plan for plan in plans if "most_stable" in plan["names"])
    page.get_by_role("button", name="Most stable").press("Enter")
    expect(page.get_by_role("radio", name=f"Plan {stable['number']}", exact=True)).to_be_checked()

    page.get_by_role("radio", name="Plan 1", exact=True).press("ArrowDown")
    expect(page).to_have_url(re.compile(f"plan={plans[1]['id']}"))
    page.reload()
    expect(page.get_by_role("region", name="Plan 2")).to_contain_text(plans[1]["sets_apart"])

    page.get_by_role("switch", name="Rank by what matters").press("Space")
    for slider in page.get_by_role("slider").all()[1:]:
        slider.press("Home")
    first_row = page.get_by_role("table", name="Plans").locator("tbody tr").first
    expect(first_row).to_contain_text(f"{max(map(gm, plans)):.2f} m")

    page.get_by_role("button", name="Yard relocations").press("Enter")
    median = sorted(map(gm, plans))[len(plans) // 2]
    page.get_by_role("button", name="Filter", exact=True).press("Enter")
    page.get_by_label("GM, at least").fill(str(median))
    kept = [plan for plan in plans if gm(plan) >= median]
    expect_listed(page, sorted(kept, key=lambda plan: plan["objectives"]["yard_relocations"]))


def test_the_first_compile_is_explained(page, planned):
    compiling = {
        "status": "running",
        "result": None,
        "progress": {"phase": "compiling", "front": []},
    }
    page.route(
        f"**/api/v1/jobs/{planned['id']}", lambda route: route.fulfill(json=planned | compiling)
    )
    page.goto(f"/jobs/{planned['id']}")
    expect(page.get_by_role("region", name="Preparing the optimiser")).to_contain_text("done once")
    expect(page.get_by_role("button", name="Cancel the search")).to_be_enabled()


def test_an_unsafe_plan_is_never_offered_as_safe(page, server, audit):
    call = server.add_call(small_call("Too tender", loads=10))
    job = server.plan(call, max_plans=2, limits={"min_gm_m": 50, "ballast": False})
    page.add_init_script(NO_WEBGL)
    page.goto(f"/jobs/{job['id']}")
    expect(page.get_by_text("The search found no seaworthy plan")).to_be_visible()
    selected = page.get_by_role("region", name="Plan 1")
    expect(selected).to_contain_text("violation")
    expect(selected).not_to_contain_text(re.compile("Recommended|Within all limits"))
    selected.get_by_role("button", name="Export").click()
    expect(page.get_by_role("menu")).to_contain_text("Not safe to load")
    audit()
    page.keyboard.press("Escape")

    selected.get_by_role("button", name="Choose").click()
    choose = page.get_by_role("button", name="Choose this plan")
    expect(choose).to_be_disabled()
    page.get_by_label("choose the plan all the same").check()
    choose.click()
    expect(page.get_by_role("dialog")).to_contain_text("in spite of its violations")
    page.get_by_role("button", name="Withdraw the choice").click()
    expect(choose).to_be_disabled()
    assert server.get(f"/calls/{call['id']}")["choice"] is None
