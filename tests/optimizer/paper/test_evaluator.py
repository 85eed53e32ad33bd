from itertools import combinations

import numpy as np

from baywise.optimizer.paper.kernels.layout import NOWHERE, UNPLACED
from tests.optimizer.paper.evaluators import developed, evaluator_of, genes, pairs_of, problem_of


def neighbours(evaluator, pairs, draws=400):
    return {pairs_of(developed(evaluator, pairs, seed, mutate=True)) for seed in range(draws)}


def test_genes_are_loaded_in_order_on_what_stays_aboard():
    evaluator = evaluator_of(problem_of([2, 3, 1, 4], aboard=[[0]]))
    found = developed(evaluator, [(2, 0), (3, 2), (1, 0)])
    assert found.genes.cells[:2, :, 0].tolist() == [[0, 2, 1], [3, -1, -1]]
    assert np.argsort(found.genes.keys).tolist() == [0, 2, 3, 1]
    assert (found.score.voluntary, found.score.necessary) == (0, 1)


def test_an_overflow_goes_to_the_lowest_then_closest_row_of_its_bay():
    evaluator = evaluator_of(problem_of([1] * 6, aboard=[[0, 1, 2], [3]], rows=4))
    assert pairs_of(developed(evaluator, [(4, 0), (5, 0)])) == ((4, 4), (5, 6))


def test_a_full_bay_overflows_into_the_next_and_a_full_ship_leaves_a_box_ashore():
    evaluator = evaluator_of(problem_of([1] * 13))
    found = developed(evaluator, [(n, 0) for n in range(13)])
    assert [column for _, column in pairs_of(found)] == [
        0,
        0,
        0,
        2,
        2,
        2,
        4,
        6,
        4,
        6,
        4,
        6,
        NOWHERE,
    ]
    assert found.score.left_behind == 1


def test_the_second_stage_takes_the_tightest_column_else_the_one_needed_last():
    evaluator = evaluator_of(problem_of([1, 3, 5, 4, 2, 6], aboard=[[0], [1], [2], [3]]))
    assert pairs_of(developed(evaluator, [(4, UNPLACED), (5, UNPLACED)])) == ((4, 2), (5, 4))


def test_pmx_maps_the_boxes_that_would_appear_twice():
    # The parents and cuts of section 4.6, with its boxes counted from 0.
    one = genes((2, 0), (1, 4), (4, 6), (0, 2), (3, 0), (6, 6), (5, 0))
    other = genes((3, 4), (0, 0), (5, 2), (2, 2), (4, 6), (1, 0), (6, 0))
    evaluator = evaluator_of(problem_of([1] * 7))
    evaluator.cross(one, other, 2, 5)
    assert pairs_of(evaluator.finish(0)) == ((0, 2), (1, 4), (5, 2), (2, 2), (4, 6), (6, 6), (3, 0))


def test_the_cuts_pass_over_voluntary_shifts_which_keep_their_places():
    evaluator = evaluator_of(problem_of([1] * 5, aboard=[[3], [4]]))
    evaluator.cross(
        genes((0, 0), (3, 6), (1, 0), (2, 0)), genes((4, 6), (2, 4), (0, 4), (1, 4)), 0, 2
    )
    assert pairs_of(evaluator.finish(0)) == ((2, 4), (3, 6), (0, 4), (1, 0))


def test_n1_shifts_forward_shifts_backward_and_swaps():
    start, expected = [(0, 0), (1, 2), (2, 4), (3, 6)], set()
    for x, y in combinations(range(4), 2):
        before, between, after = start[:x], start[x + 1 : y], start[y + 1 :]
        expected.add((*before, start[y], start[x], *between, *after))
        expected.add((*before, *between, start[y], start[x], *after))
        expected.add((*before, start[y], *between, start[x], *after))
    assert neighbours(evaluator_of(problem_of([1] * 4), operators=["N1"]), start) == expected


def test_n2_reassigns_to_a_column_with_room_and_swaps_slots():
    evaluator = evaluator_of(problem_of([1] * 5, aboard=[[], [], [], [2, 3, 4]]), operators=["N2"])
    assert neighbours(evaluator, [(0, 0), (1, 2)], 60) == {
        ((0, 2), (1, 2)),
        ((0, 4), (1, 2)),
        ((0, 0), (1, 0)),
        ((0, 0), (1, 4)),
        ((0, 2), (1, 0)),
    }


def test_n3_lifts_only_the_uppermost_box_of_a_stack_of_two_or_more():
    evaluator = evaluator_of(problem_of([1] * 3, aboard=[[0, 1], [2]]), operators=["N3"])
    found = neighbours(evaluator, [], 100) - {()}
    assert found == {((1, column),) for column in (0, 2, 4, 6)}


def test_n3_puts_back_only_a_box_that_has_its_support():
    evaluator = evaluator_of(problem_of([1] * 2, aboard=[[0, 1]]), operators=["N3"])
    assert neighbours(evaluator, [(1, 2), (0, 4)], 30) - {((1, 2), (0, 4))} == {((1, 2),)}


def test_the_myopic_rule_lifts_one_box_to_save_two_shifts():
    evaluator = evaluator_of(problem_of([1, 3, 2], aboard=[[0]]), operators=["N3"])
    found = [developed(evaluator, [(1, 0), (2, 0)], seed, mutate=True) for seed in range(100)]
    in_port_order = [each for each in found if pairs_of(each) == ((1, 0), (2, 0), (0, 0))]
    # By chance alone, one mutation in twelve would give this.
    assert len(in_port_order) > 35
    assert (in_port_order[0].score.voluntary, in_port_order[0].score.necessary) == (1, 0)


def test_local_search_follows_its_weights():
    evaluator = evaluator_of(problem_of([1, 2, 3]))
    start = [(0, 0), (1, 0), (2, 0)]
    assert developed(evaluator, start).score.necessary == 2
    assert developed(evaluator, start, along=np.eye(6)[5]).score.necessary == 0
    assert developed(evaluator, start, along=np.eye(6)[0]).genes.cells[:, 1:].max() < 0
