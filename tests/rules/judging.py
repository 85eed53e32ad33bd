"""Short ways to judge a few moves on the small ship."""

from baywise.model import Limits, Move
from baywise.rules import assess
from tests.small_ship import small_call, small_ship

AFLOAT = {"heel_margin", "gm_margin", "shear_margin", "bending_margin", "stiff", "loading_heel"}
AFLOAT |= {"lashing", "line_of_sight", "propeller", "ship_estimated", "ship_unchecked"}
"""Warnings that nearly any stow of so small a ship gets."""


def judge(*loads, **more):
    """Without the warnings in `AFLOAT`."""
    plan = judge_whole(*loads, **more)
    return plan.replace(warnings=tuple(w for w in plan.warnings if w.rule not in AFLOAT))


def judge_whole(*loads, aboard=(), moves=(), limits=None, ballast_t=None, **more):
    """`aboard` and `loads` are pairs of a box and its slot. The loads follow `moves`."""
    arrival = {container.id: slot for container, slot in aboard}
    call = small_call(*(container for container, _ in (*aboard, *loads)), arrival=arrival, **more)
    loading = [Move("load", container.id, slot) for container, slot in loads if slot]
    limits = limits or Limits(free_order=True)
    return assess(call, limits, [*moves, *loading], ballast_t=ballast_t)


def codes(findings):
    return sorted(finding.rule for finding in findings)


def stepped_ship(missing_half="fore", step_tiers=1):
    """Two bays whose holds have tiers 02 to 08, and a step in row 01."""
    vessel = ship_of(7, -7)
    step = {"missing_half": missing_half, "step_tiers": step_tiers}
    stacks = tuple(
        stack
        if stack.on_deck
        else stack.replace(tiers=(2, 4, 6, 8), max_height_m=10.4, **step if stack.row == 1 else {})
        for stack in vessel.bays[0].stacks
    )
    return vessel.replace(bays=tuple(bay.replace(stacks=stacks) for bay in vessel.bays))


def ship_of(*lcgs_m, holds=None, **stack_changes):
    """The small ship's bay at each place, with no buoyancy per bay."""
    bay = small_ship().bays[0]
    stacks = tuple(stack.replace(**stack_changes) for stack in bay.stacks)
    bays = tuple(
        bay.replace(
            number=4 * index + 2,
            lcg_m=lcg_m,
            stacks=stacks,
            lightship_t=400 if len(lcgs_m) < 5 else 300,
            buoyancy_t=(),
            hold=holds[index] if holds else None,
        )
        for index, lcg_m in enumerate(lcgs_m)
    )
    return small_ship(bays=bays, tanks=())
