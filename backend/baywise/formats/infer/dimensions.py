"""The ship's main dimensions, and where its bays lie, from the count of its cells."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import mode

from baywise.formats.infer.envelope import Envelope
from baywise.formats.infer.hull import COAMING_M, Hull, double_bottom_m
from baywise.formats.infer.outfit import HIGH_CUBE_EXTRA_M, HOLD_HIGH_CUBES
from baywise.formats.infer.rows import ROW_PITCH_M
from baywise.formats.infer.survey import Survey
from baywise.model import STANDARD_HEIGHT_M
from baywise.rules.hull.form import usual_load_line_m

DECKHOUSE_M = 14.0
FORECASTLE = 0.06
"""The share of the length that lies before the first bay."""
SHORTEST_IN_BEAMS, SHORTEST_IN_DEPTHS = 5.2, 12.0
"""A ship whose last bays were seen empty is still no shorter than this."""
DEADWEIGHT_FOR_CARGO = 0.7
"""The rest is bunkers, stores and ballast."""


def main_dimensions(survey: Survey, envelope: Envelope) -> tuple[Hull, list[float]]:
    """The hull, and the LCG of each bay."""
    beam_m = envelope.rows * ROW_PITCH_M + 0.3
    pitch_m = min(max(12.2 + beam_m / 18, 13.2), 14.6)
    ends_m = _bay_ends_m(survey.bays, pitch_m)
    packed_m = sum(aft_m - fore_m for fore_m, aft_m in ends_m)
    tiers = (mode(envelope.hold_tops) - envelope.hold_floor) / envelope.tier_step + 1
    hold_m = tiers * STANDARD_HEIGHT_M + HOLD_HIGH_CUBES * HIGH_CUBE_EXTRA_M
    depth_m = max(double_bottom_m(beam_m) + hold_m - COAMING_M, beam_m / 2.3)
    length_m = max(
        (packed_m + DECKHOUSE_M) / (1.01 - FORECASTLE),
        SHORTEST_IN_BEAMS * beam_m,
        SHORTEST_IN_DEPTHS * depth_m,
    )
    draught_m = usual_load_line_m(depth_m)
    hull = Hull(length_m=length_m, beam_m=beam_m, depth_m=depth_m, draught_m=draught_m)
    bow_m = (0.5 - FORECASTLE) * length_m
    return _deep_enough(hull, survey), [round(bow_m - (a + b) / 2, 2) for a, b in ends_m]


def _bay_ends_m(bays: Sequence[int], pitch_m: float) -> list[tuple[float, float]]:
    """From the first bay's forward end. The first skipped bay number marks the deckhouse."""
    skips = [aft for fore, aft in pairwise(bays) if aft - fore > 4 - fore % 2 - aft % 2]
    ends_m, at_m = [], 0.0
    for number in bays:
        at_m += DECKHOUSE_M if skips[:1] == [number] else 0
        ends_m.append((at_m, at_m := at_m + (pitch_m / 2 if number % 2 else pitch_m)))
    return ends_m


def _deep_enough(hull: Hull, survey: Survey) -> Hull:
    """The load line lets through all that was seen, and a load list as far as the deck allows."""
    seen_t = max(plan.weight_kg for plan in survey.plans) / 1000
    wanted_t = sum(box.weight_kg for box in survey.departure_cargo()) / 1000
    while True:
        deadweight_t = hull.floating_at(hull.draught_m).displacement_t - hull.lightship_t
        room_t = DEADWEIGHT_FOR_CARGO * deadweight_t
        if room_t >= seen_t and (room_t >= wanted_t or hull.draught_m > 0.8 * hull.depth_m):
            return hull
        hull = replace(hull, draught_m=1.02 * hull.draught_m)
