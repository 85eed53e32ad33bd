"""Each rule on where boxes stand, against its twin."""

import pkgutil
from importlib import import_module

import pytest

from baywise.model import DangerousGood, Instruction, Limits, Span
from baywise.model.prestow import Prestow
from baywise.rules import Ship, stowage
from baywise.rules.completion import over_imports
from baywise.rules.fault import apportion
from baywise.rules.outline import columns_reached, hangs_over, has_reach
from baywise.rules.stacking.support import supports
from baywise.rules.standing import standing_faults
from tests.small_ship import box, small_call
from tests.twins.harness import Case, Stower, Twin, evaluator, hold_equal
from tests.twins.ships import ship_with


def call_with(rng, vessel, cargo, *, count=6, limits=None, sloppy=0, **more):
    """Half of the boxes arrive on board, wherever they fell, and some of those are imports."""

    def one(name, ports):
        fields = {"length_ft": rng.choice((20, 40))} | rng.choice(cargo)
        return box(name, rng.choice(ports), **fields)

    stower = Stower(rng, vessel, sloppy)
    aboard = [one(f"a{n}", "ABBBB") for n in range(count // 2)]
    for each in aboard:
        stower.put_anywhere(each)
    boxes = [each for each in aboard if each.id in stower.stow]
    boxes += [one(f"l{n}", "B") for n in range(count - count // 2)]
    call = small_call(*boxes, vessel=vessel, arrival=stower.stow, **more)
    return call, Limits(**{"deck_weight_tolerance_t": 999} | (limits or {}))


def answered_for(faults, case):
    return [finding.message for finding in apportion(list(faults), case.ship)[0]]


def hard(call, **more):
    return Twin(
        call=call,
        rule=lambda case: answered_for(stowage.stowage_faults(*case), case),
        kernel=lambda state: state["totals"]["faults"],
        **more,
    )


def priced(call):
    """A cell that is barred has no price, so a hard fault counts as one on both sides."""

    def rule(case):
        wishes = standing_faults(case.ship, "wish")
        return answered_for(
            [*stowage.stowage_faults(*case), *stowage.imprudent_stowage(*case), *wishes], case
        )

    def kernel(state):
        return sum(state["totals"][name] for name in ("faults", "misplaced", "clashing")) > 1e-9

    return Twin(call=call, rule=rule, kernel=kernel)


def goods(imdg_class, un_number=None, packing_group=None, **more):
    good = DangerousGood(imdg_class=imdg_class, un_number=un_number, packing_group=packing_group)
    return {"dangerous_goods": [good], **more}


REEFER, HIGH = {"needs_plug": True}, {"height_m": 2.896}
WEIGHTS = [{"weight_t": weight_t} for weight_t in (5, 10, 15, 15.1, 20, 30)]
HOLDS = (None, (1, 1, 2, 2, 3), (1, 2, 2, 2, 2))


def support(rng):
    platform = {"kind": "flat", "size_type": "42P0", "length_ft": 40}
    cargo = [
        {},
        {},
        {},
        HIGH,
        {"length_ft": 30},
        {"length_ft": 45},
        {"requests": ["top"]},
        platform,
    ]
    return call_with(rng, ship_with(), cargo, count=8, sloppy=0.05)


def stack_limits(rng):
    vessel = ship_with(max_weight_20_t=40, max_weight_40_t=50, max_height_m=8)
    return call_with(rng, vessel, [*WEIGHTS, HIGH | {"length_ft": 40}], count=8)


def heavy_on_light(rng):
    limits = {"heavy_below": rng.random() < 0.5, "deck_weight_tolerance_t": 5}
    return call_with(rng, ship_with(), WEIGHTS, limits=limits)


def pairing(rng):
    return call_with(rng, ship_with(), [{}], limits={"pair_twenties": True})


def plugs(rng):
    vessel = ship_with(plugs=lambda tiers, _: {tier: rng.choice((1, 1, 2)) for tier in tiers})
    return call_with(rng, vessel, [{"length_ft": 20}, *[REEFER | {"length_ft": 20}] * 3])


def bearing(rng):
    return call_with(rng, ship_with(changes={"max_load_on_box_t": 30}), WEIGHTS, count=8)


def iso_bearing(rng):
    return call_with(rng, ship_with(), [{"weight_t": t} for t in (60, 96, 130, 190)], count=8)


def standing(rng):
    house = {
        "living_quarters": Span(aft_m=-20, fore_m=-8),
        "engine_room": Span(aft_m=-30, fore_m=-8),
    }
    vessel = ship_with(
        3,
        2,
        changes=rng.choice([house, {}]),
        plugs=lambda tiers, row: dict.fromkeys(tiers[:row], 2),
        tiers_45=lambda tiers, _: tiers[1:],
        takes_20=lambda tiers, row: row == 0 or tiers[0] > 80,
    )
    fore = vessel.bays[0].replace(hold_classes=("9",))
    cargo = [{}, REEFER, {"length_ft": 45}, {"requests": ["on_deck"]}, {"requests": ["under_deck"]}]
    cargo += [goods("8", "1830"), goods("6.1", "2810"), goods("9", "3077")]
    places = [{"bays": "2, 5"}, {"rows": "1", "on_deck": True}, {"tiers": "2-4, 82"}]
    instructions = [
        Instruction(cargo={"container": f"l{n}"}, place=rng.choice(places), rule=rule)
        for n, rule in enumerate(rng.sample(["only", "never", "prefer"], 2))
    ]
    vessel = vessel.replace(bays=(fore, *vessel.bays[1:]))
    return call_with(rng, vessel, cargo, count=4, instructions=instructions)


def closed_slots(rng):
    vessel = ship_with(rows=2)
    blocked, void, lost = rng.sample(sorted(vessel.places), 3)
    closed = {"lost_slots": {lost: rng.choice([None, "a0"])}, "prestow": Prestow(void_slots=[void])}
    return call_with(rng, vessel, [{}], count=10, limits={"blocked_slots": [blocked]}, **closed)


def clearance(rng):
    def overhang():
        sides = rng.sample(["left_cm", "right_cm", "left_cm", "right_cm", "front_cm", "back_cm"], 2)
        return {"overhang": {side: rng.choice((1, 40, 150, 300)) for side in sides}}

    low = {"height_m": 1.295, "length_ft": 40}
    cargo = [{}, {}, {}, HIGH | {"length_ft": 40}, low, {"length_ft": 45}, overhang(), overhang()]
    raised = {"floor_m": lambda tiers, row: (22 + (row == 3)) if tiers[0] > 80 else 1}
    vessel = rng.choice(
        [
            ship_with(2, 4, (True,), **raised),
            ship_with(1, 4, (False,), hatch_cover=1, max_height_m=lambda _, row: 20 if row else 4),
            ship_with(1, 5),
        ]
    )
    return call_with(rng, vessel, cargo, count=12)


def segregation(rng):
    cargo = [goods(each) for each in ("3", "5.1", "6.2", "2.2", "4.2")]
    cargo += [
        goods("5.1", length_ft=45),
        goods("8", "1789"),
        goods("8", "2491"),
        goods("8", "1824"),
    ]
    return call_with(rng, ship_with(5, 3, holds=rng.choice(HOLDS)), cargo, count=8)


def acids_and_alkalis(rng):
    cargo = [goods("8", "1805"), goods("8", "2491"), goods("8", "1824"), goods("8", "3264")]
    return call_with(rng, ship_with(2, 3, changes={"estimated": ["cells"]}), cargo)


def ignition(rng):
    cargo = [REEFER, REEFER, goods("3", "1203"), goods("3", "1263"), goods("3", "1203", **REEFER)]
    cargo += [goods("1.4G", "0336")] * (rng.random() < 0.3)
    vessel = ship_with(3, 3, holds=rng.choice(HOLDS), changes={"estimated": ["cells"]})
    return call_with(rng, vessel, cargo, count=8)


def _stays_on_something_new(case):
    ship, arrived = case.ship, Ship.on_arrival(case.ship.call)
    return any(
        ship.beneath(place) != arrived.beneath(place)
        for index in range(len(ship.columns))
        for upper, _, _ in supports(ship, index)
        if not ship.has_moved(upper)
        for place in [ship.vessel.places[ship.stow[upper.id]]]
    )


def _left_its_slot(case, chosen):
    call, stow = case.ship.call, case.ship.stow
    return any(
        call.leaves_at[box_id] and stow.get(box_id) != slot and chosen(call.by_id[box_id])
        for box_id, slot in call.arrival.items()
    )


def _in_a_closed_slot_moves(case):
    call = case.ship.call
    closed = [*case.limits.blocked_slots, *call.lost_slots, *call.prestow.void_slots]
    boxes = {
        each.id
        for slot in closed
        for place in [call.vessel.places[slot]]
        for half in place.halves
        if (each := Ship.on_arrival(call).columns[place.stack][half][place.level])
    }
    returns = boxes & over_imports(call)
    return returns or _left_its_slot(case, lambda each: each.id in boxes)


def _a_blocker_moves(case):
    return _left_its_slot(case, lambda each: each.id in case.ship.call.lost_slots.values())


def _staying_overhangs(case):
    return [each for each in case.ship if has_reach(each.box) and not case.ship.has_moved(each.box)]


def _changes_under_an_overhang(case):
    ship, arrived, vessel = case.ship, Ship.on_arrival(case.ship.call), case.ship.vessel
    return any(
        ship.columns[stack][half] != arrived.columns[stack][half]
        for wide, _, place in _staying_overhangs(case)
        for stack, half in columns_reached(vessel, wide, place)
    ) or any(
        ship.has_moved(other) and hangs_over(vessel, (wide, place), (other, at))
        for wide, _, place in _staying_overhangs(case)
        for other, _, at in ship
    )


def _opens_an_overhung_cover(case):
    ship, arrived, stacks = case.ship, Ship.on_arrival(case.ship.call), case.ship.vessel.stacks
    overhung = {
        ship.covers[stack]
        for wide, _, place in _staying_overhangs(case)
        for stack, _ in columns_reached(ship.vessel, wide, place)
        if stacks[stack].on_deck and ship.covers[stack] != ship.covers[place.stack]
    }
    return any(
        ship.covers[at] in overhung and ship.columns[at] != arrived.columns[at]
        for at, stack in enumerate(stacks)
        if not stack.on_deck
    )


BOTH_ENDS = "a box over something new answers for both of its ends"
KEEPS_CLOSED_SLOT = "a box that arrived in a closed slot stays, or once lifted does not return"
STAYS_LOST = "a lost slot stays closed when its blocker is restowed by choice"
PINNED = "out-of-gauge cargo is not restowed by choice"
UNDER_OVERHANG = "no crane works under an overhang that stays"
OVERHUNG_COVER = "no hatch cover opens under an overhang that stays"

HARD = {
    "standing": hard(standing),
    "stacking.support": hard(support, sloppy=0.05, stricter={BOTH_ENDS: _stays_on_something_new}),
    "stacking.stack_limits": hard(stack_limits),
    "stacking.heavy_on_light": hard(heavy_on_light),
    "stacking.pairing": hard(pairing),
    "stacking.plugs": hard(plugs),
    "stacking.bearing": hard(bearing),
    "closed_slots": hard(
        closed_slots,
        stricter={KEEPS_CLOSED_SLOT: _in_a_closed_slot_moves, STAYS_LOST: _a_blocker_moves},
    ),
    "clearance": hard(
        clearance,
        stricter={
            PINNED: lambda case: _left_its_slot(case, lambda each: each.overhang),
            UNDER_OVERHANG: _changes_under_an_overhang,
            OVERHUNG_COVER: _opens_an_overhung_cover,
        },
    ),
    "segregation": hard(segregation),
    "ignition": hard(ignition),
}
PRUDENT = {
    "standing": priced(standing),
    "stacking.bearing": priced(iso_bearing),
    "segregation": priced(acids_and_alkalis),
    "ignition": priced(ignition),
}


@pytest.mark.parametrize("name", HARD)
def test_a_hard_rule_and_its_twin_refuse_the_same_stows(name):
    hold_equal(HARD[name])


@pytest.mark.parametrize("name", PRUDENT)
def test_the_kernels_put_a_price_on_what_the_rules_warn_of(name):
    hold_equal(PRUDENT[name])


TOP, WIDE = {"length_ft": 20, "requests": ["top"]}, {"overhang": {"right_cm": 50}}
# The boxes with their arrival and departure slots, and what else the call has.
EXAMPLES = {
    BOTH_ENDS: (
        [
            (TOP, "0010182", "0010182"),
            ({"length_ft": 20}, None, "0030182"),
            ({}, "0020184", "0020184"),
        ],
        {},
    ),
    KEEPS_CLOSED_SLOT: ([({}, "0020182", "0020282")], {"lost_slots": {"0020182": None}}),
    STAYS_LOST: (
        [({}, "0020182", "0020382"), ({}, None, "0020282")],
        {"lost_slots": {"0020282": "b0"}},
    ),
    PINNED: ([(WIDE, "0020182", "0020282")], {}),
    UNDER_OVERHANG: (
        [({}, "0020182", "0020182"), (WIDE, "0020184", "0020184"), ({}, None, "0020282")],
        {},
    ),
    OVERHUNG_COVER: ([(WIDE, "0020382", "0020382"), ({}, None, "0020402")], {}),
}


@pytest.mark.parametrize(
    ("name", "reason"), [(name, reason) for name, twin in HARD.items() for reason in twin.stricter]
)
def test_a_kernel_is_stricter_where_it_is_said_to_be(name, reason):
    twin, (moves, more) = HARD[name], EXAMPLES[reason]
    boxes = [box(f"b{n}", **fields) for n, (fields, _, _) in enumerate(moves)]
    arrival, stow = ({f"b{n}": m[at] for n, m in enumerate(moves) if m[at]} for at in (1, 2))
    call = small_call(*boxes, vessel=ship_with(rows=5), arrival=arrival, prestow=Prestow(), **more)
    case = Case(Ship(call, stow), Limits())
    assert not twin.rule(case)
    assert twin.kernel(evaluator(call, case.limits)(stow))
    assert twin.stricter[reason](case)


@pytest.mark.parametrize(("slot", "is_shut"), [("0020202", True), ("0020402", False)])
def test_the_search_opens_no_hatch_cover_under_break_bulk(slot, is_shut):
    bulk = box("bulk", breakbulk=True, requests=["top"])
    call = small_call(bulk, box("load"), vessel=ship_with(rows=5), arrival={"bulk": "0020182"})
    state = evaluator(call, Limits())(call.arrival | {"load": slot})
    assert bool(state["totals"]["faults"]) == is_shut


def test_each_rule_has_a_twin_of_its_name_and_a_comparison():
    gathered = {
        value.__module__.removeprefix("baywise.rules.").removesuffix(".table")
        for name, value in vars(stowage).items()
        if name.endswith("_faults") and value.__module__ != stowage.__name__
    }
    within = pkgutil.iter_modules(import_module("baywise.rules.stacking").__path__, "stacking.")
    assert (gathered - {"stacking"}) | {module.name for module in within} == set(HARD)
    for name in HARD:
        twin = import_module(f"baywise.optimizer.kernels.{name}")
        assert twin.__doc__.startswith(f"The twin of `rules.{name}`")
