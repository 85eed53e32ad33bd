"""A preview works out only what changed since the last one. It must equal working out all of it."""

import random

import pytest

from baywise.api.actions.plan_edits import edited
from baywise.api.schemas.edits import Edit
from baywise.errors import InputError
from baywise.model import Cranes, Limits, Move, Overhang
from baywise.rules import assess, departure_stow
from baywise.rules.replay import Replay
from baywise.rules.replay_again import replay_again
from baywise.sequencing import build_moves
from tests.sequencing.random_calls import VESSEL, random_call
from tests.small_ship import box, small_call

LIMITS = (
    Limits(),
    Limits(cranes=Cranes(count=2)),
    Limits(free_order=True),
    Limits(restows="put-back", heavy_below=True),
    Limits(max_loading_heel_deg=1),
)
SLOTS = list(VESSEL.places)


def varied_call(seed):
    """Its out-of-gauge boxes are wide, or so long that they reach the next bay, or in gauge."""
    call, stow = random_call(seed, roomy_yard=seed % 4 > 0)
    overhang = (None, Overhang(left_cm=20), Overhang(front_cm=300, back_cm=300))[seed % 3]
    boxes = [each.replace(overhang=overhang) if each.overhang else each for each in call.containers]
    return call.replace(containers=boxes), stow


def random_change(rng, call):
    """Many make a stow that cannot stand, and some have no meaning."""
    one, other = (rng.choice(call.containers).id for _ in range(2))
    return rng.choice(
        [
            {"kind": "swap", "container": one, "other": other},
            {"kind": "move", "container": one, "slot": rng.choice(SLOTS)},
            {"kind": "place", "container": one, "slot": rng.choice(SLOTS)},
            {"kind": "leave_ashore", "container": one},
            {"kind": "arrange", "slots": {one: rng.choice(SLOTS), other: None}},
        ]
    )


def spoilt(rng, call, moves):
    """With a move dropped, repeated, put out of turn, or given another box, slot or kind."""
    moves = list(moves)
    move = moves.pop(at := rng.randrange(len(moves)))
    kind, container = rng.choice(("load", "unload", "discharge")), rng.choice(call.containers).id
    for new, place in rng.choice(
        [
            [],
            [(move, rng.randint(0, len(moves)))],
            [(move, at), (move, rng.randint(0, len(moves)))],
            [(move, at), (Move(kind, move.container, rng.choice(SLOTS)), 0)],
            [(Move(move.kind, container, move.slot, move.to_row), at)],
            [(Move(move.kind, move.container, rng.choice(SLOTS), move.to_row), at)],
            [(Move(kind, move.container, move.slot), at)],
        ]
    ):
        moves.insert(place, new)
    return moves


def outcome(done):
    public = {name: value for name, value in vars(done).items() if not name.startswith("_")}
    ship, yard = public.pop("ship"), public.pop("yard")
    return public, list(ship.stow.items()), ship.columns, ship.memos(), yard.rows, yard.where


@pytest.mark.parametrize("seed", range(30))
def test_each_edit_and_undo_gives_what_a_call_with_no_memory_gives(seed):
    rng, (call, stow), limits = random.Random(seed), varied_call(seed), LIMITS[seed % len(LIMITS)]
    plan, changes, compared = assess(call, limits, build_moves(call, limits, stow)), [], 0
    while compared < 6:
        tried = changes[:-1] if rng.random() < 0.1 else [*changes, random_change(rng, call)]
        try:
            quick, ship = edited(call, limits, plan, Edit(changes=tried), replay_again)
        except InputError:
            continue
        whole, _ = edited(call.replace(), limits, plan, Edit(changes=tried))
        assert quick == whole
        assert ship.stow == departure_stow(call, whole.moves)
        changes, compared = tried, compared + 1


@pytest.mark.parametrize("seed", range(30))
def test_moves_that_cannot_be_made_are_found_as_by_a_whole_replay(seed):
    rng, (call, stow) = random.Random(seed), varied_call(seed)
    sound = moves = build_moves(call, Limits(), stow)
    for _ in range(25):
        moves = spoilt(rng, call, rng.choice((sound, moves)))
        assert outcome(replay_again(call, moves)) == outcome(Replay(call, moves))


def test_an_overhang_from_the_next_bay_is_pointed_out_in_a_bay_that_did_not_change():
    call = small_call(box("long", overhang=Overhang(back_cm=900)), box("low"), vessel=VESSEL)
    low = Move("load", "low", "0060002")
    assert not replay_again(call, [low]).awkward
    found = replay_again(call, [Move("load", "long", "0020082"), low]).awkward
    assert [(finding.rule, finding.container) for finding in found] == [("under_overhang", "long")]


def test_only_the_bays_whose_moves_changed_are_checked_again(monkeypatch):
    call, checked = small_call(box("a"), box("b"), vessel=VESSEL), []
    stays = Move("load", "a", "0020002")
    replay_again(call, [stays, Move("load", "b", "0060002")])
    monkeypatch.setattr(Replay, "_try", lambda _, move: checked.append(move.container))
    replay_again(call, [stays, Move("load", "b", "0100002")])
    assert checked == ["b"]
