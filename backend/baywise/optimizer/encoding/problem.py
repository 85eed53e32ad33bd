"""A call, ready for the kernels."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from baywise.errors import InputError
from baywise.model import Call, Container, Settings
from baywise.optimizer.encoding import cargo, deck, fixed, hull, ship, yard
from baywise.optimizer.kernels import layout, records
from baywise.optimizer.prestow.encoding import encode_prestow
from baywise.optimizer.unstowable import unstowable
from baywise.rules.completion import undisturbed
from baywise.rules.prestow.targets import ordered_restows
from baywise.rules.shift_bound import fewest_shifts
from baywise.rules.standing import standing

PRIORITY_STEP = 3.0
MOST_WORTH = 1_000.0
"""With more, the search would sooner break a rule than leave such a box."""


def _check_size(call: Call) -> None:
    vessel, wanted = call.vessel, call.by_id
    yard = [bay for bay in call.yard.bays if any(b in wanted for row in bay.rows for b in row)]
    for what, count, most in (
        ("containers", len(call.containers), layout.MAX_BOXES),
        ("stacks", len(vessel.stacks), layout.MAX_STACKS),
        ("tanks", len(vessel.tanks), layout.MAX_TANKS),
        ("hydrostatic rows", len(vessel.hydrostatics), layout.MAX_HYDROSTATIC_ROWS),
        ("yard boxes", sum(len(row) for bay in yard for row in bay.rows), layout.MAX_YARD_BOXES),
    ):
        if count > most:
            raise InputError(f"the call has {count:,} {what}, and a search takes at most {most:,}")
    if not vessel.stacks:
        raise InputError(f"vessel {vessel.name} has no cells")


def _worths(boxes: Sequence[Container]) -> NDArray[np.float64]:
    """What leaving each box ashore counts for. Each priority outweighs two 20s of the one below."""
    levels, level = np.unique([box.priority for box in boxes], return_inverse=True)
    return np.asarray(min(PRIORITY_STEP, MOST_WORTH ** (1 / max(1, len(levels) - 1))) ** level)


class Problem:
    """Kernels know a box by its index into `boxes`, which leaves the imports out."""

    def __init__(self, call: Call, settings: Settings) -> None:
        _check_size(call)
        self.call, self.settings, self.limits = call, settings, settings.limits
        self.boxes = [box for box in call.containers if call.leaves_at[box.id]]
        self.index_of = {box.id: index for index, box in enumerate(self.boxes)}
        self.unstowable = unstowable(call)
        self.standing_prices = standing(call).prices(self.limits)
        self.boxed = np.zeros(1, records.PROBLEM)
        self.record = p = self.boxed[0]
        self.box_records = p["boxes"][: len(self.boxes)]
        self.stack_specs = p["stacks"][: len(call.vessel.stacks)]

        hull.encode_hull(p, call)
        hull.encode_limits(p, call, self.limits)
        ship.encode_stacks(p, call, self.limits)
        cargo.encode_boxes(p, call, self.boxes)
        deck.encode_deck(p, call, self.limits, self.boxes)
        self.box_records["worth"] = _worths(self.boxes)
        cargo.encode_arrival(p, call, self.index_of)
        cargo.encode_fair_shares(p, call, self.limits)
        yard.encode_yard(p, call, self.index_of)
        encode_prestow(p, call, self.index_of)
        cargo.encode_stowage_rules(p, call, self.limits, self.boxes)

        kept = undisturbed(call)
        staying = {box: slot for box, slot in kept.items() if box not in ordered_restows(call)}
        stow = fixed.starting_stow(call, settings.start) if settings.start else staying
        stow = {box_id: slot for box_id, slot in stow.items() if box_id not in self.unstowable}
        cargo.encode_homes(p, call, self.index_of, stow)
        pinned = fixed.pinned_boxes(call, settings, kept, stow)
        self.starting_cells = fixed.encode_fixed(
            p, call, settings, self.index_of, kept, stow, pinned
        )
        self.box_records["movable"][[self.index_of[box_id] for box_id in self.unstowable]] = False
        yard.encode_likeness(p)

        bays = {box_id: call.vessel.places[slot].bay for box_id, slot in call.arrival.items()}
        self.arrival_bays = np.array([bays.pop(box.id, layout.NONE) for box in self.boxes], int)
        self.import_bays = np.array(list(bays.values()), int)
        self.arrival_tanks_t = p["tanks"]["arrival_t"][: p["tank_count"]].copy()
        self.may_ballast = self.limits.ballast and any(tank.ballast for tank in call.vessel.tanks)
        self.fewest_changes = bool(settings.start and settings.start.fewest_changes)
        self.has_full_yard_bays = bool(yard.full_yard_bays(p).any())
        self.planned_cells: NDArray[np.int32] | None = None
        """A stow to start from, which a look ahead may set."""
        self.fewest_shifts = fewest_shifts(call)
        self.forced_restows = int(self.box_records["arrived"].sum()) - len(kept)
        self.is_warm = bool(settings.start and len(stow) - len(kept) > len(call.to_load) / 2)
        """Whether the search goes on from a plan, and not only from a few locked boxes."""
        self.size = max(8, len(self.boxes) - len(kept), int(self.box_records["movable"].sum()) // 8)
        """About how many boxes the search moves around. Efforts are measured by it."""
