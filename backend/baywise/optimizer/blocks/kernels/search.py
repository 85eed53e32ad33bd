"""Anneal a block plan by lifting a few blocks and pouring them in again."""

from baywise.optimizer.blocks.kernels.ledger import add, begin_cover, end_cover, take_back
from baywise.optimizer.blocks.kernels.lift import lift_blocks
from baywise.optimizer.blocks.kernels.pour import pour_blocks
from baywise.optimizer.kernels.ballast import try_ballast
from baywise.optimizer.kernels.chance import allowance, below
from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.kernels.copying import copy
from baywise.optimizer.kernels.cost import limits_cost, total_cost
from baywise.optimizer.kernels.cover import set_smoothing
from baywise.optimizer.kernels.loading_heel import swing_excess
from baywise.optimizer.kernels.penalties import adapt_penalties
from baywise.optimizer.kernels.strength import measure_strength

ROUND = 50
"""The tries between two changes of the temperature and the penalties."""
HOPE = 1.5
"""In shifts: a try goes on while it is no more than this too dear, beside the hull's penalties."""


@kernel
def _float_lifted(s: Record, b: Record) -> None:
    """Count the boxes that wait at their common centre."""
    totals, weight_t = s.totals, 0.0
    for group in range(b.class_count):
        weight_t += b.classes[group].lifted * b.classes[group].weight_t
    if weight_t > 0:
        before = b.totals_before
        b.centre_m[0] = (before.longitudinal_tm - totals.longitudinal_tm) / weight_t
        b.centre_m[1] = (before.transverse_tm - totals.transverse_tm) / weight_t
        b.centre_m[2] = (before.vertical_tm - totals.vertical_tm) / weight_t
        totals.longitudinal_tm, totals.transverse_tm = before.longitudinal_tm, before.transverse_tm
        totals.vertical_tm = before.vertical_tm


@kernel
def _try(p: Record, s: Record, b: Record) -> None:
    most = s.totals.cost + allowance(s)
    hope = HOPE + limits_cost(p, s) - s.aim.ballast * s.totals.ballast_t
    copy(b.totals_before, s.totals)
    b.step_count = 0
    b.centre_m[0] = b.centre_m[1] = b.centre_m[2] = 0.0
    lift_blocks(p, s, b)
    _float_lifted(s, b)
    if pour_blocks(p, s, b, most + hope):
        measure_strength(p, s)
        s.totals.swing = swing_excess(p, s)
        s.totals.cost = total_cost(p, s)
        if s.totals.cost <= most:
            return
    take_back(p, s, b, 0)
    copy(s.totals, b.totals_before)


@kernel
def _enter(p: Record, s: Record, b: Record) -> None:
    """Add the plan to a state that was counted without its boxes. Each bin has room for its own."""
    for at in range(b.open_count):
        index = b.open_sections[at]
        begin_cover(s, b, index // 2)
        for part in range(b.sections[index].first, b.sections[index].last):
            for group in range(b.class_count):
                pair = b.pairs[part * b.class_count + group]
                boxes, pair.boxes = pair.boxes, 0
                if boxes:
                    add(p, s, b, part, group, boxes)
            for resource in range(len(b.bins[part].room)):
                b.bins[part].room[resource] = max(0.0, b.bins[part].room[resource])
        end_cover(p, s, b, index // 2)


@entry_point
def anneal_blocks(
    problem: Boxed, state: Boxed, blocks: Boxed, tries: int, start: float, end: float
) -> None:
    """Make some tries, over a part of a run. With none, it enters the plan, which comes first."""
    p, s, b = problem[0], state[0], blocks[0]
    if not tries:
        s.with_yard = False
        set_smoothing(s, 0.0, s.aim.pull)
        _enter(p, s, b)
    for done in range(0, tries, ROUND):
        progress = start + (end - start) * done / tries
        s.temperature = s.aim.hot * (s.aim.cold / s.aim.hot) ** progress
        measure_strength(p, s)
        adapt_penalties(p, s, progress)
        for _ in range(min(ROUND, tries - done)):
            _try(p, s, b)
            if s.aim.tank_moves:
                try_ballast(p, s, allowance(s))
        one, other = below(s, b.open_count), below(s, b.open_count)
        b.open_sections[one], b.open_sections[other] = b.open_sections[other], b.open_sections[one]
