"""The directions in which local search is sent. All weights are in quay shifts."""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from baywise.optimizer.candidate import Candidate, Floats, Score
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import GM, HEEL, NECESSARY, RELOCATIONS, TRIM, VOLUNTARY

TONNE_OF_BALLAST = 0.05
TANK_MOVES = 2
CHANGED_SLOT = 20.0
CROWDED_MOVE = 0.15


@dataclass(frozen=True, eq=False)
class Aim:
    """The fields of `layout.AIM`."""

    weights: Floats
    caps: Floats = field(default_factory=lambda: np.full(6, math.inf))
    tidiness: float = 1.0
    crowding: float = 0.0
    change: float = 0.0
    grip: float = 2.0
    ballast: float = TONNE_OF_BALLAST
    costly_picks: int = 30
    tank_moves: int = 0
    hot: float = 0.1
    cold: float = 0.01
    smoothing: float = 0.0
    smooth_until: float = 0.6
    yard_from: float = 0.0

    def cost(self, candidate: Candidate) -> float:
        """Roughly what the kernel makes of a candidate that is within the limits."""
        score = candidate.score
        return float(
            self.weights @ candidate.objectives[:6]
            + self.tidiness * score.untidiness
            + self.crowding * score.crowding
            + self.ballast * score.ballast_t
        )


def move_sizes(problem: Problem, score: Score) -> Floats:
    """How much a typical move changes each objective, so that weights suit any size of ship."""
    specs = problem.stack_specs
    weight_t = max(1.0, problem.box_records["weight_t"].mean() if problem.boxes else 0)
    righting_tm = score.displacement_t * max(score.gm_m, problem.record["min_gm_m"], 0.5)
    sizes = np.ones(6)
    sizes[GM] = weight_t * max(specs["floor_m"].std(), 2.6) / score.displacement_t
    sizes[HEEL] = math.degrees(weight_t * max(specs["tcg_m"].std(), 1) / righting_tm)
    sizes[TRIM] = weight_t * max(specs["lcg_m"].std(), 6) / (100 * score.mtc_tm)
    return sizes


def least_handling(problem: Problem, score: Score) -> Aim:
    """The aim of the recommended plan: stability only breaks ties."""
    prices = np.ones(6)
    prices[[GM, HEEL, TRIM]] = 0.002, 0.004, 0.004
    prices[RELOCATIONS] = 1 / problem.settings.shift_cost
    return Aim(
        weights=prices / move_sizes(problem, score),
        crowding=CROWDED_MOVE if problem.limits.cranes else 0.0,
        change=CHANGED_SLOT if problem.fewest_changes else 0.0,
        tank_moves=TANK_MOVES if score.ballast_t else 0,
    )


def _log_uniform(rng: np.random.Generator, least: float, most: float) -> float:
    return float(least * (most / least) ** rng.random())


def weighted(problem: Problem, score: Score, rng: np.random.Generator) -> Aim:
    """A random trade between the objectives."""
    base = least_handling(problem, score)
    prices = np.ones(6)
    prices[GM] = _log_uniform(rng, 0.01, 3)
    prices[HEEL] = _log_uniform(rng, 0.02, 2)
    prices[TRIM] = _log_uniform(rng, 0.02, 2)
    prices[RELOCATIONS] = _log_uniform(rng, 0.1, 2)
    prices[rng.choice([VOLUNTARY, NECESSARY])] = _log_uniform(rng, 1, 4)
    crowding = base.crowding
    if problem.settings.time_in_port_objective:
        crowding *= _log_uniform(rng, 0.03, 10)
    return replace(base, weights=prices / move_sizes(problem, score), crowding=crowding)


def capped(problem: Problem, parent: Candidate, rng: np.random.Generator) -> Aim:
    """No worse than a plan but in one objective, if any. It finds what no weighting does."""
    aim = weighted(problem, parent.score, rng)
    caps = parent.objectives[:6].copy()
    given_up, gained = rng.choice(6, size=2)
    if given_up != gained:
        caps[given_up] += 1 if given_up >= RELOCATIONS and rng.random() < 0.7 else math.inf
    weights = aim.weights * 0.3
    weights[gained] = 1 / move_sizes(problem, parent.score)[gained]
    return replace(aim, weights=weights, caps=caps)
