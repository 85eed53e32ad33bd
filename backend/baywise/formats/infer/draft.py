"""Put the estimates together into a profile."""

from collections.abc import Mapping, Sequence
from typing import get_args

from baywise.formats.document import Document
from baywise.formats.infer import outfit
from baywise.formats.infer.covers import likely_covers
from baywise.formats.infer.dimensions import main_dimensions
from baywise.formats.infer.envelope import Envelope
from baywise.formats.infer.extend import BAY_NUMBER_M
from baywise.formats.infer.hull import Hull
from baywise.formats.infer.rows import row_tcg_m
from baywise.formats.infer.standing_weight import standing_weight
from baywise.formats.infer.steps import column_starts, with_starts
from baywise.formats.infer.survey import StackKey, Survey
from baywise.formats.intake.validation import located
from baywise.model import STANDARD_HEIGHT_M, Bay, Stack, Vessel
from baywise.model.vessel import Estimate

USABLE_CELLS = 0.85
"""The share of its cells that a ship fills with mixed cargo."""
MOST_EXTRA_DECK_TIERS = 2
UNSEEN_STERN_M = 25.0
"""A hull that reaches further than this past the last bay gets a bay for its weight alone."""


def infer_vessel(documents: Sequence[Document]) -> Vessel:
    """A profile with every part labelled as an estimate, from one or more bay plans of a ship.

    Boxes without a slot, as in a load list, are cargo that the ship must also find room for.
    """
    with located(file=", ".join(d.name for d in documents if d.slots) or None):
        survey = Survey(documents)
        envelope = Envelope(survey)
        hull, lcgs_m = main_dimensions(survey, envelope)
        stacks = _stacks(survey, envelope, hull)
        bays = _bays(survey.bays, lcgs_m, stacks, hull)
        vessel = Vessel(
            name=(_stated(survey, "vessel_name") or "Unnamed ship")[:200],
            imo=_stated(survey, "imo"),
            call_sign=_stated(survey, "call_sign"),
            bays=tuple(bay.replace(lightship_t=1) for bay in bays),
            hydrostatics=hull.hydrostatics(),
            tanks=hull.ballast_tanks(),
            estimated=get_args(Estimate),
        )
        standing = standing_weight(hull, vessel, survey, stacks)
        weights_t = hull.spread(bays, standing.weight_t, standing.lcg_m)
        return vessel.replace(
            bays=tuple(
                bay.replace(lightship_t=weight_t, lightship_vcg_m=round(standing.vcg_m, 2))
                for bay, weight_t in zip(bays, weights_t, strict=True)
            )
        )


def _stated(survey: Survey, field: str) -> str | None:
    return next(filter(None, (getattr(plan.header, field) for plan in survey.plans)), None)


def _roomy_cells(survey: Survey, envelope: Envelope) -> outfit.Cells:
    """The deck grows higher than is typical only for a load list that needs it."""
    cargo_teu = sum(1 if box.is_twenty else 2 for box in survey.departure_cargo())
    for more_tiers in range(MOST_EXTRA_DECK_TIERS + 1):
        cells = envelope.cells(more_tiers)
        teu = sum(len(tiers) * (2 - survey.bays[key.bay] % 2) for key, tiers in cells.items())
        if not survey.to_load or cargo_teu <= USABLE_CELLS * teu:
            break
    return cells


def _stacks(survey: Survey, envelope: Envelope, hull: Hull) -> dict[StackKey, Stack]:
    cells = _roomy_cells(survey, envelope)
    tcgs_m = {k: row_tcg_m(k.row, envelope.has_centre_row[k.on_deck][k.bay]) for k in cells}
    covers = likely_covers(survey.stows, tcgs_m)
    limits = outfit.stack_limits(survey, cells, hull.beam_m)
    plugs, tiers_45 = outfit.plugs(survey, cells), outfit.tiers_45(survey, cells)
    floors = {
        False: (envelope.hold_floor, hull.double_bottom_m),
        True: (envelope.deck_floor, hull.hatch_top_m),
    }
    stacks = {}
    for key in sorted(cells, key=lambda key: (key.bay, tcgs_m[key], key.on_deck)):
        usual_tier, usual_m = floors[key.on_deck]
        raised_m = (cells[key][0] - usual_tier) / envelope.tier_step * STANDARD_HEIGHT_M
        stacks[key] = Stack(
            row=key.row,
            on_deck=key.on_deck,
            tiers=cells[key],
            tcg_m=tcgs_m[key],
            floor_m=round(usual_m + raised_m, 2),
            max_height_m=limits[key].height_m,
            max_weight_20_t=limits[key].weight_20_t,
            max_weight_40_t=limits[key].weight_40_t,
            hatch_cover=covers.get(key),
            plugs=plugs[key],
            tiers_45=tiers_45.get(key, ()),
            guessed_tiers=envelope.guessed(key, cells[key]),
        )
    for key, starts in column_starts(survey).items():
        stacks[key] = with_starts(stacks[key], starts)
    return stacks


def _bays(
    numbers: Sequence[int], lcgs_m: Sequence[float], stacks: Mapping[StackKey, Stack], hull: Hull
) -> list[Bay]:
    bays = [
        Bay(number=number, lcg_m=lcg_m, stacks=tuple(s for k, s in stacks.items() if k.bay == at))
        for at, (number, lcg_m) in enumerate(zip(numbers, lcgs_m, strict=True))
    ]
    last = bays[-1]
    if last.lcg_m + hull.length_m / 2 > UNSEEN_STERN_M + 0.05 * hull.length_m:
        lcg_m = round((last.lcg_m - hull.length_m / 2) / 2, 2)
        between = max(round((last.lcg_m - lcg_m) / BAY_NUMBER_M / 4) - 1, 0)
        bays.append(Bay(number=last.twenty_bays[-1] + 3 + 4 * between, lcg_m=lcg_m))
    return bays
