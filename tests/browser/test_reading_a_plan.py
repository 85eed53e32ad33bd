import re

from playwright.sync_api import expect

from tests.browser.known_plan import (
    button,
    cell,
    edit,
    expect_in,
    known_plan,
    open_plan,
    pick,
)


def test_a_bay_is_read_from_aft_and_its_address_brings_the_same_view_back(server, page):
    open_plan(page, known_plan(server), "bay=2")
    port, starboard, deck = (
        cell(page, s).bounding_box() for s in ("0020202", "0020102", "0020282")
    )
    assert port["x"] < starboard["x"]
    assert deck["y"] < page.locator("[data-hatch-cover]").bounding_box()["y"] < port["y"]
    cell(page, "0020104").click()
    details = page.get_by_role("tabpanel", name="Box")
    expect(details).to_contain_text("40 ft dry, 12.0 t, for B")
    expect(details).to_contain_text("32.0 of 55.0 t")

    page.keyboard.press("/")
    page.keyboard.type("twen 0000002")
    page.keyboard.press("Enter")
    expect(details).to_contain_text("07 02 02")
    pick(page, "07 aft")
    pick(page, "Type")
    button(page, "Dangerous 1").click()
    expect(page).to_have_url(re.compile("marked=dangerous"))

    page.reload()
    expect_in(page, "0070202", "TWEN0000002")
    expect(details).to_contain_text("TWEN0000002")
    expect(button(page, "20 ft dry 2")).to_be_visible()
    expect(page.locator("[data-box]:not([data-faded])")).to_have_attribute(
        "data-box", "DANG0000001"
    )

    page.get_by_label("Find a box or a slot").fill("IMPU")
    page.get_by_role("option", name="IMPU0000001 discharged").click()
    expect(page.get_by_role("radio", name="Arrival")).to_be_checked()
    expect_in(page, "0070182", "IMPU0000001")


def test_a_violation_leads_to_its_slot_and_stability_shows_the_servers_figures(server, page):
    plan = edit(server, known_plan(server)["id"], {"REEF0000001": "0060104"})
    open_plan(page, plan, "bay=2")
    button(page, "Not seaworthy: 1 violation").click()
    violations = page.get_by_role("list", name="Violations")
    violations.get_by_role("button", name="running reefer with no plug").click()
    expect(page.locator("[data-highlight=cursor]")).to_have_attribute("data-slot", "0060104")
    expect(page.locator("[data-highlight=alarm]")).to_have_attribute("data-slot", "0060104")

    page.get_by_role("tab", name="Stability").click()
    gm_m = plan["objectives"]["gm_m"]
    expect(page.get_by_role("row", name=re.compile("^GM"))).to_contain_text(f"{gm_m:.2f} m")
    expect(page.get_by_role("row", name=re.compile("^Cargo"))).to_contain_text("30 t92 t")
    expect(page.get_by_role("img", name="Bending moment along the ship")).to_be_visible()
    expect(page.get_by_text("approved loading computer has the last word")).to_be_visible()


def test_the_crane_timeline_opens_the_player_which_steps_through_yard_and_ship(server, page, audit):
    plan = known_plan(server)
    moves = server.get(f"/plans/{plan['id']}/moves")["moves"]
    open_plan(page, plan, "tab=cranes")
    expect(page.locator("[data-work='06']")).to_contain_text("1 discharge, 0 restow moves, 3 loads")
    expect(page.get_by_role("region", name="Heel while loading")).to_contain_text(
        f"{plan['worst_loading_heel_deg']:.2f}°"
    )
    audit()
    page.locator("[data-crane]", has_text="lands 1 box").click()
    said = page.get_by_role("region", name="Ship").get_by_role("status")
    expect(said).to_contain_text("discharge IMPU0000001 from 06 01 82")

    button(page, "Go to arrival").click()
    page.get_by_label("Moves to stop at").select_option("Yard relocations")
    button(page, "Next move").click()
    expect(said).to_contain_text("relocate OTHER to yard row 2")
    page.get_by_label("Moves to stop at").select_option("All moves")
    expect(page.locator("[data-yard-box]")).to_have_count(2)
    button(page, "Next move").click()
    expect(page.locator("[data-yard-box]")).to_have_attribute("data-yard-box", "OTHER")
    expect_in(page, "0020102", "DRYU0000001")

    button(page, "Play").click()
    expect(page.get_by_text(f"{len(moves)} of {len(moves)} moves")).to_be_visible()
    expect(button(page, "Play")).to_be_visible()


def test_two_plans_are_compared_slot_by_slot_also_across_jobs(server, planned, page):
    original = known_plan(server)
    swapped = edit(server, original["id"], {"DRYU0000001": "0060102", "DANG0000001": "0020102"})
    open_plan(page, swapped)
    button(page, "Compare").click()
    page.get_by_role("menuitem", name="the original").click()
    expect(page.get_by_text("2 slots differ, in 2 bays")).to_be_visible()

    left, right = (page.get_by_role("region", name=f"Plan {side}") for side in "AB")
    left.get_by_role("button", name="Bay 06").click()
    for side, box_id in ((left, "DANG0000001"), (right, "DRYU0000001")):
        expect(side.locator("[data-box]:not([data-faded])")).to_have_attribute("data-box", box_id)
    cell(left, "0060102").click()
    expect(page.get_by_role("region", name="Selected slot")).to_contain_text(
        "In B it is in 02 01 02"
    )
    page.get_by_label("What counts as a difference").select_option("port")
    expect(page.get_by_text("No slot differs")).to_be_visible()

    page.get_by_label("Job of plan B").select_option(str(planned["id"]))
    expect(page.get_by_text("Different ships")).to_be_visible()
    expect(page).to_have_url(re.compile(f"b={planned['result']['recommended_plan_id']}"))
