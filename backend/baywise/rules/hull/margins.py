"""What a plan keeps in hand of the hull's limits. Past a limit, it has a violation instead."""

from collections.abc import Iterator

from baywise.model import Finding, Limits, Vessel
from baywise.rules.deck.motions import roll_period_s
from baywise.rules.deck.rig import most_gm_reckoned_m
from baywise.rules.hull.bounds import HullBounds
from baywise.rules.hull.form import hull_form
from baywise.rules.stability import Condition
from baywise.rules.strength import strength_shares


def margin_warnings(
    vessel: Vessel, state: Condition, limits: Limits, bounds: HullBounds
) -> Iterator[Finding]:
    if limits.bare_limits:
        return
    yield from _gm_warnings(vessel, state.gm_m, bounds)
    heel_deg, most_deg = abs(state.heel_deg or 0), bounds.prudent.max_heel_deg
    if most_deg < heel_deg <= bounds.hard.max_heel_deg:
        message = f"The ship departs with a heel of {heel_deg:.2f} degrees, over {most_deg:g}"
        yield Finding(rule="heel_margin", message=message, excess=heel_deg / most_deg - 1)
    usable = 1 - limits.strength_margin_pct / 100
    for rule, bay, share in strength_shares(vessel, state.strength):
        if usable < share <= 1:
            message = (
                f"{rule.capitalize()} at bay {bay:02d} is {share:.1%} of its limit, which leaves "
                f"less than {limits.strength_margin_pct:g}% in hand"
            )
            excess = (share - usable) / (1 - usable)
            yield Finding(rule=f"{rule}_margin", message=message, bay=bay, excess=excess)


def _gm_warnings(vessel: Vessel, gm_m: float, bounds: HullBounds) -> Iterator[Finding]:
    hard, prudent, comfortable_m = bounds
    if hard.min_gm_m <= gm_m < prudent.min_gm_m:
        margin_m = prudent.min_gm_m - hard.min_gm_m
        message = (
            f"GM is {gm_m:.2f} m, which leaves less than {margin_m:.2f} m in hand over the least "
            f"of {hard.min_gm_m:.2f} m"
        )
        excess = (prudent.min_gm_m - gm_m) / margin_m
        yield Finding(rule="gm_margin", message=message, excess=excess)
    elif prudent.max_gm_m < gm_m <= hard.max_gm_m:
        message = f"GM is {gm_m:.2f} m, and the lashing tables hold up to {prudent.max_gm_m:g} m"
        yield Finding(rule="lashing_gm", message=message, excess=gm_m / prudent.max_gm_m - 1)
    elif comfortable_m < gm_m <= hard.max_gm_m:
        period_s = roll_period_s(hull_form(vessel).beam_m, gm_m)
        message = (
            f"The ship is stiff: with a GM of {gm_m:.2f} m it rolls in about {period_s:.0f} s, "
            f"which strains the lashings. Up to {comfortable_m:.1f} m is comfortable"
        )
        if gm_m > (reckoned_m := most_gm_reckoned_m(vessel)):
            message += f". The lashing estimate stops at {reckoned_m:.1f} m, so it may be too low"
        yield Finding(rule="stiff", message=message)
