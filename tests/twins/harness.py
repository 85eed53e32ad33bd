"""Put the same stows to a rule and to its twin among the kernels, and compare their verdicts.

To add a pair, describe it as a `Twin` and hand it to `hold_equal`.
"""

import random
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from baywise.model import Call, Limits, Settings, make_slot
from baywise.optimizer.encoding import Problem
from baywise.optimizer.encoding.fixed import cells_of
from baywise.optimizer.first_plans import starting_genes
from baywise.optimizer.workspace import Workspace
from baywise.rules import Ship

CALLS, STOWS_A_CALL = 14, 20
LEAST_OF_EACH = 10
"""So many stows must be refused and so many allowed, or the comparison shows little."""


class Case(NamedTuple):
    ship: Ship
    limits: Limits


@dataclass(frozen=True, kw_only=True)
class Twin:
    call: Callable[[random.Random], tuple[Call, Limits]]
    """A random call that comes near this rule and no other."""
    rule: Callable[[Case], object]
    """True if the rules refuse a departure stow."""
    kernel: Callable[[np.void], object]
    """True if the kernels do, from their state once they have evaluated it."""
    stricter: Mapping[str, Callable[[Case], object]] = field(default_factory=dict)
    """Where the kernel refuses more on purpose: each reason, with the stows that it covers."""
    sloppy: float = 0
    """The chance that a box is set down with no regard for what is under it."""


def evaluator(call, limits):
    """A function from a departure stow to the kernels' state for it."""
    problem = Problem(call, Settings(limits=limits))
    workspace, genes = Workspace(problem), starting_genes(problem, np.random.default_rng(0))

    def evaluated(stow):
        workspace.load(replace(genes, cells=cells_of(call, problem.index_of, stow)))
        workspace.candidate()
        return workspace.state

    return evaluated


def hold_equal(twin, calls=CALLS):
    seen = Counter()
    for seed in range(calls):
        rng = random.Random(seed)
        call, limits = twin.call(rng)
        evaluated = evaluator(call, limits)
        for _ in range(STOWS_A_CALL):
            stow = random_departure(rng, call, twin.sloppy)
            case = Case(Ship(call, stow), limits)
            refusal, by_kernel = twin.rule(case), twin.kernel(evaluated(stow))
            where = f"call {seed}, from {call.arrival} to {stow}"
            if refusal:
                assert by_kernel, f"Only the rules refuse {where}: {refusal}"
            elif by_kernel:
                is_named = any(covers(case) for covers in twin.stricter.values())
                assert is_named, f"Only the kernels refuse {where}"
            seen[bool(refusal), bool(by_kernel)] += 1
    assert min(seen[True, True], seen[False, False]) >= LEAST_OF_EACH, seen
    return seen


class Stower:
    """It sets each box on the floor or on others, with 20s under longer boxes."""

    def __init__(self, rng, vessel, sloppy=0):
        self.rng, self.vessel, self.sloppy = rng, vessel, sloppy
        self.stow, self._lengths = {}, {}

    def put(self, box, slot):
        place = self.vessel.places.get(slot)
        if place is None or box.is_twenty != (len(place.halves) == 1):
            return False
        _, stack, level, halves, _ = place
        floors = self.vessel.stacks[stack].floor_levels
        under = [self._lengths.get((stack, level - 1, h)) for h in halves if level > floors[h]]
        is_borne = all(under) and not (box.is_twenty and set(under) - {20})
        if any((stack, level, half) in self._lengths for half in halves) or not (
            is_borne or self.rng.random() < self.sloppy
        ):
            return False
        self._lengths |= {(stack, level, half): box.length_ft for half in halves}
        self.stow[box.id] = slot
        return True

    def put_anywhere(self, box):
        """If a few tries find no slot, it stays ashore."""
        for _ in range(20):
            bay = self.rng.choice([bay for bay in self.vessel.bays if bay.stacks])
            number = self.rng.choice(bay.twenty_bays) if box.is_twenty else bay.number
            stack = self.rng.choice(bay.stacks)
            if any(self.put(box, make_slot(number, stack.row, tier)) for tier in stack.tiers):
                return


def random_departure(rng, call, sloppy=0):
    """Most boxes on board keep their slots. Some change places with a load, under the others."""
    stower, loads = Stower(rng, call.vessel, sloppy), list(call.to_load)
    rng.shuffle(loads)
    for box_id, slot in call.arrival.items():
        if call.leaves_at[box_id] and rng.random() < 0.85:
            stower.put(call.by_id[box_id], slot)
        elif loads and stower.put(loads[-1], slot):
            loads.pop()
    restows = [call.by_id[box_id] for box_id in call.arrival if call.leaves_at[box_id]]
    for box in loads[: rng.randint(0, len(loads))] + restows:
        if box.id not in stower.stow:
            stower.put_anywhere(box)
    return stower.stow
