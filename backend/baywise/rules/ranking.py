"""Which plan to recommend."""

from collections.abc import Iterable

from baywise.model import Limits, Objectives, Plan, Settings
from baywise.rules.standing.table import GUESSED_CELL, PRICES

GM_STEP_M = 0.02
HEEL_STEP_DEG = 0.05
TRIM_STEP_M = 0.02
"""The least differences that a planner cares about."""
EASY_LASHING = 0.6
"""Up to this share of its limit, a stack's lashing costs nothing."""
MASS_RESTOW = 500
"""Each restow beyond this many at one call costs more."""
EXCESS_STEP = 0.1
"""A prudent rule costs its price again for each such share past it."""


def minimised(found: Objectives, limits: Limits) -> tuple[float, float, float, int, int, int]:
    """The six objectives, each turned so that less is better."""
    return (
        -found.gm_m if limits.target_gm_m is None else abs(found.gm_m - limits.target_gm_m),
        90.0 if found.heel_deg is None else abs(found.heel_deg),
        abs(found.trim_m - limits.target_trim_m),
        found.yard_relocations,
        found.voluntary_shifts,
        found.necessary_shifts,
    )


def handling_cost(found: Objectives, settings: Settings) -> float:
    """In yard relocations."""
    shifts = found.voluntary_shifts + found.necessary_shifts
    return found.yard_relocations + settings.shift_cost * shifts


def priced(plan: Plan, settings: Settings) -> dict[str, float]:
    """What each part of a plan costs, in minutes. Room that it leaves is a credit.

    A plan that was stored without its costs has only the parts that its objectives give.
    """
    prices, found, costs = settings.prices, plan.objectives, plan.costs
    _, heel_deg, trim_m, *_ = minimised(found, settings.limits)
    excesses = [finding.excess for finding in plan.warnings if finding.excess is not None]
    parts = {
        "shifts_here": prices.shift_min * found.voluntary_shifts,
        "shifts_later": prices.shift_min * found.necessary_shifts,
        "yard_relocations": prices.shift_min / settings.shift_cost * found.yard_relocations,
        "trim": prices.trim_min * trim_m,
        "heel": prices.heel_min * heel_deg,
        "imprudence": prices.imprudence_min * (len(excesses) + sum(excesses) / EXCESS_STEP),
    }
    if found.voluntary_shifts > MASS_RESTOW:
        parts["mass_restow"] = prices.mass_restow_min * (found.voluntary_shifts - MASS_RESTOW)
    if plan.outlook:
        parts["later_calls"] = plan.outlook.added_min
    if costs is None:
        return parts
    return parts | {
        "cover_openings": prices.cover_opening_min
        * (costs.cover_openings_here + costs.cover_openings_later),
        "bay_visits": prices.bay_visit_min * (costs.bay_visits_here + costs.bay_visits_later),
        "long_crane": prices.long_crane_min * (costs.long_crane_here + costs.long_crane_later),
        "extra_ports": prices.extra_port_min * costs.extra_ports,
        "empty_hatches": -prices.empty_hatch_min * costs.empty_hatch_teu,
        "buried_room": prices.buried_room_min * costs.buried_teu,
        "missed_preferences": prices.shift_min * PRICES["wish"] * costs.missed_preferences,
        "guessed_cells": prices.shift_min * GUESSED_CELL * costs.guessed_cells,
        "towers": prices.tower_min * costs.towers,
        "deck_steps": prices.deck_step_min * costs.deck_steps,
        "lashing": prices.lashing_min * max(0, costs.worst_lashing - EASY_LASHING) / EXCESS_STEP,
        "ballast": prices.ballast_min * costs.ballast_t,
    }


def total_cost_min(plan: Plan, settings: Settings) -> float:
    return sum(priced(plan, settings).values())


def rank(plans: Iterable[Plan], settings: Settings) -> list[Plan]:
    """Best first: by violations, boxes left behind, total cost, then stability.

    Between two of one cost, the plan that shifts less here comes first: a later port may find a
    way round its shifts.
    """

    def key(plan: Plan) -> tuple[int, int, float, int, float]:
        gm, heel, trim, *_ = minimised(plan.objectives, settings.limits)
        stability = gm / GM_STEP_M + heel / HEEL_STEP_DEG + trim / TRIM_STEP_M
        cost, here = round(total_cost_min(plan, settings), 6), plan.objectives.voluntary_shifts
        return len(plan.violations), len(plan.left_behind), cost, here, stability

    return sorted(plans, key=key)
