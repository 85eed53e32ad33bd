"""The second half of a try: pour each port's boxes where they cost least for each TEU."""

from baywise.optimizer.blocks.kernels.ledger import begin_cover, end_cover, step, take_back
from baywise.optimizer.blocks.kernels.records import MAX_CHOICES, RESOURCES
from baywise.optimizer.kernels.chance import below, uniform
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.cost import total_cost
from baywise.optimizer.kernels.layout import NEVER, NONE

EVENLY, HEAVY_FIRST, LIGHT_FIRST = range(3)
SAME_PORT, SAME_BAY, ANYWHERE = 3, 2, 2
"""The sections that are tried: with cargo for the port, in a bay that it visits, and others."""
BACK_AGAIN = 0.6
"""The chance that a section that was just emptied is tried."""
SPLIT = 0.15
"""The chance that a pour stops short, which shares a block between two cranes."""
OVERSTOW = 0.15
"""The chance that a pour may go over earlier ports though there is other room."""
ROUNDS = 4
"""How often other sections are drawn before a try is given up."""
ROUNDING = 1e-4


@kernel
def _fitting(b: Record, index: int, group: int) -> int:
    part, pair = b.bins[index], b.pairs[index * b.class_count + group]
    boxes = float(b.classes[group].lifted)
    for resource in range(RESOURCES):
        if boxes * pair.takes[resource] > part.room[resource]:
            boxes = part.room[resource] / pair.takes[resource] + ROUNDING
    return max(0, int(boxes))


@kernel
def _even_share(b: Record, index: int, port: int) -> float:
    """The share of all that waits that the bin could take."""
    share = 1.0
    for resource in range(RESOURCES):
        taken = 0.0
        for group in range(b.port_starts[port], b.port_starts[port + 1]):
            takes = b.pairs[index * b.class_count + group].takes[resource]
            taken += b.classes[group].lifted * takes if takes <= 1 else 0.0
        if taken > 0:
            share = min(share, b.bins[index].room[resource] / taken)
    return share


@kernel
def _fill_bin(p: Record, s: Record, b: Record, index: int, port: int, way: int, keep: int) -> None:
    """Awkward classes, then the rest in the way's order, until only `keep` TEU are left."""
    first, count = b.port_starts[port], b.port_starts[port + 1] - b.port_starts[port]
    for turn in range(3):
        if turn == 1 and way != EVENLY:
            continue
        share = _even_share(b, index, port) if turn == 1 else 1.0
        for at in range(count):
            group = first + (count - 1 - at if way == LIGHT_FIRST else at)
            kind = b.classes[group]
            if kind.lifted and kind.is_awkward == (turn == 0):
                boxes = min(_fitting(b, index, group), int(share * kind.lifted))
                boxes = min(boxes, (b.lifted_teu[port] - keep) // kind.teu)
                if boxes > 0:
                    step(p, s, b, index, group, boxes)


@kernel
def _pour(p: Record, s: Record, b: Record, index: int, port: int, way: int, keep: int) -> None:
    """The way is an order of filling, plus 3 if boxes may go over earlier ports."""
    section = b.sections[index]
    begin_cover(s, b, index // 2)
    for over in range(1 + way // 3):
        for part in range(section.first, section.last):
            if b.lifted_teu[port] > keep and (port > b.bins[part].earliest_port) == over:
                _fill_bin(p, s, b, part, port, way % 3, keep)
    end_cover(p, s, b, index // 2)


@kernel
def _choose(p: Record, s: Record, b: Record, port: int, is_again: bool) -> None:
    b.choice_count = 0
    for at in range(b.vacated_count):
        if b.sections[b.vacated[at]].free_teu > 0 and (is_again or uniform(s) < BACK_AGAIN):
            b.choices[b.choice_count] = b.vacated[at]
            b.choice_count += 1
    same_port, same_bay, anywhere, at = SAME_PORT, SAME_BAY, ANYWHERE, below(s, b.open_count)
    for _ in range(b.open_count):
        # A list in random order stands in for drawing without repeats.
        at = at + 1 if at + 1 < b.open_count else 0
        index = b.open_sections[at]
        if b.sections[index].free_teu <= 0:
            continue
        cover = s.covers[index // 2]
        if same_port and (cover.above[port] if index % 2 else cover.below[port]):
            same_port -= 1
        elif same_bay and s.work[port, p.covers[index // 2].bay + 1]:
            same_bay -= 1
        elif anywhere:
            anywhere -= 1
        else:
            continue
        b.choices[b.choice_count] = index
        b.choice_count += 1
        if not (same_port or same_bay or anywhere) or b.choice_count == MAX_CHOICES:
            return


@kernel
def _pour_best(p: Record, s: Record, b: Record, port: int, is_again: bool, rest: float) -> bool:
    """`rest` is what a pour is charged for leaving boxes over."""
    teu, step_count, cost = b.lifted_teu[port], b.step_count, s.totals.cost
    keep = below(s, teu) if not is_again and uniform(s) < SPLIT else 0
    best, best_way, least = NONE, 0, NEVER
    _choose(p, s, b, port, is_again)
    for at in range(b.choice_count):
        index = b.choices[at]
        way = HEAVY_FIRST + index % 2 if below(s, 2) else below(s, 3)
        way += 3 * (is_again or uniform(s) < OVERSTOW)
        _pour(p, s, b, index, port, way, keep)
        if b.lifted_teu[port] < teu:
            rise = total_cost(p, s) - cost + (rest if b.lifted_teu[port] > keep else 0.0)
            if rise / (teu - b.lifted_teu[port]) < least:
                best, best_way, least = index, way, rise / (teu - b.lifted_teu[port])
            take_back(p, s, b, step_count)
    if best != NONE:
        _pour(p, s, b, best, port, best_way, keep)
        s.totals.cost = total_cost(p, s)
    return best != NONE


@kernel
def pour_blocks(p: Record, s: Record, b: Record, most: float) -> bool:
    """Says whether every box has a place. It gives up once the cost is over the most."""
    rest = below(s, 2) * uniform(s) * (s.aim.prices.visits + s.aim.prices.openings)
    first, direction = below(s, p.port_count) * below(s, 2), 1 if below(s, 4) == 0 else -1
    s.totals.cost = total_cost(p, s)
    for turn in range(p.port_count):
        port, failures = (first + direction * (turn + 1)) % p.port_count, 0
        while b.lifted_teu[port]:
            failures += not _pour_best(p, s, b, port, failures > 1, rest)
            if failures == ROUNDS or s.totals.cost > most:
                return False
    return True
