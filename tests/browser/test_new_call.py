"""From a planner's files to a call, and on to a chosen plan."""

from playwright.sync_api import expect

from baywise.formats import read_file
from tests.browser.files import arrival_baplie, drop, load_list, upload, yard_list
from tests.browser.server import PORTS, SEARCH_PATIENCE_S, small_call

CALL = small_call("From files")


def stored_call(page, server):
    expect(page.get_by_role("button", name="Start the search")).to_be_visible()
    return server.get(f"/calls/{page.url.rpartition('/')[2]}")


def test_from_upload_to_a_chosen_plan(page, server, audit):
    page.goto("/")
    drop(page, yard_list(CALL), upload("loads.csv", load_list(CALL)), arrival_baplie(CALL))
    expect(page.get_by_role("region", name="loads.csv")).to_contain_text("80 boxes")
    expect(page.get_by_role("region", name="The call")).to_contain_text("Estimated profile")
    page.get_by_role("button", name="Save and set the limits").click()
    call = stored_call(page, server)

    page.get_by_label("Least GM").fill("0.4")
    page.get_by_label("Search for").fill("600")
    audit()
    page.get_by_role("button", name="Start the search").click()
    growing = page.get_by_role("region", name="Best so far")
    expect(growing).to_be_visible(timeout=SEARCH_PATIENCE_S * 1000)
    expect(growing).not_to_contain_text("Not yet seaworthy")
    page.get_by_role("button", name="Stop and keep these plans").click()

    expect(page.get_by_role("region", name="Trade-offs")).to_contain_text("Limit ≥ 0.40 m")
    expect(page.get_by_role("columnheader", name="GM")).to_contain_text("est.")
    page.get_by_role("button", name="Choose", exact=True).click()
    page.get_by_label("Your name").fill("Night shift")
    page.get_by_label("Note").fill("<b>Agreed</b> with the mate")
    page.get_by_role("button", name="Choose this plan").click()
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("chosen by Night shift")
    expect(dialog).to_contain_text("<b>Agreed</b> with the mate")

    with page.expect_download() as saved:
        dialog.get_by_role("button", name="BAPLIE 2.2").click()
    departure = read_file("departure.edi", saved.value.path().read_bytes())
    assert set(departure.slots) == {box for box, port in CALL.leaves_at.items() if port}
    call = server.get(f"/calls/{call['id']}")
    assert (call["state"], call["limits"]["min_gm_m"]) == ("chosen", 0.4)


def test_columns_aliases_and_port_order_are_mended_before_anything_is_stored(page, server, audit):
    calls_before = server.get("/calls")["total"]
    first = CALL.to_load[0]
    odd = load_list(CALL, header="Container,Size,Xq1,POD,POL").replace(",FIHEL,", ",HELSINKI,")
    wrong_digit = first.id[:-1] + str((int(first.id[-1]) + 1) % 10)
    page.goto("/calls/new")
    drop(page, arrival_baplie(CALL), upload("odd.csv", odd.replace(first.id, wrong_digit)))

    card = page.get_by_role("region", name="odd.csv")
    save = page.get_by_role("button", name="Save and set the limits")
    expect(card).to_contain_text("Pick the column for: Gross weight")
    expect(save).to_be_disabled()
    audit()
    card.get_by_label("Read Xq1 as").select_option("Gross weight")
    expect(card.get_by_role("row", name="check digit")).to_contain_text("row 2")

    ports = page.get_by_role("table", name="Port order").get_by_role("rowheader")
    expect(ports).to_have_count(5)
    page.get_by_label("Other name", exact=True).first.fill("HELSINKI")
    page.get_by_label("The port that it means").select_option("FIHEL")
    page.get_by_role("button", name="Add alias").click()
    expect(ports).to_have_count(4)
    here, second, third, last = ports.all_inner_texts()
    page.get_by_role("button", name=f"Call at {third} earlier").click()
    assert server.get("/calls")["total"] == calls_before

    save.click()
    call = stored_call(page, server)
    assert call["ports"] == [here, third, second, last]
    assert (here, call["to_load"]) == (PORTS[0], 80)


def test_a_cut_off_file_is_named_and_can_be_dropped_again(page):
    whole = arrival_baplie(CALL)
    page.goto("/calls/new")
    drop(page, upload("arrival.edi", whole["buffer"][:3000]), upload("loads.csv", load_list(CALL)))
    card = page.get_by_role("region", name="arrival.edi")
    save = page.get_by_role("button", name="Save and set the limits")
    expect(card.get_by_role("alert")).to_contain_text("cut off")
    expect(save).to_be_disabled()

    drop(page, whole)
    expect(card).to_contain_text(f"{len(CALL.arrival)} boxes")
    expect(save).to_be_enabled()
