"""The local search: simulated annealing along one aim, with penalties that adapt."""

from baywise.optimizer.kernels.ballast import try_ballast
from baywise.optimizer.kernels.chance import allowance, below
from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.kernels.cover import set_smoothing
from baywise.optimizer.kernels.layout import NONE
from baywise.optimizer.kernels.moves import rearrange
from baywise.optimizer.kernels.order_moves import change_turn, swap_like_boxes
from baywise.optimizer.kernels.penalties import adapt_penalties
from baywise.optimizer.kernels.picks import box_from_yard, box_to_move, gather
from baywise.optimizer.kernels.recount import recount
from baywise.optimizer.kernels.shore import exchange_with_shore
from baywise.optimizer.kernels.trial import begin, judge, keep, undo
from baywise.optimizer.kernels.yard_sorting import sort_yard
from baywise.optimizer.prestow.kernels.moves import refill

ROUNDS = 64
"""Even the shortest run adjusts its temperature and penalties this often."""
LONGEST_ROUND = 2_000
"""And the longest run does so after this many tries."""
STEPS = 16
"""The smoothing falls in steps, since each means counting everything again."""
TURN_ODDS = 3
"""One move for the yard in this many changes a box's turn. The rest swap it with its like."""
SHORE_WAYS, RESCUE_WAYS = 15, 4
"""The ways that exchange with the shore while boxes are there, and while a hard limit is broken."""


@kernel
def _propose(p: Record, s: Record, way: int, in_trouble: bool) -> bool:
    """Edit the stow or its order in one of a hundred ways."""
    if p.has_prestow and (s.merged or below(s, 100) < s.aim.like_picks):
        return refill(p, s)
    if s.with_yard and (s.merged or way >= 100 - s.aim.yard_moves):
        box = box_from_yard(p, s)
        if box != NONE and not s.merged and below(s, TURN_ODDS) == 0:
            return change_turn(s, box)
        return box != NONE and swap_like_boxes(p, s, box)
    if way < (SHORE_WAYS if s.ashore_count else RESCUE_WAYS if in_trouble else s.aim.landings):
        return exchange_with_shore(p, s)
    box = box_to_move(s)
    return box != NONE and rearrange(p, s, box)


@kernel
def _set_stage(p: Record, s: Record, progress: float) -> bool:
    """Says whether the cost has a new meaning, so that everything must be counted again."""
    aim = s.aim
    s.temperature = aim.hot * (aim.cold / aim.hot) ** progress
    smoothing = aim.smoothing * max(0, round(STEPS * (1 - progress / aim.smooth_until))) / STEPS
    with_yard = p.yard_bay_count > 0 and progress >= aim.yard_from
    if smoothing == s.smoothing and with_yard == s.with_yard:
        return False
    s.with_yard = with_yard
    set_smoothing(s, smoothing, aim.pull)
    return True


@entry_point
def anneal(problem: Boxed, state: Boxed, tries: int, start: float, end: float) -> None:
    """Make some tries, over the part of a run from `start` to `end`, which lie within 0 to 1.

    Before a run's first part, set `s.smoothing` to -1, which has the state counted afresh.
    """
    p, s = problem[0], state[0]
    round_tries = min(LONGEST_ROUND, 1 + int(tries / (ROUNDS * (end - start))))
    rounds_between_lists = 1 + 4 * (p.box_count + p.stack_count) // round_tries
    for done in range(0, tries, round_tries):
        progress = start + (end - start) * done / tries
        if _set_stage(p, s, progress):
            recount(p, s)
        if done // round_tries % rounds_between_lists == 0:
            gather(p, s)
        if s.sorting.heat:
            for _ in range(min(round_tries, tries - done)):
                sort_yard(p, s)
            continue
        in_trouble = adapt_penalties(p, s, progress)
        for _ in range(min(round_tries, tries - done) if s.open_count else 0):
            begin(s)
            way = below(s, 100)
            if way < s.aim.tank_moves:
                try_ballast(p, s, allowance(s))
            elif _propose(p, s, way, in_trouble) and judge(p, s, allowance(s)):
                keep(s)
            else:
                undo(p, s)
