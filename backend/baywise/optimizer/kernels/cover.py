"""What a hatch costs: the boxes lifted to open it here and at later ports, and its own lifts.

The shifts jump with the first box in the hold, which no single move can undo. So early in a run
they rise gradually with the number of boxes to blame, and the ramp steepens into the true step.
"""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import SETTLED

SHIFTED_TWICE = 0.8
"""In shifts: what planners mind about a box that is in the way both in its stack and on its cover.
It counts as one shift, but two ports may each have to lift it."""


@kernel
def set_smoothing(s: Record, smoothing: float, pull: float) -> None:
    """At 0 and 0 the costs are exact. `pull` makes a few boxes cheaper, which draws them away."""
    s.smoothing = smoothing
    s.ramp[0] = s.presence[0] = 0.0
    for count in range(1, SETTLED + 1):
        s.ramp[count] = count**smoothing
        s.presence[count] = 1 - pull * (count**-0.5 - SETTLED**-0.5)


@kernel
def presence(s: Record, count: int) -> float:
    """1 for any count but none, or a little less for stragglers."""
    return float(s.presence[min(count, SETTLED)])


@kernel
def add_stack(p: Record, spec: Record, stack: Record, cover: Record, sign: int) -> None:
    cover.moves += sign * (stack.loads - stack.unmoved)
    if spec.on_deck:
        cover.deck_unmoved += sign * stack.unmoved
    else:
        cover.hold_changes += sign * stack.changes
    for level in range(stack.count):
        for half in range(1 if stack.cells[level, 0] == stack.cells[level, 1] else 2):
            if stack.cells[level, half] < 0:
                continue
            box = p.boxes[stack.cells[level, half]]
            cover.boxes[box.port] += sign
            if not spec.on_deck:
                cover.held_teu += sign * (2 - box.twenty)
                cover.below[box.port] += sign * (p.settled if box.home_hold == spec.cover else 1)
                continue
            cover.above[box.port] += sign
            if not int(stack.overstowed) >> (2 * level + half) & 1:
                cover.clear[box.port] += sign


@kernel
def price_cover(p: Record, s: Record, index: int) -> None:
    """Bring a cover's costs, and the totals, up to date with its counts."""
    spec, cover, totals = p.covers[index], s.covers[index], s.totals
    full = 1 / s.ramp[spec.hold_room]
    changes = SETTLED if spec.has_imports else min((cover.hold_changes + 1) // 2, SETTLED)
    voluntary = cover.deck_unmoved * min(1.0, s.ramp[changes] * full)
    necessary = twice = deck_ports = deck_first = hold_ports = hold_first = 0.0
    earlier = boxes = 0
    for port in range(1, p.port_count):
        if not cover.boxes[port]:
            continue
        boxes += cover.boxes[port]
        if cover.above[port]:
            blame = min(1.0, s.ramp[min(earlier, SETTLED)] * full)
            necessary += cover.clear[port] * blame
            twice += (cover.above[port] - cover.clear[port]) * blame
            deck_ports += presence(s, cover.above[port])
            deck_first = max(deck_first, presence(s, cover.above[port]))
        if cover.below[port]:
            earlier += cover.below[port]
            hold_ports += presence(s, cover.below[port])
            hold_first = max(hold_first, presence(s, cover.below[port]))
    openings = spec.exists * (hold_ports + presence(s, changes))
    extra_ports = deck_ports - deck_first + hold_ports - hold_first
    empty_teu = (spec.hold_teu + spec.deck_teu) * (1 - presence(s, boxes))
    buried_teu = max(0, spec.hold_teu - cover.held_teu) * deck_first
    totals.voluntary += voluntary - cover.voluntary
    totals.necessary += necessary - cover.necessary
    totals.openings += openings - cover.openings
    totals.extra_ports += extra_ports - cover.extra_ports
    totals.empty_teu += empty_teu - cover.empty_teu
    totals.buried_teu += buried_teu - cover.buried_teu
    totals.untidiness += SHIFTED_TWICE * (twice - cover.twice)
    cover.buried_teu, cover.twice = buried_teu, twice
    cover.voluntary, cover.necessary = voluntary, necessary
    cover.openings, cover.extra_ports, cover.empty_teu = openings, extra_ports, empty_teu
