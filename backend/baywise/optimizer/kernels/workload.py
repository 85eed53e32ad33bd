"""How the crane moves crowd together, here and at each discharge port.

Cranes cannot work adjacent bays at once, so two neighbouring bays take as long as one crane needs
for both. A port's stay is longer than an even split when a pair holds more than a crane's share.
"""

from baywise.optimizer.kernels.compiled import Record, kernel

LATER_PORT = 0.15
"""A later port has its own planner and loads, so its split is less sure than today's."""


@kernel
def _crowding(p: Record, s: Record, bay: int, port: int) -> float:
    share, own = p.fair_share[port], s.work[bay + 1, port]
    excess = max(0.0, own + s.work[bay, port] - share)
    excess += max(0.0, own + s.work[bay + 2, port] - share)
    return float(LATER_PORT * excess if port else excess)


@kernel
def add_work(p: Record, s: Record, bay: int, port: int, moves: int) -> None:
    s.totals.crowding -= _crowding(p, s, bay, port)
    s.work[bay + 1, port] += moves
    s.totals.crowding += _crowding(p, s, bay, port)


@kernel
def add_stack_work(p: Record, s: Record, bay: int, stack: Record, sign: int) -> None:
    add_work(p, s, bay, 0, sign * (stack.loads - stack.unmoved))
    for level in range(stack.count):
        for half in range(1 if stack.cells[level, 0] == stack.cells[level, 1] else 2):
            if stack.cells[level, half] >= 0:
                add_work(p, s, bay, p.boxes[stack.cells[level, half]].port, sign)


@kernel
def add_cover_work(p: Record, s: Record, index: int, cover: Record, sign: int) -> None:
    """Each box lifted only to open the cover is two moves."""
    add_work(p, s, p.covers[index].bay, 0, sign * round(2 * cover.voluntary))
