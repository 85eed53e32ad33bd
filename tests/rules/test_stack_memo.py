from baywise.model import Limits, Move
from baywise.rules import assess
from baywise.rules.ship import Ship, per_stack
from tests.rules.judging import codes
from tests.small_ship import box, small_call

STOW = {"light": "0020182", "heavy": "0020184", "other": "0060202"}


def test_only_a_stack_that_changed_is_worked_out_again():
    call, asked = small_call(*map(box, STOW)), []

    @per_stack
    def boxes_in(ship, index):
        asked.append(index)
        return [each.id for each in ship.columns[index][0] if each]

    assert boxes_in(Ship(call, STOW))[3] == ["light", "heavy"]
    asked.clear()
    ship = Ship(call, STOW)
    ship.lift("heavy")
    assert (boxes_in(ship)[3], asked) == (["light"], [3])


def test_a_remembered_stack_is_judged_anew_by_other_limits():
    call = small_call(box("light", weight_t=5), box("heavy", weight_t=20), box("other"))
    moves = [Move("load", *pair) for pair in STOW.items()]
    found = [
        codes(assess(call, Limits(deck_weight_tolerance_t=tolerance_t), moves).violations)
        for tolerance_t in (5, 20, 5)
    ]
    assert found == [["heavy_on_light"], [], ["heavy_on_light"]]
