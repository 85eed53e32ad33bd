"""The directions in which local search is sent. All weights are in quay shifts."""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from baywise.optimizer.candidate import Candidate, Floats, Score
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import NECESSARY, RELOCATIONS, VOLUNTARY

TONNE_OF_BALLAST = 0.05
TANK_MOVES = 2
CHANGED_SLOT = 20.0
CROWDED_MOVE = 0.08
INDIFFERENT = 0.35
"""The chance that a direction hardly cares for a stability objective, so the ends are found."""
SHIFT_NOW = 1.05
"""A little dearer than a shift at a later port, whose planner may find a way round it."""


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
    most_penalty: float = 3_000.0
    hot: float = 0.1
    cold: float = 0.01
    smoothing: float = 0.0
    smooth_until: float = 0.7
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


class Compass:
    """Makes aims for one problem. Stability is priced by the move, which suits any size of ship."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        specs = problem.stack_specs
        weight_t = max(1.0, problem.box_records["weight_t"].mean() if problem.boxes else 0)
        arms_m = specs["floor_m"].std(), specs["tcg_m"].std(), specs["lcg_m"].std()
        self._moments_tm = weight_t * np.maximum(arms_m, (2.6, 1, 6))
        # On a large call a high price would buy centimetres of GM with hundreds of restows.
        self._highest_price = 3 * (120 / problem.size) ** (0.8 if problem.size > 120 else 1.3)

    def move_sizes(self, score: Score) -> Floats:
        """How much a typical move changes each objective."""
        gm_m = max(score.gm_m, self.problem.record["min_gm_m"], 0.5)
        per_tm = 1, math.degrees(1 / gm_m), score.displacement_t / (100 * score.mtc_tm)
        return np.append(self._moments_tm * per_tm / score.displacement_t, (1, 1, 1))

    def least_handling(self, score: Score) -> Aim:
        """The aim of the recommended plan: stability only breaks ties."""
        problem = self.problem
        prices = np.array([0.002, 0.02, 0.01, 1 / problem.settings.shift_cost, SHIFT_NOW, 1])
        return Aim(
            weights=prices / self.move_sizes(score),
            crowding=CROWDED_MOVE if problem.limits.cranes else 0.0,
            change=CHANGED_SLOT if problem.fewest_changes else 0.0,
            tank_moves=TANK_MOVES if score.ballast_t else 0,
        )

    def overhaul(self, score: Score, hot: float) -> Aim:
        """A run for the least handling that is hot enough to change what each hatch holds."""
        aim = self.least_handling(score)
        if self.problem.fewest_changes:
            return replace(aim, hot=hot * aim.change, grip=0)
        return replace(aim, hot=hot, cold=0.025, smoothing=1, yard_from=0.8)

    def weighted(self, score: Score, rng: np.random.Generator) -> Aim:
        """A random trade between the objectives."""
        base, top = self.least_handling(score), self._highest_price
        least, most = (
            np.array([0.02 * min(top, 6), 0.03, 0.02, 0.15, 1, 1]),
            np.array([top, min(top, 1), min(top, 1), 2, 1, 1]),
        )
        most[rng.integers(VOLUNTARY, NECESSARY + 1)] = 3
        prices = least * (most / least) ** rng.random(6)
        prices[:RELOCATIONS] *= np.where(rng.random(3) < INDIFFERENT, 0.1, 1)
        # The temperatures of a run suit prices of up to about three shifts.
        prices /= max(1, prices.max() / 3)
        crowding = base.crowding
        if self.problem.settings.time_in_port_objective:
            crowding *= 0.03 * 300 ** rng.random()
        tidiness = min(1.0, self.problem.size / 1000) ** 2
        weights = prices / self.move_sizes(score)
        return replace(base, weights=weights, crowding=crowding, tidiness=tidiness, grip=0.5)

    def capped(self, parent: Candidate, rival: Candidate, rng: np.random.Generator) -> Aim:
        """Better where a rival is better, at a bounded loss. It finds what no weighting does."""
        aim = self.weighted(parent.score, rng)
        caps = parent.objectives[:6].copy()
        behind = np.flatnonzero(caps > rival.objectives[:6] + 1e-9)
        gained = int(rng.choice(behind) if len(behind) and rng.random() < 0.8 else rng.integers(6))
        for given_up in set(rng.integers(6, size=rng.integers(1, 4)).tolist()) - {gained}:
            caps[given_up] += 1 if given_up >= RELOCATIONS and rng.random() < 0.7 else math.inf
        weights = aim.weights * 0.2
        price = 1 if gained >= RELOCATIONS else min(self._highest_price / 3, 3)
        weights[gained] = price / self.move_sizes(parent.score)[gained]
        return replace(aim, weights=weights, caps=caps)
