import re

from playwright.sync_api import expect

from tests.browser.known_plan import (
    STOW,
    button,
    cell,
    edit,
    expect_in,
    known_plan,
    open_plan,
    stow_of,
)

SAILING = {box_id: slot for box_id, slot in STOW.items() if slot}


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def save(page):
    page.get_by_role("dialog").get_by_role("button", name="Save plan").click()
    expect(page.get_by_role("dialog")).to_be_hidden()


def id_in_address(page):
    return int(re.search(r"/(\d+)(\?|$)", page.url)[1])


def test_a_box_is_dragged_to_another_bay_checked_at_once_and_saved_beside_the_original(
    server, page
):
    original = known_plan(server)
    open_plan(page, original, "bay=2")
    cell(page, "0020282").hover()
    page.mouse.down()
    button(page, "Bay 06").hover()
    cell(page, "0060104").hover()
    page.mouse.up()
    expect_in(page, "0060104", "REEF0000001")
    expect(button(page, "Not seaworthy: 1 violation")).to_be_visible()
    expect(page.get_by_label("Figures at departure")).to_contain_text("better")
    expect(button(page, "Choose this plan")).to_be_hidden()

    button(page, "Undo").click()
    expect(button(page, "Seaworthy")).to_be_visible()
    expect(cell(page, "0060104").locator("[data-box]")).to_have_count(0)
    button(page, "Redo").click()
    expect_in(page, "0060104", "REEF0000001")

    colleagues = edit(server, original["id"], {"LATE0000001": "0060104"})
    button(page, "Save as new plan").click()
    expect(page.get_by_role("dialog")).to_contain_text(f"Plan {colleagues['number']}, by")
    save(page)
    assert stow_of(server, id_in_address(page)) == SAILING | {"REEF0000001": "0060104"}
    assert stow_of(server, colleagues["id"]) == SAILING | {"LATE0000001": "0060104"}
    assert stow_of(server, original["id"]) == SAILING


def test_boxes_are_swapped_and_placed_from_the_keyboard(server, page):
    open_plan(page, known_plan(server), "box=DRYU0000001")
    page.get_by_role("application").focus()
    press(page, "Enter", "PageDown", "ArrowLeft", "Enter")
    expect(page.get_by_text("Swapped DRYU0000001 with TWEN0000001 and TWEN0000002")).to_be_visible()

    button(page, "1 left behind").press("Enter")
    expect(page.get_by_role("list", name="Left behind")).to_contain_text("left it ashore")
    button(page, "Place LATE0000001").press("Enter")
    press(page, "ArrowUp", "Enter")
    expect_in(page, "0060204", "LATE0000001")
    expect(page.get_by_text("Every box on the load list has a slot")).to_be_visible()

    press(page, "Control+s")
    save(page)
    assert stow_of(server, id_in_address(page)) == SAILING | {
        "DRYU0000001": "0060202",
        "TWEN0000001": "0010102",
        "TWEN0000002": "0030102",
        "LATE0000001": "0060204",
    }


def test_unsaved_edits_outlast_a_failed_check_a_reload_and_a_stray_click(server, page, refusals):
    refusals.add(409)
    open_plan(page, known_plan(server), "box=DRYU0000002")
    page.route("**/preview*", lambda route: route.fulfill(status=409, json={"detail": "Not now"}))
    page.get_by_label("Move to slot").fill("06 01 04")
    press(page, "Enter")
    expect(button(page, "Not checked")).to_be_visible()
    expect(button(page, "Seaworthy")).to_be_hidden()
    page.unroute("**/preview*")

    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    expect(page).to_have_url(re.compile("bay=6"))
    page.reload()
    assert asked == ["beforeunload"]
    expect_in(page, "0060104", "DRYU0000002")

    page.get_by_role("link", name="History").click()
    button(page, "Stay").click()
    expect(page.get_by_text("1 box moved, not saved")).to_be_visible()
    page.get_by_role("link", name="History").click()
    button(page, "Discard and leave").click()
    expect(page.get_by_role("heading", name="History")).to_be_visible()
    page.go_back()
    expect(button(page, "Choose this plan")).to_be_visible()


def test_the_rest_is_optimised_around_locks_and_a_blocked_slot(server, page):
    open_plan(page, known_plan(server, "Locked call"), "bay=2")
    button(page, "Lock bay 02").click()
    cell(page, "0020104").drag_to(cell(page, "0020182"))
    expect(page.get_by_text("Bay 02 is locked. Unlock it first.")).to_be_visible()
    button(page, "Bay 06").click()
    cell(page, "0060102").click()
    press(page, "l", "ArrowUp", "b")

    button(page, "Optimise the rest").click()
    expect(page.get_by_role("dialog")).to_contain_text(
        "1 locked box, 1 locked bay and 1 blocked slot"
    )
    page.get_by_label("Search time").fill("1")
    button(page, "Start search").click()
    expect(page).to_have_url(re.compile("/jobs/"))
    expect(page.get_by_text("Recommended").first).to_be_visible()

    job = server.get(f"/jobs/{id_in_address(page)}")
    stow = stow_of(server, job["result"]["recommended_plan_id"])
    in_bay_02 = {box_id: slot for box_id, slot in stow.items() if int(slot[:3]) <= 3}
    assert in_bay_02 == {box_id: slot for box_id, slot in SAILING.items() if slot[:3] == "002"}
    assert stow["DANG0000001"] == "0060102"
    assert "LATE0000001" in stow
    locks = f"/calls/{job['call_id']}/locks"
    assert server.get(locks)["containers"] == {"DANG0000001": "0060102"}
    assert not {"0050104", "0060104", "0070104"} & set(stow.values())
