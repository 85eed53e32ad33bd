"""The planner's prices in shifts, and what they make of a stow that the kernels have measured."""

import numpy as np

from baywise.model import Settings
from baywise.optimizer.candidate import Candidate, Genes, Score, Standing, StowCounts
from baywise.optimizer.encoding import Problem
from baywise.rules.ranking import EASY_LASHING, EXCESS_STEP, MASS_RESTOW

MOVES_A_BREACH = 10.0
"""A prudent rule costs its price again for this many typical moves past it."""


def stow_prices(settings: Settings) -> StowCounts:
    prices = settings.prices
    minutes = StowCounts(
        openings=prices.cover_opening_min,
        visits=prices.bay_visit_min,
        long_here=prices.long_crane_min,
        long_later=prices.long_crane_min,
        extra_ports=prices.extra_port_min,
        empty_teu=-prices.empty_hatch_min,
        buried_teu=prices.buried_room_min,
        towers=prices.tower_min,
        steps=prices.deck_step_min,
    )
    return StowCounts(*(each / prices.shift_min for each in minutes))


def lashing_price(settings: Settings) -> float:
    """For the whole of a limit."""
    return settings.prices.lashing_min / settings.prices.shift_min / EXCESS_STEP


def cost_here(problem: Problem, candidate: Candidate) -> float:
    """Without what a route plan counts in its place: later shifts, blocks, and its own prices."""
    score, prices = candidate.score, stow_prices(problem.settings)
    later = score.necessary + score.misplaced + prices.extra_ports * score.extra_ports
    return float(candidate.cost - later)


def judged(problem: Problem, genes: Genes, score: Score, time_in_port_s: float) -> Candidate:
    settings, limits, prices = problem.settings, problem.limits, problem.settings.prices
    heel_deg, trim_m = abs(score.heel_deg), abs(score.trim_m - limits.target_trim_m)
    gm = -min(score.gm_m, problem.record["comfortable_gm_m"])
    objectives = [
        gm if limits.target_gm_m is None else abs(score.gm_m - limits.target_gm_m),
        heel_deg,
        trim_m,
        score.relocations,
        score.voluntary,
        score.necessary,
    ]
    if limits.cranes and settings.time_in_port_objective:
        objectives.append(time_in_port_s)
    stow_cost = float(np.dot(stow_prices(settings), score.stow)) + score.misplaced
    stow_cost += lashing_price(settings) * max(0, score.worst_lashing - EASY_LASHING)
    breaches = bool(score.imprudence) + score.imprudence / MOVES_A_BREACH
    minutes = prices.heel_min * heel_deg + prices.trim_min * trim_m
    minutes += prices.ballast_min * score.ballast_t + prices.imprudence_min * breaches
    minutes += prices.mass_restow_min * max(0, score.voluntary - MASS_RESTOW)
    handling = score.voluntary + score.necessary + score.relocations / settings.shift_cost
    return Candidate(
        genes,
        score,
        Standing(
            score.violation,
            round(score.worth_ashore, 3),
            score.changed if problem.fewest_changes else 0,
            score.imprudence > 0,
        ),
        np.array(objectives, float),
        time_in_port_s,
        cost=handling + stow_cost + minutes / prices.shift_min,
        stow_cost=stow_cost,
    )
