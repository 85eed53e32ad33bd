"""The rules on how the ship floats, rolls and bends, each against its twin."""

import random

import pytest

from baywise.model import Bridge, Dimensions, Lashing, Limits
from baywise.optimizer.kernels.layout import BALANCE, DECK, LISTING, PRUDENT, STRENGTH, UPRIGHT
from baywise.rules import Ship, condition
from baywise.rules.deck.lashing import lashing_at
from baywise.rules.seaworthiness import ship_findings
from tests.small_ship import box, small_call, small_ship
from tests.twins.harness import Twin, evaluator, hold_equal, random_departure

HULL = Dimensions(length_m=60, beam_m=12, depth_m=7)


def cargo(rng, count=12):
    return [
        box(f"b{n}", weight_t=rng.uniform(3, 30), length_ft=rng.choice((20, 40, 40)))
        for n in range(count)
    ]


def with_bays(**changes):
    return small_ship(bays=tuple(bay.replace(**changes) for bay in small_ship().bays))


def with_rows(*changes):
    rows = zip(small_ship().hydrostatics, changes, strict=True)
    return small_ship(hydrostatics=tuple(row.replace(**change) for row, change in rows))


def high_decks(**changes):
    """Three rows of five tiers, with no hold."""
    deck = small_ship().bays[0].stacks[1].replace(tiers=(82, 84, 86, 88, 90), max_height_m=20)
    stacks = tuple(
        deck.replace(row=row, tcg_m=tcg_m) for row, tcg_m in ((2, -2.5), (0, 0), (1, 2.5))
    )
    return with_bays(stacks=stacks).replace(dimensions=HULL, **changes)


def refusing(*rules, is_prudent=False):
    def findings(case):
        found = ship_findings(case.ship, condition(case.ship, {}), case.limits)[is_prudent]
        return [each for each in found if each.rule in rules and is_prudent == bool(each.excess)]

    return findings


WEAK = Lashing(max_racking_kn=70, max_post_kn=300, max_base_kn=450, max_rod_kn=90, max_lift_kn=80)
BRIDGE = Bridge(lcg_m=-25, eye_m=17, bow_m=30, length_overall_m=60)
WINDOW = {"min_lcg_m": -0.15, "max_lcg_m": 0.15}
PAIRS = {
    "gm": (small_ship(), Limits(min_gm_m=2.85, max_gm_m=3.05), UPRIGHT, "gm"),
    "gm by draught": (with_rows({"min_gm_m": 3}, {"min_gm_m": 2}), Limits(), UPRIGHT, "gm"),
    "gm margin": (small_ship(), Limits(min_gm_m=2.6), PRUDENT + UPRIGHT, "gm_margin"),
    "heel": (small_ship(), Limits(max_heel_deg=0.4), LISTING, "heel"),
    "tcg": (small_ship(max_tcg_m=0.02), Limits(), LISTING, "tcg"),
    "heel margin": (small_ship(), Limits(), PRUDENT + LISTING, "heel_margin"),
    "trim": (small_ship(), Limits(max_trim_m=0.15), BALANCE, "trim"),
    "lcg": (with_rows(WINDOW, WINDOW), Limits(), BALANCE, "lcg"),
    "torsion": (with_bays(max_torsion_tm=12), Limits(), STRENGTH, "torsion"),
    "own lashing": (high_decks(lashing=WEAK), Limits(), DECK, "lashing"),
    "sight": (high_decks(bridge=BRIDGE), Limits(), DECK, "line_of_sight"),
    "air draught": (high_decks(), Limits(max_air_draught_m=12), DECK, "air_draught"),
}


def _bay_between():
    """Two bays always balance, so shear and bending need a third."""
    bays = small_ship().bays
    limits = {"min_shear_t": -14, "max_shear_t": 14, "max_bending_tm": 220}
    three = (*bays, bays[1].replace(number=10, lcg_m=-21))
    return small_ship(bays=tuple(bay.replace(lightship_t=340, **limits) for bay in three))


PAIRS["strength"] = _bay_between(), Limits(), STRENGTH, "shear bending"
PAIRS["strength margin"] = (
    _bay_between(),
    Limits(strength_margin_pct=30),
    PRUDENT + STRENGTH,
    "shear_margin bending_margin",
)


@pytest.mark.parametrize("name", PAIRS)
def test_the_kernels_refuse_what_the_rules_do_and_no_more(name):
    vessel, limits, kind, rules = PAIRS[name]
    is_prudent, by_rules = kind >= PRUDENT, refusing(*rules.split(), is_prudent=kind >= PRUDENT)
    hard = refusing(*(rule.removesuffix("_margin") for rule in rules.split()))

    def is_on_the_edge(case):
        """Within the 2 mm that a varying window is narrowed by."""
        excess = evaluator(case.ship.call, limits)(case.ship.stow)["excess"][kind]
        return excess < 0.015

    hold_equal(
        Twin(
            call=lambda rng: (small_call(*cargo(rng), vessel=vessel), limits),
            rule=by_rules,
            kernel=lambda state: state["excess"][kind],
            stricter={
                "a window that varies is narrowed between its steps": is_on_the_edge,
                "past the limit, the margin is broken too": lambda case: is_prudent and hard(case),
            },
        ),
        calls=6,
    )


@pytest.mark.parametrize("seed", range(5))
def test_an_estimated_lashing_is_broken_in_the_same_stacks(seed):
    rng = random.Random(seed)
    call = small_call(*cargo(rng, 40), vessel=high_decks())
    evaluated, broken = evaluator(call, Limits()), 0
    for _ in range(20):
        ship = Ship(call, random_departure(rng, call))
        over = lashing_at(ship, condition(ship, {})).share.max(axis=1) > 1
        strained = evaluated(ship.stow)["decks"]["prudent"][: len(over)] > 0
        assert strained.tolist() == over.tolist()
        broken += over.sum()
    assert broken
