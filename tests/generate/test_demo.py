import pytest
from stdnum import iso6346

from baywise.errors import InputError
from baywise.generate import Cargo, arrival_stow, container_ship, demo_call, yard_for
from baywise.model import Call, Limits
from baywise.rules import Ship, condition, overstows, stowage_faults
from baywise.rules.stability import stability_violations
from baywise.rules.strength import strength_violations


def test_a_seed_fixes_the_call():
    assert demo_call(3) == demo_call(3) != demo_call(4)


@pytest.mark.parametrize("seed", range(4))
def test_the_ship_arrives_seaworthy_with_a_few_overstows(seed):
    call = demo_call(seed)
    ship = Ship(call, call.arrival)
    state = condition(ship, {})
    assert stowage_faults(ship, Limits()) == []
    assert not list(stability_violations(call.vessel, state, Limits(max_trim_m=2)))
    assert not list(strength_violations(call.vessel, state.strength))
    assert len(overstows(ship)) == 4


def test_the_demo_has_every_kind_of_work():
    call = demo_call()
    loads = call.to_load
    assert 1600 < call.vessel.teu < 1800
    assert sum(call.leaves_at[box] == 0 for box in call.arrival) > 100
    assert len(loads) == 400
    assert {box.length_ft for box in loads} == {20, 40, 45}
    assert sum(bool(box.dangerous_goods) for box in loads) == 6
    assert sum(bool(box.overhang) for box in loads) == 1
    assert any(box.needs_plug for box in loads)
    assert all(iso6346.is_valid(box.id) for box in call.containers)
    assert {box.id for box in loads} < call.yard.positions.keys()


@pytest.mark.parametrize(
    ("dimensions", "teu", "km_m"),
    [((122, 20.2, 10.4, 7.4), 800, 9.3), ((320, 42.8, 24.6, 14.5), 8500, 19.5)],
)
def test_ships_of_other_sizes_are_like_real_ones(dimensions, teu, km_m):
    names = ("length_m", "beam_m", "depth_m", "draught_m")
    vessel = container_ship("Any", **dict(zip(names, dimensions, strict=True)))
    assert vessel.teu == pytest.approx(teu, rel=0.2)
    assert vessel.hydrostatics[-1].km_m == pytest.approx(km_m, rel=0.05)
    boxes, stow = arrival_stow(vessel, "ABC", "Z", Cargo(), fill=0.7)
    call = Call(vessel=vessel, ports=tuple("ABC"), containers=boxes, arrival=stow)
    assert stowage_faults(Ship(call, stow), Limits()) == []


def test_impossible_dimensions_are_refused():
    with pytest.raises(InputError, match="less than its depth"):
        container_ship("Sunk", length_m=160, beam_m=27, depth_m=10, draught_m=12)


def test_every_yard_bay_has_room_to_dig():
    cargo = Cargo()
    yard = yard_for(cargo.load_list(200, "A", "BC"), cargo, rows=3, tiers=5)
    assert max(sum(map(len, bay.rows)) for bay in yard.bays) <= 11
