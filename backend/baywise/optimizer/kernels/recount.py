"""Work the whole state out afresh from the cells, the keys and the tanks."""

from baywise.optimizer.kernels.cells import is_gap, take
from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.kernels.copying import copy
from baywise.optimizer.kernels.cost import total_cost
from baywise.optimizer.kernels.cover import add_stack, price_cover, set_smoothing
from baywise.optimizer.kernels.deck import count_decks
from baywise.optimizer.kernels.layout import ASHORE, MAX_BOXES, NEVER, PRUDENT
from baywise.optimizer.kernels.loading_heel import swing_excess
from baywise.optimizer.kernels.neighbours import count_neighbours
from baywise.optimizer.kernels.shifts import count_stack
from baywise.optimizer.kernels.stability import add_tank, float_ship, gm_m, heel_deg, trim_m
from baywise.optimizer.kernels.stacking import check_stack
from baywise.optimizer.kernels.strength import measure_strength
from baywise.optimizer.kernels.trial import add_ashore, add_to_totals, begin
from baywise.optimizer.kernels.workload import add_work, move_work
from baywise.optimizer.kernels.yard import STUCK, dig, time_stack


@kernel
def _clear(p: Record, s: Record) -> None:
    begin(s)
    copy(s.totals, p.empty_ship)
    s.floated_t = -1.0
    for bay in range(p.bay_count):
        s.bays_t[bay], s.bays_tm[bay], s.tanks_tm[bay] = p.lightship_bays_t[bay], 0.0, 0.0
    for port in range(p.port_count):
        s.longest[port] = 0
        for bay in range(p.bay_count + 2):
            s.work[port, bay] = 0
    for index in range(p.cover_count):
        copy(s.covers[index], p.empty_cover)
    for box in range(p.box_count):
        s.stack_of[box] = ASHORE


@kernel
def _check(p: Record, s: Record, index: int) -> None:
    stack = s.stacks[index]
    stack.count = p.stacks[index].levels
    while stack.count and is_gap(stack, stack.count - 1):
        stack.count -= 1
    check_stack(p, s, index, MAX_BOXES)


@kernel
def _count_stacks(p: Record, s: Record) -> None:
    for index in range(p.stack_count):
        spec, stack = p.stacks[index], s.stacks[index]
        _check(p, s, index)
        count_stack(p, s, index)
        add_to_totals(p, s, index, stack, 1)
        add_stack(p, spec, stack, s.covers[spec.cover], 1)
        for level in range(stack.count):
            for half in range(2):
                if stack.cells[level, half] >= 0:
                    s.stack_of[stack.cells[level, half]] = index


@kernel
def _count_boxes(p: Record, s: Record) -> None:
    s.ashore_count = 0
    for box in range(p.box_count):
        if s.stack_of[box] == ASHORE:
            add_ashore(p, s, box, 1)
            s.ashore[s.ashore_count] = box
            s.ashore_count += p.boxes[box].movable
    count_neighbours(p, s)


@kernel
def _count_yard(p: Record, s: Record) -> None:
    for box in range(p.box_count + 1):
        s.times[box] = NEVER
    for index in range(p.stack_count):
        time_stack(p, s, index)
        begin(s)
    for bay in range(p.yard_bay_count):
        s.relocations[bay] = dig(p, s, bay)
        s.totals.relocations += s.relocations[bay]


@kernel
def recount(p: Record, s: Record) -> None:
    _clear(p, s)
    _count_stacks(p, s)
    _count_boxes(p, s)
    for bay in range(p.bay_count):
        add_work(p, s, bay, 0, p.bays[bay].arriving)
    for index in range(p.cover_count):
        price_cover(p, s, index)
        move_work(p, s, index, p.empty_cover, s.covers[index])
    count_decks(p, s)
    for index in range(p.tank_count):
        add_tank(p, s, index, 1)
    if s.with_yard:
        _count_yard(p, s)
    float_ship(p, s)
    measure_strength(p, s)
    s.totals.swing = swing_excess(p, s)
    s.totals.cost = total_cost(p, s)


@kernel
def write_score(p: Record, s: Record, score: Record) -> None:
    """From the running totals, which must be exact: unsmoothed and with the yard."""
    totals = s.totals
    total_cost(p, s)
    score.gm_m, score.heel_deg, score.trim_m = gm_m(s), heel_deg(p, s), trim_m(s)
    score.relocations = totals.relocations % STUCK
    score.voluntary, score.necessary = round(totals.voluntary), round(totals.necessary)
    score.left_behind, score.changed = totals.left_behind, p.homes - totals.at_home
    score.violation = totals.faults + totals.stranded + totals.relocations // STUCK
    score.worth_ashore, score.imprudence = totals.worth_ashore, 0.0
    for kind in range(PRUDENT):
        score.violation += s.excess[kind]
        score.imprudence += s.excess[PRUDENT + kind]
    score.openings, score.visits = totals.openings, totals.visits
    score.long_here, score.long_later = totals.long_here, totals.long_later
    score.extra_ports, score.empty_teu = totals.extra_ports, totals.empty_teu
    score.towers, score.steps, score.buried_teu = totals.towers, totals.steps, totals.buried_teu
    score.worst_lashing = 0.0
    for index in range(p.stack_count):
        if s.decks[index].is_new[0] or s.decks[index].is_new[1]:
            score.worst_lashing = max(score.worst_lashing, s.decks[index].share)
    score.misplaced = totals.misplaced + totals.clashing
    score.ballast_t, score.crowding = totals.ballast_t, totals.crowding
    score.untidiness = totals.untidiness
    score.displacement_t, score.mtc_tm = totals.weight_t, s.afloat.mtc_tm


@entry_point
def evaluate(problem: Boxed, state: Boxed, score: Boxed) -> None:
    """The compiled evaluation that every algorithm shares."""
    p, s = problem[0], state[0]
    s.with_yard = True
    set_smoothing(s, 0.0, 0.0)
    recount(p, s)
    write_score(p, s, score[0])


@kernel
def strip_faults(p: Record, s: Record) -> None:
    """Land boxes from the top of each faulty stack, until it is sound or only fixed ones stay."""
    for index in range(p.stack_count):
        stack = s.stacks[index]
        _check(p, s, index)
        while stack.faults and stack.count > p.stacks[index].fixed_levels:
            take(stack, stack.count - 1)
            check_stack(p, s, index, MAX_BOXES)
