"""The aims of a large call's front. Each makes dearer one thing that a planner would act on."""

from collections.abc import Callable
from dataclasses import replace

from baywise.optimizer.aims import Aim
from baywise.optimizer.candidate import StowCounts
from baywise.optimizer.kernels.layout import GM, HEEL, NECESSARY, RELOCATIONS, TRIM, VOLUNTARY

Choice = Callable[[Aim, float], Aim]
"""From the recommended plan's aim, and how much dearer the thing is made."""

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


def free_plugs(aim: Aim, factor: float) -> Aim:
    """Plugs and decks are left for later ports, and far ports go deep."""
    prices = aim.prices._replace(long_later=0, steps=0, towers=0, buried_teu=0)
    return _stow_scaled(replace(aim, prices=prices, tidiness=1.0), 1 / factor**0.5)


def fewer_restows_now(aim: Aim, factor: float) -> Aim:
    return _dearer(aim, factor**0.5, VOLUNTARY)


def fewer_restows_later(aim: Aim, factor: float) -> Aim:
    return _dearer(aim, factor**0.5, NECESSARY)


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


CHOICES: tuple[Choice, ...] = (
    fewest_shifts,
    short_stay,
    free_plugs,
    tidy_ship,
    more_gm,
    fewer_restows_now,
    fewer_restows_later,
    level_ship,
    most_room,
    few_cover_lifts,
    quiet_yard,
)
