import random

import pytest

from baywise.formats.export.yard_work import write_yard_work
from baywise.model import Limits, Move, Yard, YardBay
from baywise.rules import assess
from baywise.sequencing import build_moves
from baywise.sequencing.preparing import prepare_yard
from tests.small_ship import box, small_call

SLOTS = [f"00{bay}0{row}{tier}" for bay in "26" for tier in ("02", "04", "82") for row in "12"]


def planned(*bays, tiers=4):
    """The boxes A to L are loaded in that order. The others are for another ship."""
    yard = Yard(
        bays=[
            YardBay(block="Y", bay=str(at), max_tiers=tiers, rows=[tuple(row) for row in rows])
            for at, rows in enumerate(bays, start=1)
        ]
    )
    order = sorted(name for name in yard.positions if name <= "L")
    call = small_call(*map(box, order), yard=yard)
    moves = build_moves(call, Limits(), dict(zip(order, SLOTS, strict=False)), load_order=order)
    return call, assess(call, Limits(), moves)


def test_the_moves_go_where_they_save_most():
    call, plan = planned(["AB", "C", "E"], ["DY", ""], ["FH", "G", "I"], tiers=2)
    one, plenty = (prepare_yard(call, Limits(), plan, most).work for most in (1, 50))
    assert (one.relocations_before, one.relocations_after, len(one.moves)) == (3, 2, 1)
    assert (plenty.relocations_after, len(plenty.moves)) == (0, 3)
    assert ",Y,Y,2,1,2,2,1,1,for another ship," in write_yard_work(plenty).decode()


def test_one_move_makes_room_for_the_next():
    call, plan = planned(["AD", "B", "C"], tiers=2)
    assert prepare_yard(call, Limits(), plan, 1).work.relocations_after == 1
    work = prepare_yard(call, Limits(), plan, 2).work
    assert ([move.container for move in work.moves], work.relocations_after) == (["B", "D"], 0)


@pytest.mark.parametrize("seed", range(12))
def test_the_rules_accept_the_moves_and_count_what_was_promised(seed):
    rng, bays = random.Random(seed), [[""] * 4, [""] * 4]
    for name in rng.sample("ABCDEFGHIJKLSTUVWXYZ", 20):
        rows, row = rng.choice([(b, r) for b in bays for r in range(4) if len(b[r]) < 3])
        rows[row] += name
    call, plan = planned(*bays)
    most = rng.randint(3, 20)
    work, _, after = prepare_yard(call, Limits(), plan, most)
    before = [Move("relocate", move.container, to_row=move.to_row) for move in work.moves]
    whole = assess(call, Limits(), [*before, *after.moves])
    assert whole.violations == plan.violations == work.violations
    assert whole.objectives.yard_relocations == len(before) + work.relocations_after
    assert 0 < len(before) <= most
    assert work.savings[-1].relocations_saved == work.relocations_before - work.relocations_after
    assert [m for m in after.moves if m.slot] == [m for m in plan.moves if m.slot]
