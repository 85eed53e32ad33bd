"""A list as an agent keeps it is mended on the page, and the next one reads at once."""

from playwright.sync_api import expect

from tests.browser.files import arrival_baplie, drop, upload
from tests.browser.server import small_call

CALL = small_call("Mended list")
HEADER = "Container,Size,Weight (kg),POD,Aine"


def agent_list(*, weights=(), classes=()):
    weights, classes = dict(weights), dict(classes)
    rows = (
        f"{box.id},{box.length_ft}DV,{weights.get(row, 9000)},{box.discharge_port},"
        + classes.get(row, "")
        for row, box in enumerate(CALL.to_load[:12], start=2)
    )
    return upload("agent.csv", "\n".join([HEADER, *rows]))


def test_odd_rows_are_mended_or_dropped_and_answers_are_remembered(page, server, audit):
    page.goto("/calls/new")
    drop(page, arrival_baplie(CALL), agent_list(weights={3: "#REF!", 9: ""}, classes={11: "3"}))
    card = page.get_by_role("region", name="agent.csv")
    expect(card.get_by_role("alert")).to_contain_text("answer 1 question and mend or drop 2 rows")
    audit()

    card.get_by_label("Read E11 as").select_option("IMDG classes")
    card.get_by_label("Cell C3").fill("12000")
    card.get_by_label("Cell C3").press("Enter")
    card.get_by_role("button", name="Drop row 9").click()
    expect(card).to_contain_text("13 rows: 11 of boxes, 1 of titles and headers, 1 set aside")
    expect(card).to_contain_text("11 boxes · 102 t")
    page.get_by_role("button", name="Save and set the limits").click()
    expect(page.get_by_role("button", name="Start the search")).to_be_visible()
    assert server.get(f"/calls/{page.url.rpartition('/')[2]}")["to_load"] == 11

    page.goto("/calls/new")
    drop(page, agent_list(classes={5: "8"}))
    expect(card).to_contain_text("12 boxes")
    expect(card.get_by_label("Read Aine as")).to_have_value("imdg_class")
    card.get_by_role("button", name="Forget them").click()
    expect(card.get_by_role("alert")).to_contain_text("answer 1 question")
