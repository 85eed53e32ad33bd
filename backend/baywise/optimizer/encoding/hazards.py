"""Which dangerous goods must be kept apart, and which stacks are far enough apart.

Stacks are judged as if each held the longest of these boxes, which errs on the safe side.
"""

from collections.abc import Mapping, Sequence
from itertools import product

import numpy as np
from numpy.typing import NDArray

from baywise.errors import InputError
from baywise.model import Container, DangerousGood, Stow, Vessel
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import MAX_HAZARDS
from baywise.rules import segregation

LENGTHWISE_M = (-1.0, segregation.SPACE_LENGTHWISE_M, segregation.FAR_APART_M)
ATHWART_M = (-1.0, segregation.SPACE_ATHWART_M, 2 * segregation.SPACE_ATHWART_M)
"""The gaps at which the segregation table's answer can change."""

Terms = NDArray[np.uint8]


class Hazards:
    def __init__(self, p: Record, vessel: Vessel, boxes: Sequence[Container]) -> None:
        dangerous = [box for box in boxes if box.dangerous_goods]
        terms = _required_terms(dangerous)
        involved = np.flatnonzero(terms.any(axis=1))
        if len(involved) > MAX_HAZARDS:
            raise InputError(f"more than {MAX_HAZARDS:,} containers need segregation")
        self._vessel = vessel
        self._ids = [dangerous[index].id for index in involved.tolist()]
        self._terms = terms[np.ix_(involved, involved)]
        longest_ft = max([40, *(box.length_ft for box in dangerous)])
        length_m = longest_ft * segregation.FOOT_M + 0.01
        self._best = _best_terms(p, vessel, length_m) if self._ids else np.zeros((0, 0), np.uint8)

    def too_close(self, stow: Stow) -> set[str]:
        """The boxes of a stow that the kernels would take for badly segregated."""
        aboard = [index for index, box_id in enumerate(self._ids) if box_id in stow]
        stacks = [self._vessel.places[stow[self._ids[index]]].stack for index in aboard]
        clashes = self._terms[np.ix_(aboard, aboard)] > self._best[np.ix_(stacks, stacks)]
        return {self._ids[index] for index, row in zip(aboard, clashes, strict=True) if row.any()}

    def encode(self, p: Record, index_of: Mapping[str, int]) -> None:
        """Two boxes that both stay put are not the search's business."""
        indices = [index_of[box_id] for box_id in self._ids]
        movable = p["boxes"]["movable"][indices]
        p["hazard_count"] = len(indices)
        p["hazard_boxes"][: len(indices)] = indices
        p["boxes"]["hazard"][indices] = np.arange(len(indices))
        p["terms"][: self._terms.size] = (self._terms * (movable[:, None] | movable)).ravel()
        p["best_terms"][: self._best.size] = self._best.ravel()


def _required_terms(boxes: Sequence[Container]) -> Terms:
    """For each pair. Term 1 asks nothing of closed containers, so it counts as none."""
    kinds: dict[tuple[DangerousGood, ...], tuple[int, Container]] = {}
    kind = [kinds.setdefault(box.dangerous_goods, (len(kinds), box))[0] for box in boxes]
    table = np.zeros((len(kinds), len(kinds)), np.uint8)
    for (row, one), (column, other) in product(kinds.values(), repeat=2):
        table[row, column] = segregation.required_segregation(one, other)
    table[table < 2] = 0
    terms: Terms = table[np.ix_(kind, kind)]
    np.fill_diagonal(terms, 0)
    return terms


def _best_terms(p: Record, vessel: Vessel, length_m: float) -> Terms:
    """For each pair of stacks, the strictest term that any two boxes in them would meet."""
    lookup = np.zeros((2, 2, 3, 3, 2), np.uint8)
    for at in product(*map(range, lookup.shape)):
        situation = (bool(at[0]), bool(at[1])), LENGTHWISE_M[at[2]], ATHWART_M[at[3]], bool(at[4])
        lookup[at] = max(t for t in (1, 2, 3, 4) if segregation.is_segregated(t, *situation))
    specs, bays = p["stacks"][: p["stack_count"]], range(len(vessel.bays))
    bulkheads = np.array(
        [[segregation.has_bulkhead_between(vessel, a, b) for b in bays] for a in bays]
    )
    on_deck, lcg_m, tcg_m = specs["on_deck"].astype(int), specs["lcg_m"], specs["tcg_m"]
    best: Terms = lookup[
        on_deck[:, None],
        on_deck,
        np.digitize(abs(lcg_m[:, None] - lcg_m) - length_m, LENGTHWISE_M[1:]),
        np.digitize(abs(tcg_m[:, None] - tcg_m) - segregation.BOX_WIDTH_M, ATHWART_M[1:]),
        bulkheads[np.ix_(specs["bay"], specs["bay"])].astype(int),
    ]
    # Behind a single bulkhead, term 4 also asks for a distance from it. Take that as not met.
    crossed = np.cumsum([0, *np.diagonal(bulkheads, 1)])[specs["bay"]]
    single = (abs(crossed[:, None] - crossed) == 1) & (on_deck[:, None] + on_deck == 0)
    best[single & (best == 4)] = 3
    return best
