"""What the stacks bear and are fitted with: as on a typical ship, and never less than was seen."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from math import ceil
from typing import NamedTuple

from baywise.formats.infer.rows import rows_out
from baywise.formats.infer.survey import Sighting, StackKey, Survey
from baywise.model import HIGH_CUBE_HEIGHT_M, STANDARD_HEIGHT_M

Cells = Mapping[StackKey, tuple[int, ...]]

HIGH_CUBE_EXTRA_M = HIGH_CUBE_HEIGHT_M - STANDARD_HEIGHT_M
HOLD_HIGH_CUBES = 2
"""How many of a full hold stack may be high cubes, unless more were seen."""
HEAVIEST_BOX_T = 36
PLUGS_A_TEU = 0.1
SPARE_PLUGS = 2
"""Free plugs for each reefer to load, as ports and weights rule many of them out."""
PLUG_TIERS = 2
LASHING_BRIDGE_TIERS = 2
"""A 45 ft box overhangs its bay, so it stands above these."""


class StackLimits(NamedTuple):
    height_m: float
    weight_20_t: float
    weight_40_t: float


def typical_limits(tiers: int, on_deck: bool, beam_m: float) -> StackLimits:
    if on_deck:
        height_m = tiers * HIGH_CUBE_HEIGHT_M
        return StackLimits(height_m, round(1.5 * beam_m + 25, -1), round(2.5 * beam_m + 30, -1))
    height_m = tiers * STANDARD_HEIGHT_M + min(tiers, HOLD_HIGH_CUBES) * HIGH_CUBE_EXTRA_M
    return StackLimits(height_m, max(27 * tiers, HEAVIEST_BOX_T), max(32 * tiers, HEAVIEST_BOX_T))


def stack_limits(survey: Survey, cells: Cells, beam_m: float) -> dict[StackKey, StackLimits]:
    """What one stack was seen to bear holds for the others of its bay that are as tall."""
    borne: dict[tuple[int, bool, int], list[StackLimits]] = defaultdict(list)
    headroom_m = 0.0
    for stow in survey.stows:
        for key, stack in stow.items():
            borne[key.bay, key.on_deck, len(cells[key])].append(load := _borne(stack, cells[key]))
            if not key.on_deck and all(seen.box.bears_load for seen in stack):
                headroom_m = max(headroom_m, load.height_m - len(cells[key]) * STANDARD_HEIGHT_M)
    limits = {}
    for key, tiers in cells.items():
        count = len(tiers)
        roomy_m = count * STANDARD_HEIGHT_M + min(headroom_m, count * HIGH_CUBE_EXTRA_M)
        typical = typical_limits(count, key.on_deck, beam_m)
        height_m, twenty_t, forty_t = map(
            max, typical, (roomy_m, 0, 0), *borne[key.bay, key.on_deck, count]
        )
        limits[key] = StackLimits(ceil(20 * height_m) / 20, ceil(twenty_t), ceil(forty_t))
    return limits


def _borne(stack: Sequence[Sighting], tiers: Sequence[int]) -> StackLimits:
    heights_m, columns_t = [0.0], [0.0]
    for half in (0, 1):
        if column := [seen for seen in stack if half in seen.halves]:
            gaps = max(tiers.index(column[-1].tier) + 1 - len(column), 0)
            boxes_m = sum(seen.box.height_m for seen in column) + column[-1].box.over_height_m
            heights_m.append(gaps * STANDARD_HEIGHT_M + boxes_m)
            columns_t.append(sum(seen.box.weight_kg / len(seen.halves) for seen in column) / 1000)
    whole_t = sum(seen.box.weight_kg * len(seen.halves) for seen in stack) / 2000
    return StackLimits(max(heights_m), max(columns_t), whole_t)


def plugs(survey: Survey, cells: Cells) -> dict[StackKey, dict[int, int]]:
    """Where reefers stood and abreast of them, then low on deck until there are enough."""
    most: Counter[tuple[int, bool, int | None, int]] = Counter()
    for stow in survey.stows:
        for key, stack in stow.items():
            for tier, count in Counter(s.tier for s in stack if s.box.needs_plug).items():
                most[_abreast(key, tier)] = max(most[_abreast(key, tier)], min(count, 2))
    found = {
        key: {tier: most[_abreast(key, tier)] for tier in tiers if most[_abreast(key, tier)]}
        for key, tiers in cells.items()
    }
    taken = {(key, seen.tier) for key, stack in survey.staying().items() for seen in stack}
    typical = PLUGS_A_TEU * 2 * sum(map(len, cells.values()))
    wanted = SPARE_PLUGS * sum(box.needs_plug for box in survey.to_load)
    # Reefer bays lie nearest to the generators, some two thirds of the way aft.
    bays = sorted(range(len(survey.bays)), key=lambda bay: abs(bay - 0.6 * len(survey.bays)))
    for height, bay in ((h, bay) for h in (PLUG_TIERS, PLUG_TIERS + 1) for bay in bays):
        fitted = {(key, tier) for key in found for tier in found[key]}
        if len(fitted - taken) >= wanted and (len(fitted) >= typical or height > PLUG_TIERS):
            break
        for key, tiers in cells.items():
            if key.bay == bay and key.on_deck:
                found[key] = dict(sorted((dict.fromkeys(tiers[:height], 1) | found[key]).items()))
    return found


def tiers_45(survey: Survey, cells: Cells) -> dict[StackKey, tuple[int, ...]]:
    """Above the lashing bridges, and wherever a 45 stood lower. A 45 ft trade gets the deck."""
    lowest: dict[tuple[int, bool, int | None], int] = {}
    for key, seen in survey.sightings():
        if seen.box.length_ft == 45:
            place = _abreast(key, 0)[:3]
            lowest[place] = min(lowest.get(place, seen.tier), seen.tier)
    lengths = Counter(box.length_ft for box in survey.departure_cargo())
    clear = 0 if 3 * lengths[45] > lengths[40] else LASHING_BRIDGE_TIERS
    return {
        key: tuple(
            tier
            for level, tier in enumerate(tiers)
            if tier >= lowest.get(_abreast(key, 0)[:3], 100) or (key.on_deck and level >= clear)
        )
        for key, tiers in cells.items()
        if survey.bays[key.bay] % 2 == 0
    }


def _abreast(key: StackKey, tier: int) -> tuple[int, bool, int | None, int]:
    """Cells that are fitted alike: a whole tier on deck, or a cell and its mirror in a hold."""
    return key.bay, key.on_deck, None if key.on_deck else rows_out(key.row), tier
