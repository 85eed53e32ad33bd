"""Where the hatch covers part: the usual split that the seen stows contradict least.

Planners keep what is on a cover in the same order of ports as what is on a stack. A split that
puts a box on the cover of cargo that it would never stand on is contradicted by that box.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import pairwise
from operator import attrgetter

from baywise.formats.infer.rows import ROW_PITCH_M, cover_at, cover_splits
from baywise.formats.infer.survey import SeenStow, StackKey
from baywise.model import Container

Joints = tuple[float, ...]
"""The TCGs at which covers meet."""
PortOf = Callable[[Container], str | None]
PORTS: tuple[PortOf, ...] = (attrgetter("discharge_port"), attrgetter("load_port"))
OVERLAP_ROWS = 1.6
"""How far past the hold a deck stack's centre may lie and still rest on the cover."""
NUDGE = 1.01
"""Moves a joint off the centre of a deck row, to either side, where the rows do not line up."""


def likely_covers(
    stows: Sequence[SeenStow], tcgs_m: Mapping[StackKey, float]
) -> dict[StackKey, int]:
    """The cover of each stack that has one. Only a narrow hatch may differ from the ship's."""
    hold_rows = Counter(key.bay for key in tcgs_m if not key.on_deck)
    orders = [[(stow, port_of, _stands_on(stow, port_of)) for stow in stows] for port_of in PORTS]

    def best(splits: Sequence[Joints], bays: Collection[int]) -> Joints:
        def doubt(joints_m: Joints) -> tuple[int, int, int]:
            """Load ports are the weaker evidence, and by chance alone favour narrow covers."""
            covers = _covers(tcgs_m, dict.fromkeys(bays, joints_m), hold_rows)
            discharge, load = (sum(_contradictions(*o, covers) for o in by) for by in orders)
            return discharge, abs(len(joints_m) - len(splits[0])), load

        return min(splits, key=doubt)

    widest = max(hold_rows.values(), default=0)
    usual = best(_splits(widest), hold_rows)
    joints_m = {
        bay: usual if rows == widest else best([usual, *_splits(rows)], [bay])
        for bay, rows in hold_rows.items()
    }
    return _covers(tcgs_m, joints_m, hold_rows)


def _splits(hold_rows: int) -> list[Joints]:
    return [
        tuple(joint_m * nudge for joint_m in split)
        for split in cover_splits(hold_rows)
        for nudge in (NUDGE, 1 / NUDGE)
    ]


def _covers(
    tcgs_m: Mapping[StackKey, float], joints_m: Mapping[int, Joints], hold_rows: Mapping[int, int]
) -> dict[StackKey, int]:
    """A deck stack well outboard of the hatch stands on pillars, and not on a cover."""
    return {
        key: cover_at(tcg_m, joints_m[key.bay])
        for key, tcg_m in tcgs_m.items()
        if key.bay in joints_m and abs(tcg_m) / ROW_PITCH_M <= hold_rows[key.bay] / 2 + OVERLAP_ROWS
    }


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
    covers: Mapping[StackKey, int],
) -> int:
    ports: dict[tuple[int, int, bool], Counter[str | None]] = defaultdict(Counter)
    for key in covers.keys() & stow.keys():
        ports[key.bay, covers[key], key.on_deck].update(port_of(seen.box) for seen in stow[key])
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
