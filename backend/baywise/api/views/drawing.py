"""Calls and plans in the compact form that a page draws."""

from collections.abc import Mapping

from baywise.api.schemas.plans import CallView, PlanView, SlotDifference, StackLoads, StowView
from baywise.formats.intake.validation import located
from baywise.model import Call, Container, Plan, Settings, Stow
from baywise.rules import Ship, condition, departure_stow, overstows, stack_load
from baywise.rules.loading_heel import Afloat
from baywise.rules.replay import Replay
from baywise.store.planning.plans import measure


def without_source(box: Container) -> Container:
    return box.model_copy(update={"source": None}) if box.source else box


def call_view(call: Call) -> CallView:
    return CallView.of(
        call,
        containers=[without_source(box) for box in call.containers],
        arrival=_stow_view(Ship.on_arrival(call), {}),
    )


def plan_view(call: Call, settings: Settings, plan: Plan, ship: Ship | None = None) -> PlanView:
    """`ship` is the departure, where the caller has it already."""
    ship = ship or Ship(call, departure_stow(call, plan.moves))
    return PlanView(
        figures=measure(plan, call, settings),
        limits=settings.limits,
        required_gm_m=settings.limits.required_gm_m(call.vessel),
        departure=_stow_view(ship, plan.ballast_t),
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


def _stow_view(ship: Ship, ballast_t: Mapping[str, float]) -> StowView:
    call = ship.call
    loads = [stack_load(ship, index) for index in range(len(call.vessel.stacks))]
    with located(f"the stability of {call.vessel.name}"):
        state = condition(ship, ballast_t)
    return StowView(
        stow=ship.stow,
        overstows=sorted(overstows(ship)),
        stack_loads=StackLoads(
            fore_20_t=[round(load.weight_20_t[0], 3) for load in loads],
            aft_20_t=[round(load.weight_20_t[1], 3) for load in loads],
            weight_40_t=[round(load.weight_40_t, 3) for load in loads],
            height_m=[round(load.height_m, 3) for load in loads],
        ),
        condition=state,
    )
