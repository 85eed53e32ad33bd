"""A plan on the two-bay ship whose every slot is known, and ways to point at it on the page."""

from functools import cache

from playwright.sync_api import expect

from baywise.model import DangerousGood, Yard, YardBay
from tests.small_ship import box, small_call

STOW = {
    "STAY0000001": "0020202",
    "DRYU0000001": "0020102",
    "DRYU0000002": "0020104",
    "REEF0000001": "0020282",
    "TWEN0000001": "0050202",
    "TWEN0000002": "0070202",
    "DANG0000001": "0060102",
    "LATE0000001": None,
}


@cache
def known_job(server, name="Known call"):
    """Locks are stored with a call, so a test that leaves some asks for one by another name."""
    call = small_call(
        box("IMPU0000001", "A"),
        box("STAY0000001", "D", 20),
        box("DRYU0000001", "C", 20),
        box("DRYU0000002", "B", 12),
        box("REEF0000001", "B", kind="reefer", needs_plug=True),
        box("TWEN0000001", "C", length_ft=20),
        box("TWEN0000002", "C", length_ft=20),
        box("DANG0000001", "C", dangerous_goods=(DangerousGood(imdg_class="3"),)),
        box("LATE0000001", "B"),
        name=name,
        arrival={"IMPU0000001": "0060182", "STAY0000001": "0020202"},
        yard=Yard(
            bays=(YardBay(block="Y", bay="7", max_tiers=2, rows=(("DRYU0000001", "OTHER"), ())),)
        ),
    )
    return server.plan(server.add_call(call, limits={"cranes": {"count": 1}}))


def edit(server, plan_id, slots):
    changes = [{"kind": "arrange", "slots": slots}]
    return server.post(f"/plans/{plan_id}/edits", {"changes": changes})


def known_plan(server, *name):
    """A new copy each time, so that no test sees another's edits."""
    return edit(server, known_job(server, *name)["result"]["recommended_plan_id"], STOW)


def open_plan(page, plan, query=""):
    page.goto(f"/plans/{plan['id']}?{query}")
    expect(page.get_by_role("heading", level=1)).to_contain_text(f"Plan {plan['number']}")


def stow_of(server, plan_id):
    return server.get(f"/plans/{plan_id}/view")["departure"]["stow"]


def cell(within, slot):
    return within.locator(f'[data-cell="{slot}"]')


def expect_in(within, slot, box_id):
    expect(cell(within, slot).locator(f'[data-box="{box_id}"]')).to_be_visible()


def pick(page, label):
    """One choice of a segmented control, whose radio buttons are hidden behind their labels."""
    page.get_by_role("radiogroup").get_by_text(label, exact=True).click()


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)
