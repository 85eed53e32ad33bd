import io

from pypdf import PdfReader


def test_a_colour_that_is_set_shows_on_the_page_and_in_a_plan_that_was_made_before(api, job):
    def colour():
        return api.ok("GET", "/port-colours", params={"port": ["A", "B", "C"]})["B"]["colour"]

    def is_printed(fill):
        pages = PdfReader(io.BytesIO(api.get("/plans/1/export?format=pdf").content)).pages
        return any(fill + b" rg" in page.get_contents().get_data() for page in pages)

    usual = colour()
    assert not is_printed(b"0 1 1")
    api.ok("PATCH", "/port-colours", json={"B": "#00FFFF"})
    assert (colour(), is_printed(b"0 1 1")) == ("#00ffff", True)
    assert not api.ok("GET", "/jobs/1")["outdated"]
    api.refused(422, "PATCH", "/port-colours", json={"B": "teal"})
    api.ok("PATCH", "/port-colours", json={"B": None})
    assert colour() == usual
