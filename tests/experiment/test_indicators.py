import numpy as np
from pytest import approx

from baywise.experiment import indicators

CORNERS = np.array([[0.0, 1.0], [1.0, 0.0]])


def test_igd_is_the_mean_over_the_best_known_front():
    assert indicators.igd(CORNERS[:1], CORNERS) == approx(2**0.5 / 2)
    assert indicators.igd(CORNERS, CORNERS[:1]) == 0


def test_spread_is_the_diagonal():
    assert indicators.spread(np.array([[0.1, 0.9], [0.2, 0.7], [0.4, 0.5]])) == approx(0.5)


def test_coverage_counts_what_is_dominated_or_equalled():
    other = np.array([[0.0, 1.0], [0.5, 0.5], [1.0, 0.2], [0.9, 0.9]])
    assert indicators.coverage(CORNERS, other) == 0.5
    assert indicators.coverage(other[1:], CORNERS) == 0


def test_hypervolume_is_a_share_of_the_box():
    assert indicators.hypervolume(CORNERS) == approx(0.21 / 1.21)
    assert indicators.hypervolume(np.zeros((0, 6))) == 0


def test_fronts_are_normalised_together_and_noise_is_not_blown_up():
    one, other = np.array([[-3, 0, 0.001, 4, 2, 9]]), np.array([[-2, 1, 0, 8, 2, 7]])
    scaled = indicators.normalised([one, other])
    assert scaled[0][0] == approx([0, 0, 0.05, 0, 0, 1])
    assert scaled[1][0] == approx([1, 1, 0, 1, 0, 0])
