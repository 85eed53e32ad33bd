"""Calls and plans in the compact form that a page draws."""

from collections.abc import Mapping

from baywise.api.schemas.plans import (
    CallView,
    Margins,
    PlanView,
    RightingCurve,
    SlotDifference,
    StackLoads,
    StowView,
)
from baywise.formats.intake.validation import located
from baywise.model import Call, Container, Limits, Plan, Settings, Stow, Vessel
from baywise.rules import Condition, Ship, condition, departure_stow, overstows, stack_load
from baywise.rules.awkward_slots import awkward_slots
from baywise.rules.deck.lashing import stack_lashing
from baywise.rules.deck.motions import roll_period_s
from baywise.rules.deck.rig import rig
from baywise.rules.hull.bounds import HullBounds, hull_bounds
from baywise.rules.hull.caveats import in_guessed_cells
from baywise.rules.hull.form import hull_form
from baywise.rules.hull.righting import righting_curve
from baywise.rules.loading_heel import Afloat
from baywise.rules.replay import Replay
from baywise.rules.seaworthiness import ship_readings
from baywise.rules.ship import per_stack
from baywise.store.planning.plans import measure

UNREACHABLE_GM_M = 100.0
"""Stands for an infinite one, which JSON lacks."""


def without_source(box: Container) -> Container:
    return box.model_copy(update={"source": None}) if box.source else box


def call_view(call: Call) -> CallView:
    return CallView.of(
        call,
        containers=[without_source(box) for box in call.containers],
        arrival=_stow_view(Ship.on_arrival(call), {}),
    )


def plan_view(
    call: Call,
    settings: Settings,
    plan: Plan,
    ship: Ship | None = None,
    later_min: float | None = None,
    *,
    with_stow: bool = True,
) -> PlanView:
    """`ship` is the departure, where the caller has it already."""
    ship = ship or Ship(call, departure_stow(call, plan.moves))
    departure = _stow_view(ship, plan.ballast_t, with_stow=with_stow)
    state = departure.condition
    bounds = hull_bounds(call, settings.limits, state.displacement_t, state.heel_deg or 0)
    return PlanView(
        figures=measure(plan, call, settings, later_min),
        limits=settings.limits,
        required_gm_m=min(bounds.hard.min_gm_m, UNREACHABLE_GM_M),
        margins=_margins(call.vessel, state, settings.limits, bounds),
        readings=ship_readings(ship, state, settings.limits),
        righting_curve=_righting_curve(call.vessel, state),
        departure=departure,
        restows=[move.container for move in plan.moves if move.kind == "unload"],
        violations=plan.violations,
        warnings=plan.warnings,
        left_behind={box: plan.left_behind_reasons.get(box, "") for box in plan.left_behind},
        ballast_t=plan.ballast_t,
    )


def loading_heels_deg(call: Call, plan: Plan) -> list[float]:
    heels = Afloat(call, plan.ballast_t).heels_deg(Replay(call, plan.moves).weight_changes)
    return [round(heel, 3) for heel in heels]


def slot_differences(stow: Stow, other_stow: Stow) -> list[SlotDifference]:
    own, other = ({slot: box for box, slot in each.items()} for each in (stow, other_stow))
    return [
        SlotDifference(slot=slot, container=own.get(slot), other_container=other.get(slot))
        for slot in sorted(own.keys() | other.keys())
        if own.get(slot) != other.get(slot)
    ]


@per_stack
def _stack_loads(ship: Ship, index: int) -> list[float]:
    columns_t, whole_t, height_m = stack_load(ship, index)
    return [round(value, 3) for value in (*columns_t, whole_t, height_m)]


def _stow_view(ship: Ship, ballast_t: Mapping[str, float], *, with_stow: bool = True) -> StowView:
    call = ship.call
    loads = _stack_loads(ship)
    fore_20_t, aft_20_t, weight_40_t, height_m = ([load[n] for load in loads] for n in range(4))
    with located(f"the stability of {call.vessel.name}"):
        state = condition(ship, ballast_t)
    lashing = stack_lashing(ship, state)
    return StowView(
        stow=ship.stow if with_stow else {},
        overstows=sorted(overstows(ship)),
        stack_loads=StackLoads(
            fore_20_t=fore_20_t,
            aft_20_t=aft_20_t,
            weight_40_t=weight_40_t,
            height_m=height_m,
            lashing_pct=[found and round(100 * found.share, 1) for found in lashing],
            lashing_by=[found and found.force for found in lashing],
        ),
        condition=state,
        lost_slots={cost.slot: cost.container for cost in awkward_slots(ship)},
        guessed=in_guessed_cells(ship),
    )


def _margins(vessel: Vessel, state: Condition, limits: Limits, bounds: HullBounds) -> Margins:
    least_m, comfortable_m = (
        None if limits.bare_limits else min(gm_m, UNREACHABLE_GM_M)
        for gm_m in (bounds.prudent.min_gm_m, bounds.comfortable_gm_m)
    )
    return Margins(
        min_gm_m=least_m,
        comfortable_gm_m=comfortable_m,
        roll_period_s=roll_period_s(hull_form(vessel).beam_m, state.gm_m),
        roll_deg=rig(vessel, state.displacement_t, state.gm_m).motion.roll_deg,
    )


def _righting_curve(vessel: Vessel, state: Condition) -> RightingCurve | None:
    curve = righting_curve(vessel, state.displacement_t, state.heel_deg or 0)
    return curve and RightingCurve(
        angles_deg=curve.angles_deg[::2].tolist(),
        levers_m=curve.levers_m(state.gm_m)[::2].round(3).tolist(),
    )
