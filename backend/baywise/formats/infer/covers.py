"""Where the hatch covers part: the usual split that the seen stows contradict least.

Planners keep what is on a cover in the same order of ports as what is on a stack. A split that
puts a box on the cover of cargo that it would never stand on is contradicted by that box.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from operator import attrgetter

from baywise.formats.infer.rows import cover_at, cover_splits
from baywise.formats.infer.survey import SeenStow, StackKey
from baywise.model import Container

PortOf = Callable[[Container], str | None]
PORTS: tuple[PortOf, ...] = (attrgetter("discharge_port"), attrgetter("load_port"))
NUDGE = 1.01
"""Moves a joint off the centre of a deck row, to either side, where the rows do not line up."""


def likely_joints_m(
    stows: Sequence[SeenStow], tcgs_m: Mapping[StackKey, float], hold_rows: int
) -> tuple[float, ...]:
    splits = [
        tuple(joint_m * nudge for joint_m in split)
        for split in cover_splits(hold_rows)
        for nudge in (NUDGE, 1 / NUDGE)
    ]
    orders = [[(stow, port_of, _stands_on(stow, port_of)) for stow in stows] for port_of in PORTS]

    def doubt(joints_m: tuple[float, ...]) -> tuple[int, int, int]:
        """Load ports are the weaker evidence, and by chance alone they favour narrow covers."""
        discharge, load = (sum(_contradictions(*o, tcgs_m, joints_m) for o in by) for by in orders)
        return discharge, abs(len(joints_m) - len(splits[0])), load

    return min(splits, key=doubt)


def _stands_on(stow: SeenStow, port_of: PortOf) -> Counter[tuple[str | None, str | None]]:
    """How often cargo of one port was seen over that of another, in one row."""
    rows: dict[tuple[int, int], list[str | None]] = defaultdict(list)
    for key in sorted(stow):
        rows[key.bay, key.row] += [port_of(seen.box) for seen in stow[key] if 0 in seen.halves]
    return Counter((upper, lower) for ports in rows.values() for lower, upper in pairwise(ports))


def _contradictions(
    stow: SeenStow,
    port_of: PortOf,
    stands_on: Counter[tuple[str | None, str | None]],
    tcgs_m: Mapping[StackKey, float],
    joints_m: Sequence[float],
) -> int:
    ports: dict[tuple[int, int, bool], Counter[str | None]] = defaultdict(Counter)
    for key, stack in stow.items():
        cover = cover_at(tcgs_m[key], joints_m)
        ports[key.bay, cover, key.on_deck].update(port_of(seen.box) for seen in stack)
    return sum(
        count
        for (bay, cover, on_deck), on_cover in ports.items()
        if on_deck
        for upper, count in on_cover.items()
        if any(
            stands_on[lower, upper] > stands_on[upper, lower]
            for lower in ports.get((bay, cover, False), ())
        )
    )
