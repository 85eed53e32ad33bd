"""Ships of one call share their stacks until one of them changes."""

from baywise.rules.ship import Ship, teu_taken
from tests.small_ship import box, small_call


def test_a_change_to_a_ship_is_seen_in_no_copy_of_it():
    call = small_call(box("low"), box("high"), arrival={"low": "0020102"})
    ship = Ship(call, call.arrival)
    contents = ship.contents()
    copy = Ship.holding(call, contents)

    ship.put(call.by_id["high"], "0020104")
    copy.lift("low")

    untouched = Ship.holding(call, contents)
    assert [sum(teu_taken(each)) for each in (ship, copy, untouched, ship)] == [4, 0, 2, 4]
    assert untouched.stow == call.arrival and untouched.columns == Ship(call, call.arrival).columns
    assert ship.columns == Ship(call, ship.stow).columns


def test_the_list_of_a_figure_by_stack_is_the_callers_own():
    call = small_call(box("low"), arrival={"low": "0020102"})
    teu_taken(Ship.on_arrival(call)).clear()
    assert sum(teu_taken(Ship.on_arrival(call))) == 2
