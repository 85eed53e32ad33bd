"""The sheets and their columns. Saved workbooks are read by these titles, so they never change."""

from collections.abc import Callable
from typing import NamedTuple

from baywise.formats.vessel_workbook.cells import (
    classes,
    half,
    number,
    shares,
    text,
    tiers,
    whole,
    yes_or_no,
)
from baywise.model.vessel import Estimate

VERSION = 2


class Column(NamedTuple):
    field: str
    title: str
    read: Callable[[str], object]
    required: bool = True
    hint: str = ""
    later: bool = False
    """Workbooks of the first release lack it."""


SHIP = (
    Column("name", "Name", text),
    Column("imo", "IMO number", text, False),
    Column("call_sign", "Call sign", text, False),
    Column("min_gm_m", "Least GM (m)", number, False, "Empty means 0.15 m"),
    Column("max_tcg_m", "Most TCG (m)", number, False, "Empty means no limit"),
    Column("version", "Workbook version", whole, False, "Leave this as it is"),
)
_ESTIMATES: tuple[tuple[Estimate, str, str], ...] = (
    ("cells", "cells", "Stacks: the rows, tiers, TCGs, floors and 45 ft tiers. Bays: the LCGs"),
    ("hatch_covers", "hatch covers", "Stacks: Hatch cover"),
    ("stack_limits", "stack limits", "Stacks: the height and the two weights"),
    ("plugs", "plugs", "Stacks: the tiers with plugs"),
    ("hydrostatics", "hydrostatics", "Hydrostatics: displacement, KM and LCB. All of Tanks"),
    ("lightship", "lightship", "Bays: the lightship. A draft counts bunkers and ballast in it"),
    ("draught", "draught", "Hydrostatics: Draught"),
    ("mtc", "MTC", "Hydrostatics: MTC"),
)
ESTIMATES = tuple(
    Column(part, f"Estimated: {title}", yes_or_no, True, f"Set to no once these are real. {hint}")
    for part, title, hint in _ESTIMATES
)
BAY = Column("number", "Bay", whole, True, "Even for a 40 ft bay, odd for a lone 20 ft bay")
_BRIDGE = "0 where the rods stand on the hatch cover. Empty means an estimate"
_CLASSES = "By the document of compliance, such as 2.2 3 8, or none. Empty means not stated"
BAYS = (
    BAY,
    Column("lcg_m", "LCG (m)", number, True, "Forward is positive, from any one origin"),
    Column("hold", "Hold", whole, False, "Bays of one hold have no bulkhead between them"),
    Column("lightship_t", "Lightship (t)", number, True, "The part of it that this bay carries"),
    Column("lightship_vcg_m", "Lightship VCG (m)", number, True, "Above the keel"),
    Column("min_shear_t", "Least shear (t)", number, False, "Negative. Empty means no limit"),
    Column("max_shear_t", "Most shear (t)", number, False, "Empty means no limit"),
    Column("max_bending_tm", "Most bending (t m)", number, False, "Empty means no limit"),
    Column("max_torsion_tm", "Most torsion (t m)", number, False, "Empty means no limit", True),
    Column("lashing_bridge_tiers", "Lashing bridge (tiers)", whole, False, _BRIDGE, True),
    Column("hold_classes", "Classes in the hold", classes, False, _CLASSES, True),
    Column("deck_classes", "Classes on deck", classes, False, _CLASSES, True),
)
STACKS = (
    BAY,
    Column("row", "Row", whole),
    Column("on_deck", "On deck", yes_or_no),
    Column("tiers", "Tiers", tiers, True, "Such as 82 84 86, or 82-86"),
    Column("tcg_m", "TCG (m)", number, True, "Starboard is positive"),
    Column("floor_m", "Floor (m)", number, True, "Above the keel"),
    Column("max_height_m", "Most height (m)", number, True, "Above the floor"),
    Column("max_weight_20_t", "Most weight 20 ft (t)", number, True, "For each 20 ft column"),
    Column("max_weight_40_t", "Most weight 40 ft (t)", number, True, "For the whole stack"),
    Column("hatch_cover", "Hatch cover", whole, False, "Its number within the bay, if any"),
    Column("one_plug", "Tiers with one plug", tiers, False),
    Column("two_plugs", "Tiers with two plugs", tiers, False),
    Column("tiers_45", "Tiers for 45 ft", tiers, False),
    Column("takes_20", "Takes 20 ft", yes_or_no, False, "Empty means yes"),
    Column("missing_half", "Missing half", half, False, "Fore or aft, where the floor has a step"),
    Column("step_tiers", "Step (tiers)", whole, False, "How many of the lowest tiers lack it"),
    Column("guessed_tiers", "Guessed tiers", tiers, False, "Clear those that exist", True),
)
HYDROSTATICS = (
    Column("displacement_t", "Displacement (t)", number, True, "The last row is the load line"),
    Column("draught_m", "Draught (m)", number),
    Column("km_m", "KM (m)", number),
    Column("lcb_m", "LCB (m)", number, True, "From the origin of the bays' LCGs"),
    Column("mtc_tm", "MTC (t m/cm)", number),
    Column("min_lcg_m", "Least LCG (m)", number, False, "Empty means no limit"),
    Column("max_lcg_m", "Most LCG (m)", number, False, "Empty means no limit"),
    Column("min_gm_m", "Least GM (m)", number, False, "At this draught, if it varies", True),
    Column("lcf_m", "LCF (m)", number, False, "Empty means amidships", True),
    Column("flooding_deg", "Flooding angle (degrees)", number, False, "Empty means over 40", True),
)
TANKS = (
    Column("name", "Tank", text),
    Column("capacity_t", "Capacity (t)", number),
    Column("lcg_m", "LCG (m)", number),
    Column("tcg_m", "TCG (m)", number),
    Column("vcg_empty_m", "VCG empty (m)", number),
    Column("vcg_full_m", "VCG full (m)", number),
    Column("free_surface_tm", "Free surface (t m)", number, False, "The moment while it is slack"),
    Column("ballast", "Ballast", yes_or_no, False, "No for fuel and fresh water"),
    Column("bay_shares", "Bay shares", shares, False, "Such as 02=0.4 06=0.6. Else the nearest"),
)


def buoyancy_columns(rows: int) -> tuple[Column, ...]:
    hint = "At this row of Hydrostatics, counted from the lightest"
    at = (Column(str(n), f"Buoyancy {n} (t)", number, True, hint) for n in range(1, rows + 1))
    return (BAY._replace(hint="With no rows here, shear and bending are not checked"), *at)
