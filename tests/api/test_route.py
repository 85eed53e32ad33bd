"""A voyage of the small ship along A, B, C, D. Plans are laid out by hand, as in `tests.stored`."""

import pytest

from baywise.model import Settings
from baywise.rules import assess
from baywise.rules.route import arriving_from
from baywise.sequencing import build_moves
from baywise.store.planning import plans
from baywise_worker.worker import Worker
from tests.small_ship import box, small_call, small_ship
from tests.stored import CALL, laid_out

LINE = {"discharge_port": "D", "type": "40DV", "weight_t": 9, "count": 1}
FREE_SLOTS = {"B": "0020202", "C": "0020102", "D": "0020102"}
LOAD_LIST = {"files": ("b.csv", b"container,type,weight (t),POD\nMSCU1234566,40HC,20,D\n")}
BALLAST_T = {"DB": 200}


def plan_of(call, settings):
    """What stays on board keeps its slot, and the one load gets a free one. B takes on ballast."""
    stow = {box_id: slot for box_id, slot in call.arrival.items() if call.leaves_at[box_id]}
    stow |= {load.id: FREE_SLOTS[call.ports[0]] for load in call.to_load}
    ballast_t = BALLAST_T if call.ports[0] == "B" else {}
    moves = build_moves(call, settings.limits, stow, ballast_t=ballast_t)
    return assess(call, settings.limits, moves, ballast_t=ballast_t)


def rows_of(leg, call, number=0):
    if call.ports[0] == "A":
        return laid_out([leg], None, None)
    return [plans.new_row(plan_of(call, leg.settings), call, leg.settings, leg=number)]


def whole_voyage(legs, _report, _stop):
    rows, call = [], legs[0].call
    for number, leg in enumerate(legs):
        if rows:
            call = arriving_from(call, plans.load(rows[-1]), leg.call)
        rows.append(rows_of(leg, call, number)[0])
    return rows


@pytest.fixture
def worker(database, config):
    searches = {"call": lambda legs, *_: rows_of(legs[0], legs[0].call), "voyage": whole_voyage}
    return Worker(database, config, searches)


class Sailing:
    def __init__(self, api, worker):
        self.api, self.worker = api, worker
        voyage = api.ok("POST", "/voyages", json={"name": "V", "ports": list("ABCD")})
        self.url, self.voyage_id = f"/voyages/{voyage['id']}", voyage["id"]
        self.ids = {"A": self.add(CALL)["id"]}

    def add(self, call):
        body = {"call": call.model_dump(mode="json"), "voyage_id": self.voyage_id}
        return self.api.ok("POST", "/calls", json=body)

    def add_later(self):
        self.ids["B"] = self.add(small_call(box("FROM-B", "D"), ports=tuple("BCDA")))["id"]
        self.ids["C"] = self.api.ok("POST", f"{self.url}/calls", json={"forecast": [LINE]})["id"]

    def call(self, port):
        return self.api.ok("GET", f"/calls/{self.ids[port]}")

    def run(self, url, **body):
        job = self.api.ok("POST", f"{url}/jobs", json=body)
        self.worker.run_next()
        return job["id"]

    def plan(self, port):
        job_id = self.run(f"/calls/{self.ids[port]}")
        return [plan["id"] for plan in self.api.ok("GET", f"/jobs/{job_id}/plans")["items"]]

    def choose(self, plan_id, replaces=None):
        self.api.ok("PUT", f"/plans/{plan_id}/choice", json={"replaces_plan_id": replaces})

    def arrival(self, port):
        return self.api.ok("GET", f"/calls/{self.ids[port]}/view")["arrival"]["stow"]

    def route(self, field):
        return [call[field] for call in self.api.ok("GET", f"{self.url}/route")["calls"]]


@pytest.fixture
def sailing(api, worker):
    return Sailing(api, worker)


def test_the_chosen_departure_is_the_next_arrival_with_its_tanks(sailing):
    sailing.add_later()
    assert sailing.route("arrival") == ["own", "unknown", "unknown"]
    sailing.choose(sailing.plan("A")[0])
    assert sailing.arrival("B") == {"ABOARD": "0060202", "NEAR": "0020102", "FAR": "0060102"}
    sailing.choose(sailing.plan("B")[0])
    assert sailing.arrival("C") == {"ABOARD": "0060202", "FAR": "0060102", "FROM-B": "0020202"}
    assert sailing.call("C")["tanks_t"] == BALLAST_T
    assert sailing.route("arrival") == ["own", "follows", "follows"]


def test_a_voyage_is_not_planned_over_a_calls_locks(api, sailing):
    locks = f"/calls/{sailing.ids['A']}/locks"
    api.ok("POST", locks, json={"plan_id": sailing.plan("A")[0], "lock_bays": [2]})
    assert api.refused(409, "POST", f"{sailing.url}/jobs", json={})["code"] == "has-locks"
    api.ok("POST", locks, json={"unlock_bays": [2]})
    assert api.ok("POST", f"{sailing.url}/jobs", json={})["status"] == "queued"


def test_a_call_that_is_added_after_the_choice_takes_its_departure(sailing):
    sailing.choose(sailing.plan("A")[0])
    sailing.add_later()
    assert (sailing.call("B")["on_board"], sailing.call("B")["to_discharge"]) == (3, 1)


def test_a_load_list_alone_makes_a_call_on_the_ship_of_the_call_before(api, sailing):
    sailing.choose(sailing.plan("A")[0])
    choices = f'{{"voyage_id": {sailing.voyage_id}, "position": 1}}'
    call = api.ok("POST", "/calls/import", files=LOAD_LIST, data={"choices": choices})
    assert call["vessel_id"] == sailing.call("A")["vessel_id"]
    assert (call["port"], call["on_board"], call["to_load"]) == ("B", 3, 1)


def test_a_call_is_not_planned_as_an_empty_ship_while_its_arrival_is_open(api, sailing):
    sailing.add_later()
    problem = api.refused(409, "POST", f"/calls/{sailing.ids['B']}/jobs", json={})
    assert problem["code"] == "no-arrival"


def test_changing_a_choice_marks_all_later_plans_stale_and_changing_back_revives_them(api, sailing):
    sailing.add_later()
    first, second, _ = sailing.plan("A")
    sailing.choose(first)
    sailing.choose(at_b := sailing.plan("B")[0])
    sailing.choose(at_c := sailing.plan("C")[0])
    assert sailing.route("stale") == [False, False, False]

    sailing.choose(second, replaces=first)
    assert sailing.route("stale") == [False, True, True]
    assert sailing.route("chosen_plan_id") == [second, at_b, at_c]
    assert sailing.arrival("B")["FAR"] == "0020102"
    assert api.refused(409, "GET", f"/calls/{sailing.ids['C']}/export")["code"] == "outdated"

    sailing.choose(first, replaces=second)
    assert sailing.route("stale") == [False, False, False]
    assert not sailing.call("C")["outdated"]

    api.ok("DELETE", f"/plans/{first}/choice")
    assert sailing.route("stale") == [False, True, True]


def test_changing_back_does_not_revive_a_plan_whose_own_cargo_has_changed(api, sailing):
    sailing.add_later()
    first, second, _ = sailing.plan("A")
    sailing.choose(first)
    sailing.choose(sailing.plan("B")[0])
    sailing.choose(second, replaces=first)
    edit = {"revision": sailing.call("B")["revision"], "cancel_loads": ["FROM-B"]}
    api.ok("PATCH", f"/calls/{sailing.ids['B']}", json=edit)
    sailing.choose(first, replaces=second)
    assert sailing.route("stale")[:2] == [False, True]


def test_one_job_plans_the_voyage_and_its_plans_are_chosen_in_order(api, sailing):
    sailing.add_later()
    job_id = api.ok("POST", f"{sailing.url}/jobs", json={})["id"]
    assert api.ok("GET", f"/jobs/{job_id}/call?leg=2")["arrival"]["stow"] == {}
    sailing.worker.run_next()
    assert len(api.ok("GET", f"/jobs/{job_id}/call?leg=2")["arrival"]["stow"]) == 3

    route = api.ok("GET", f"/jobs/{job_id}/route")
    plan_ids = [call["plan"]["id"] for call in route["calls"]]
    assert [call["forecast_count"] for call in route["calls"]] == [0, 0, 1]
    assert (route["totals"]["planned_calls"], route["totals"]["seaworthy_calls"]) == (3, 3)
    assert [sailing.call(port)["result"]["recommended_plan_id"] for port in "ABC"] == plan_ids
    assert api.ok("GET", f"/jobs/{job_id}?leg=1")["call_id"] == sailing.ids["B"]
    assert api.ok("GET", f"/jobs?call_id={sailing.ids['C']}")["total"] == 1
    early = api.refused(409, "PUT", f"/plans/{plan_ids[1]}/choice", json={})
    assert early["code"] == "earlier-choice"

    api.ok("PUT", f"/jobs/{job_id}/choices", json={"note": "Agreed"})
    assert sailing.route("chosen_plan_id") == plan_ids
    assert sailing.route("stale") == [False, False, False]
    assert not api.ok("GET", f"/jobs/{job_id}")["outdated"]


def test_choosing_a_whole_route_names_what_it_replaces(api, sailing):
    sailing.add_later()
    sailing.choose(former := sailing.plan("A")[1])
    job_id = sailing.run(sailing.url, from_position=0)
    assert sailing.route("connected") == [True, False, True]
    assert api.refused(409, "PUT", f"/jobs/{job_id}/choices", json={})["code"] == "already-chosen"
    api.ok("PUT", f"/jobs/{job_id}/choices", json={"replaces_plan_ids": [former]})
    assert sailing.route("connected") == [True, True, True]


def test_a_job_starts_at_the_first_open_call_and_fills_the_gaps(api, sailing):
    api.ok("POST", f"{sailing.url}/calls", json={"position": 2, "forecast": [LINE]})
    sailing.choose(sailing.plan("A")[0])
    route = api.ok("GET", f"/jobs/{sailing.run(sailing.url)}/route")
    assert [(call["port"], call["to_load"]) for call in route["calls"]] == [("B", 0), ("C", 1)]
    assert sailing.route("connected") == [True, True, True]


def test_a_stopped_job_leaves_its_later_calls_unplanned(api, sailing, database, config):
    sailing.add_later()
    sailing.worker = Worker(database, config, {"voyage": lambda *a: whole_voyage(*a)[:2]})
    job_id = sailing.run(sailing.url)
    assert [sailing.call(port)["state"] for port in "BC"] == ["plans_ready", "no_plan"]
    assert api.refused(409, "GET", f"/jobs/{job_id}/export?leg=2")["code"] == "no-plans"


def test_a_rerun_plans_the_same_voyage_with_arrivals_of_its_own(api, sailing):
    sailing.add_later()
    again = api.ok("POST", f"/jobs/{sailing.run(sailing.url)}/rerun")["id"]
    sailing.worker.run_next()
    api.ok("PUT", f"/jobs/{again}/choices", json={})
    assert sailing.route("connected") == [True, True, True]


def test_a_bay_plan_of_its_own_is_kept_until_it_is_dropped(api, sailing):
    sailed = small_call(box("X", "C"), ports=tuple("BCDA"), arrival={"X": "0020102"})
    sailing.ids["B"] = sailing.add(sailed)["id"]
    sailing.choose(sailing.plan("A")[0])
    assert sailing.arrival("B") == {"X": "0020102"}
    refused = api.refused(409, "POST", f"{sailing.url}/jobs", json={"from_position": 0})
    assert refused["code"] == "own-arrival"
    api.ok("DELETE", f"/calls/{sailing.ids['B']}/arrival")
    assert set(sailing.arrival("B")) == {"ABOARD", "NEAR", "FAR"}


def test_a_fault_at_the_next_call_warns_there_and_lets_the_choice_stand(api, sailing):
    sailing.ids["B"] = sailing.add(small_call(box("FAR", "D"), ports=tuple("BCDA")))["id"]
    assert (
        "FAR arrives on board" in api.refused(422, "POST", f"{sailing.url}/jobs", json={})["cause"]
    )
    sailing.choose(sailing.plan("A")[0])
    call = sailing.call("B")
    assert "container FAR arrives on board" in call["warnings"][0]["message"]
    edit = {"revision": call["revision"], "cancel_loads": ["FAR"]}
    mended = api.ok("PATCH", f"/calls/{call['id']}", json=edit)
    assert (mended["on_board"], mended["warnings"]) == (3, [])


def test_a_forecast_is_replaced_checked_and_gives_way_to_a_load_list(api, sailing):
    sailing.add_later()
    url = f"/calls/{sailing.ids['C']}"
    lines = [LINE | {"discharge_port": " a", "count": 3}]
    call = api.ok("PUT", f"{url}/forecast", json={"revision": 1, "lines": lines})
    assert api.ok("GET", f"{url}/forecast")["lines"] == [LINE | {"discharge_port": "A", "count": 3}]
    stray = {"revision": call["revision"], "lines": [LINE | {"discharge_port": "C"}]}
    assert (
        api.refused(422, "PUT", f"{url}/forecast", json=stray)["place"] == "line 1 of the forecast"
    )

    difference = api.ok("POST", f"{url}/files/preview", files=LOAD_LIST)["difference"]
    assert [each["container"] for each in difference["boxes"]] == ["MSCU1234566"]
    assert [(each["label"], each["before"], each["after"]) for each in difference["fields"]] == [
        ("boxes for A", "3 forecast", "0 real"),
        ("boxes for D", "0 forecast", "1 real"),
    ]
    call = api.ok("POST", f"{url}/loads", files=LOAD_LIST, data={"revision": call["revision"]})
    assert (call["to_load"], api.ok("GET", f"{url}/forecast")["lines"]) == (1, [])
    assert "forecast_replaced" in [warning["rule"] for warning in call["warnings"]]


def test_forecast_boxes_are_never_sent_as_cargo(api, sailing):
    sailing.add_later()
    url = f"/jobs/{sailing.run(sailing.url)}/export"
    assert api.get(f"{url}?leg=1&format=baplie").status_code == 200
    for format in ("baplie", "movins"):
        assert "forecast" in api.refused(422, "GET", f"{url}?leg=2&format={format}")["detail"]
    moves = api.get(f"{url}?leg=2&format=csv")
    assert "forecast, not a real box" in moves.text
    assert all("FORECAST, DO NOT LOAD" in line for line in moves.text.splitlines()[1:])


def test_a_voyage_takes_no_other_algorithm(api, sailing):
    body = {"settings": Settings(algorithm="nsga2-l").model_dump(mode="json")}
    assert api.refused(422, "POST", f"{sailing.url}/jobs", json=body)["place"] == "settings"


def test_a_leg_is_told_by_hatch_and_port_with_what_stays_ashore(api, sailing):
    edit = {"changes": [{"kind": "leave_ashore", "container": "FAR"}]}
    first, _, overstowed = sailing.plan("A")
    leg = api.ok("GET", f"/plans/{overstowed}/leg")
    (hatch,) = leg["bays"][0]["hatches"]
    assert hatch["hold"] == {
        "teu": 8,
        "tiers": 2,
        "blocks": [{"port": "B", "teu": 2}, {"port": "C", "teu": 2}],
        "loaded_teu": 4,
        "restows": 0,
    }
    assert (hatch["deck"]["blocks"], list(leg["by_port"])) == ([], ["B", "C", "D"])
    assert leg["aboard"] == {"teu": 6, "weight_t": 32, "plugs": 0}
    assert leg["capacity"] == {"teu": 32, "weight_t": 8 * 2 * 45, "plugs": 4}
    assert (leg["discharged"], leg["loaded"], leg["left_ashore"]) == (1, 2, [])

    edited = api.ok("POST", f"/plans/{first}/edits", json=edit)["id"]
    (left,) = api.ok("GET", f"/plans/{edited}/leg")["left_ashore"]
    assert (left["discharge_port"], left["type"], left["count"], left["teu"]) == ("C", "40DV", 1, 2)
    assert left["reason"]
    api.ok("DELETE", f"/plans/{edited}")
    api.refused(404, "GET", f"/plans/{edited}/leg")


def test_the_bookings_of_each_leg_are_known_before_any_plan(api, sailing):
    reefers = LINE | {"type": "40RH", "count": 5}
    api.ok("POST", f"{sailing.url}/calls", json={"position": 2, "forecast": [reefers]})
    assert sailing.route("booked") == [
        {"teu": 6, "weight_t": 32, "plugs": 0},
        {"teu": 12, "weight_t": 55, "plugs": 5},  # NEAR left at B, which has no call.
    ]
    assert [most["plugs"] for most in sailing.route("capacity")] == [4, 4]


def test_later_calls_take_the_inferred_profile_that_a_real_arrival_grew(api, sailing):
    inferred = small_ship(estimated=("cells",))
    grown = inferred.replace(min_gm_m=0.2)
    sailed = small_call(box("X", "D"), ports=tuple("BCDA"), arrival={"X": "0060102"}, vessel=grown)
    sailing.ids["B"] = sailing.add(sailed)["id"]
    later = small_call(box("Y", "D"), ports=tuple("CDAB"), vessel=inferred)
    sailing.ids["C"] = sailing.add(later)["id"]
    assert api.ok("GET", f"/jobs/{sailing.run(sailing.url)}")["status"] == "done"
    assert sailing.call("C")["vessel_id"] == sailing.call("B")["vessel_id"]


def test_an_added_call_has_the_tanks_of_the_call_before(api, sailing):
    api.ok("PATCH", f"/calls/{sailing.ids['A']}", json={"revision": 1, "tanks_t": BALLAST_T})
    assert api.ok("POST", f"{sailing.url}/calls", json={})["tanks_t"] == BALLAST_T
