"""Typing a ship's own limits on its page."""

from playwright.sync_api import expect

from baywise.model import Lashing, Mast, Vessel
from tests.small_ship import small_ship


def test_a_ships_limits_are_typed_on_its_page(server, page):
    vessel_id = server.post("/vessels", small_ship().model_dump(mode="json"))["id"]
    dialog = page.get_by_role("dialog")

    def typed(button, entries):
        page.get_by_role("button", name=button).click()
        for label, text in entries.items():
            dialog.get_by_label(label).fill(text)
        dialog.get_by_role("button", name="Save").click()
        expect(dialog).to_have_count(0)

    page.goto(f"/vessels/{vessel_id}?tab=parts")
    typed("Give the lashing", {"corner-post": "942"})
    expect(page.get_by_role("region", name="Lashing")).to_contain_text("942")
    typed("Give the mast", {"Position": "-5", "Top": "31.5"})
    expect(page.get_by_role("region", name="Mast")).to_contain_text("31.5")
    page.get_by_role("tab", name="Bays").click()
    typed("Change the limits", {"in the hold, Bay 02": "3 1.4s", "(tiers), Bay 06": "0"})
    expect(page.get_by_role("cell", name="3 1.4S")).to_be_visible()
    page.get_by_role("tab", name="Hydrostatics").click()
    kn_m = {
        f"KN {angle}° (m), Displacement (t) {row}": str(angle / 10)
        for angle in (10, 20, 30, 40)
        for row in ("1,000", "2,000")
    }
    typed("Change the limits", {"Angles": "10 20 30 40", **kn_m})

    saved = Vessel(**server.get(f"/vessels/{vessel_id}")["profile"])
    assert (saved.lashing, saved.mast) == (Lashing(max_post_kn=942), Mast(lcg_m=-5, top_m=31.5))
    found = [(bay.hold_classes, bay.lashing_bridge_tiers) for bay in saved.bays]
    assert found == [(("3", "1.4S"), None), (None, 0)]
    assert saved.hydrostatics[1].kn_m == (1, 2, 3, 4)
