"""Carry a plan over to its call as that is now."""

from baywise.model import Call, Limits, Plan, Settings, StartingPlan, Stow
from baywise.model.starting_plan import EarlierFigures
from baywise.rules.ranking import priced

LEFT_BY_HAND = "The planner left it ashore"


def starting_from(
    call: Call, plan: Plan, limits: Limits, *, fewest_changes: bool = False
) -> StartingPlan:
    """`limits` are those that the plan was made under.

    A box that the plan left where it arrived follows a corrected arrival, and comes first in
    the stow, so that it keeps a slot which the plan gave to a load."""
    landed = {move.container: move.slot for move in plan.moves if move.kind == "unload"}
    placed: Stow = {
        move.container: move.slot
        for move in plan.moves
        if move.kind == "load" and move.slot and call.leaves_at.get(move.container)
    }
    staying = {
        box_id: slot
        for box_id, slot in call.arrival.items()
        if call.leaves_at[box_id]
        and (box_id not in landed or placed.get(box_id) in (None, landed[box_id]))
    }
    return StartingPlan(
        stow=staying | {box_id: slot for box_id, slot in placed.items() if box_id not in staying},
        ballast_t=plan.ballast_t,
        moves=plan.moves,
        fewest_changes=fewest_changes,
        figures=EarlierFigures(
            necessary_shifts=plan.objectives.necessary_shifts,
            left_behind=sum(box_id in call.by_id for box_id in plan.left_behind),
            imprudence=priced(plan, Settings())["imprudence"] / Settings().prices.imprudence_min,
            cranes=limits.cranes.count if limits.cranes else 0,
        ),
        left_ashore=tuple(
            box_id
            for box_id, reason in plan.left_behind_reasons.items()
            if reason == LEFT_BY_HAND and box_id not in call.arrival
        ),
    )
