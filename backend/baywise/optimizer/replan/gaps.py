"""Close the gaps that cancelled boxes leave under others, with the yard in mind.

The kernels know the yard only under an order of their own, so this is done before they run.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from baywise.optimizer.candidate import Genes
from baywise.optimizer.encoding.fixed import Cells
from baywise.optimizer.kernels.layout import ANY, EMPTY, IMPORT
from baywise.optimizer.replan.outcomes import TIDINESS
from baywise.optimizer.replan.turns import Turns
from baywise.optimizer.workspace import Workspace

SLOT = 0.3
"""In yard relocations: what moving one box within the ship costs here."""
MOST_TRIALS = 48
"""For all gaps together. Each has the whole ship counted."""
TRIALS_A_GAP = 3, 12
"""The least and the most."""
MOST_GAPS = 150
"""With more than these, the annealer does it all."""
LIKE_TONNES = 8.0
"""A filler whose weight is this far off is tried as late as one that costs a relocation."""


class Gap(NamedTuple):
    stack: int
    level: int
    halves: tuple[int, ...]


class Remedy(NamedTuple):
    cost: float
    """In yard relocations, for the slots that it changes and the digging that it adds."""
    cells: Cells
    filler: int | None = None


def close_gaps(workspace: Workspace, genes: Genes, turns: Turns) -> Genes:
    """Each by the cheapest sound remedy: the stack settles, or a new box or a top one fills it."""
    mender = _Mender(workspace, genes, turns)
    count = len(list(mender.gaps()))
    trials = int(np.clip(MOST_TRIALS // max(count, 1), *TRIALS_A_GAP))
    tried: set[Gap] = set()
    for _ in range(2 * count if count <= MOST_GAPS else 0):
        gap = next((gap for gap in mender.gaps() if gap not in tried), None)
        if gap is None or workspace.stopped.is_set():
            break
        tried.add(gap)
        mender.close(gap, trials)
    return mender.genes


class _Mender:
    def __init__(self, workspace: Workspace, genes: Genes, turns: Turns) -> None:
        self.workspace, self.genes, self.turns = workspace, genes, turns
        self.problem = problem = workspace.problem
        self.boxes, specs, levels = problem.box_records, problem.stack_specs, genes.cells.shape[1]
        self.arrival = specs["arrival"][:, :levels]
        self.is_open = specs["fixed"][:, :levels] == ANY
        self.is_open[~specs["paired"], :, 1] = False

    def gaps(self) -> Iterator[Gap]:
        """Empty cells under a box that is loaded here, from the bottom up."""
        cells = self.genes.cells
        is_loaded = (cells >= 0) & (cells != self.arrival)
        is_under = np.logical_or.accumulate(is_loaded[:, ::-1], axis=1)[:, ::-1]
        is_gap = is_under & (cells == EMPTY) & self.is_open
        is_gap &= (self.arrival != EMPTY) | ~self._under_arrivals()
        for stack, level in np.argwhere(is_gap.any(axis=2)).tolist():
            yield Gap(stack, level, tuple(np.flatnonzero(is_gap[stack, level]).tolist()))

    def _under_arrivals(self) -> Cells:
        stays = (self.arrival == self.genes.cells) & (self.arrival > max(EMPTY, IMPORT))
        return np.logical_or.accumulate(stays[:, ::-1], axis=1)[:, ::-1]

    def close(self, gap: Gap, trials: int) -> None:
        remedies = [*self._settling(gap), *self._fillings(gap, trials - 1)]
        unmended = self._judged(Remedy(0, self.genes.cells))
        judged = [(self._judged(remedy), at) for at, remedy in enumerate(remedies)]
        if judged and min(judged)[0][0] < unmended[0]:
            best = remedies[min(judged)[1]]
            self.genes = replace(self.genes, cells=best.cells)
            if best.filler is not None:
                self.turns.of_box[self.problem.boxes[best.filler].id] = self._turn(gap)

    def _judged(self, remedy: Remedy) -> tuple[int, float]:
        """The faults on board, then the cost in yard relocations."""
        self.workspace.load(replace(self.genes, cells=remedy.cells))
        found = self.workspace.candidate()
        score, shift_cost = found.score, self.problem.settings.shift_cost
        shifts = score.voluntary + score.necessary + score.imprudence + score.misplaced
        cost = remedy.cost + shift_cost * (shifts + TIDINESS * found.stow_cost)
        return int(self.workspace.state["totals"]["faults"]), cost

    def _settling(self, gap: Gap) -> Iterator[Remedy]:
        """The boxes above come down a tier and keep their turns."""
        cells, halves = self.genes.cells.copy(), list(gap.halves)
        above = cells[gap.stack, gap.level + 1 :][:, halves]
        moved = np.unique(above[above >= 0])
        is_whole = len(halves) == 2 or self.boxes["twenty"][moved].all()
        if is_whole and self.boxes["movable"][moved].all():
            cells[gap.stack, gap.level : -1, halves] = above.T
            cells[gap.stack, -1, halves] = EMPTY
            yield Remedy(SLOT * len(moved), cells)

    def _fillings(self, gap: Gap, most: int) -> Iterator[Remedy]:
        cells, boxes = self.genes.cells, self.boxes
        column = cells[gap.stack, :, gap.halves[0]]
        over = column[gap.level :][column[gap.level :] >= 0][0]
        under = column[: gap.level][column[: gap.level] >= 0][-1:]
        like = boxes[[over, *under]]
        is_twenty = len(gap.halves) == 1 or bool(boxes["twenty"][over])
        aboard = np.zeros(len(boxes), bool)
        aboard[cells[cells >= 0]] = True
        fits = (self._tops() | ~aboard) & boxes["movable"] & ~boxes["arrived"]
        fits &= (boxes["twenty"] == is_twenty) & boxes["bears_load"]
        fits &= (boxes["port"] >= like["port"].min()) & (boxes["port"] <= like["port"].max())
        turn, options = self._turn(gap), []
        for box in np.flatnonzero(fits).tolist():
            added = self.turns.added_by(self.problem.boxes[box].id, turn)
            cost = added + SLOT * aboard[box]
            off_t = abs(boxes["weight_t"][box] - like["weight_t"].mean())
            options.append((cost + off_t / LIKE_TONNES, cost, box))
        for _, cost, box in sorted(options)[:most]:
            filled = np.where(cells == box, EMPTY, cells).astype(np.int32)
            filled[gap.stack, gap.level, list(gap.halves[: 1 if is_twenty else 2])] = box
            yield Remedy(cost, filled, box)

    def _tops(self) -> Cells:
        """Which boxes have nothing on them."""
        cells = self.genes.cells
        has_more = np.logical_or.accumulate(cells[:, ::-1] >= 0, axis=1)[:, ::-1]
        lower = cells[:, :-1][has_more[:, 1:]]
        tops = np.zeros(len(self.boxes), bool)
        tops[cells[cells >= 0]] = True
        tops[lower[lower >= 0]] = False
        return tops

    def _turn(self, gap: Gap) -> float:
        """That of the box which left, or else just before the next one above."""
        cells = (
            (gap.stack, level, gap.halves[0]) for level in range(gap.level, len(self.arrival[0]))
        )
        return next((self.turns.of_cell[at] - 0.5 for at in cells if at in self.turns.of_cell), 0)
