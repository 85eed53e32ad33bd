"""The ship as the master plan sees it: a hold and a deck for each hatch cover."""

from collections.abc import Sequence

import numpy as np

from baywise.model import Call, Stack
from baywise.optimizer.candidate import Floats
from baywise.optimizer.route.flows import cells_of
from baywise.optimizer.route.kernels.layout import PLAIN

HOLDS, DECKS = slice(0, None, 2), slice(1, None, 2)
BROKEN_STOWAGE = 0.03
"""The share of a space that odd 20s, heights and weights leave unusable."""
LIGHTER = 0.85
"""Of the mean weight: what a weak stack can be given, as the light boxes are picked for it."""


class Spaces:
    def __init__(self, calls: Sequence[Call]) -> None:
        vessel = calls[0].vessel
        blocks: dict[tuple[int, int | None], int] = {}
        self.of_stack = np.array(
            [
                2 * blocks.setdefault((bay, stack.hatch_cover), len(blocks)) + stack.on_deck
                for stack, bay in zip(vessel.stacks, vessel.stack_bays, strict=True)
            ]
        )
        self.count = 2 * len(blocks)
        self.covered = np.repeat([cover is not None for _, cover in blocks], 2)
        self.stack_cells = _usable_cells(calls)
        """By stack and kind of cargo."""
        totals = np.column_stack([self._total(cells) for cells in self.stack_cells.T])
        self.tcg_m = self._centre([stack.tcg_m for stack in vessel.stacks])
        self.lcg_m = self._centre([vessel.bays[bay].lcg_m for bay in vessel.stack_bays])
        totals[:, PLAIN] *= 1 - BROKEN_STOWAGE
        self.capacity = totals

    def _total(self, by_stack: Floats) -> Floats:
        return np.bincount(self.of_stack, by_stack, self.count).astype(float)

    def _centre(self, by_stack: Sequence[float]) -> Floats:
        cells = self.stack_cells[:, PLAIN]
        return self._total(cells * by_stack) / np.maximum(self._total(cells), 1e-9)


def _usable_cells(calls: Sequence[Call]) -> Floats:
    """What each stack takes of this voyage's cargo before it is too tall or too heavy."""
    vessel, boxes = calls[0].vessel, [box for call in calls for box in call.containers]
    height_m = sum(box.height_m for box in boxes) / len(boxes)
    cell_t = max(1.0, sum(box.weight_kg for box in boxes) / 1000 / cells_of(boxes))
    takes_45 = any(stack.tiers_45 for stack in vessel.stacks)

    def usable(stack: Stack) -> tuple[float, int, int]:
        by_weight = max(stack.max_weight_40_t, stack.max_weight_20_t) / (LIGHTER * cell_t)
        cells = min(len(stack.tiers), int(stack.max_height_m / height_m + 0.1), by_weight)
        plugs = sum(count > 0 for count in stack.plugs.values())
        on_deck = len(stack.tiers_45 if takes_45 else stack.tiers) * stack.on_deck
        return max(1, cells), plugs, on_deck

    cells = np.array([usable(stack) for stack in vessel.stacks], float)
    cells[[not vessel.bays[bay].takes_40 for bay in vessel.stack_bays]] /= 2
    return cells
