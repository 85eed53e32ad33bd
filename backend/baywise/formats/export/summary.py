"""The figures of a plan, as lines for people to read."""

from collections import Counter

from baywise.formats.export.departure import Departure
from baywise.formats.export.move_list import clock
from baywise.formats.export.papers.lashing import lashing_by_stack
from baywise.model.prices import StowCosts
from baywise.rules import hull_bounds
from baywise.rules.awkward_slots import awkward_slots
from baywise.rules.hull.reading import FORMATS, Reading
from baywise.rules.seaworthiness import ship_readings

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
    state, call = departure.condition, departure.call
    weight = _label(departure, "lightship")
    stability = _label(departure, "lightship", "hydrostatics", "cells")
    trim = stability or _label(departure, "mtc")
    draught = trim or _label(departure, "draught")
    heel = "undefined, as GM is not positive"
    if state.heel_deg is not None:
        heel = _sided(state.heel_deg, "°", "to starboard", "to port")
    bounds = hull_bounds(call, departure.limits, state.displacement_t, state.heel_deg or 0)
    least_gm_m = round(bounds.hard.min_gm_m, 2)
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


def limit_figures(departure: Departure) -> list[Figure]:
    """The further limits that were checked, each with how near the plan comes to it."""
    vessel, state, figures = departure.call.vessel, departure.condition, []
    limits_tm = (bay.max_torsion_tm for bay in vessel.bays)
    pairs = zip(state.torsion_tm, limits_tm, strict=False)
    if torsions := [abs(moment_tm) / limit_tm for moment_tm, limit_tm in pairs if limit_tm]:
        figures.append(("Torsion", f"{max(torsions):.0%} of the limit"))
    if stacks := lashing_by_stack(departure):
        index, (share, force) = max(stacks.items(), key=lambda pair: pair[1].share)
        bay, row = vessel.bays[vessel.stack_bays[index]].number, vessel.stacks[index].row
        worst = f"{share:.0%} of the limit for {force}, in bay {bay:02d} row {row:02d}"
        figures.append(("Lashing", worst if vessel.lashing else f"{worst} (estimate)"))
    if (heel_deg := departure.plan.worst_loading_heel_deg) and departure.plan.moves:
        label = _label(departure, "lightship", "hydrostatics", "cells")
        figures.append(("Most heel while loading", f"{heel_deg:.1f}°{label}"))
    hull = _label(departure, "lightship", "hydrostatics", "draught")
    readings = ship_readings(departure.ship, state, departure.limits)
    figures += [(reading.name, _against_limits(reading, hull)) for reading in readings]
    if teu := sum(cost.teu for cost in awkward_slots(departure.ship)):
        figures.append(("Lost to awkward cargo", f"{teu:,} TEU"))
    return figures


def cost_figures(costs: StowCosts | None) -> list[Figure]:
    if costs is None:
        return []

    def split(here: int, later: int) -> str:
        return f"{here:,} here, {later:,} at later ports"

    figures = [
        ("Hatch-cover openings", split(costs.cover_openings_here, costs.cover_openings_later)),
        ("Bay visits", split(costs.bay_visits_here, costs.bay_visits_later)),
        ("Moves of the long crane", split(costs.long_crane_here, costs.long_crane_later)),
        ("Sections with mixed ports", f"{costs.mixed_sections:,}"),
        ("Room in empty hatches", f"{costs.empty_hatch_teu:,} TEU"),
        ("Room under laden covers", f"{costs.buried_teu:,} TEU"),
        ("Towers, and steps on deck", f"{costs.towers:,}, and {costs.deck_steps:,} tiers"),
        ("Ballast to pump", f"{costs.ballast_t:,.0f} t"),
    ]
    unwanted = {
        "Boxes against a preference": costs.missed_preferences,
        "Boxes in guessed cells": costs.guessed_cells,
    }
    return figures + [(name, f"{count:,}") for name, count in unwanted.items() if count]


def ballast_figures(departure: Departure) -> list[Figure]:
    before_t, label = departure.call.tanks_t, _label(departure, "hydrostatics")
    return [
        (name, f"from {before_t.get(name, 0):,.0f} t to {weight_t:,.0f} t{label}")
        for name, weight_t in departure.plan.ballast_t.items()
    ]


def _against_limits(reading: Reading, label: str) -> str:
    shown = FORMATS[reading.unit].format
    bounds = ("at least", reading.least), ("at most", reading.most)
    against = " and ".join(f"{word} {shown(at)}" for word, at in bounds if at is not None)
    value = shown(reading.value) + (" (estimate)" if reading.estimated else label)
    return f"{value}, against {against}" if against else value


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
