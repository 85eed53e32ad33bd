"""How the deck stacks stand side by side, and what lashes them."""

from collections.abc import Sequence

from baywise.model import Call, Container, Limits
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import NONE
from baywise.rules.costs import deck_rows
from baywise.rules.deck.lashing import FOOT_M, checks_lashing, excused_columns, lashed_mass_t
from baywise.rules.deck.rig import NO_STACK, rig


def encode_deck(p: Record, call: Call, limits: Limits, boxes: Sequence[Container]) -> None:
    vessel = call.vessel
    specs, records = p["stacks"][: len(vessel.stacks)], p["boxes"][: len(boxes)]
    records["lashed_t"] = [lashed_mass_t(box) for box in boxes]
    records["length_m"] = [box.length_ft * FOOT_M for box in boxes]
    beside = specs["beside"]
    beside[:] = NONE
    for row in deck_rows(vessel):
        for step in (1, 2):
            beside[row[step:], 0, step - 1] = row[:-step]
            beside[row[:-step], 1, step - 1] = row[step:]
    # What is taken from it here is the same however the ship floats.
    held = rig(vessel, vessel.hydrostatics[-1].displacement_t, 1.0)
    specs["shelters"], specs["lashed_tiers"] = held.neighbours != NO_STACK, held.lashed_tiers
    specs["answers"] = ~excused_columns(call)
    rods = held.rod_stiffness_kn_mm, held.rod_tension, held.rod_pull
    p["rig"] = checks_lashing(call, limits), held.is_own, *rods, *held.limits_kn
