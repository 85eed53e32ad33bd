"""The first half of a try: lift a few blocks out of the plan."""

from baywise.optimizer.blocks.kernels.ledger import begin_cover, end_cover, step
from baywise.optimizer.blocks.kernels.records import MAX_CHOICES
from baywise.optimizer.kernels.chance import below, uniform
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import NONE

DRAWS = 60
"""How many sections are looked at to find one with cargo that suits."""
BLOCK_UNTIL, PART_UNTIL, HATCH_UNTIL = 45, 60, 82
"""Of a hundred ways to lift: one block, a part of one, a hatch, and else one port from a bay."""
ANOTHER = 0.55
"""The chance of lifting once more."""
MOST_LIFTS = 5


@kernel
def _lift(p: Record, s: Record, b: Record, index: int, port: int, share: float) -> None:
    section = b.sections[index]
    if not section.boxes[port]:
        return
    begin_cover(s, b, index // 2)
    for part in range(section.first, section.last):
        for group in range(b.port_starts[port], b.port_starts[port + 1]):
            boxes = b.pairs[part * b.class_count + group].boxes
            if boxes and share < 1:
                boxes = int(share * boxes + uniform(s))
            if boxes:
                step(p, s, b, part, group, -boxes)
    end_cover(p, s, b, index // 2)
    is_listed = b.vacated_count and b.vacated[b.vacated_count - 1] == index
    if not is_listed and b.vacated_count < MAX_CHOICES // 2:
        b.vacated[b.vacated_count] = index
        b.vacated_count += 1


@kernel
def _find_block(p: Record, s: Record, b: Record, wanted: int) -> tuple[int, int]:
    """A section and a port in it. The port is the wanted one, unless that is NONE."""
    for _ in range(DRAWS):
        index = b.open_sections[below(s, b.open_count)]
        if wanted != NONE:
            if b.sections[index].boxes[wanted]:
                return index, wanted
            continue
        found = seen = 0
        for port in range(p.port_count):
            if b.sections[index].boxes[port]:
                seen += 1
                found = port if below(s, seen) == 0 else found
        if seen:
            return index, found
    return NONE, NONE


@kernel
def lift_blocks(p: Record, s: Record, b: Record) -> None:
    b.vacated_count, port = 0, NONE
    for _ in range(MOST_LIFTS):
        index, port = _find_block(p, s, b, port if below(s, 2) else NONE)
        if index == NONE:
            return
        way = below(s, 100)
        if way < PART_UNTIL:
            _lift(p, s, b, index, port, 1.0 if way < BLOCK_UNTIL else uniform(s) ** 2)
        elif way < HATCH_UNTIL:
            for other in range(2 * p.port_count):
                _lift(p, s, b, index ^ (other // p.port_count), other % p.port_count, 1.0)
        else:
            for at in range(b.open_count):
                if p.covers[b.open_sections[at] // 2].bay == p.covers[index // 2].bay:
                    _lift(p, s, b, b.open_sections[at], port, 1.0)
        if uniform(s) > ANOTHER:
            return
