import pytest

from baywise.errors import InputError
from baywise.generate import demo_call
from baywise.model import (
    Cranes,
    DangerousGood,
    Limits,
    Overhang,
    Settings,
    StartingPlan,
    Yard,
    YardBay,
)
from baywise.optimizer import solve
from baywise.rules import assess, departure_stow, prudent_excess
from baywise.rules.ranking import total_cost_min
from tests.optimizer.awkward_calls import awkward_call
from tests.small_ship import box, small_call, small_ship

QUICK = Settings(generations=1)


def best(call, **limits):
    return solve(call, Settings(generations=2, limits=Limits(**limits)))[0]


@pytest.fixture(scope="module")
def demo():
    call = demo_call()
    return call, solve(call, Settings(generations=2))


def test_the_demo_gets_a_front_of_complete_safe_plans(demo):
    call, plans = demo
    assert len(plans) >= 5
    for plan in plans:
        assert plan.seaworthy and not plan.left_behind
        replayed = assess(call, Limits(), plan.moves, ballast_t=plan.ballast_t)
        assert (replayed.objectives, replayed.costs) == (plan.objectives, plan.costs)
    costs = [total_cost_min(plan, QUICK) for plan in plans]
    assert costs == sorted(costs)
    assert not plans[0].ballast_t and not prudent_excess(plans[0])


@pytest.mark.parametrize("seed", (*range(100, 106), 108))
def test_awkward_cargo_is_stowed_within_every_rule(seed):
    call, limits = awkward_call(seed)
    plans = solve(call, QUICK.replace(limits=limits, max_plans=5))
    assert 1 <= len(plans) <= 5
    assert all(plan.seaworthy for plan in plans)
    assert "It was given no slot" not in plans[0].left_behind_reasons.values()


def test_a_seed_repeats_its_plans_on_any_number_of_cores(monkeypatch):
    call, limits = awkward_call(7)
    runs = []
    for threads, seed in (("1", 3), ("3", 3), ("3", 4)):
        monkeypatch.setenv("BAYWISE_THREADS", threads)
        runs.append(solve(call, Settings(limits=limits, generations=2, seed=seed)))
    assert runs[0] == runs[1] != runs[2]


def test_a_stop_keeps_the_best_so_far(demo):
    seen = []
    plans = solve(
        demo[0],
        Settings(time_limit_s=3600),
        observers=[seen.append],
        stop=lambda: any(progress.front for progress in seen),
    )
    assert plans[0].seaworthy
    assert seen[-1].phase == "checking"


def test_a_call_with_nothing_to_load_is_only_discharged():
    call = small_call(box("in", "A"), arrival={"in": "0020102"})
    (plan,) = solve(call, QUICK)
    assert [(move.kind, move.container) for move in plan.moves] == [("discharge", "in")]


def test_an_empty_call_has_an_empty_plan():
    (plan,) = solve(small_call(), QUICK)
    assert plan.moves == () and plan.seaworthy


@pytest.mark.parametrize(
    ("cargo", "reason"),
    [
        (box("x", weight_t=80), "heavier than any stack"),
        (box("x", needs_plug=True, requests=("under_deck",)), "reefer plug"),
        (box("x", overhang=Overhang(top_cm=500)), "taller than any stack"),
        (box("x", length_ft=45), "No 45 ft slot with room for a 45 is left"),
    ],
)
def test_a_box_that_cannot_be_stowed_is_listed_with_the_reason(cargo, reason):
    plan = best(small_call(cargo))
    assert plan.seaworthy and plan.left_behind == ("x",)
    assert reason in plan.left_behind_reasons["x"]


def test_a_full_ship_leaves_only_what_does_not_fit():
    plan = best(small_call(*(box(f"b{n}") for n in range(18))))
    assert plan.seaworthy and len(plan.left_behind) == 2
    assert set(plan.left_behind_reasons.values()) == {
        "No 40 ft slot is left within the stacking limits"
    }


def test_a_box_at_the_bottom_of_a_full_yard_bay_stays_ashore():
    full = YardBay(block="A", bay="1", max_tiers=2, rows=(("x", "other"), ("more", "most")))
    plan = best(small_call(box("x"), box("y"), yard=Yard(bays=(full,))))
    assert plan.seaworthy
    assert plan.left_behind_reasons == {"x": "Its yard bay is too full to dig it out"}


def test_dangerous_goods_that_cannot_be_parted_do_not_both_sail():
    goods = [box(c, dangerous_goods=(DangerousGood(imdg_class=c),)) for c in ("1.1D", "3")]
    plan = best(small_call(*goods))
    assert plan.seaworthy and len(plan.left_behind) == 1
    assert "segregation" in next(iter(plan.left_behind_reasons.values()))


class TestBallast:
    """Four 25 t boxes that must go on deck, with their centres 9.296 m up, give a GM of 2.510 m.

    With w tonnes in the tank, GM = 7.9 - w/1000 - (5929.6 + w w/200 + 110) / (1100 + w), which
    reaches 2.7 m at 90 t.
    """

    call = small_call(*(box(f"b{n}", weight_t=25, requests=("on_deck",)) for n in range(4)))

    def test_none_is_taken_when_cargo_alone_will_do(self):
        plan = best(self.call, min_gm_m=2.5, bare_limits=True)
        assert plan.seaworthy and not plan.left_behind and plan.ballast_t == {}

    def test_the_least_is_taken_before_any_box_is_left(self):
        plan = best(self.call, min_gm_m=2.7, bare_limits=True)
        assert plan.seaworthy and not plan.left_behind
        assert plan.ballast_t == {"DB": 90}

    def test_it_is_taken_for_the_margin_too(self):
        assert best(self.call, min_gm_m=2.4).ballast_t == {"DB": 90}

    def test_no_box_stays_ashore_for_the_margin(self):
        plan = best(self.call, min_gm_m=2.4, ballast=False)
        assert plan.seaworthy and not plan.left_behind
        assert "gm_margin" in [finding.rule for finding in plan.warnings]

    def test_without_ballast_boxes_stay_ashore(self):
        plan = best(self.call, min_gm_m=2.7, ballast=False)
        assert plan.seaworthy and len(plan.left_behind) == 2 and plan.ballast_t == {}
        assert "stability" in next(iter(plan.left_behind_reasons.values()))

    def test_an_impossible_limit_gives_the_closest_plan_with_its_violation(self):
        plan = best(self.call, min_gm_m=9)
        assert [finding.rule for finding in plan.violations] == ["gm"]
        assert plan.left_behind == ()


def test_a_target_gm_is_approached_and_not_exceeded_for_its_own_sake():
    call = small_call(*(box(f"b{n}", weight_t=25) for n in range(4)))
    plans = solve(call, Settings(generations=3, limits=Limits(target_gm_m=2.5)))
    assert min(abs(plan.objectives.gm_m - 2.5) for plan in plans) < 0.02


def test_cranes_end_together_and_keep_the_ship_upright(demo):
    limits = Limits(cranes=Cranes(count=3), max_loading_heel_deg=3)
    plan = solve(demo[0], QUICK.replace(limits=limits, time_in_port_objective=True))[0]
    assert plan.seaworthy and not plan.left_behind
    assert {move.crane for move in plan.moves if move.kind != "relocate"} == {1, 2, 3}
    assert plan.time_in_port_s < 0.45 * demo[1][0].time_in_port_s


class TestFromAPlan:
    @pytest.fixture
    def stow(self, demo):
        return departure_stow(demo[0], demo[1][0].moves)

    def test_locked_boxes_and_bays_stay_and_blocked_slots_empty(self, demo, stow):
        call = demo[0]
        loads = [container.id for container in call.to_load]
        bay = call.vessel.places[stow[loads[0]]].bay
        in_bay = {b: slot for b, slot in stow.items() if call.vessel.places[slot].bay == bay}
        others = [b for b in loads if b not in in_bay]
        locked = others[:10]
        stacks = {call.vessel.places[stow[b]].stack for b in locked}
        blocked = next(stow[b] for b in others if call.vessel.places[stow[b]].stack not in stacks)
        start = StartingPlan(
            stow=stow, locked_containers=locked, locked_bays=[call.vessel.bays[bay].number]
        )

        plans = solve(call, QUICK.replace(start=start, limits=Limits(blocked_slots=[blocked])))

        for plan in plans:
            after = departure_stow(call, plan.moves)
            assert plan.seaworthy and not plan.left_behind
            assert all(after[b] == stow[b] for b in locked)
            assert {b: s for b, s in after.items() if call.vessel.places[s].bay == bay} == in_bay
            assert blocked not in after.values()

    def test_late_changes_move_few_boxes(self, demo, stow):
        call = demo[0]
        cancelled = {container.id for container in call.to_load[::100]}
        late = [box(f"late{n}", call.ports[1]) for n in range(3)]
        boxes = [container for container in call.containers if container.id not in cancelled]
        changed_call = call.replace(containers=(*boxes, *late))

        start = StartingPlan(stow=stow, fewest_changes=True)
        plan = solve(changed_call, QUICK.replace(start=start))[0]

        after = departure_stow(changed_call, plan.moves)
        assert plan.seaworthy and not plan.left_behind
        assert sum(after[b] != stow[b] for b in after if b in stow) <= 2 * len(cancelled)

    def test_an_unknown_bay_is_refused(self):
        settings = QUICK.replace(start=StartingPlan(stow={}, locked_bays=[44]))
        with pytest.raises(InputError, match="the locked bays: the vessel has no bay 44"):
            solve(small_call(box("x")), settings)


def test_a_vessel_without_cells_is_refused():
    hull = small_ship(bays=tuple(bay.replace(stacks=()) for bay in small_ship().bays))
    with pytest.raises(InputError, match="has no cells"):
        solve(small_call(box("x"), vessel=hull), QUICK)
