"""What one plan gains and gives up against another, in figures and in a sentence."""

from typing import NamedTuple

from baywise.api.schemas.plans import Difference, Measure, TradeOff
from baywise.model import Limits
from baywise.rules import minimised
from baywise.store.planning.plans import Figures

OBJECTIVES = ("gm", "heel", "trim", "yard_relocations", "voluntary_shifts", "necessary_shifts")


class Wording(NamedTuple):
    decimals: int
    """A difference that rounds to nothing is left out."""
    better: str
    worse: str


def _counted(things: str) -> Wording:
    return Wording(0, f"{{}} fewer {things}", f"{{}} more {things}")


WORDINGS: dict[Measure, Wording] = {
    "violations": _counted("violation{s}"),
    "left_behind": _counted("box{es} left behind"),
    "voluntary_shifts": _counted("voluntary shift{s}"),
    "necessary_shifts": _counted("necessary shift{s}"),
    "yard_relocations": _counted("yard relocation{s}"),
    "gm": Wording(2, "{} m more GM", "{} m less GM"),
    "heel": Wording(2, "{}° less heel", "{}° more heel"),
    "trim": Wording(2, "trim {} m nearer its target", "trim {} m further from its target"),
    "time_in_port": Wording(0, "{} min less in port", "{} min more in port"),
    "ballast": Wording(0, "{} t less ballast to pump", "{} t more ballast to pump"),
    "cautions": _counted("margin warning{s}"),
    "missed_preferences": _counted("box{es} outside a preferred place"),
    "cover_openings": _counted("hatch-cover lift{s}"),
    "bay_visits": _counted("bay visit{s}"),
    "long_crane": _counted("move{s} for the long crane"),
    "mixed_sections": _counted("mixed section{s}"),
    "empty_hatches": Wording(0, "{} TEU more in empty hatches", "{} TEU less in empty hatches"),
    "towers": _counted("tower{s}"),
    "long_crane_here": _counted("move{s} for the long crane here"),
    "buried_room": Wording(0, "{} TEU less under laden covers", "{} TEU more under laden covers"),
    "deck_steps": _counted("step{s} in the deck stow"),
    "lashing": Wording(0, "{}% less of the lashing limit", "{}% more of the lashing limit"),
    "guessed_cells": _counted("box{es} in guessed cells"),
    "later_no_room": Wording(
        0, "about {} TEU less without room later", "about {} TEU more without room later"
    ),
    "later_shifts": Wording(
        0, "about {} fewer shift{s} at later calls", "about {} more shift{s} at later calls"
    ),
    "later_calls": Wording(
        0, "about {} min less at later calls", "about {} min more at later calls"
    ),
}
STOW_PARTS: dict[Measure, str] = {
    "cover_openings": "cover_openings",
    "bay_visits": "bay_visits",
    "long_crane": "long_crane",
    "mixed_sections": "extra_ports",
    "empty_hatches": "empty_hatches",
    "towers": "towers",
    "buried_room": "buried_room",
    "deck_steps": "deck_steps",
}
"""The measures of a tidy ship, each with the part of `Figures.priced_min` that prices it."""
MOST_STOW_PARTS_SAID = 2
FINE_POINTS = "long_crane_here", "lashing", "guessed_cells"
"""A sentence names one only if there is nothing else on its side."""
GM_ON_TARGET = Wording(2, "GM {} m nearer its target", "GM {} m further from its target")


def costs(figures: Figures, limits: Limits) -> dict[str, float]:
    """Every measure that the plan has, turned so that less is better. Time is in minutes."""
    found = dict(zip(OBJECTIVES, minimised(figures.objectives, limits), strict=True)) | {
        "time_in_port": (figures.time_in_port_s or 0) / 60,
        "ballast": figures.ballast_change_t,
        "left_behind": figures.left_behind_count,
        "violations": figures.violation_count,
    }
    if outlook := figures.outlook:
        found |= {
            "later_calls": outlook.added_min,
            "later_shifts": outlook.shifts,
            "later_no_room": sum(call.unplaced_teu for call in outlook.calls),
        }
    if (stow := figures.costs) is None:
        return found
    return found | {
        "cautions": figures.caution_count,
        "total_cost": figures.total_cost_min or 0,
        "cover_openings": stow.cover_openings_here + stow.cover_openings_later,
        "bay_visits": stow.bay_visits_here + stow.bay_visits_later,
        "long_crane": stow.long_crane_here + stow.long_crane_later,
        "mixed_sections": stow.mixed_sections,
        "empty_hatches": -stow.empty_hatch_teu,
        "towers": stow.towers,
        "long_crane_here": stow.long_crane_here,
        "buried_room": stow.buried_teu,
        "deck_steps": stow.deck_steps,
        "lashing": 100 * stow.worst_lashing,
        "guessed_cells": stow.guessed_cells,
        "missed_preferences": stow.missed_preferences,
    }


def priced_change_min(plan: Figures, other: Figures, measure: Measure) -> float:
    """The size of a difference in one of `STOW_PARTS`, and 0 for any other measure."""
    part = STOW_PARTS.get(measure, "")
    return abs((plan.priced_min or {}).get(part, 0) - (other.priced_min or {}).get(part, 0))


def trade_off(plan: Figures, other: Figures, limits: Limits) -> TradeOff:
    own, theirs = costs(plan, limits), costs(other, limits)
    if _ports_ahead(plan) != _ports_ahead(other):
        own = {name: cost for name, cost in own.items() if not name.startswith("later_")}
    gains: list[Difference] = []
    losses: list[Difference] = []
    for measure, wording in WORDINGS.items():
        if measure not in own or measure not in theirs:
            continue
        if measure == "gm" and limits.target_gm_m is not None:
            wording = GM_ON_TARGET
        if change := round(own[measure] - theirs[measure], wording.decimals):
            (gains if change < 0 else losses).append(_difference(measure, change, wording))

    def said(differences: list[Difference]) -> list[Difference]:
        parts = [each for each in differences if each.measure in STOW_PARTS]
        parts.sort(key=lambda each: -priced_change_min(plan, other, each.measure))
        kept = [each for each in differences if each not in parts[MOST_STOW_PARTS_SAID:]]
        return [each for each in kept if each.measure not in FINE_POINTS] or kept

    return TradeOff(gains=gains, gives_up=losses, sentence=_sentence(said(gains), said(losses)))


def _ports_ahead(figures: Figures) -> list[str]:
    return [call.port for call in figures.outlook.calls] if figures.outlook else []


def _difference(measure: Measure, change: float, wording: Wording) -> Difference:
    amount = abs(change)
    text = (wording.better if change < 0 else wording.worse).format(
        f"{amount:,.{wording.decimals}f}", s="s" * (amount != 1), es="es" * (amount != 1)
    )
    return Difference(measure=measure, amount=amount, text=text)


def _sentence(gains: list[Difference], losses: list[Difference]) -> str:
    if gains and losses:
        return f"It has {listed(gains)}, but {listed(losses)}."
    if gains:
        return f"It has {listed(gains)}, and gives up nothing."
    if losses:
        return f"It has {listed(losses)}, and gains nothing."
    return "Its figures are the same."


def listed(differences: list[Difference]) -> str:
    *others, last = (difference.text for difference in differences)
    return f"{', '.join(others)} and {last}" if others else last
