"""Turn a master plan into what each box of this call costs in each stack.

The costs are well under a shift. They choose among stows that are equally good today, and give
way to a real shift or a limit, as the master plan knows nothing of single boxes.
"""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.candidate import Floats
from baywise.optimizer.route.flows import cells_of, last_call
from baywise.optimizer.route.kernels.layout import MAX_CALLS, PLAIN
from baywise.optimizer.route.master import Master
from baywise.optimizer.route.spaces import DECKS, HOLDS

OFF_PLAN = 0.15
"""In a space where the master plan loads nothing for the box's port."""
CLASH = 0.6
"""More again, if a hatch cover would then be opened under cargo that stays."""
KEPT_STACK = 0.1
"""In a stack that a later call needs while the box is still on board."""


class _Ahead:
    """The master plan by space and call: what is loaded now, and what later calls do."""

    def __init__(self, master: Master) -> None:
        shape = master.spaces.count, MAX_CALLS
        self.loaded_for = np.zeros(shape)
        self.worked_at, self.stays_at, self.loads_at = np.zeros((3, *shape), bool)
        for (space, flow), cells in master.parcels().items():
            if flow.loaded:
                self.loads_at[space, flow.loaded] = True
                self.worked_at[space, [flow.loaded, flow.discharged]] = True
                self.stays_at[space, flow.loaded + 1 : flow.discharged] = True
            else:
                self.loaded_for[space, flow.discharged] += cells


def stack_prices(master: Master) -> Floats:
    """In shifts, by stack and by index into the call's ports."""
    ahead = _Ahead(master)
    by_space = (ahead.loaded_for == 0) * (OFF_PLAN + CLASH * _clashes(master, ahead))
    prices: Floats = by_space[master.spaces.of_stack] + KEPT_STACK * _kept_stacks(master, ahead)
    return prices[:, [last_call(port) for port in range(len(master.call.ports))]]


def _sooner(happens: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """For each call: whether it happens at any call before."""
    return np.asarray(happens.cumsum(axis=1) > happens)


def _clashes(master: Master, ahead: _Ahead) -> NDArray[np.bool_]:
    clashes = np.zeros_like(ahead.worked_at)
    clashes[DECKS] = _sooner(ahead.worked_at[HOLDS])
    clashes[HOLDS] = ahead.stays_at[DECKS] & (master.records["worked"][HOLDS] < 0.5)
    return np.asarray(clashes & master.spaces.covered[:, None])


def _kept_stacks(master: Master, ahead: _Ahead) -> NDArray[np.bool_]:
    """Where a later call loads, the cargo that outstays it goes into as few stacks as hold it."""
    call, spaces = master.call, master.spaces
    standing = np.zeros((len(spaces.of_stack), MAX_CALLS))
    for box_id, slot in master.settled.items():
        at = call.vessel.places[slot].stack, last_call(call.leaves_at[box_id])
        standing[at] += cells_of([call.by_id[box_id]])
    kept = np.zeros(standing.shape, bool)
    for space, port in np.argwhere(_sooner(ahead.loads_at)):
        stacks = np.flatnonzero(spaces.of_stack == space)
        held = standing[stacks, port:].sum(axis=1)
        needed = held.sum() + ahead.loaded_for[space, port:].sum()
        fullest_first = stacks[np.argsort(-held, kind="stable")]
        cells = spaces.stack_cells[fullest_first, PLAIN]
        kept[fullest_first[cells.cumsum() - cells >= needed], port] = True
    return kept
