"""Which plan to recommend."""

from collections.abc import Iterable

from baywise.model import Limits, Objectives, Plan, Settings

GM_STEP_M = 0.02
HEEL_STEP_DEG = 0.05
TRIM_STEP_M = 0.02
"""The least differences that a planner cares about."""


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


def rank(plans: Iterable[Plan], settings: Settings) -> list[Plan]:
    """Best first: by violations, boxes left behind, handling cost, then stability.

    Between two of one cost, the plan that shifts less here comes first: a later port may find a
    way round its shifts.
    """

    def key(plan: Plan) -> tuple[int, int, float, int, float]:
        gm, heel, trim, *_ = minimised(plan.objectives, settings.limits)
        stability = gm / GM_STEP_M + heel / HEEL_STEP_DEG + trim / TRIM_STEP_M
        cost = handling_cost(plan.objectives, settings)
        here = plan.objectives.voluntary_shifts
        return len(plan.violations), len(plan.left_behind), cost, here, stability

    return sorted(plans, key=key)
