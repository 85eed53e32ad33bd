"""This call's boxes, put where a route plan has their ports."""

import numpy as np

from baywise.optimizer.blocks.ahead.cargo import LAST, kind_of
from baywise.optimizer.blocks.ahead.kernels.records import KINDS, NOW
from baywise.optimizer.blocks.ahead.plan import Route, Sketch
from baywise.optimizer.blocks.room import Cells
from baywise.optimizer.first_plans import in_cells, plain_boxes_ashore
from baywise.optimizer.kernels.layout import EMPTY


def planned_cells(route: Route, sketch: Sketch) -> Cells:
    """Nothing is checked, and some boxes may stay ashore."""
    problem, back = route.problem, np.argsort(route.stacks.index)
    specs, boxes, cells = problem.stack_specs, problem.box_records, problem.starting_cells.copy()
    (to, _, kind), is_kept = (each[back] for each in sketch.departure()), sketch.end[back] > NOW
    is_free = ~is_kept & (np.arange(cells.shape[1]) >= specs["fixed_levels"][:, None])
    cells[is_free] = EMPTY
    keys = KINDS * np.minimum(boxes["port"] + NOW, LAST) + [kind_of(box) for box in problem.boxes]
    waits, slots = plain_boxes_ashore(problem, cells), np.where(is_free, KINDS * to + kind, 0)
    bars_twenties = np.append(~boxes["twenty"], False)[cells].any(axis=(1, 2)) | ~specs["takes_20"]
    for key in np.unique(keys[waits]):
        stack, level = np.nonzero(slots == key)
        # 20s come first, and fill whole stacks where no 40 is or will be under them.
        is_raised = level[np.searchsorted(stack, stack)] > is_kept.sum(axis=1)[stack]
        order = np.lexsort((specs["on_deck"][stack], bars_twenties[stack] | is_raised))
        for is_twenty in (True, False):
            members = np.flatnonzero(waits & (keys == key) & (boxes["twenty"] == is_twenty))
            pairs = in_cells(problem, members)
            own, order = order[: len(pairs)], order[len(pairs) :]
            own = own[np.lexsort((level[own], specs["on_deck"][stack[own]]))]
            cells[stack[own], level[own]] = pairs[: len(own)]
    return cells
