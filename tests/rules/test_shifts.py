import pytest

from baywise.rules import Ship, overstows, overstows_in_stacks
from tests.rules.judging import judge
from tests.small_ship import box, small_call


def stowed(ports):
    return [(box(s, port, length_ft=20 if int(s[2]) % 2 else 40), s) for s, port in ports.items()]


@pytest.mark.parametrize(
    ("ports", "in_stacks", "on_covers"),
    [
        ({"0020102": "C", "0020104": "B", "0020182": "B"}, [], []),
        ({"0020102": "B", "0020104": "C"}, ["0020104"], []),
        ({"0010102": "B", "0030102": "D", "0030104": "C"}, [], []),
        ({"0010102": "D", "0030102": "B", "0020104": "C"}, ["0020104"], []),
        ({"0010102": "B", "0030282": "C"}, [], ["0030282"]),
        ({"0020102": "B", "0060182": "C"}, [], []),
        ({"0020102": "B", "0020182": "C", "0020184": "D"}, ["0020184"], ["0020182"]),
    ],
)
def test_each_box_over_an_earlier_port_counts_once(ports, in_stacks, on_covers):
    loads = stowed(ports)
    ship = Ship(small_call(*(container for container, _ in loads)), {s: s for s in ports})
    assert overstows_in_stacks(ship) == set(in_stacks)
    assert overstows(ship) == {*in_stacks, *on_covers}
    assert judge(*loads).objectives.necessary_shifts == len(in_stacks) + len(on_covers)


def test_a_box_for_this_port_on_a_loop_leaves_last():
    plan = judge(*stowed({"0020102": "B", "0020104": "A"}), ports=("A", "B", "A"))
    assert (plan.objectives.necessary_shifts, plan.violations) == (1, ())
