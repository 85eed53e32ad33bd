"""Small ships on which only the rule under test can fail."""

from itertools import product

from baywise.model import Bay, Stack
from tests.small_ship import small_ship


def ship_with(bays=1, rows=1, sides=(False, True), holds=None, changes=None, **fittings):
    """Four tiers below and above, that bear anything. The first hold's port row has a step."""

    def stack(bay, row, on_deck):
        tiers = (82, 84, 86, 88) if on_deck else (2, 4, 6, 8)
        fields = {"max_height_m": 20, "max_weight_20_t": 999, "max_weight_40_t": 999}
        fields |= {"plugs": dict.fromkeys(tiers, 2), "tiers_45": tiers, "hatch_cover": 1 + row // 3}
        if (bay, row, on_deck) == (0, 0, False):
            fields |= {"missing_half": "fore", "step_tiers": 1}
        fields |= {k: v(tiers, row) if callable(v) else v for k, v in fittings.items()}
        place = {"tcg_m": 2.5 * (row - rows // 2), "floor_m": 22 if on_deck else 1}
        return Stack(row=row + 1, on_deck=on_deck, tiers=tiers, **place | fields)

    return small_ship(
        bays=[
            Bay(
                number=4 * bay + 2,
                lcg_m=14 * (bays / 2 - bay),
                stacks=[stack(bay, *each) for each in product(range(rows), sides)],
                lightship_t=1000 / bays,
                hold=holds and holds[bay],
            )
            for bay in range(bays)
        ],
        tanks=(),
        **changes or {},
    )
