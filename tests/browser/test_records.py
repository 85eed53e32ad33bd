"""Keeping vessels, yards and voyages."""

from playwright.sync_api import expect

from baywise.formats import read_file
from baywise.formats.vessel_workbook import write_vessel_workbook
from tests.browser.files import arrival_baplie, drop, upload, yard_list
from tests.browser.server import small_call

CALL = small_call("Records")


def test_an_inferred_vessel_goes_out_to_a_workbook_and_comes_back(page):
    dialog = page.get_by_role("dialog")
    page.goto("/vessels")
    page.get_by_role("button", name="Infer from bay plans").click()
    drop(dialog, arrival_baplie(CALL))
    dialog.get_by_role("button", name="Draft the profile").click()
    expect(page.get_by_text("Estimated:")).to_be_visible()

    with page.expect_download() as saved:
        page.get_by_role("button", name="Workbook").click()
    assert saved.value.suggested_filename.endswith(".xlsx")
    drafted = read_file("ship.xlsx", saved.value.path().read_bytes()).vessel
    typed_in = drafted.replace(name="Surveyed", min_gm_m=0.8, estimated=())
    page.get_by_role("button", name="Replace from a file").click()
    drop(dialog, upload("ship.xlsx", write_vessel_workbook(typed_in)))
    dialog.get_by_role("button", name="Replace the profile").click()

    expect(page.get_by_role("heading", name="Surveyed", exact=True)).to_be_visible()
    expect(page.get_by_role("region", name="Particulars")).to_contain_text("0.80 m")
    expect(page.get_by_text("Estimated:")).to_be_hidden()


def test_a_yard_bay_is_found_and_edited(page, server, refusals):
    dialog = page.get_by_role("dialog")
    box = CALL.to_load[0].id
    page.goto("/yards")
    page.get_by_role("button", name="Add a yard list").click()
    drop(dialog, yard_list(CALL))
    dialog.get_by_role("button", name="Add the yard").click()
    page.get_by_label("Find a box by its number").fill(box.lower())
    tile = page.get_by_role("button", name="boxes")
    expect(tile).to_have_count(1)
    tile.click()

    refusals.add(422)
    dialog.get_by_role("button", name="Add a row").click()
    new_row = dialog.get_by_role("textbox").last
    new_row.fill(f"NEW1, {box}")
    dialog.get_by_role("button", name="Save").click()
    expect(dialog.get_by_role("alert")).to_contain_text(f"{box} appears 2 times")
    new_row.fill("NEW1, NEW2")
    dialog.get_by_role("button", name="Save").click()
    expect(page.get_by_text(f"{len(CALL.yard.positions) + 2} boxes in")).to_be_visible()


def test_a_voyage_is_made_and_a_colleagues_edit_is_not_overwritten(page, server, refusals, audit):
    dialog = page.get_by_role("dialog")
    page.goto("/")
    page.get_by_role("button", name="New voyage").click()
    dialog.get_by_role("textbox", name="Name").fill("Baltic 12")
    dialog.get_by_label("Route").select_option("out_and_back")
    dialog.get_by_label("Ports to add").fill("NLRTM, DEHAM, PLGDN")
    dialog.get_by_label("Ports to add").press("Enter")
    dialog.get_by_role("button", name="Save").click()
    panel = page.get_by_role("region", name="Baltic 12")
    expect(panel).to_contain_text("NLRTM \u203a DEHAM \u203a PLGDN \u203a DEHAM")

    panel.get_by_role("link", name="Baltic 12").click()
    page.get_by_role("button", name="Edit").click()
    (voyage,) = server.get("/voyages", search="Baltic 12")["items"]
    theirs = {"name": "Baltic 13", "ports": voyage["ports"], "revision": voyage["revision"]}
    server.api.put(f"/voyages/{voyage['id']}", json=theirs).raise_for_status()
    refusals.add(409)
    dialog.get_by_role("textbox", name="Name").fill("Baltic 14")
    dialog.get_by_role("button", name="Save").click()
    expect(dialog.get_by_role("alert")).to_be_visible()
    audit()
    dialog.get_by_role("button", name="Cancel").click()
    expect(page.get_by_role("heading", name="Baltic 13")).to_be_visible()

    refusals.add(404)
    page.get_by_role("button", name="Delete").click()
    dialog.get_by_role("button", name="Delete").click()
    expect(page.get_by_role("heading", name="Voyages and calls")).to_be_visible()
    page.goto(f"/voyages/{voyage['id']}")
    expect(page.get_by_role("alert")).to_contain_text("Could not load the voyage")
