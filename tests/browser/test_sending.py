"""Downloading a plan that replaces another, or that is outdated."""

from playwright.sync_api import expect

from tests.browser.server import small_call


def test_the_page_asks_before_it_downloads_a_replacement_or_an_outdated_plan(page, server, audit):
    def export(label):
        page.get_by_role("button", name="Export").click()
        page.get_by_role("menuitem", name=label).click()

    def confirmed(button):
        with page.expect_download() as saved:
            dialog.get_by_role("button", name=button).click()
        return saved.value.path().read_text(encoding="utf-8")

    call = server.add_call(small_call("Sent twice", loads=10))
    first, second = (server.plan(call, max_plans=1)["result"]["recommended_plan_id"] for _ in "12")
    sent = server.api.get(f"/plans/{first}/export?format=movins").headers["baywise-message"]
    page.goto(f"/plans/{second}")
    dialog = page.get_by_role("dialog")
    export("MOVINS")
    expect(dialog).to_contain_text("as a replacement")
    assert f"RFF+ACW:{sent}" in confirmed("Download")

    edit = {"revision": call["revision"], "change_limits": {"min_gm_m": 50}}
    server.api.patch(f"/calls/{call['id']}", json=edit).raise_for_status()
    export("CSV")
    expect(dialog).to_contain_text("Outdated. This plan breaks a limit")
    audit()
    assert "OUTDATED" in confirmed("Download it all the same")
