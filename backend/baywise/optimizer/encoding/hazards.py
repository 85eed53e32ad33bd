"""Which dangerous goods must be kept apart, and which stacks are far enough apart."""

from collections.abc import Sequence
from itertools import product

import numpy as np
from numpy.typing import NDArray

from baywise.errors import InputError
from baywise.model import Container, DangerousGood, Vessel
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import MAX_HAZARDS
from baywise.rules import segregation

LENGTHWISE_M = (-1.0, segregation.SPACE_LENGTHWISE_M, segregation.FAR_APART_M)
ATHWART_M = (-1.0, segregation.SPACE_ATHWART_M, 2 * segregation.SPACE_ATHWART_M)
"""The gaps at which the segregation table's answer can change."""


def encode_hazards(p: Record, vessel: Vessel, boxes: Sequence[Container]) -> None:
    """Two boxes that both stay put are not the search's business."""
    kinds: dict[tuple[DangerousGood, ...], tuple[int, Container]] = {}
    for box in boxes:
        kinds.setdefault(box.dangerous_goods, (len(kinds), box))
    samples = [box for _, box in kinds.values()]
    table = np.array([[segregation.required_segregation(a, b) for b in samples] for a in samples])
    indices = np.flatnonzero([bool(box.dangerous_goods) for box in boxes])
    if not len(indices):
        return
    kind = np.array([kinds[boxes[index].dangerous_goods][0] for index in indices.tolist()])
    movable = p["boxes"]["movable"][indices]
    terms = table[np.ix_(kind, kind)].astype(np.uint8)
    terms[(terms < 2) | ~(movable[:, None] | movable)] = 0
    np.fill_diagonal(terms, 0)
    involved = terms.any(axis=1)
    indices, terms = indices[involved], terms[np.ix_(involved, involved)]
    if len(indices) > MAX_HAZARDS:
        raise InputError(f"more than {MAX_HAZARDS:,} containers need segregation")
    if len(indices):
        p["hazard_count"] = len(indices)
        p["hazard_boxes"][: len(indices)] = indices
        p["boxes"]["hazard"][indices] = np.arange(len(indices))
        p["terms"][: terms.size] = terms.ravel()
        longest_ft = max(40, *(boxes[index].length_ft for index in indices.tolist()))
        best = _best_terms(p, vessel, longest_ft * segregation.FOOT_M + 0.01)
        p["best_terms"][: best.size] = best.ravel()


def _best_terms(p: Record, vessel: Vessel, length_m: float) -> NDArray[np.uint8]:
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
    best: NDArray[np.uint8] = lookup[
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
