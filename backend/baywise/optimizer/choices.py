"""The aims of a large call's front. Each makes dearer one thing that a planner would act on."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from baywise.optimizer.aims import Aim
from baywise.optimizer.archive import COARSE
from baywise.optimizer.candidate import Candidate, StowCounts
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import GM, HEEL, NECESSARY, RELOCATIONS, TRIM, VOLUNTARY

Choice = Callable[[Aim, float], Aim]
"""From the recommended plan's aim, and how much dearer the thing is made."""


class Wish(NamedTuple):
    """What one child is for: a choice or a few, each with its emphasis."""

    choices: tuple[tuple[Choice, float], ...]

    def __call__(self, aim: Aim) -> Aim:
        for choice, factor in self.choices:
            aim = choice(aim, factor)
        return aim


GM_TIE_BREAKS = 120.0
"""GM only breaks the recommended plan's ties, so a stiffer ship takes this much more emphasis."""


def _dearer(aim: Aim, factor: float, *objectives: int) -> Aim:
    weights = aim.weights.copy()
    weights[list(objectives)] *= factor
    return replace(aim, weights=weights)


def _stow_scaled(aim: Aim, factor: float) -> Aim:
    return replace(aim, prices=StowCounts(*(factor * price for price in aim.prices)))


def fewest_shifts(aim: Aim, factor: float) -> Aim:
    return _stow_scaled(aim, 1 / factor)


def clean_blocks(aim: Aim, factor: float) -> Aim:
    """Each section holds few ports, whatever that means for the cranes and the deck's skyline."""
    aim, prices = _stow_scaled(aim, 1 / factor), aim.prices
    ports = factor**0.25 * prices.extra_ports
    return replace(aim, prices=aim.prices._replace(extra_ports=ports, empty_teu=prices.empty_teu))


def fewer_restows_now(aim: Aim, factor: float) -> Aim:
    return _dearer(aim, factor**0.5, VOLUNTARY)


def fewer_restows_later(aim: Aim, factor: float) -> Aim:
    return _dearer(aim, factor**0.3, NECESSARY)


def restows_traded(aim: Aim, ratio: float) -> Aim:
    """A restow now costs this many times one later. Neither gets cheaper."""
    return _dearer(aim, ratio, VOLUNTARY) if ratio > 1 else _dearer(aim, 1 / ratio, NECESSARY)


def whole_blocks(aim: Aim, factor: float) -> Aim:
    """The tidy ship of a hatch plan, whose annealing would melt if shifts got cheaper."""
    return _stow_scaled(aim, factor)


def tidy_ship(aim: Aim, factor: float) -> Aim:
    return _dearer(aim, 1 / factor**0.5, RELOCATIONS, VOLUNTARY, NECESSARY)


def short_stay(aim: Aim, factor: float) -> Aim:
    prices = aim.prices._replace(long_here=factor * aim.prices.long_here)
    return replace(aim, prices=prices, crowding=factor * aim.crowding)


def most_room(aim: Aim, factor: float) -> Aim:
    empty, buried = factor * aim.prices.empty_teu, factor * aim.prices.buried_teu
    return replace(aim, prices=aim.prices._replace(empty_teu=empty, buried_teu=buried))


def few_cover_lifts(aim: Aim, factor: float) -> Aim:
    return replace(aim, prices=aim.prices._replace(openings=factor**0.5 * aim.prices.openings))


def quiet_yard(aim: Aim, factor: float) -> Aim:
    return _dearer(aim, factor**0.5, RELOCATIONS)


def level_ship(aim: Aim, factor: float) -> Aim:
    return _dearer(aim, factor, HEEL, TRIM)


def more_gm(aim: Aim, factor: float) -> Aim:
    return _dearer(aim, GM_TIE_BREAKS * factor, GM)


def open_choices(problem: Problem, plan: Candidate) -> list[Choice]:
    """Those that may do better than this plan, by as much as a planner would act on."""
    score, objectives, yard = plan.score, plan.objectives, problem.record["yard_bays"]
    best_gm = 0 if problem.limits.target_gm_m is not None else -problem.record["comfortable_gm_m"]
    least_relocations = yard["least"][: problem.record["yard_bay_count"]].sum()
    has_shifts = score.voluntary + score.necessary > problem.fewest_shifts
    is_open: dict[Choice, bool] = {
        fewer_restows_now: score.voluntary > problem.forced_restows,
        short_stay: True,
        fewer_restows_later: score.necessary > 0,
        clean_blocks: score.extra_ports > 0,
        more_gm: objectives[GM] > best_gm + COARSE[GM],
        few_cover_lifts: score.openings > 0,
        level_ship: any(objectives[each] > COARSE[each] for each in (HEEL, TRIM)),
        most_room: True,
        quiet_yard: score.relocations > least_relocations + COARSE[RELOCATIONS],
        tidy_ship: True,
        fewest_shifts: has_shifts,
    }
    return [choice for choice in is_open if is_open[choice]]
