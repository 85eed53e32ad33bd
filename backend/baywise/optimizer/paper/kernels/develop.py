"""What becomes of one chromosome: repair, mutation and local search (4.6, 4.7)."""

from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.kernels.layout import GM, HEEL, NECESSARY, RELOCATIONS, TRIM, VOLUNTARY
from baywise.optimizer.kernels.recount import evaluate
from baywise.optimizer.paper.kernels.decode import decode
from baywise.optimizer.paper.kernels.operators import neighbour
from baywise.optimizer.paper.kernels.sequence import copy


@kernel
def _merit(p: Record, w: Record, score: Record) -> tuple[float, int, float]:
    """The standing, then the aggregate of Eq. 11. Less is better."""
    weights = w.weights
    value = weights[GM] * (abs(score.gm_m - p.target_gm_m) if p.target_gm_m else -score.gm_m)
    value += weights[HEEL] * abs(score.heel_deg)
    value += weights[TRIM] * abs(score.trim_m - p.target_trim_m)
    value += weights[RELOCATIONS] * score.relocations
    value += weights[VOLUNTARY] * score.voluntary + weights[NECESSARY] * score.necessary
    return score.violation, score.left_behind, value


@entry_point
def develop(
    problem: Boxed, state: Boxed, work: Boxed, score: Boxed, mutate: bool, iterations: int
) -> None:
    """Leaves the result as the current chromosome, and as the state's cells and keys."""
    p, s, w = problem[0], state[0], work[0]
    decode(p, s, w)
    copy(p, w.current, w.kept)
    if mutate:
        neighbour(p, s, w)
        decode(p, s, w)
        copy(p, w.current, w.kept)
    if not iterations:
        return
    evaluate(problem, state, score)
    best = _merit(p, w, score[0])
    for _ in range(iterations):
        neighbour(p, s, w)
        decode(p, s, w)
        evaluate(problem, state, score)
        merit = _merit(p, w, score[0])
        if merit <= best:
            best = merit
            copy(p, w.current, w.kept)
    copy(p, w.kept, w.current)
    decode(p, s, w)
