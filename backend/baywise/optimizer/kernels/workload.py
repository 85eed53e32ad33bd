"""The crane moves of each bay, here and at each discharge port: part of the twin of `rules.costs`.

Cranes cannot work adjacent bays at once, so two neighbouring bays take as long as one crane needs
for both. A port's stay is longer than an even split when a pair holds more than a crane's share.
"""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.cover import presence

LATER_PORT = 0.15
"""A later port has its own planner and loads, so its split is less sure than today's."""


@kernel
def _crowding(p: Record, port: int, fore: int, aft: int) -> float:
    excess = max(0.0, fore - p.fair_share[port]) + max(0.0, aft - p.fair_share[port])
    return float(LATER_PORT * excess if port else excess)


@kernel
def add_work(p: Record, s: Record, bay: int, port: int, moves: int) -> None:
    if not moves:
        return
    work, totals, longest = s.work[port], s.totals, s.longest[port]
    own = work[bay + 1]
    fore, aft = own + work[bay], own + work[bay + 2]
    work[bay + 1] += moves
    totals.visits += presence(s, max(0, own + moves)) - presence(s, max(0, own))
    totals.crowding += _crowding(p, port, fore + moves, aft + moves) - _crowding(p, port, fore, aft)
    now = max(longest, max(fore, aft) + moves)
    if moves < 0 and max(fore, aft) == longest:
        now = 0
        for first in range(p.bay_count + 1):
            now = max(now, work[first] + work[first + 1])
    s.longest[port] = now
    if port:
        totals.long_later += now - longest
    else:
        totals.long_here += now - longest


@kernel
def _moves_here(cover: Record) -> int:
    """Each box lifted only to open the cover is two moves."""
    return int(cover.moves + int(2 * cover.voluntary + 0.5))


@kernel
def move_work(p: Record, s: Record, index: int, before: Record, after: Record) -> None:
    """Count a cover's work as it is after a change, in place of what it was before."""
    bay = p.covers[index].bay
    add_work(p, s, bay, 0, _moves_here(after) - _moves_here(before))
    for port in range(1, p.port_count):
        if after.boxes[port] != before.boxes[port]:
            add_work(p, s, bay, port, after.boxes[port] - before.boxes[port])
