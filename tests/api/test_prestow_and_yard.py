import csv
from itertools import product

from tests import edi_directory
from tests.formats.samples import movins, projection

PRESTOW = movins(
    DIS=[["LOC+147+0060202"]],
    LOA=[projection("0020102"), projection("0020104", port="C"), projection("0020202", port="C")],
)


def give(api, call):
    form = {"data": {"revision": call["revision"]}, "files": {"file": ("line.edi", PRESTOW)}}
    return api.ok("PUT", f"/calls/{call['id']}/prestow", **form)


def test_a_prestow_is_taken_compared_and_removed(api, call):
    assert api.ok("GET", "/calls/1/prestow") is None
    assert give(api, call)["to_discharge"] == call["to_discharge"] + 1
    report = api.ok("GET", "/calls/1/prestow")
    assert (report["name"], report["slots"], report["slots_over"]) == ("line.edi", 3, 1)
    api.ok("DELETE", "/calls/1/prestow")
    assert api.ok("GET", "/calls/1/prestow") is None


def test_a_plan_is_compared_with_the_prestow_that_it_was_made_for(api, call, worker):
    give(api, call)
    api.ok("POST", "/calls/1/jobs", json={})
    worker.run_next()
    first, third = (api.ok("GET", f"/plans/{number}/prestow") for number in (1, 3))
    assert [(each["container"], each["slot"]) for each in first["proposed"]] == [("FAR", "0060102")]
    assert (third["matched"], third["proposed"]) == (2, [])


def test_the_yard_is_prepared_for_a_plan(api, job):
    work = api.ok("GET", "/plans/2/yard-preparation", params={"moves": 5})
    assert (work["relocations_before"], work["relocations_after"]) == (1, 0)

    def rows(part):
        file = api.get("/plans/2/yard-preparation/export", params={"moves": 5, "part": part})
        return list(csv.DictReader(file.content.decode("utf-8-sig").splitlines()))

    assert [(row["Container"], row["To row"]) for row in rows("preparation")] == [("NEAR", "2")]
    assert [row["From yard"] for row in rows("loading") if row["Kind"] != "discharge"] == [
        "N.1.1.1",
        "N.1.2.1",
    ]


def test_the_messages_that_the_routes_send_fit_the_directory(api, job):
    for plan, query in product((1, 2), ("baplie", "baplie&baplie_version=3.1", "movins")):
        assert edi_directory.faults(api.get(f"/plans/{plan}/export?format={query}").content) == []
