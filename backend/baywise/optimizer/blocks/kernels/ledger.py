"""Put boxes into bins and take them out, with the totals kept up and a way back."""

from baywise.optimizer.blocks.kernels.records import RESOURCES
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.copying import copy
from baywise.optimizer.kernels.cover import price_cover
from baywise.optimizer.kernels.layout import NONE
from baywise.optimizer.kernels.workload import move_work

CENTRE = 0.45
"""How far up a stack its weight lies, with the heavy boxes low."""


@kernel
def begin_cover(s: Record, b: Record, cover: int) -> None:
    copy(b.cover_before, s.covers[cover])


@kernel
def end_cover(p: Record, s: Record, b: Record, cover: int) -> None:
    price_cover(p, s, cover)
    move_work(p, s, cover, b.cover_before, s.covers[cover])


@kernel
def _weigh(p: Record, s: Record, b: Record, part: Record, weight_t: float) -> None:
    totals, bay = s.totals, p.covers[part.section // 2].bay
    part.weight_t += weight_t
    height_m = part.rise_m * min(1.0, part.teu / part.most_teu)
    vertical_tm = part.weight_t * (part.floor_m + CENTRE * height_m)
    totals.longitudinal_tm += weight_t * (part.lcg_m - b.centre_m[0])
    totals.transverse_tm += weight_t * (part.tcg_m - b.centre_m[1])
    totals.vertical_tm += vertical_tm - part.vertical_tm - weight_t * b.centre_m[2]
    part.vertical_tm = vertical_tm
    s.bays_t[bay] += weight_t
    s.bays_tm[bay] += weight_t * part.tcg_m


@kernel
def _raise_deck(s: Record, b: Record, section: Record, teu: int) -> None:
    tiers = section.tiers + teu * section.tiers_a_teu
    for side in range(2):
        if section.beside[side] != NONE:
            other = b.sections[section.beside[side]].tiers
            s.totals.steps += abs(tiers - other) - abs(section.tiers - other)
    section.tiers = tiers


@kernel
def add(p: Record, s: Record, b: Record, index: int, group: int, boxes: int) -> None:
    """Between `begin_cover` and `end_cover`. Fewer than none takes boxes out."""
    part, kind, pair = b.bins[index], b.classes[group], b.pairs[index * b.class_count + group]
    section, cover, teu = b.sections[part.section], s.covers[part.section // 2], boxes * kind.teu
    pair.boxes += boxes
    for resource in range(RESOURCES):
        part.room[resource] -= boxes * pair.takes[resource]
    kind.lifted -= boxes
    b.lifted_teu[kind.port] -= teu
    part.teu += teu
    section.free_teu -= teu
    section.boxes[kind.port] += boxes
    cover.boxes[kind.port] += boxes
    cover.moves += boxes
    s.totals.misplaced += boxes * pair.price
    s.totals.untidiness += boxes * pair.untidiness
    is_over = kind.port > part.earliest_port
    s.totals.necessary += boxes * is_over
    if part.section % 2:
        cover.above[kind.port] += boxes
        cover.clear[kind.port] += 0 if is_over else boxes
        _raise_deck(s, b, section, teu)
    else:
        cover.below[kind.port] += boxes
        cover.hold_changes += teu
        cover.held_teu += teu
    _weigh(p, s, b, part, boxes * kind.weight_t)


@kernel
def step(p: Record, s: Record, b: Record, index: int, group: int, boxes: int) -> None:
    """`add`, noted so that it can be taken back. It does nothing once the notes are full."""
    if b.step_count < len(b.steps):
        noted = b.steps[b.step_count]
        noted.bin, noted.group, noted.boxes = index, group, boxes
        b.step_count += 1
        add(p, s, b, index, group, boxes)


@kernel
def take_back(p: Record, s: Record, b: Record, step_count: int) -> None:
    """Undo all steps but the first so many."""
    while b.step_count > step_count:
        cover = b.bins[b.steps[b.step_count - 1].bin].section // 2
        begin_cover(s, b, cover)
        while b.step_count > step_count:
            noted = b.steps[b.step_count - 1]
            if b.bins[noted.bin].section // 2 != cover:
                break
            add(p, s, b, noted.bin, noted.group, -noted.boxes)
            b.step_count -= 1
        end_cover(p, s, b, cover)
