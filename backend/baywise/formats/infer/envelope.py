"""The cells of the ship: those seen, their mirror images, and those that must lie between.

A stack stands on its floor, so the lowest tier seen in a row is that row's floor. Floors that
were not seen are taken from the bays before and abaft, as a hull has no dents.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate
from math import ceil
from statistics import mode

from baywise.formats.infer.rows import rows_out
from baywise.formats.infer.survey import StackKey, Survey

Floors = dict[int, int]
"""The lowest tier of each row of a bay, by its distance from the centre."""

CONFIRMING_BAYS = 3
"""When this many bays end at the same row or tier, the ship is taken to end there."""
FINE_BOW, FINE_STERN = 0.35, 0.25
"""The shares of the bays over which the floor of the holds rises towards the ends."""
RISE_TIERS_A_BAY = 1.5
HIGHEST_TIER = 98


class Level:
    """What was seen either in the holds or on deck."""

    def __init__(self, survey: Survey, on_deck: bool) -> None:
        self.floors: list[Floors] = [{} for _ in survey.bays]
        self.tops = [0 for _ in survey.bays]
        self.rows: list[set[int]] = [set() for _ in survey.bays]
        for key, tiers in survey.tiers.items():
            if key.on_deck == on_deck:
                floors, out = self.floors[key.bay], rows_out(key.row)
                floors[out] = min(floors.get(out, HIGHEST_TIER + 1), *tiers)
                self.tops[key.bay] = max(self.tops[key.bay], *tiers)
                self.rows[key.bay].add(key.row)
        self.widths = [max(floors, default=0) for floors in self.floors]

    def shows(self, bay: int, out: int, tier: int) -> bool:
        """Whether a cell lies within what was seen in a bay, or in one before and one abaft."""

        def within(at: int) -> bool:
            floors = self.floors[at].items()
            return tier <= self.tops[at] and any(o >= out and floor <= tier for o, floor in floors)

        return any(map(within, range(bay, -1, -1))) and any(map(within, range(bay, len(self.tops))))

    def centre_rows(self, otherwise: bool) -> list[bool]:
        """Whether each bay has row 00. One empty centre stack among many proves nothing."""
        known = [0 in rows or (False if {1, 2} <= rows else None) for rows in self.rows]
        votes = Counter(known)
        usual = votes[True] >= votes[False] if votes[True] or votes[False] else otherwise
        is_mixed = 3 * votes[False] > votes[True]
        return [usual if k is None or not (k or is_mixed) else k for k in known]


class Envelope:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._hold, self._deck = hold, deck = Level(survey, False), Level(survey, True)
        deck_centres = deck.centre_rows(mode(hold.centre_rows(True)))
        self.has_centre_row = {True: deck_centres, False: hold.centre_rows(mode(deck_centres))}
        length = sum(1 if number % 2 else 2 for number in survey.bays) / 2
        self._deck_width = _extent(deck.widths, max(max(hold.widths) + 1, int(0.37 * length), 3))
        self._hold_width = _extent(hold.widths, self._deck_width - 1)
        hold_rows = 2 * self._hold_width + mode(self.has_centre_row[False])
        self.rows = max(2 * self._deck_width + mode(deck_centres), hold_rows)
        self.deck_floor = mode([t for floors in deck.floors for t in floors.values()] or [82])
        self.hold_floor = min([2, *(t for floors in hold.floors for t in floors.values())])
        tiers = [tier for tiers in survey.tiers.values() for tier in tiers]
        self.tier_step = 1 if 4 * sum(tier % 2 for tier in tiers) > len(tiers) else 2
        self.hold_tops = self._hold_tops()

    def cells(self, more_deck_tiers: int = 0) -> dict[StackKey, tuple[int, ...]]:
        """The tiers of every stack."""
        seen: dict[StackKey, set[int]] = {}
        for key, tiers in self._survey.tiers.items():
            seen.setdefault(key._replace(row=rows_out(key.row)), set()).update(tiers)
        cells = {}
        for bay, deck_top in enumerate(self._deck_tops(more_deck_tiers)):
            for on_deck, floors, top in (
                (False, self._hold_floors(bay), self.hold_tops[bay]),
                (True, self._deck_floors(bay), deck_top),
            ):
                for out, floor in floors.items():
                    tiers = seen.get(StackKey(bay, out, on_deck), set())
                    start = floor + floor % self.tier_step
                    tiers = tiers | set(range(start, top + 1, self.tier_step))
                    centre = [0] if self.has_centre_row[on_deck][bay] else []
                    for row in ([2 * out, 2 * out - 1] if out else centre) if tiers else []:
                        cells[StackKey(bay, row, on_deck)] = tuple(sorted(tiers))
        return cells

    def guessed(self, key: StackKey, tiers: Sequence[int]) -> tuple[int, ...]:
        level = self._deck if key.on_deck else self._hold
        return tuple(tier for tier in tiers if not level.shows(key.bay, rows_out(key.row), tier))

    def _along(self, bay: int) -> float:
        return (bay + 0.5) / len(self._survey.bays)

    def _hold_tops(self) -> list[int]:
        """A hold with cargo on its covers is mostly full, and shows how deep the others are."""
        seen = self._hold.tops
        covered = [top if deck else 0 for top, deck in zip(seen, self._deck.tops, strict=True)]
        full = sorted(top for top in covered if top)
        typical = self.hold_floor + self.tier_step * (max(int(0.45 * self.rows), 2) - 1)
        usual = full[3 * len(full) // 4] if len(full) >= CONFIRMING_BAYS else max(*seen, typical)
        fore, aft = accumulate(seen, max), reversed([*accumulate(reversed(seen), max)])
        return [
            max(min(before, abaft), usual - (self.tier_step if shown else 0))
            for before, abaft, shown in zip(fore, aft, covered, strict=True)
        ]

    def _deck_tops(self, more_tiers: int) -> list[int]:
        """The line of sight from the bridge lets a stack be as high as any before it."""
        tops = []
        for bay, seen in enumerate(accumulate(self._deck.tops, max)):
            step_down = (self._along(bay) < 0.15) + (self._along(bay) < 0.35)
            count = max(round(2.3 + 0.26 * self.rows) - step_down, 3) + more_tiers
            tops.append(
                min(max(seen, self.deck_floor + self.tier_step * (count - 1)), HIGHEST_TIER)
            )
        return tops

    def _deck_floors(self, bay: int) -> Floors:
        seen, width = self._deck.floors[bay], self._deck_width
        if bay < 2:
            width = max(*self._deck.widths[: bay + 1], 0 if seen else width - 3 + bay, 1)
            width += bay * (width < self._deck_width - 1)
        return {
            out: seen[min(seen, key=lambda at: abs(at - out))] if seen else self.deck_floor
            for out in range(width + 1)
        }

    def _hold_floors(self, bay: int) -> Floors:
        seen = self._hold.floors[bay]
        is_decked = 3 * len(self._deck.rows[bay]) >= self.rows
        if not seen and is_decked and self._along(bay) > 0.65 and any(self._hold.floors):
            return {}  # Cargo on deck aft with none below stands over the engine or the stern.
        floors: Floors = {}
        inner = self.hold_floor
        for out in range(max(self._hold_width, *seen, 0) + 1):
            outer = min((floor for at, floor in seen.items() if at > out), default=HIGHEST_TIER)
            if out in seen:
                floors[out] = inner = seen[out]
            else:
                floors[out] = inner = min(max(self._floor_nearby(bay, out), inner), outer)
        return floors

    def _floor_nearby(self, bay: int, out: int) -> int:
        known = {at: floors[out] for at, floors in enumerate(self._hold.floors) if out in floors}
        before, abaft = [at for at in known if at < bay], [at for at in known if at > bay]
        if before and abaft:
            return max(known[before[-1]], known[abaft[0]])
        if known:
            nearest = before[-1] if before else abaft[0]
            rise = max(self._rise(bay) - self._rise(nearest), 0)
            return known[nearest] + self.tier_step * ceil(rise)
        wing = out / max(self._hold_width, 1)
        return self.hold_floor + self.tier_step * (int(self._rise(bay) * wing) + (wing == 1))

    def _rise(self, bay: int) -> float:
        """In tiers: how much higher than amidships a typical hold's floor lies."""
        along = self._along(bay)
        fine = max(FINE_BOW - along, along - (1 - FINE_STERN), 0)
        return RISE_TIERS_A_BAY * fine * len(self._survey.bays)


def _extent(seen: Sequence[int], typical: int) -> int:
    most = max(seen)
    return most if most and seen.count(most) >= CONFIRMING_BAYS else max(most, typical)
