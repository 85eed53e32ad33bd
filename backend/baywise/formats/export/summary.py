"""The figures of a plan, as lines for people to read."""

from collections import Counter

from baywise.formats.export.departure import Departure
from baywise.formats.export.move_list import clock

Figure = tuple[str, str]
"""What it is, and its value with its unit."""


def work_figures(departure: Departure) -> list[Figure]:
    plan, cranes = departure.plan, departure.limits.cranes
    kinds = Counter(move.kind for move in plan.moves)
    covers = _label(departure, "hatch_covers")
    worked_by = f"{cranes.count} at the rates given" if cranes else "one at default rates"
    return [
        ("Discharges", f"{kinds['discharge']:,}"),
        ("Loads", f"{len(departure.call.to_load) - len(plan.left_behind):,}"),
        ("Left behind", f"{len(plan.left_behind):,}"),
        ("Restows here (voluntary shifts)", f"{plan.objectives.voluntary_shifts:,}{covers}"),
        ("Overstows (necessary shifts)", f"{plan.objectives.necessary_shifts:,}{covers}"),
        ("Yard relocations", f"{plan.objectives.yard_relocations:,}"),
        ("Crane time", f"{clock(plan.time_in_port_s)}, with {worked_by}"),
    ]


def stability_figures(departure: Departure) -> list[Figure]:
    state, vessel = departure.condition, departure.call.vessel
    weight = _label(departure, "lightship")
    stability = _label(departure, "lightship", "hydrostatics", "cells")
    trim = stability or _label(departure, "mtc")
    draught = trim or _label(departure, "draught")
    heel = "undefined, as GM is not positive"
    if state.heel_deg is not None:
        heel = _sided(state.heel_deg, "°", "to starboard", "to port")
    least_gm_m = departure.limits.required_gm_m(vessel)
    return [
        ("Cargo", f"{len(departure.stow):,} boxes, {state.cargo_t:,.0f} t"),
        ("Displacement", f"{state.displacement_t:,.0f} t{weight}"),
        ("GM", f"{state.gm_m:.2f} m{stability}, against at least {least_gm_m:g} m"),
        ("Heel", heel + stability),
        ("Trim", _sided(state.trim_m, " m", "by the stern", "by the head") + trim),
        (
            "Draught fore, aft",
            f"{state.draught_fore_m:.2f} m, {state.draught_aft_m:.2f} m{draught}",
        ),
        ("Shear, bending", _strength(departure, stability)),
    ]


def ballast_figures(departure: Departure) -> list[Figure]:
    before_t, label = departure.call.tanks_t, _label(departure, "hydrostatics")
    return [
        (name, f"from {before_t.get(name, 0):,.0f} t to {weight_t:,.0f} t{label}")
        for name, weight_t in departure.plan.ballast_t.items()
    ]


def _label(departure: Departure, *parts: str) -> str:
    return " (estimate)" if set(parts) & set(departure.call.vessel.estimated) else ""


def _sided(value: float, unit: str, positive: str, negative: str) -> str:
    side = "" if round(value, 2) == 0 else f" {positive if value > 0 else negative}"
    return f"{abs(value):.2f}{unit}{side}"


def _strength(departure: Departure, label: str) -> str:
    shear, bending = [], []
    for bay, found in zip(departure.call.vessel.bays, departure.condition.strength, strict=False):
        if limit_t := bay.max_shear_t if found.shear_t > 0 else bay.min_shear_t:
            shear.append(found.shear_t / limit_t)
        if bay.max_bending_tm:
            bending.append(abs(found.bending_tm) / bay.max_bending_tm)
    if not shear and not bending:
        return "not checked"
    worst = (f"{max(shares):.0%}" if shares else "not checked" for shares in (shear, bending))
    return f"{', '.join(worst)} of the limits{label}"
