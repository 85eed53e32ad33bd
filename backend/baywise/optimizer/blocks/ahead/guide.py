"""Turn a route plan into what each box of this call costs in each stack.

Most of the prices are well under a shift. They choose among stows that are equally good today, and
give way to a real shift or a limit, as the route plan knows nothing of single boxes. The arrays
are by stack and call.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from baywise.optimizer.blocks.ahead.cargo import LAST, Ints
from baywise.optimizer.blocks.ahead.kernels.records import NOW, TIMES
from baywise.optimizer.blocks.ahead.plan import START, Route, Sketch

Flags = NDArray[np.bool_]
ANY_TEU = 255


def _before(happens: Flags) -> Flags:
    """Whether it happens at any call before."""
    return np.asarray(happens.cumsum(axis=1) > happens)


def _crosses_cover(route: Route, works: Flags, stays: Flags, leaves: Flags) -> Flags:
    """Deck cargo that a later call would lift to reach the hold, or the other way round."""
    specs, covers = route.stacks.specs, route.problem.record["covers"]
    hatch, deck = specs["cover"], specs["on_deck"][:, None]

    def in_its_hatch(which: Flags) -> Flags:
        found = np.zeros((hatch.max() + 1, TIMES), bool)
        np.logical_or.at(found, hatch, which)
        return np.asarray(found[hatch])

    opened = in_its_hatch(works & ~deck)
    in_hold = in_its_hatch(stays & deck) & ~opened & ~in_its_hatch(leaves & ~deck)
    return np.asarray(np.where(deck, _before(opened), in_hold) & covers["exists"][hatch, None])


def set_guide(route: Route, sketch: Sketch) -> None:
    """Write the prices into the problem."""
    problem, ship, tuning = route.problem, route.stacks, route.tuning

    def counted(stacks: ArrayLike, times: ArrayLike, cells: ArrayLike = 1) -> Ints:
        found = np.zeros((len(ship.index), TIMES), np.int64)
        np.add.at(found, (np.asarray(stacks), np.asarray(times)), cells)
        return found

    to, end, _ = sketch.departure()
    now = np.nonzero(to)
    planned, ending = counted(now[0], to[now]), counted(now[0], end[now])
    stack, start, stop, _, _, cells = sketch.parcels[sketch.parcels[:, START] > NOW].T
    comes, goes = counted(stack, start, cells), counted(stack, stop, cells)
    used = ending.sum(axis=1, keepdims=True) + (comes - goes - ending).cumsum(axis=1)
    free = np.zeros_like(used)
    free[:, NOW + 1 :] = np.minimum.accumulate(ship.cells[:, None] - used[:, NOW:-1], axis=1)
    stays, is_needed = (comes - goes).cumsum(axis=1) > comes, _before(comes > 0)
    crosses = stays | _crosses_cover(route, comes + goes > 0, stays, planned > 0)
    prices = np.select([crosses, is_needed], [tuning.crossing, tuning.taken], tuning.off_plan)
    spared = np.select([crosses | (planned == 0), is_needed], [0, free.clip(0)], ANY_TEU)
    dug = np.nonzero((sketch.end == NOW) & (sketch.to > NOW))
    prices[dug[0], sketch.to[dug]], spared[dug[0], sketch.to[dug]] = tuning.undug, 0
    times = np.minimum(np.arange(len(problem.call.ports)) + NOW, LAST)
    at = ship.index, slice(len(times))
    problem.stack_specs["port_prices"][at] = prices[:, times]
    problem.stack_specs["port_teu"][at] = np.minimum(2 * (planned + spared), ANY_TEU)[:, times]
    problem.record["looks_ahead"] = True
