"""What sets each plan of a job apart, in one sentence that a planner can act on."""

from collections.abc import Mapping
from typing import NamedTuple

from baywise.api.schemas.plans import Difference, Measure, TradeOff
from baywise.api.views.trade_offs import STOW_PARTS, costs, listed, priced_change_min, trade_off
from baywise.model import Settings
from baywise.model.prices import Prices
from baywise.rules.ranking import EXCESS_STEP
from baywise.rules.standing.table import GUESSED_CELL, PRICES
from baywise.store.planning.plans import Figures

MOST_PRICES_NAMED = 2


class Theme(NamedTuple):
    """A reason to take a plan."""

    better: str
    best: str
    """For a plan that no other beats at it."""
    measures: tuple[Measure, ...]
    minutes: float
    """What one unit is worth, so that a sentence leads with what matters most."""
    is_fine: bool = False
    """An edge that a plan may be kept for, but too slight to be named as another's price."""


def _themes(settings: Settings) -> list[Theme]:
    prices = settings.prices
    shift, dig = prices.shift_min, prices.shift_min / settings.shift_cost
    wish = shift * PRICES["wish"]
    gm = ("A higher GM", "the highest GM")
    if settings.limits.target_gm_m is not None:
        gm = ("A GM nearer its target", "the GM nearest its target")
    return [
        Theme("Nearer the limits", "the fewest violations", ("violations",), 10_000 * shift),
        Theme("More cargo", "the most cargo", ("left_behind",), 100 * shift),
        Theme("More in hand", "the most margins kept", ("cautions",), prices.imprudence_min),
        Theme("Fewer restows now", "the fewest restows now", ("voluntary_shifts",), shift),
        Theme("Fewer restows later", "the fewest restows later", ("necessary_shifts",), shift),
        Theme(
            "More room for later cargo", "the most room for later cargo", ("later_no_room",), shift
        ),
        Theme("Easier later calls", "the easiest later calls", ("later_calls",), 1),
        Theme("A shorter stay", "the shortest stay", ("time_in_port",), 1),
        Theme("A tidier ship", "the tidiest ship", tuple(STOW_PARTS), 1),
        Theme("More as you prefer", "the most as you prefer", ("missed_preferences",), wish),
        Theme("Less yard work", "the least yard work", ("yard_relocations",), dig),
        Theme("Less ballast", "the least ballast", ("ballast",), prices.ballast_min),
        Theme("A better trim", "the best trim", ("trim",), prices.trim_min),
        Theme("More upright", "the least heel", ("heel",), prices.heel_min),
        Theme(*gm, ("gm",), prices.trim_min),
        *_edges(prices),
    ]


def _edges(prices: Prices) -> list[Theme]:
    """A plan may be better at one of these though it is less tidy in all."""
    edges: list[tuple[str, str, Measure, float]] = [
        ("Less cover work", "the least cover work", "cover_openings", prices.cover_opening_min),
        ("Less crane travel", "the least crane travel", "bay_visits", prices.bay_visit_min),
        ("A better crane split", "the best crane split", "long_crane", prices.long_crane_min),
        ("Work spread better", "the best spread of work", "long_crane_here", prices.long_crane_min),
        ("Cleaner blocks", "the cleanest blocks", "mixed_sections", prices.extra_port_min),
        ("More clear room", "the most clear room", "empty_hatches", prices.empty_hatch_min),
        ("Less buried room", "the least buried room", "buried_room", prices.buried_room_min),
        ("Fewer towers", "the fewest towers", "towers", prices.tower_min),
        ("A more level deck", "the most level deck", "deck_steps", prices.deck_step_min),
        (
            "Easier lashing",
            "the easiest lashing",
            "lashing",
            prices.lashing_min / EXCESS_STEP / 100,
        ),
        ("Surer cells", "the surest cells", "guessed_cells", prices.shift_min * GUESSED_CELL),
    ]
    return [Theme(better, best, (one,), price, is_fine=True) for better, best, one, price in edges]


def distinctions(plans: Mapping[int, Figures], first_id: int, settings: Settings) -> dict[int, str]:
    """Each plan is set against the recommended one, and that one against them all."""
    themes, first = _themes(settings), plans[first_id]
    worth = {key: _worths(figures, themes, settings) for key, figures in plans.items()}
    leaders = _leaders(plans, worth, themes)
    sentences = {first_id: _of_first(plans, first_id, leaders)}
    for key in plans.keys() - {first_id}:
        changes = {
            theme: worth[key][theme] - worth[first_id][theme]
            for theme in themes
            if theme in worth[key] and theme in worth[first_id]
        }
        trade = trade_off(plans[key], first, settings.limits)
        leads = {theme for theme, keys in leaders.items() if key in keys}
        sentences[key] = _against_first(plans[key], first, trade, changes, leads)
    return sentences


def _worths(figures: Figures, themes: list[Theme], settings: Settings) -> dict[Theme, float]:
    """In minutes, of which less is better. A plan that was stored without costs has no tidiness."""
    found = costs(figures, settings.limits)
    single = (t for t in themes if len(t.measures) == 1 and t.measures[0] in found)
    worths = {theme: theme.minutes * found[theme.measures[0]] for theme in single}
    if parts := figures.priced_min:
        tidy = next(theme for theme in themes if len(theme.measures) > 1)
        worths[tidy] = sum(parts.get(name, 0) for name in STOW_PARTS.values())
    return worths


def _leaders(
    plans: Mapping[int, Figures], worth: Mapping[int, Mapping[Theme, float]], themes: list[Theme]
) -> dict[Theme, set[int]]:
    """The best at each theme, unless most plans are. One with more violations is no rival."""
    fewest = min(figures.violation_count for figures in plans.values())
    rivals = [key for key, figures in plans.items() if figures.violation_count == fewest]
    leaders = {}
    for theme in themes:
        values = {key: round(worth[key][theme], 1) for key in rivals if theme in worth[key]}
        least = min(values.values(), default=0)
        best = {key for key, value in values.items() if value == least}
        if 2 * len(best) <= len(values):
            leaders[theme] = best
    return leaders


def _of_first(
    plans: Mapping[int, Figures], first_id: int, leaders: Mapping[Theme, set[int]]
) -> str:
    first = plans[first_id]
    if not first.seaworthy:
        return "It comes closest to the limits, but breaks some."
    if len(plans) == 1:
        return "The search kept no other plan."
    totals = [
        figures.total_cost_min
        for figures in plans.values()
        if figures.seaworthy and figures.left_behind_count <= first.left_behind_count
    ]
    is_cheapest = first.total_cost_min is not None and all(
        total is None or total >= first.total_cost_min for total in totals
    )
    lead = "The lowest total cost" if is_cheapest else "The first choice of the search"
    bests = [theme.best for theme, keys in leaders.items() if first_id in keys][:2]
    return f"{lead}, with {' and '.join(bests)}." if bests else f"{lead}."


def _against_first(
    plan: Figures,
    first: Figures,
    trade: TradeOff,
    changes: Mapping[Theme, float],
    leads: set[Theme],
) -> str:
    def told(theme: Theme, differences: list[Difference]) -> Difference | None:
        own = (each for each in differences if each.measure in theme.measures)
        return max(own, key=lambda each: priced_change_min(plan, first, each.measure), default=None)

    by_size = sorted(changes, key=lambda theme: -abs(changes[theme]))
    gains = [(t, found) for t in by_size if changes[t] < 0 and (found := told(t, trade.gains))]
    lost = [(t, found) for t in by_size if changes[t] > 0 and (found := told(t, trade.gives_up))]
    losses = [found for t, found in lost if not t.is_fine] or [found for _, found in lost]
    price = listed(losses[:MOST_PRICES_NAMED]) if losses else None
    if not gains:
        return f"Nothing to gain: it has {price}." if price else "Much like the recommended plan."
    # To be the best at something says more than a gain that is not twice as large.
    theme, gain = max(gains, key=lambda pair: -changes[pair[0]] * (2 if pair[0] in leads else 1))
    lead = theme.best[0].upper() + theme.best[1:] if theme in leads else theme.better
    told_gain = f"{lead}: {gain.text.removeprefix('trim ').removeprefix('GM ')}"
    return f"{told_gain}, for {price}." if price else f"{told_gain}."
