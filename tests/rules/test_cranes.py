import pytest

from baywise.model import Cranes, Limits, Move
from tests.rules.judging import judge, ship_of
from tests.small_ship import box

VESSEL = ship_of(28, 14, 0, -14, -28)
THREE = Limits(cranes=Cranes(count=3, move_s=100, hatch_cover_s=300, travel_s=10))


def work(*loads, limits=THREE):
    """Each load is a slot, then its crane and times."""
    moves = [Move("load", slot, slot, None, *timing) for slot, *timing in loads]
    return judge(
        *((box(m.container), None) for m in moves), moves=moves, limits=limits, vessel=VESSEL
    )


def test_a_crane_finishes_a_bay_before_it_travels():
    hops = ["0020182"], ["0060182"], ["0020282"]
    assert [(v.rule, v.bay) for v in work(*hops, limits=Limits()).violations] == [("bay_order", 2)]
    free = work(*hops, limits=Limits(free_order=True))
    assert (free.violations, free.time_in_port_s) == ((), 3 * 120 + 2 * 60)


def test_two_cranes_do_not_share_the_loading_of_a_bay():
    plan = work(("0020182", 1, 0, 100), ("0020282", 2, 200, 300))
    assert [v.rule for v in plan.violations] == ["bay_order"]


@pytest.mark.parametrize(
    ("second", "problem"),
    [
        (("0140182", 2, 0, 100), None),
        (("0100182", 2, 0, 100), "crane 2 crosses or is too close to crane 1"),
        (("0100182", 2, 109, 209), "crane 2 crosses or is too close to crane 1"),
        (("0100182", 2, 110, 210), None),
        (("0020182", 2, 129, 229), "crane 2 crosses or is too close to crane 1"),
        (("0020182", 2, 130, 230), None),
        (("0180182", 3, 0, 100), "crane 3 crosses or is too close to crane 1"),
        (("0060282", 1, 99, 199), "crane 1 makes two moves at once"),
        (("0060282", 1, 100, 200), None),
        (("0060282", 1, 100, 199), "a move takes less than 100 s"),
        (("0140182", 1, 119, 219), "crane 1 has no time to travel there"),
        (("0140182", 1, 120, 220), None),
        (("0140182", 2, -1, 100), "the moves are not in the order of their times"),
        (("0140182", 4, 0, 100), "a move lacks its crane or its times"),
        (("0140182",), "a move lacks its crane or its times"),
    ],
)
def test_what_a_crane_may_do_while_another_is_at_bay_06(second, problem):
    plan = work(("0060182", 1, 0, 100), second)
    expected = [("crane", f"Bay {second[0][1:3]}: {problem}")] if problem else []
    assert [(v.rule, v.message) for v in plan.violations] == expected


def test_a_restow_lands_before_it_is_loaded():
    moves = (
        Move("unload", "a", "0020182", None, 1, 0, 100),
        Move("load", "a", "0180182", None, 2, 50, 150),
    )
    plan = judge(aboard=[(box("a"), "0020182")], moves=moves, limits=THREE, vessel=VESSEL)
    assert [v.message for v in plan.violations] == ["Bay 18: a is loaded before it has landed"]


def test_time_in_port_runs_until_the_covers_are_on():
    assert work(("0100182", 2, 0, 100), ("0020102", 1, 300, 400)).time_in_port_s == 700
    assert work(("0020102", 1, 300, 400), ("0020182", 1, 700, 800)).time_in_port_s == 800
