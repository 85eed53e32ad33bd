import pytest

from baywise.model import Limits, Move, Yard, YardBay
from baywise.rules import assess
from tests.rules.judging import AFLOAT, codes, judge
from tests.small_ship import box, small_call

YARD = Yard(bays=[YardBay(block="A", bay="1", max_tiers=2, rows=[["new", "x"], ["y", "z"], []])])
CALL = small_call(
    box("import", "A"),
    box("over"),
    box("deck"),
    box("new"),
    box("near"),
    arrival={"import": "0020102", "over": "0020104", "deck": "0060182"},
    yard=YARD,
)
CLEAR_IMPORT = [Move("unload", "over", "0020104"), Move("discharge", "import", "0020102")]


def test_a_whole_call():
    moves = [
        *CLEAR_IMPORT,
        Move("load", "over", "0020102"),
        Move("relocate", "x", to_row=3),
        Move("load", "new", "0020104"),
    ]
    plan = assess(CALL, Limits(restows="put-back"), moves, left_behind_reasons={"near": "No room"})
    assert plan.violations == ()
    assert set(codes(plan.warnings)) <= AFLOAT
    assert (plan.objectives.yard_relocations, plan.objectives.voluntary_shifts) == (1, 1)
    assert (plan.left_behind, plan.left_behind_reasons) == (("near",), {"near": "No room"})
    assert plan.time_in_port_s == 4 * 120 + 2 * 300


@pytest.mark.parametrize(
    ("moves", "problem"),
    [
        ([Move("load", "nobody", "0020202")], "it is not a container of this call"),
        ([Move("load", "near", "0020206")], "the vessel has no slot 0020206"),
        ([Move("load", "near")], "it names no slot"),
        ([Move("load", "near", "0010202")], "a 40 ft box does not fit slot 0010202"),
        ([Move("load", "near", "0020104")], "over is in slot 0020104"),
        ([Move("load", "near", "0020204")], "there is nothing under slot 0020204 yet"),
        ([Move("load", "near", "0060202")], "the hatch cover has cargo on it"),
        ([Move("load", "over", "0020202")], "it is on board already"),
        ([*CLEAR_IMPORT, Move("load", "import", "0020102")], "it was discharged"),
        ([Move("load", "new", "0020202")], "it is under x in the yard"),
        ([Move("discharge", "import", "0020102")], "over stands above"),
        ([Move("discharge", "over", "0020104")], "it is for B"),
        ([Move("unload", "over", "0020102")], "it is not in slot 0020102"),
        (
            [Move("load", "near", "0020282"), Move("unload", "over", "0020104")],
            "the hatch cover has cargo on it",
        ),
        ([Move("relocate", "near", to_row=3)], "it is not in the yard"),
        ([Move("relocate", "y", to_row=3)], "it is under z in the yard"),
        ([Move("relocate", "x", to_row=2)], "row 2 of its yard bay is full"),
        ([Move("relocate", "x", to_row=1)], "row 1 is not another row of its yard bay"),
        ([Move("relocate", "x", to_row=4)], "row 4 is not another row of its yard bay"),
        ([Move("relocate", "x", to_row=0)], "row 0 is not another row of its yard bay"),
    ],
)
def test_an_impossible_move_is_named(moves, problem):
    found = [v.message for v in assess(CALL, Limits(), moves).violations if v.rule == "move"]
    assert found == [f"Move {len(moves)} cannot {moves[-1].kind} {moves[-1].container}: {problem}"]


def test_a_box_cannot_be_slid_under_another():
    plan = judge((box("a"), "0020102"), aboard=[(box("b"), "0020104")])
    assert [v.message for v in plan.violations] == ["Move 1 cannot load a: b stands above"]


def test_work_left_undone():
    assert codes(assess(CALL, Limits(), []).violations) == ["not_discharged"]
    assert codes(assess(CALL, Limits(), CLEAR_IMPORT).violations) == ["not_reloaded"]


def test_a_replay_leaves_no_trace_on_the_call():
    before = assess(CALL, Limits(), [])
    assess(CALL, Limits(), [*CLEAR_IMPORT, Move("relocate", "x", to_row=3)])
    assert assess(CALL, Limits(), []) == before == assess(CALL.replace(), Limits(), [])


def test_a_load_that_the_yard_list_lacks_is_pointed_out():
    plan = assess(CALL, Limits(), [Move("load", "near", "0060184")])
    found = [(w.rule, w.container) for w in plan.warnings if w.rule not in AFLOAT]
    assert found == [("not_in_yard", "near")]


@pytest.mark.parametrize(
    ("hold_slot", "back_to", "problem"),
    [
        ("0020102", "0020182", None),
        ("0020102", "0020282", "a does not return to slot 0020182"),
        ("0060102", "0020182", "a is lifted though no hatch cover under it is opened"),
    ],
)
def test_put_back(hold_slot, back_to, problem):
    plan = judge(
        (box("b"), None),
        aboard=[(box("a"), "0020182")],
        moves=[
            Move("unload", "a", "0020182"),
            Move("load", "b", hold_slot),
            Move("load", "a", back_to),
        ],
        limits=Limits(restows="put-back", free_order=True),
    )
    expected = [("put_back", problem)] if problem else []
    assert [(v.rule, v.message) for v in plan.violations] == expected
