"""Turn a route plan into what each box of this call costs in each stack, and into a first stow.

Most of the prices are well under a shift. They choose among stows that are equally good today, and
give way to a real shift or a limit, as the route plan knows nothing of single boxes.
"""

import numpy as np

from baywise.optimizer.blocks.ahead.cargo import LAST, kind_of
from baywise.optimizer.blocks.ahead.kernels.records import KINDS, NOW, TIMES
from baywise.optimizer.blocks.ahead.plan import Route, Sketch
from baywise.optimizer.blocks.room import Cells
from baywise.optimizer.first_plans import in_cells, plain_boxes_ashore
from baywise.optimizer.kernels.layout import EMPTY

ANY_TEU = 255


def _counted(rows: np.ndarray, times: np.ndarray, cells: np.ndarray, size: int) -> np.ndarray:
    """By row and call."""
    found = np.zeros((size, TIMES), int)
    np.add.at(found, (rows, times), cells)
    return found


def _before(happens: np.ndarray) -> np.ndarray:
    """For each call: whether it happens at any call before."""
    return np.asarray(happens.cumsum(axis=1) > happens)


def set_guide(route: Route, sketch: Sketch) -> None:
    """Write the prices into the problem. The arrays are by stack and a box's destination."""
    problem, ship, tuning, count = route.problem, route.stacks, route.tuning, len(route.stacks.index)
    to, end, _ = sketch.departure()
    now = np.nonzero(to)
    planned = _counted(now[0], to[now], np.ones(len(now[0]), int), count)
    stack, start, stop, _, _, cells = sketch.parcels[sketch.parcels[:, 1] > NOW].T
    comes, goes = _counted(stack, start, cells, count), _counted(stack, stop, cells, count)
    stays = (comes - goes).cumsum(axis=1) - comes
    used = stays + comes + _counted(now[0], end[now], 1 + 0 * now[0], count)[:, ::-1].cumsum(1)[:, ::-1]
    used -= _counted(now[0], end[now], 1 + 0 * now[0], count)
    free = np.minimum.accumulate(ship.cells[:, None] - used[:, NOW:], axis=1).clip(0)
    free = np.pad(free[:, :-1], ((0, 0), (NOW + 1, 0)))
    crosses = (stays > 0) | _crosses_cover(route, comes + goes > 0, stays > 0, planned > 0)
    is_needed = _before(comes > 0)
    prices = np.where(crosses, tuning.crossing, np.where(is_needed, tuning.taken, tuning.off_plan))
    spared = np.where(crosses, 0, np.where(is_needed, free, ANY_TEU) * (planned > 0))
    dug = np.nonzero((sketch.end == NOW) & (sketch.to > NOW))
    prices[dug[0], sketch.to[dug]], spared[dug[0], sketch.to[dug]] = tuning.undug, 0
    times = np.minimum(np.arange(len(problem.call.ports)) + NOW, LAST)
    at = ship.index, slice(len(times))
    problem.stack_specs["port_prices"][at] = prices[:, times]
    problem.stack_specs["port_teu"][at] = np.minimum(2 * (planned + spared), ANY_TEU)[:, times]
    problem.record["looks_ahead"] = True


def _crosses_cover(route: Route, works: np.ndarray, stays: np.ndarray, leaves: np.ndarray) -> np.ndarray:
    """Deck cargo that a later call would lift to reach the hold, or the other way round."""
    specs, covers = route.stacks.specs, route.problem.record["covers"]
    hatch, deck = specs["cover"], specs["on_deck"][:, None]

    def anywhere(which: np.ndarray) -> np.ndarray:
        found = np.zeros((hatch.max() + 1, TIMES), bool)
        np.logical_or.at(found, hatch, which)
        return found[hatch]

    opened = anywhere(works & ~deck)
    in_hold = anywhere(stays & deck) & ~opened & ~anywhere(leaves & ~deck)
    return np.asarray(np.where(deck, _before(opened), in_hold) & covers["exists"][hatch, None])


def planned_cells(route: Route, sketch: Sketch) -> Cells:
    """The boxes where the plan has their ports. Nothing is checked, and some may stay ashore."""
    problem, index = route.problem, route.stacks.index
    specs, boxes, cells = problem.stack_specs, problem.box_records, problem.starting_cells.copy()
    to, kind, kept = (np.zeros(cells.shape[:2], int) for _ in range(3))
    (to[index], _, kind[index]), kept[index] = sketch.departure(), sketch.end > NOW
    levels = np.arange(cells.shape[1])
    is_free = (kept == 0) & (levels >= specs["fixed_levels"][:, None])
    cells[is_free] = EMPTY
    keys = KINDS * np.minimum(boxes["port"] + NOW, LAST) + [kind_of(box) for box in problem.boxes]
    waits, slots = plain_boxes_ashore(problem, cells), np.where(is_free, KINDS * to + kind, 0)
    on_forties = np.append(~boxes["twenty"], False)[cells].any(axis=(1, 2))
    for key in np.unique(keys[waits]):
        stack, level = np.nonzero(slots == key)
        under = np.searchsorted(stack, stack)
        # 20s fill whole stacks, where no 40 is or will be under them.
        is_buried = on_forties[stack] | (level[under] > kept.sum(axis=1)[stack]) | ~specs["takes_20"][stack]
        order = np.lexsort((specs["on_deck"][stack], is_buried))
        for is_twenty in (True, False):
            pairs = in_cells(problem, np.flatnonzero(waits & (keys == key) & (boxes["twenty"] == is_twenty)))
            own, order = order[: len(pairs)], order[len(pairs) :]
            own = own[np.lexsort((level[own], specs["on_deck"][stack[own]]))]
            cells[stack[own], level[own]] = pairs[: len(own)]
    return cells
