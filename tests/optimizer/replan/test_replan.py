"""Replans of a feeder with a yard and two cranes."""

import pytest

from baywise.generate import Cargo, arrival_stow, feeder, sailing_tanks_t, yard_for
from baywise.model import Call, Cranes, Limits, Settings
from baywise.optimizer import solve
from baywise.rules import Ship, departure_stow, overstows
from baywise.rules.done_work import left_after
from baywise.rules.going_on import LEFT_BY_HAND, starting_from
from baywise.rules.plan_changes import changes_between
from baywise.store.planning.locks import DoneMark, Locks
from baywise.store.planning.starts import within_locks

PORTS = ("NLRTM", "DEHAM", "PLGDN", "FIHEL")
SETTINGS = Settings(generations=1, max_plans=3, limits=Limits(cranes=Cranes(count=2)))


@pytest.fixture(scope="module")
def call():
    vessel, cargo = feeder(), Cargo(1)
    aboard, stow = arrival_stow(vessel, PORTS, ("GBFXT",), cargo, fill=0.2, overstows=0)
    loads = cargo.load_list(150, PORTS[0], PORTS[1:])
    return Call(
        vessel=vessel,
        ports=PORTS,
        containers=(*aboard, *loads),
        arrival=stow,
        tanks_t=sailing_tanks_t(vessel),
        yard=yard_for(loads, cargo),
    )


@pytest.fixture(scope="module")
def earlier(call):
    return solve(call, SETTINGS)[0]


def replan(changed, earlier, *, locks=None, limits=SETTINGS.limits, **start):
    start = starting_from(changed, earlier, SETTINGS.limits, fewest_changes=True).replace(**start)
    start = within_locks(changed, start, locks or Locks())
    plans = solve(changed, SETTINGS.replace(start=start, limits=limits))
    assert all(plan.seaworthy for plan in plans)
    return plans


def changes(call, earlier, changed, plan):
    return {box.container: box.kind for box in changes_between(earlier, call, plan, changed).boxes}


def without(call, *ids):
    return call.replace(containers=[box for box in call.containers if box.id not in ids])


def with_box(call, box_id, **fields):
    return call.replace(
        containers=[box.replace(**fields) if box.id == box_id else box for box in call.containers]
    )


def buried(call, plan):
    """The loads that have another on them, the last loaded first."""
    ship = Ship(call, departure_stow(call, plan.moves))
    loads = [
        m.container for m in plan.moves if m.kind == "load" and m.container not in call.arrival
    ]
    return [box.id for box, _, place in ship.find(reversed(loads)) if ship.first_above(place)]


def test_a_corrected_weight_changes_no_move(call, earlier):
    box = next(call.by_id[box_id] for box_id in call.arrival if call.leaves_at[box_id])
    plan = replan(with_box(call, box.id, weight_kg=box.weight_kg + 100), earlier)[0]
    steps = [[(m.kind, m.container, m.slot, m.crane) for m in p.moves] for p in (plan, earlier)]
    assert steps[0] == steps[1]


def test_cancelled_and_late_boxes_leave_the_rest_in_their_order(call, earlier):
    gone = buried(call, earlier)[::30][:2]
    late = call.by_id[gone[0]].replace(id="LATE")
    changed = without(call.replace(containers=(*call.containers, late)), *gone)
    found = changes(call, earlier, changed, replan(changed, earlier)[0])
    assert [found.pop(box_id) for box_id in (*gone, "LATE")] == ["removed", "removed", "added"]
    assert set(found.values()) <= {"moved"} and len(found) <= 5


def test_a_buried_box_for_an_earlier_port_is_moved_and_the_front_has_both_plans(call, earlier):
    stow = departure_stow(call, earlier.moves)
    options = (with_box(call, box_id, discharge_port=PORTS[1]) for box_id in buried(call, earlier))
    changed = max(options, key=lambda option: len(overstows(Ship(option, stow))))
    recommended, fewest, *_ = replan(changed, earlier)
    assert changes(call, earlier, changed, fewest) == {}
    assert recommended.objectives.necessary_shifts < fewest.objectives.necessary_shifts


def test_it_plans_under_the_limits_as_they_are_now(call, earlier):
    slot = departure_stow(call, earlier.moves)[buried(call, earlier)[0]]
    limits = Limits(cranes=Cranes(count=1), blocked_slots=(slot,))
    plan = replan(call, earlier, limits=limits)[0]
    assert slot not in departure_stow(call, plan.moves).values() and not plan.left_behind
    assert {move.crane for move in plan.moves if move.slot} == {1}


def test_done_work_is_neither_changed_nor_ordered_again(call, earlier):
    done = earlier.moves[: 2 * len(earlier.moves) // 3]
    mark = DoneMark(plan_id=1, marked_by="ann", marked_at=0, moves=done, finished_bays=())
    locks = Locks(marks=(mark,))
    late = [box.replace(id=f"LATE{n}") for n, box in enumerate(call.to_load[:6])]
    left = left_after(call.replace(containers=(*call.containers, *late)), done)
    for plan in replan(left, earlier, locks=locks):
        assert locks.loaded and not plan.left_behind
        assert locks.loaded.keys().isdisjoint(move.container for move in plan.moves)


def test_a_box_that_a_planner_took_out_stays_out(call, earlier):
    last = next(m for m in reversed(earlier.moves) if m.kind == "load")
    moves = tuple(move for move in earlier.moves if move is not last)
    edited = earlier.replace(moves=moves, left_behind_reasons={last.container: LEFT_BY_HAND})
    assert replan(call, edited)[0].left_behind_reasons == {last.container: LEFT_BY_HAND}
