"""The directions in which local search is sent. All weights are in quay shifts."""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from baywise.optimizer.candidate import Candidate, Floats, Score, StowCounts
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import GM, NECESSARY, RELOCATIONS, VOLUNTARY
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.pricing import lashing_price, stow_prices
from baywise.rules.ranking import EASY_LASHING, MASS_RESTOW


@dataclass(frozen=True, eq=False)
class Aim:
    """What one run searches for. The kernels have it as `records.AIM`."""

    weights: Floats
    """For a unit of each objective."""
    caps: Floats = field(default_factory=lambda: np.full(6, math.inf))
    """Past these an objective costs much more."""
    prices: StowCounts = StowCounts()  # noqa: RUF009
    tidiness: float = 1.0
    """Scales the small preferences, such as plugs that are left free."""
    crowding: float = 0.0
    """For a move beyond a crane's share, in two neighbouring bays."""
    change: float = 0.0
    """For a box that is not where it arrived, or where the starting plan has it."""
    grip: float = 2.0
    """And this much more for each degree of temperature, or the arrival stow melts."""
    guide: float = 0.0
    """For a box off the block plan, for each degree of temperature, or the blocks melt."""
    pull: float = 0.6
    """How much less a lone box counts than a full block, so that stragglers are drawn away."""
    easing: float = 0.0
    """For the square of each deck stack's share of its lashing limit, past what is easy."""
    unlocking: float = 0.0
    """For a cell over a step that lacks its 20s. It makes room while boxes are ashore."""
    ballast: float = 0.05
    """For a tonne."""
    left_behind: float = 150.0
    """More than opening any hatch cover costs, so that no box stays ashore to save shifts."""
    like_picks: int = 50
    """In a hundred moves, those that stay among cargo for the same port."""
    costly_picks: int = 30
    """Those that take a box which causes a shift."""
    blind_picks: int = 12
    """Those that do not look for a place that suits, as some gains lie beyond a loss."""
    landings: int = 0
    """Those that exchange with the shore though every box is on board."""
    yard_moves: int = 35
    """Those that change a box's turn or swap it with its like, once the yard counts."""
    tank_moves: int = 0
    """And those that pump a tank."""
    most_penalty: float = 3_000.0
    """For a typical move's worth past a hard limit."""
    most_prudence: float = 3.0
    """The same past a prudent limit: enough for a few restows, and no box ashore."""
    is_firm: bool = False
    """Both then hold throughout, for a run too short or too cold to find its way back."""
    gentleness: tuple[float, float] | None = None
    """A cap on both that rises between these while the run smooths. A stow that starts past its
    limits is then mended by the cheapest moves, and not by the first that come."""
    patience: float = 20.0
    """In typical moves: a margin that is further off than this weighs less and less."""
    hot: float = 0.1
    cold: float = 0.01
    smoothing: float = 0.0
    """At 1, a hatch cover's shifts start out in proportion to the boxes to blame."""
    smooth_until: float = 0.7
    """The share of the run by which they are exact."""
    gathering: float = 0.0
    """Until then the stow's costs count up to this many times more, so that blocks form."""
    yard_from: float = 0.0
    """The share of the run after which the yard counts."""
    sorting: float = 0.0
    """The share of the effort that goes to sorting the yard, once the stow is made."""

    def cost(self, candidate: Candidate) -> float:
        """Roughly what the kernel makes of a candidate that is within the limits."""
        score = candidate.score
        return float(
            self.weights @ candidate.objectives[:6]
            + np.dot(self.prices, score.stow)
            + score.misplaced
            + self.easing * max(0, score.worst_lashing - EASY_LASHING)
            + self.tidiness * score.untidiness
            + self.crowding * score.crowding
            + self.ballast * score.ballast_t
            + self.most_prudence * score.imprudence
        )


class Compass:
    """Makes aims for one problem. Stability is priced by the move, which suits any size of ship."""

    def __init__(self, problem: Problem, parameters: Parameters | None = None) -> None:
        self.problem, self.tuning = problem, (parameters or Parameters()).aims
        specs, tuning = problem.stack_specs, self.tuning
        weight_t = max(1.0, problem.box_records["weight_t"].mean() if problem.boxes else 0)
        arms_m = specs["floor_m"].std(), specs["tcg_m"].std(), specs["lcg_m"].std()
        self._moments_tm = weight_t * np.maximum(arms_m, tuning.least_arms_m)
        smallness = tuning.usual_size / problem.size
        self._highest_price = tuning.top_price * smallness ** tuning.price_powers[smallness < 1]

    def move_sizes(self, score: Score) -> Floats:
        """How much a typical move changes each objective."""
        gm_m = max(score.gm_m, self.problem.record["min_gm_m"], self.tuning.least_gm_m)
        per_tm = 1, math.degrees(1 / gm_m), score.displacement_t / (100 * score.mtc_tm)
        return np.append(self._moments_tm * per_tm / score.displacement_t, (1, 1, 1))

    def unsettled(self, score: Score) -> float:
        """From 0 for a plan at the bound on shifts, to 1 for one with many more."""
        over = (score.voluntary + score.necessary - self.problem.fewest_shifts) / self.problem.size
        return float(np.clip(over / self.tuning.settled_shifts, 0, 1))

    def restow_price(self, score: Score) -> float:
        """Of one more restow here, in shifts."""
        prices = self.problem.settings.prices
        return 1 + (score.voluntary > MASS_RESTOW) * prices.mass_restow_min / prices.shift_min

    def least_handling(self, score: Score) -> Aim:
        """The aim of the recommended plan: the planner's prices. GM only breaks ties."""
        problem, tuning, settings = self.problem, self.tuning, self.problem.settings
        prices = settings.prices
        weights = np.array([0, prices.heel_min, prices.trim_min, 0, 0, 0]) / prices.shift_min
        weights[GM] = tuning.gm_tie_break / self.move_sizes(score)[GM]
        weights[RELOCATIONS:] = 1 / settings.shift_cost, tuning.shift_now, 1
        # What is measured in restows rises with their price.
        dearer = self.restow_price(score)
        weights[VOLUNTARY] *= dearer
        return Aim(
            weights=weights,
            most_prudence=dearer * Aim.most_prudence,
            left_behind=dearer * Aim.left_behind,
            prices=stow_prices(settings),
            tidiness=1.0 if problem.limits.bare_limits else tuning.tidiness,
            easing=lashing_price(settings) * (1 - self.unsettled(score)),
            crowding=tuning.crowded_move if problem.limits.cranes else 0.0,
            change=tuning.changed_slot if problem.fewest_changes else 0.0,
            ballast=prices.ballast_min / prices.shift_min,
            unlocking=tuning.unlocking * (score.left_behind > len(problem.unstowable)),
            tank_moves=tuning.tank_moves if problem.may_ballast else 0,
            patience=tuning.patience_with_tanks if problem.may_ballast else Aim.patience,
        )

    def yard_light(self, score: Score) -> Aim:
        """The same, for judging a stow whose order of loading will be made anew."""
        return self.lighter_yard(self.least_handling(score))

    def lighter_yard(self, aim: Aim) -> Aim:
        shares = np.where(np.arange(6) == RELOCATIONS, self.tuning.yard_share, 1)
        return replace(aim, weights=aim.weights * shares)

    def weighted(self, score: Score, rng: np.random.Generator) -> Aim:
        """A random trade between the six objectives."""
        base, top, tuning = self.least_handling(score), self._highest_price, self.tuning
        least, most = np.array(tuning.least_prices), np.array(tuning.most_prices)
        least[GM] *= min(top, 2 * tuning.top_price)
        most[:RELOCATIONS] = top, *np.minimum(top, most[1:RELOCATIONS])
        most[rng.integers(VOLUNTARY, NECESSARY + 1)] = tuning.top_price
        prices = least * (most / least) ** rng.random(6)
        is_indifferent = rng.random(RELOCATIONS) < tuning.indifferent
        prices[:RELOCATIONS] *= np.where(is_indifferent, tuning.indifferent_share, 1)
        prices /= max(1, prices.max() / tuning.top_price)
        crowding = base.crowding
        if self.problem.settings.time_in_port_objective:
            crowding *= log_uniform(rng, *tuning.crowding_range)
        tidiness = min(1.0, self.problem.size / tuning.tidy_size) ** 2
        return replace(
            base,
            weights=prices / self.move_sizes(score),
            prices=StowCounts(*(tidiness * price for price in base.prices)),
            crowding=crowding,
            tidiness=tidiness * base.tidiness,
            easing=tidiness * base.easing,
            grip=tuning.loose_grip,
            blind_picks=tuning.blind_picks,
        )

    def capped(self, parent: Candidate, rival: Candidate, rng: np.random.Generator) -> Aim:
        """Better where a rival is better, at a bounded loss. It finds what no weighting does."""
        aim, tuning = self.weighted(parent.score, rng), self.tuning
        caps = parent.objectives[:6].copy()
        behind = np.flatnonzero(caps > rival.objectives[:6] + 1e-9)
        is_chasing = len(behind) and rng.random() < tuning.chase
        gained = int(rng.choice(behind) if is_chasing else rng.integers(6))
        for given_up in set(rng.integers(6, size=rng.integers(1, 4)).tolist()) - {gained}:
            by_one = given_up >= RELOCATIONS and rng.random() < tuning.give_one
            caps[given_up] += 1 if by_one else math.inf
        weights = aim.weights * tuning.capped_rest
        price = min(self._highest_price / tuning.top_price, tuning.top_price)
        weights[gained] = 1 if gained >= RELOCATIONS else price
        weights[gained] /= self.move_sizes(parent.score)[gained]
        return replace(aim, weights=weights, caps=caps)


def log_uniform(rng: np.random.Generator, least: float, most: float) -> float:
    return float(least * (most / least) ** rng.random())
