import io

from pypdf import PdfReader

from baywise.formats.export.pdf import fonts
from baywise.generate import demo_call
from baywise.model import Cranes, Limits
from tests.sent_plans import exported, working_call
from tests.small_ship import box, small_call, small_ship


def pages(export):
    return [page.extract_text() for page in PdfReader(io.BytesIO(export.data)).pages]


def test_it_has_a_summary_the_ship_a_page_a_bay_and_a_list_a_crane():
    texts = pages(exported(*working_call(), "pdf", Limits(cranes=Cranes(count=1))))
    assert [text.split("Two Bays")[0].strip() for text in texts] == [
        "Stowage plan",
        "The whole ship at departure",
        "Bay 02 (01 and 03)",
        "Bay 06 (05 and 07)",
        "Cargo by port and operator",
        "Restows",
        "Crane 1",
    ]
    assert all("loading computer has the last word" in text for text in texts)
    assert "RESTOW" in texts[2] and "IMPORT" not in texts[2]
    assert "12.5" in texts[3]


def test_a_bay_is_seen_from_aft_with_the_forward_20_on_top():
    stow = {"PORT": "0020202", "FORE": "0010102", "AFT": "0030102", "DECK": "0020282"}
    boxes = [box(name, length_ft=20 if int(slot[2]) % 2 else 40) for name, slot in stow.items()]
    at = {}
    PdfReader(io.BytesIO(exported(small_call(*boxes), stow, "pdf").data)).pages[2].extract_text(
        visitor_text=lambda text, _, matrix, *rest: at.setdefault(text.strip(), matrix[4:])
    )
    assert at["PORT"][0] < at["FORE"][0] == at["AFT"][0]
    assert at["AFT"][1] < at["FORE"][1] < at["DECK"][1]


def test_every_page_tells_of_violations_and_estimates():
    vessel = small_ship(estimated=("hydrostatics",))
    call = small_call(box("COLD", needs_plug=True), box("ASHORE"), vessel=vessel)
    texts = pages(exported(call, {"COLD": "0020102"}, "pdf"))
    assert all("NOT SEAWORTHY" in text and "Estimated in the vessel" in text for text in texts)
    assert "running reefer with no plug" in texts[0]
    assert "It was given no slot: ASHORE" in texts[0]
    assert "m (estimate), against at least 0.15 m" in texts[0]


def test_letters_without_a_font_are_spelled_out_and_reported(monkeypatch):
    monkeypatch.setattr(fonts, "SYSTEM_FONTS", ())
    export = exported(*working_call(vessel=small_ship(name="Ægir <b>(海)\\")), "pdf")
    assert "Ægir <b>([U+6D77])\\" in pages(export)[0]
    assert "no font" in export.warnings[0]


def test_every_box_on_board_is_on_its_page():
    call = demo_call()
    stow = {box_id: slot for box_id, slot in call.arrival.items() if call.leaves_at[box_id]}
    text = "".join(page for page in pages(exported(call, stow, "pdf")) if page.startswith("Bay"))
    assert all(box_id in text for box_id in stow)
