"""Each deck stack's share of its lashing limits, and whose fault it is when that is over one."""

import struct
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import Call, Container, Finding, Limits
from baywise.rules.deck.forces import Columns, forces_kn
from baywise.rules.deck.motions import Floats
from baywise.rules.deck.rig import FORCES, Ints, Rig, rig
from baywise.rules.fault import Fault
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship, per_stack, per_stow, teu_taken
from baywise.rules.stability import Condition, arrival_condition

FOOT_M = 0.3048
ROUNDING = 1e-9
FULL_HOLDS = 0.85
"""Mixed cargo seldom fills more of the holds' cells than this."""


class LashingShares(NamedTuple):
    """By each of `Vessel.stacks`, and by its forward and aft column. Holds have zeros."""

    share: Floats
    force: Ints
    """Which of `FORCES` comes nearest to its limit."""


def lashed_mass_t(box: Container) -> float:
    """The rules count no box as lighter than an empty one."""
    return max(box.weight_kg / 1000, 2.5 if box.length_ft == 20 else 3.5)


def lashing_shares(ship: Ship, held: Rig) -> LashingShares:
    count = len(ship.columns)
    found = LashingShares(np.zeros((count, 2)), np.zeros((count, 2), dtype=np.int64))
    stack, half, (mass_t, height_m, length_m) = _deck_columns(ship)
    if not len(stack):
        return found
    # The extra last row answers for `NO_STACK`.
    tops_m = np.full((count + 1, 2), -np.inf)
    tops_m[stack, half] = held.floor_m[stack] + height_m.sum(axis=1)
    shelter_m = tops_m[held.neighbours[stack], half[:, None, None]].max(axis=2).min(axis=1)
    shares = forces_kn(held, Columns(stack, mass_t, height_m, length_m, shelter_m)) / held.limits_kn
    found.share[stack, half], found.force[stack, half] = shares.max(axis=1), shares.argmax(axis=1)
    return found


@per_stow
def lashing_at(ship: Ship, state: Condition) -> LashingShares:
    return lashing_shares(ship, rig(ship.vessel, state.displacement_t, state.gm_m))


class StackLashing(NamedTuple):
    share: float
    force: str


def stack_lashing(ship: Ship, state: Condition) -> list[StackLashing | None]:
    """The worse column of each of `Vessel.stacks`. None for a hold or an empty stack."""
    shares, forces = lashing_at(ship, state)
    worse = np.arange(len(shares)), shares.argmax(axis=1)
    pairs = zip(shares[worse].tolist(), forces[worse].tolist(), strict=True)
    return [StackLashing(share, FORCES[force]) if share else None for share, force in pairs]


def checks_lashing(call: Call, limits: Limits) -> bool:
    return call.vessel.lashing is not None or not limits.bare_limits


@per_value
def excused_columns(call: Call) -> NDArray[np.bool_]:
    """By stack and column: those that are not the plan's fault while they hold no moved box.

    With the ship's own lashing, they are those that arrived past a limit. Any other must hold
    with the GM and the shelter that the plan leaves it. No stack is restowed for an estimate.
    """
    if call.vessel.lashing is None:
        return np.ones((len(call.vessel.stacks), 2), dtype=np.bool_)
    return lashing_at(Ship.on_arrival(call), arrival_condition(call)).share > 1 + ROUNDING


def worst_new_lashing(ship: Ship, state: Condition, limits: Limits) -> float:
    """The highest share of a limit among the columns with a box that was put there at this call."""
    new = [(each.stack, each.half) for each in chain(*_columns(ship)) if each.has_moved]
    if not (new and checks_lashing(ship.call, limits)):
        return 0.0
    return float(lashing_at(ship, state).share[tuple(np.transpose(new))].max())


class _Strain(NamedTuple):
    share: float
    force: str
    box: str
    """The top one of the column."""
    slot: str

    def finding(self, message: str, excess: float | None = None) -> Finding:
        return Fault("lashing", message, self.box, self.slot, excess=excess).finding()

    def __str__(self) -> str:
        return f"the stack up to {self.slot} is at {self.share:.0%} of its limit for {self.force}"


def lashing_findings(
    ship: Ship, state: Condition, limits: Limits
) -> tuple[list[Finding], list[Finding]]:
    """The violations and the warnings."""
    if not checks_lashing(ship.call, limits):
        return [], []
    new, standing = _strains(ship, lashing_at(ship, state))
    is_own = ship.vessel.lashing is not None
    warnings = [] if is_own else [*_by_bay(ship, new), *_overfull(ship, new)]
    if standing:
        worst = max(standing.values())
        opening = "On arrival: " if is_own else "Left as it arrived: by estimate, "
        warnings.append(worst.finding(f"{opening}{worst}{_worst_of(len(standing))}"))
    return [strain.finding(f"Lashing: {strain}") for strain in new.values() if is_own], warnings


def _strains(ship: Ship, found: LashingShares) -> tuple[dict[int, _Strain], dict[int, _Strain]]:
    """The stacks past a limit, by index: those that the plan answers for, and the others."""
    new: dict[int, _Strain] = {}
    standing: dict[int, _Strain] = {}
    shares, excused = found.share.tolist(), excused_columns(ship.call)
    for stack, half, _, has_moved in chain.from_iterable(_columns(ship)):
        if shares[stack][half] <= 1 + ROUNDING:
            continue
        top = next(box.id for box in reversed(ship.columns[stack][half]) if box)
        strain = _Strain(shares[stack][half], FORCES[found.force[stack, half]], top, ship.stow[top])
        is_new = has_moved or not excused[stack, half]
        strains = new if is_new else standing
        strains[stack] = max(strain, strains.get(stack, strain))
    return new, standing


def _by_bay(ship: Ship, strains: dict[int, _Strain]) -> Iterator[Finding]:
    bays: dict[int, list[_Strain]] = defaultdict(list)
    for stack, strain in strains.items():
        bays[ship.vessel.stack_bays[stack]].append(strain)
    for found in bays.values():
        message = f"Lashing: by estimate, {max(found)}{_worst_of(len(found))}"
        yield max(found).finding(message, sum(strain.share - 1 for strain in found))


def _worst_of(count: int) -> str:
    return f". It is the worst of {count} such stacks" if count > 1 else ""


def _overfull(ship: Ship, strains: dict[int, _Strain]) -> Iterator[Finding]:
    if not strains:
        return
    vessel, cells, taken = ship.vessel, 0, 0
    for stack, bay, teu in zip(vessel.stacks, vessel.stack_bays, teu_taken(ship), strict=True):
        if not stack.on_deck:
            cells += len(stack.tiers) * len(vessel.bays[bay].twenty_bays) - stack.step_tiers
            taken += teu
    if cells and taken >= FULL_HOLDS * cells:
        message = (
            f"The ship is too full for this stow to keep its lashing limits: the holds are "
            f"{taken / cells:.0%} taken, and the worst deck stack is at "
            f"{max(strains.values()).share:.0%}. Leave cargo ashore, or check the stacks against "
            "the Cargo Securing Manual"
        )
        yield Finding(rule="lashing_overfull", message=message)


class _Column(NamedTuple):
    stack: int
    half: int
    sizes: bytes
    """The mass, height and length of each box from the bottom up, packed to be joined quickly."""
    has_moved: bool


@per_stack
def _columns(ship: Ship, index: int) -> tuple[_Column, ...]:
    """Those on deck that have cargo."""
    if not ship.vessel.stacks[index].on_deck:
        return ()
    found, sizes, arrival, stow = [], _packed_sizes(ship.call), ship.call.arrival, ship.stow
    for half, column in enumerate(ship.columns[index]):
        if boxes := [box.id for box in column if box]:
            has_moved = any(arrival.get(box) != stow[box] for box in reversed(boxes))
            found.append(_Column(index, half, b"".join(map(sizes.__getitem__, boxes)), has_moved))
    return tuple(found)


@per_value
def _packed_sizes(call: Call) -> dict[str, bytes]:
    return {
        box.id: struct.pack("3d", lashed_mass_t(box), box.height_m, box.length_ft * FOOT_M)
        for box in call.containers
    }


def _deck_columns(ship: Ship) -> tuple[Ints, Ints, Floats]:
    """The stack and the half of each column with cargo, and its masses, heights and lengths."""
    columns = list(chain.from_iterable(_columns(ship)))
    longest = max((len(column.sizes) for column in columns), default=0)
    sizes = np.frombuffer(b"".join(column.sizes.ljust(longest, b"\0") for column in columns))
    return (
        np.array([column.stack for column in columns], dtype=np.int64),
        np.array([column.half for column in columns], dtype=np.int64),
        sizes.reshape(len(columns), -1 if columns else 0, 3).transpose(2, 0, 1),
    )
