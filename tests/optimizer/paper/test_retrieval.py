import numpy as np

from baywise.model import Yard, YardBay
from baywise.optimizer.paper.retrieval import retrieval_order
from tests.optimizer.paper.evaluators import problem_of


def order(ports, rows, from_the_top, max_tiers=4, **more):
    bay = YardBay(block="A", bay="1", max_tiers=max_tiers, rows=[list(row) for row in rows])
    problem = problem_of(ports, yard=Yard(bays=[bay]), **more)
    return retrieval_order(problem, from_the_top, np.random.default_rng(0))


def test_from_the_top_the_furthest_port_goes_first_then_the_heaviest():
    assert order([6, 1, 3, 3], ["01", "2", "3"], True, weights_t=[1, 1, 1, 2]) == [3, 2, 1, 0]


def test_among_all_the_furthest_port_goes_first_then_the_least_blocked():
    assert order([6, 1, 6, 3], ["01", "2", "3"], False, weights_t=[2, 1, 1, 1]) == [2, 0, 3, 1]


def test_a_box_waits_until_there_is_room_to_dig_it_out():
    assert order([6, 1, 2], ["0x", "12"], False, max_tiers=2) == [2, 0, 1]


def test_boxes_that_are_not_in_the_yard_are_within_reach():
    assert order([1, 2, 3], ["1"], True) == [2, 1, 0]
