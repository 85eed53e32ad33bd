from playwright.sync_api import expect

from tests.browser.known_plan import button, cell, expect_in, known_job, known_plan, open_plan


def test_a_stack_is_moved_and_locked_as_one_and_undo_reaches_the_calls_locks(server, page):
    locks = f"/calls/{known_job(server)['call_id']}/locks"
    open_plan(page, known_plan(server), "bay=2")
    cell(page, "0020102").click()
    button(page, "Select its stack").click()
    expect(page.get_by_role("heading", name="2 boxes selected")).to_be_visible()
    with page.expect_response(lambda answer: answer.request.method == "POST"):
        button(page, "Lock").click()
    assert server.get(locks)["containers"] == {"DRYU0000001": "0020102", "DRYU0000002": "0020104"}
    with page.expect_response(lambda answer: answer.request.method == "POST"):
        button(page, "Undo").click()
    assert server.get(locks)["containers"] == {}

    button(page, "Move or swap").click()
    button(page, "Bay 06").click()
    cell(page, "0060284").click()
    expect_in(page, "0060282", "DRYU0000001")
    expect_in(page, "0060284", "DRYU0000002")
    button(page, "Undo").click()
    expect(button(page, "Choose this plan")).to_be_visible()


def test_a_baplie_is_looked_at_and_a_port_is_painted_on_its_bay(server, page, audit):
    plan = known_plan(server)
    baplie = server.api.get(f"/plans/{plan['id']}/export", params={"format": "baplie"}).content
    page.goto("/")
    dropped = {"name": "ship.edi", "mimeType": "text/plain", "buffer": baplie}
    page.locator("input[type=file]").set_input_files(dropped)
    page.get_by_label("Find a box or a slot").fill("dangerous")
    page.keyboard.press("Enter")
    expect_in(page, "0060102", "DANG0000001")
    audit()

    call = server.get(f"/plans/{plan['id']}/export", format="json")["call"]
    call_id = server.post("/calls", {"call": call | {"name": "Painted"}})["id"]
    page.goto(f"/calls/{call_id}/instructions")
    page.get_by_role("toolbar").get_by_role("button", name="C 6 TEU").click()
    page.locator("[data-bay='6']").last.get_by_text("06", exact=True).click()
    expect(page.get_by_text("There is room for each")).to_be_visible()
    button(page, "Save").click()
    expect(page.get_by_role("link", name="Back to the call")).to_be_visible()
    [item] = server.get(f"/calls/{call_id}/instructions")["items"]
    assert item["instruction"]["cargo"]["discharge_port"] == ["C"]
    assert (item["instruction"]["rule"], item["instruction"]["place"]["bays"]) == ("only", "6")
