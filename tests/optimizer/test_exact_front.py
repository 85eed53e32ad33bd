"""On calls small enough to enumerate, the default engine finds the whole front."""

import random
from itertools import permutations, product

import moocore
import numpy as np
import pytest

from baywise.model import Limits, Settings, Yard, YardBay, make_slot
from baywise.optimizer import solve
from baywise.optimizer.archive import RESOLUTION
from baywise.rules import assess, minimised
from baywise.sequencing import build_moves
from tests.small_ship import box, small_call, small_ship

LIMITS = Limits(free_order=True, ballast=False, bare_limits=True)


def tiny_call(seed):
    """Four stacks of two, with one box on board and four in a yard bay of two rows."""
    rng, ship = random.Random(seed), small_ship()
    bays = [
        bay.replace(lightship_t=100, stacks=tuple(s for s in bay.stacks if not s.on_deck))
        for bay in ship.bays
    ]
    rows = (ship.hydrostatics[0].replace(displacement_t=200), ship.hydrostatics[1])
    boxes = [box(name, rng.choice("BCD"), rng.randint(4, 27)) for name in "abcde"]
    yard = YardBay(block="A", bay="1", max_tiers=4, rows=(("b", "c", "d"), ("e",)))
    vessel = ship.replace(bays=tuple(bays), hydrostatics=rows)
    return small_call(*boxes, vessel=vessel, arrival={"a": "0020102"}, yard=Yard(bays=(yard,)))


def every_stow(call):
    stacks = [(bay.number, stack.row) for bay in call.vessel.bays for stack in bay.stacks]
    for heights in product(range(3), repeat=len(stacks)):
        if sum(heights) == len(call.containers):
            columns = zip(stacks, heights, strict=True)
            slots = [make_slot(*at, 2 + 2 * level) for at, high in columns for level in range(high)]
            for ids in permutations(call.by_id):
                yield dict(zip(ids, slots, strict=True))


def exact_front(call):
    """The order changes only the relocations, so each stow needs only its best order."""
    points = []
    for stow in every_stow(call):
        plan = assess(call, LIMITS, build_moves(call, LIMITS, stow))
        for order in permutations("bcde") if plan.objectives.yard_relocations else ():
            moves = build_moves(call, LIMITS, stow, load_order=order)
            if sum(move.kind == "relocate" for move in moves) < plan.objectives.yard_relocations:
                plan = assess(call, LIMITS, moves)
        if plan.seaworthy:
            points.append(minimised(plan.objectives, LIMITS))
    return moocore.filter_dominated(np.array(points))


@pytest.mark.parametrize("seed", (0, 2))
def test_the_engine_finds_the_exact_front(seed):
    call = tiny_call(seed)
    exact = exact_front(call)

    plans = solve(call, Settings(limits=LIMITS, generations=25, seed=seed, max_plans=500))

    found = np.array([minimised(plan.objectives, LIMITS) for plan in plans])
    assert len(exact) >= 2
    for point in found:
        assert np.isclose(exact, point, atol=2e-4).all(axis=1).any(), f"{point} is not on the front"
    for point in exact:
        assert (found < point + RESOLUTION[:6] + 2e-4).all(axis=1).any(), f"{point} is missed"
