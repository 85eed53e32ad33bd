"""Where a hold's floor steps up between the two halves of a 40 ft bay.

A box stands on something. So where one 20 ft column of a stack starts higher than the other, and
no bay plan has anything under it, it starts on a step. On deck, such a gap is a slip in the file.
"""

from collections import defaultdict
from collections.abc import Sequence

from baywise.formats.infer.rows import mirror_row
from baywise.formats.infer.survey import StackKey, Survey
from baywise.model import Stack

UNSEEN = 100
"""Above every tier."""

Starts = Sequence[int]
"""The lowest tier of the forward and of the aft column."""


def column_starts(survey: Survey) -> dict[StackKey, Starts]:
    """For each stack with a step: its own, or its mirror's as far as its own boxes allow."""
    seen = _lowest_seen(survey)
    found: dict[StackKey, Starts] = {}
    lone: dict[StackKey, Starts] = {}
    for key in {*seen, *map(_mirror, seen)}:
        own, mirrored = (seen.get(side, (UNSEEN, UNSEEN)) for side in (key, _mirror(key)))
        shows_step = UNSEEN not in own and own[0] != own[1]
        starts = own if shows_step else list(map(min, own, mirrored))
        if starts[0] != starts[1]:
            (lone if UNSEEN in starts else found)[key] = starts
    # A column of 20s with nothing beside it may be by choice, unless the hull narrows at that end.
    # How high its step reaches is not known, so the whole stack goes without that half.
    narrow_ends = {(key.bay, fore > aft) for key, (fore, aft) in found.items()}
    return found | {k: s for k, s in lone.items() if (k.bay, s[0] > s[1]) in narrow_ends}


def with_starts(stack: Stack, starts: Starts) -> Stack:
    """The stack with a step under the column that starts higher, if either does."""
    fore, aft = starts
    if fore == aft:
        return stack.replace(missing_half=None, step_tiers=0)
    step_tiers = sum(tier < max(starts) for tier in stack.tiers)
    return stack.replace(missing_half="fore" if fore > aft else "aft", step_tiers=step_tiers)


def starts_of(stack: Stack) -> Starts:
    return [(*stack.tiers, UNSEEN)[level] for level in stack.floor_levels]


def _mirror(key: StackKey) -> StackKey:
    return key._replace(row=mirror_row(key.row))


def _lowest_seen(survey: Survey) -> dict[StackKey, list[int]]:
    """In the holds of the 40 ft bays. A 40 takes its whole cell, even if its slot is a half."""
    taken = [
        (key, tier, halves if box.is_twenty else (0, 1))
        for key, (box, tier, halves) in survey.sightings()
    ]
    lowest: dict[StackKey, list[int]] = defaultdict(lambda: [UNSEEN, UNSEEN])
    for key, tier, halves in (*taken, *survey.lost):
        if not key.on_deck and survey.bays[key.bay] % 2 == 0:
            for half in halves:
                lowest[key][half] = min(lowest[key][half], tier)
    return dict(lowest)
