"""Where dangerous goods may stand: the deck, the document of compliance, quarters and heat."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from baywise.model import Call, Container, DangerousGood, Span, Vessel
from baywise.rules.cells import (
    BOX_WIDTH_M,
    Bar,
    Mask,
    Strength,
    cells_of,
)
from baywise.rules.dangerous.hazards import (
    DECK_ONLY,
    FROM_HEAT,
    FROM_QUARTERS,
    STRONG_EXPLOSIVE,
    declared_hazards,
    named_good,
)
from baywise.rules.dangerous.terms import divisions
from baywise.rules.deck.sight import DECKHOUSE_GAP_M, deck_edges
from baywise.rules.hull.form import hull_form
from baywise.rules.memo import per_value

QUARTERS_M = 3.0
HEAT_M = 2.4
EXPLOSIVES_FROM_QUARTERS_M = 12.0
EXPLOSIVES_FROM_SIDE_M = 2.4
"""Or an eighth of the beam, if that is less."""
HOUSE_SETBACK_M = 1.0
"""How far a deckhouse is taken to stand from the boxes next to it."""
NOT_IN_DOCUMENT = ("6.2", "7")
"""The classes that a document of compliance does not cover."""

Ends = tuple[float, float]
"""Of a part of the ship: the aft one, then the forward one."""


@per_value
def guessed_houses(vessel: Vessel) -> list[Ends]:
    """From the stern: each long gap between the bays, or else the stern. An inferred profile spaces
    its bays evenly, so it gives no clue."""
    on_deck, fore_m, aft_m, _ = deck_edges(vessel)
    bays = sorted(set(zip(fore_m[on_deck].tolist(), aft_m[on_deck].tolist(), strict=True)))
    gaps = [(a[0], b[1]) for a, b in pairwise(bays) if b[1] - a[0] >= DECKHOUSE_GAP_M]
    if bays and not gaps and "cells" not in vessel.estimated:
        gaps = [(bays[0][1] - DECKHOUSE_GAP_M, bays[0][1])]
    return [(aft + HOUSE_SETBACK_M, fore - HOUSE_SETBACK_M) for aft, fore in gaps]


def goods_bars(call: Call) -> Iterator[Bar]:
    """Boxes with the same goods and length have the same bars."""
    alike: dict[object, list[Container]] = {}
    for box_id in declared_hazards(call):
        box = call.by_id[box_id]
        alike.setdefault((box.length_ft, box.dangerous_goods), []).append(box)
    for boxes in alike.values():
        ids = [box.id for box in boxes]
        for good, sure, possible in declared_hazards(call)[ids[0]]:
            for code, is_stated, rule, duty, barred in _duties(
                call.vessel, boxes[0], possible.codes
            ):
                is_sure = code in sure.codes
                problem = f"holds {named_good(good)}, which {'must' if is_sure else 'may have to'}"
                guess = "" if is_stated else ", as far as the profile lets that be estimated"
                strength: Strength = "hard" if is_sure and is_stated else "prudent"
                yield Bar(
                    rule, f"{problem} stand {duty}{guess}", f"a place {duty}", ids, barred, strength
                )
            yield from _document_bars(call.vessel, good, ids)


def _ends(span: Span | None) -> list[Ends]:
    return [(span.aft_m, span.fore_m)] if span else []


def _duties(
    vessel: Vessel, box: Container, codes: frozenset[str]
) -> Iterator[tuple[str, bool, str, str, Mask]]:
    """Each code, whether the profile states what it needs, its rule, its words and its cells."""
    cells, houses = cells_of(vessel), guessed_houses(vessel)
    quarters = _ends(vessel.living_quarters) or houses
    engines = _ends(vessel.engine_room) or houses[:1]
    has_quarters, has_engines = bool(vessel.living_quarters), bool(vessel.engine_room)

    def near(spans: Sequence[Ends], reach_m: float) -> Mask:
        close = np.zeros(cells.shape, bool)
        for aft_m, fore_m in spans:
            close |= cells.within(box.length_ft, aft_m - reach_m, fore_m + reach_m)
        return close

    if DECK_ONLY in codes:
        yield DECK_ONLY, True, "deck_only", "on deck", ~cells.on_deck
    if FROM_HEAT in codes:
        barred = ~cells.on_deck & near(engines, HEAT_M)
        yield FROM_HEAT, has_engines, "heat", f"{HEAT_M:g} m from the engine room's heat", barred
    if FROM_QUARTERS in codes:
        duty, barred = f"{QUARTERS_M:g} m from the living quarters", near(quarters, QUARTERS_M)
        yield FROM_QUARTERS, has_quarters, "living_quarters", duty, barred
        duty = f"{QUARTERS_M:g} m from the engine room"
        barred = ~cells.on_deck & near(engines, QUARTERS_M) & ~(barred & has_quarters)
        yield FROM_QUARTERS, has_engines, "living_quarters", duty, barred
    if STRONG_EXPLOSIVE in codes:
        duty = f"{EXPLOSIVES_FROM_QUARTERS_M:g} m from the living quarters"
        barred = near(quarters, EXPLOSIVES_FROM_QUARTERS_M)
        yield STRONG_EXPLOSIVE, has_quarters, "living_quarters", duty, barred
        side_m = hull_form(vessel).beam_m / 2
        least_m = min(side_m / 4, EXPLOSIVES_FROM_SIDE_M)
        barred = side_m - abs(cells.tcg_m) - BOX_WIDTH_M / 2 < least_m
        duty = f"{least_m:.1f} m from the ship's side"
        yield STRONG_EXPLOSIVE, bool(vessel.dimensions), "ships_side", duty, barred


def _permits(classes: Sequence[str] | None, hazard: str) -> bool:
    return classes is None or all(
        any((division + hazard[3:]).startswith(permitted) for permitted in classes)
        for division in divisions(hazard)
    )


def _document_bars(vessel: Vessel, good: DangerousGood, ids: list[str]) -> Iterator[Bar]:
    if good.limited_quantity or good.imdg_class in NOT_IN_DOCUMENT:
        return
    cells, hazard = cells_of(vessel), good.imdg_class
    permitted = np.array(
        [
            [_permits(bay.hold_classes, hazard), _permits(bay.deck_classes, hazard)]
            for bay in vessel.bays
        ]
    )
    yield Bar(
        "document_of_compliance",
        f"holds class {hazard}, which the document of compliance does not permit there",
        f"a permit for class {hazard} in the document of compliance",
        ids,
        ~permitted[cells.bay, cells.on_deck.astype(int)],
    )
