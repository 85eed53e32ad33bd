from math import inf

import numpy as np
import pytest

from baywise.generate import feeder
from baywise.model import Bridge, Limits
from baywise.rules import height_caps
from baywise.rules.deck.sight import Lookout, blind_m, lookout, sight_line_m
from baywise.rules.hull.form import Waterline
from tests.rules.judging import codes, judge_whole
from tests.small_ship import box, small_call, small_ship

EYE, WATER = Lookout(lcg_m=-100, eye_m=58, bow_m=180, max_blind_m=500), Waterline(14, 0, 350)
LOW_BRIDGE = Bridge(lcg_m=0, eye_m=14, bow_m=20, length_overall_m=40)
"""Its line of sight clears one box in bay 02, and not two."""
TWO_HIGH = (box("low"), "0020182"), (box("high"), "0020184")


@pytest.mark.parametrize(
    ("top_m", "trim_m", "hidden_m"),
    [(43, 0, 306.7), (43, 2, 346.8), (47, 0, 520.0), (47, 2, 601.2), (58, 0, inf)],
)
def test_the_sea_that_a_stack_hides(top_m, trim_m, hidden_m):
    assert blind_m(EYE, WATER, trim_m, 100, top_m) == pytest.approx(hidden_m, abs=0.05)


def test_a_stack_at_its_cap_hides_just_what_it_may():
    assert sight_line_m(EYE, WATER, 0, np.array([100, -120])) == pytest.approx([46.72, inf], 1e-4)
    (top_m,) = sight_line_m(EYE, WATER, 2, np.array([100]))
    assert blind_m(EYE, WATER, 2, 100, top_m) == pytest.approx(500)


def test_only_stacks_ahead_of_the_bridge_break_the_line_of_sight():
    vessel = small_ship(bridge=LOW_BRIDGE)
    assert judge_whole(TWO_HIGH[0], vessel=vessel).seaworthy
    assert judge_whole((box("a"), "0060182"), (box("b"), "0060184"), vessel=vessel).seaworthy
    (found,) = judge_whole(*TWO_HIGH, vessel=vessel).violations
    assert (found.rule, found.container) == ("line_of_sight", "high")
    arrived = judge_whole(aboard=TWO_HIGH, vessel=vessel)
    assert arrived.seaworthy
    assert "line_of_sight" in codes(arrived.warnings)


def test_the_ports_air_draught_holds_for_boxes_that_arrived_too():
    # The top is 13.18 m above the keel, at a draught of 2.04 m and down by the head.
    assert judge_whole(aboard=TWO_HIGH, limits=Limits(max_air_draught_m=11.15)).seaworthy
    plan = judge_whole(aboard=TWO_HIGH, limits=Limits(max_air_draught_m=11.1))
    assert codes(plan.violations) == ["air_draught"]
    assert "the mast's air draught" in plan.warnings[-1].message


def test_a_guessed_bridge_stands_in_the_deckhouse_and_caps_only_prudently():
    call = small_call(vessel=feeder())
    assert call.vessel.bays[-1].lcg_m < lookout(call.vessel).lcg_m < call.vessel.bays[-2].lcg_m
    full_t, light_t = (call.vessel.hydrostatics[row].displacement_t for row in (-1, 3))
    highest_m = [stack.max_height_m for stack in call.vessel.stacks]
    assert (height_caps(call, Limits(), full_t, 0).prudent_m > highest_m).all()
    hard_m, prudent_m, _ = height_caps(call, Limits(), light_t, 2)
    assert (prudent_m < highest_m).any()
    assert np.isinf(hard_m).all()
    assert np.isinf(height_caps(call, Limits(bare_limits=True), light_t, 2).prudent_m).all()
