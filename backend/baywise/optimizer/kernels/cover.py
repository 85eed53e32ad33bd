"""What a hatch cover costs: the boxes lifted to open it here, and at later ports.

Both costs jump with the first box in the hold, which no single move can undo. So early in a run
they rise gradually with the number of boxes to blame, and the ramp steepens into the true step.
"""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import SETTLED

PORT_IN_BLOCK = 0.2
"""In shifts: what planners mind about one more port in a hold, or on a hatch cover."""


@kernel
def set_smoothing(s: Record, smoothing: float) -> None:
    """At 0 the costs are exact."""
    s.smoothing = smoothing
    s.ramp[0] = 0.0
    for count in range(1, SETTLED + 1):
        s.ramp[count] = count**smoothing


@kernel
def add_stack(p: Record, spec: Record, stack: Record, cover: Record, sign: int) -> None:
    if spec.on_deck:
        cover.deck_unmoved += sign * stack.unmoved
    else:
        cover.hold_changes += sign * stack.changes
    for level in range(stack.count):
        for half in range(1 if stack.cells[level, 0] == stack.cells[level, 1] else 2):
            if stack.cells[level, half] < 0:
                continue
            box = p.boxes[stack.cells[level, half]]
            if not spec.on_deck:
                cover.below[box.port] += sign * (p.settled if box.home_hold == spec.cover else 1)
                continue
            cover.above[box.port] += sign
            if not int(stack.overstowed) >> (2 * level + half) & 1:
                cover.clear[box.port] += sign


@kernel
def _presence(count: int) -> float:
    """Nearly 1 for any count, but less for a straggler, so that stragglers are drawn away."""
    return count / (count + 0.5)


@kernel
def price_cover(p: Record, s: Record, index: int) -> None:
    """Bring a cover's costs, and the totals, up to date with its counts."""
    spec, cover, totals = p.covers[index], s.covers[index], s.totals
    full = 1 / s.ramp[spec.hold_room]
    changes = SETTLED if spec.has_imports else min((cover.hold_changes + 1) // 2, SETTLED)
    voluntary = cover.deck_unmoved * min(1.0, s.ramp[changes] * full)
    necessary = ports = 0.0
    earlier = 0
    for port in range(1, p.port_count):
        if cover.above[port]:
            necessary += cover.clear[port] * min(1.0, s.ramp[min(earlier, SETTLED)] * full)
            ports += _presence(cover.above[port])
        if cover.below[port]:
            earlier += cover.below[port]
            ports += _presence(cover.below[port])
    totals.voluntary += voluntary - cover.voluntary
    totals.necessary += necessary - cover.necessary
    totals.untidiness += PORT_IN_BLOCK * ports - cover.untidiness
    cover.voluntary, cover.necessary = voluntary, necessary
    cover.untidiness = PORT_IN_BLOCK * ports
