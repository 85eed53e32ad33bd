"""The master plan: which hold or deck carries how much of each flow, over the calls ahead."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from baywise.model import Call, Limits, Stow
from baywise.optimizer.candidate import Floats
from baywise.optimizer.route.balance import scaled_moments
from baywise.optimizer.route.flows import HORIZON, Flow, cells_of, flows_of, kind_of, last_call
from baywise.optimizer.route.kernels.anneal import anneal_master, place
from baywise.optimizer.route.kernels.layout import MASTER, MAX_CALLS, PLAIN
from baywise.optimizer.route.spaces import Spaces
from baywise.rules.completion import undisturbed

Parcels = Mapping[tuple[int, Flow], int]
"""The cells of each flow in each space."""
CERTAIN_WORK = 10
"""What a box on board counts for in `SPACE.worked`, since no move can take it elsewhere."""


class Master:
    """`calls` starts with the call that is being planned, which has its arrival."""

    def __init__(self, spaces: Spaces, calls: Sequence[Call], limits: Limits) -> None:
        self.spaces, self.call = spaces, calls[0]
        self.settled = _settled(self.call, limits, spaces)
        self._volumes = flows_of(calls, self.settled)
        self._boxed = np.zeros(1, MASTER)
        m = self._boxed[0]
        m["legs"], m["space_count"] = min(len(calls), HORIZON), spaces.count
        m["calls"] = last_call(len(calls) + max(len(call.ports) for call in calls)) + 1
        self.records = m["spaces"][: spaces.count]
        self.records["capacity"], self.records["covered"] = spaces.capacity, spaces.covered
        settled_t = self._add_arrival()
        cargo_t = settled_t.sum(axis=0)
        for index, (flow, (cells, boxes, weight_t)) in enumerate(self._volumes.items()):
            m["flows"][index] = *flow, boxes / cells, weight_t / cells
            cargo_t[flow.loaded : flow.discharged] += weight_t
        levers, targets = scaled_moments(spaces, self.call, limits, cargo_t)
        self.records["levers"], m["moments"] = levers, levers.T @ settled_t - targets

    def _add_arrival(self) -> Floats:
        """Returns the weight that stays, by space and leg."""
        call, settled_t = self.call, np.zeros((self.spaces.count, MAX_CALLS))
        used, worked, staying = (self.records[name] for name in ("used", "worked", "staying"))
        for box_id, slot in call.arrival.items():
            box, space = call.by_id[box_id], self.spaces.of_stack[call.vessel.places[slot].stack]
            leaves = last_call(call.leaves_at[box_id]) if box_id in self.settled else 0
            worked[space, leaves] += CERTAIN_WORK
            staying[space, :leaves] += 1
            for kind in {PLAIN, kind_of(box)}:
                used[space, kind, :leaves] += cells_of([box])
            settled_t[space, :leaves] += box.weight_kg / 1000
        return settled_t

    def start(self, earlier: Parcels, rng: np.random.Generator) -> None:
        """Place the flows as in the master plan of the call before, and the rest at random."""
        rows, left = [], {flow: volume.cells for flow, volume in self._volumes.items()}
        index_of = {flow: index for index, flow in enumerate(left)}
        for (space, was), cells in earlier.items():
            flow = Flow(was.loaded - 1, was.discharged - 1, was.kind)
            if cells := min(cells, left.get(flow, 0)):
                rows.append((space, index_of[flow], cells))
                left[flow] -= cells
        for flow, cells in left.items():
            room = self.spaces.capacity[:, flow.kind]
            room = room if room.any() else self.spaces.capacity[:, PLAIN]
            drawn = rng.choice(len(room), 1 + int(cells / room.max()), p=room / room.sum())
            counts = Counter(np.resize(drawn, cells).tolist())
            rows += [(space, index_of[flow], count) for space, count in counts.items()]
        place(self._boxed, np.array(rows, np.int32).reshape(-1, 3))
        self._boxed["random"] = rng.integers(1, 2**63)

    def anneal(self, tries: int, temperature: float) -> float:
        """Returns the cost that it ends with, in shifts."""
        return anneal_master(self._boxed, tries, temperature)

    def parcels(self) -> Parcels:
        flows = list(self._volumes)
        return {
            (index, flows[space["flows"][at]]): int(space["cells"][at])
            for index, space in enumerate(self.records)
            for at in range(space["parcel_count"])
        }


def _settled(call: Call, limits: Limits, spaces: Spaces) -> Stow:
    """The boxes on board that the crane has no need to lift, or must put back."""
    kept, places = undisturbed(call), call.vessel.places
    if limits.restows == "put-back":
        return kept
    space_of = {box_id: spaces.of_stack[places[at].stack] for box_id, at in call.arrival.items()}
    worked = {space for box_id, space in space_of.items() if box_id not in kept}
    cleared = {hold + 1 for hold in worked if hold % 2 == 0 and spaces.covered[hold]}
    return {box_id: slot for box_id, slot in kept.items() if space_of[box_id] not in cleared}
