"""Judge a plan from its moves alone."""

from collections.abc import Iterator, Mapping, Sequence

from baywise.model import Call, Finding, Limits, Move, Objectives, Plan, Vessel
from baywise.rules.completion import completion_violations
from baywise.rules.costs import stow_costs
from baywise.rules.cranes import crane_violations, time_in_port_s
from baywise.rules.fault import apportion
from baywise.rules.loading_heel import Afloat, loading_heel_violations, loading_heel_warnings
from baywise.rules.memo import per_value
from baywise.rules.prestow import prestow_warnings
from baywise.rules.replay import Replay
from baywise.rules.seaworthiness import ship_findings
from baywise.rules.shifts import overstows
from baywise.rules.ship import Ship
from baywise.rules.stability import ballast_violations, condition, possible_ballast
from baywise.rules.stowage import stowage_faults, stowage_warnings


def assess(
    call: Call,
    limits: Limits,
    moves: Sequence[Move],
    *,
    ballast_t: Mapping[str, float] | None = None,
    left_behind_reasons: Mapping[str, str] | None = None,
) -> Plan:
    """Replay the moves and measure the result. A bad plan gets violations, never an exception."""
    return assess_replay(Replay(call, moves), limits, ballast_t, left_behind_reasons)


def assess_replay(
    done: Replay,
    limits: Limits,
    ballast_t: Mapping[str, float] | None,
    left_behind_reasons: Mapping[str, str] | None,
) -> Plan:
    """`assess`, for a caller that goes on to use the replayed ship."""
    call, ship = done.call, done.ship
    ballast_faults = tuple(ballast_violations(call, ballast_t or {}, limits))
    ballast_t = possible_ballast(call, ballast_t or {})
    state = condition(ship, ballast_t)
    unfit, cautions = ship_findings(ship, state, limits)
    heels = Afloat(call, ballast_t).heels_deg(done.weight_changes)
    stowage, inherited = apportion(stowage_faults(ship, limits), ship)
    left_behind = tuple(box_id for box_id in _load_list(call) if box_id not in ship.stow)
    reasons = left_behind_reasons or {}
    return Plan(
        objectives=Objectives(
            gm_m=round(state.gm_m, 4),
            heel_deg=None if state.heel_deg is None else round(state.heel_deg, 4) + 0.0,
            trim_m=round(state.trim_m, 4) + 0.0,
            yard_relocations=done.counts["relocate"],
            voluntary_shifts=done.counts["unload"],
            necessary_shifts=len(overstows(ship)),
        ),
        violations=(
            *unfit,
            *ballast_faults,
            *stowage,
            *done.impossible,
            *completion_violations(done, limits),
            *crane_violations(done, limits),
            *loading_heel_violations(heels, limits),
        ),
        warnings=(
            *cautions,
            *loading_heel_warnings(heels, limits),
            *_uncovered_holds(call.vessel),
            *done.awkward,
            *prestow_warnings(call, ship.stow, done.restowed),
            *stowage_warnings(ship, limits),
            *_cargo_warnings(call, ship),
            *inherited,
        ),
        left_behind=left_behind,
        left_behind_reasons={box: reasons.get(box, "It was given no slot") for box in left_behind},
        ballast_t=ballast_t,
        time_in_port_s=time_in_port_s(done, limits),
        worst_loading_heel_deg=round(float(abs(heels).max()), 4),
        costs=stow_costs(done, limits, state, ballast_t),
        moves=tuple(done.moves),
    )


@per_value
def _load_list(call: Call) -> list[str]:
    return [box.id for box in call.to_load]


@per_value
def _doubtful_loads(call: Call) -> tuple[list[str], list[str]]:
    """The 30s, and the boxes that the yard list lacks."""
    thirties = [box.id for box in call.to_load if box.length_ft == 30]
    missing = [box.id for box in call.to_load if box.id not in call.yard.positions]
    return thirties, missing if call.yard.bays else []


def _cargo_warnings(call: Call, ship: Ship) -> Iterator[Finding]:
    thirties, missing = _doubtful_loads(call)
    for box, slot, _ in ship.find(thirties):
        message = f"{box.id} is a 30 in a 40 ft cell. Check that the ship has fittings for it"
        yield Finding(rule="thirty_foot", message=message, container=box.id, slot=slot)
    if missing := [box_id for box_id in missing if box_id in ship.stow]:
        message = (
            f"Boxes with no place in the yard list are taken to be within reach: {len(missing)} "
            f"in all, such as {missing[0]}"
        )
        yield Finding(rule="not_in_yard", message=message, container=missing[0])


@per_value
def _uncovered_holds(vessel: Vessel) -> list[Finding]:
    """Only a hatch cover ties a deck stack to the hold under it."""
    for bay in vessel.bays:
        covers = {stack.row: stack.hatch_cover for stack in bay.stacks if stack.on_deck}
        for stack in bay.stacks:
            if (
                not stack.on_deck
                and stack.row in covers
                and None in (stack.hatch_cover, covers[stack.row])
            ):
                message = (
                    f"The profile has no hatch cover between some holds and decks, as in bay "
                    f"{bay.number:02d} row {stack.row:02d}. Whether deck cargo is in the way there "
                    "is not checked"
                )
                return [Finding(rule="covers_unchecked", message=message, bay=bay.number)]
    return []
