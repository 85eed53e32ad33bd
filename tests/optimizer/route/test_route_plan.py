"""The block plan along the route, and a single call that looks ahead by it."""

import threading
from itertools import combinations

import numpy as np
import pytest

from baywise.generate.voyage import generate_voyage
from baywise.model import Limits, Settings
from baywise.model.forecast import ForecastLine, forecast_boxes
from baywise.optimizer import solve
from baywise.optimizer.blocks.ahead.cargo import aboard, flows_of
from baywise.optimizer.blocks.ahead.kernels.records import DRY, NOW, SPARE
from baywise.optimizer.blocks.ahead.parameters import RouteTuning
from baywise.optimizer.blocks.ahead.plan import Route, RoutePlan
from baywise.optimizer.budget import Effort
from baywise.optimizer.encoding import Problem
from baywise.rules import departure_stow
from baywise.rules.ranking import priced
from tests.optimizer.route.test_voyage_solver import COASTER, QUICK, boxes
from tests.small_ship import small_call


def route_of(calls, limits):
    problem, tuning = Problem(calls[0], Settings(limits=limits)), RouteTuning()
    arrival = aboard(
        problem, problem.stack_specs["arrival"][:, : problem.starting_cells.shape[1]], NOW
    )
    return Route(problem, flows_of(problem, calls[1:], tuning.spare), arrival, 1.5, tuning), arrival


@pytest.mark.parametrize("pattern", ["loop", "out_and_back", "mixed"])
@pytest.mark.parametrize("restows", ["free", "put-back"])
def test_a_route_plan_stays_possible_and_keeps_its_cost_true(pattern, restows):
    calls = generate_voyage(6, pattern=pattern, vessel=COASTER, fill=0.95, real_calls=3).calls
    route, arrival = route_of(calls, Limits(restows=restows))
    plan = RoutePlan(route, arrival, None, 1, is_now=True)
    first = plan.cost
    best, _ = plan.anneal(0.5, Effort(10_000), threading.Event())
    assert best < first

    m, placed = plan.record, np.zeros_like(route.flows.cells)
    for stack in plan.stacks:
        parcels = stack["parcels"][: stack["parcel_count"]].tolist()
        for one, other in combinations(sorted(parcels), 2):
            assert not one[0] < other[0] < one[1] < other[1]
        for leg in range(m["times"]):
            assert sum(p[4] for p in parcels if p[0] <= leg < p[1]) == stack["used"][leg]
        assert stack["used"].max() <= stack["cells"]
        assert (np.diff(stack["arrived_end"].astype(int)) <= 0).all()
        for start, end, to, kind, cells in parcels:
            placed[start, to, kind] += cells * bool(start)
            placed[end, to, kind] -= cells * (end < to)
    assert m["waiting"].min() >= 0
    assert (placed + m["waiting"] == route.flows.cells).all()
    if not m["waiting"].any():
        assert RoutePlan(route, arrival, plan.sketch(), 1, is_now=True).cost == pytest.approx(
            plan.cost
        )


def test_the_running_cost_is_that_of_the_same_plan_entered_afresh():
    route, arrival = route_of(generate_voyage(5, vessel=COASTER, fill=0.6).calls, Limits())
    plan = RoutePlan(route, arrival, None, 1, is_now=True)
    cost, sketch = plan.anneal(0.5, Effort(10_000), threading.Event())
    again = RoutePlan(route, arrival, sketch, 1, is_now=True)
    assert not again.record["waiting"].any()
    assert again.cost == pytest.approx(cost)


def test_room_is_kept_for_a_fifth_more_than_a_forecast_and_not_for_a_list():
    line = ForecastLine(discharge_port="D", type="40DV", weight_t=10, count=5)
    first = small_call(*boxes("A", 2, "C"))
    for cargo, spare in ((forecast_boxes([line], "B"), 1), (boxes("B", 5, "D"), 0)):
        route, _ = route_of([first, small_call(*cargo, ports=("B", "C", "D"))], Limits())
        assert route.flows.cells[2, 4, [DRY, SPARE]].tolist() == [5, spare]


@pytest.fixture(scope="module")
def two_calls():
    return small_call(*boxes("A", 8, "C")), small_call(*boxes("B", 8, "D"), ports=("B", "C", "D"))


def test_a_single_call_keeps_a_bay_whole_and_says_what_the_next_call_costs(two_calls):
    first, second = two_calls
    plans = solve(first, QUICK, later=[second])
    assert len({slot[:3] for slot in departure_stow(first, plans[0].moves).values()}) == 1
    (ahead,) = plans[0].outlook.calls
    assert ahead.model_dump() == {
        "port": "B", "shifts": 0, "cover_openings": 1, "bay_visits": 1, "unplaced_teu": 0
    }  # fmt: skip
    # B and D each open the other cover and visit the other bay, at 10 minutes apiece.
    assert priced(plans[0], QUICK)["later_calls"] == 40
    assert all(plan.outlook for plan in plans)


def test_cargo_that_will_not_fit_shows_in_the_outlook(two_calls):
    overbooked = small_call(*boxes("B", 11, "D"), ports=("B", "C", "D"))
    assert solve(two_calls[0], QUICK, later=[overbooked])[0].outlook.calls[0].unplaced_teu == 6


def test_no_outlook_without_later_cargo_or_when_it_is_turned_off(two_calls):
    first, second = two_calls
    assert solve(first, QUICK, later=[small_call(ports=("B", "C"))])[0].outlook is None
    assert solve(first, QUICK.replace(look_ahead=False), later=[second])[0].outlook is None


def test_a_call_with_nothing_on_board_or_to_load_can_look_ahead(two_calls):
    assert solve(small_call(), QUICK, later=[two_calls[1]])[0].outlook.shifts == 0
