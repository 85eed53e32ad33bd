"""Random calls with every kind of cargo and rule, on a ship with steps and a lone 20 ft bay."""

import random

from baywise.model import Cranes, DangerousGood, Instruction, Limits, Overhang, Tank
from tests.sequencing.random_calls import VESSEL, random_call

CARGO = (
    {"needs_plug": True},
    {"height_m": 2.896},
    {"requests": ("on_deck",)},
    {"requests": ("under_deck",)},
    {"requests": ("top",)},
    {"overhang": Overhang(top_cm=40)},
    {"overhang": Overhang(front_cm=30)},
    {"overhang": Overhang(back_cm=30, left_cm=10)},
    *({"dangerous_goods": (DangerousGood(imdg_class=c),)} for c in ("3", "5.1", "6.2", "1.1D")),
    {"dangerous_goods": (DangerousGood(imdg_class="3", un_number="1263"),)},
    {"dangerous_goods": (DangerousGood(imdg_class="2.1", un_number="1075"),)},
    {"dangerous_goods": (DangerousGood(imdg_class="8", un_number="1830"),)},
    {"dangerous_goods": (DangerousGood(imdg_class="8", un_number="2491"),)},
    {"overhang": Overhang(right_cm=150, top_cm=20)},
    {"needs_plug": True},
)
INSTRUCTIONS = (
    Instruction(cargo={"discharge_port": "B"}, place={"bays": "2-10"}, rule="prefer"),
    Instruction(cargo={"discharge_port": "C"}, place={"rows": "3", "on_deck": True}, rule="never"),
)


def _vessel():
    def fitted(stack):
        plugs = {stack.tiers[0]: 1 + stack.row % 2} if stack.on_deck else {}
        return stack.replace(plugs=plugs, max_weight_20_t=60, max_weight_40_t=70, max_height_m=8.4)

    bays = [
        bay.replace(
            stacks=tuple(map(fitted, bay.stacks)),
            hold=index // 2,
            buoyancy_t=(150, 3000),
            min_shear_t=-500,
            max_shear_t=500,
            max_bending_tm=20_000,
        )
        for index, bay in enumerate(VESSEL.bays)
    ]
    tank = Tank(
        name="DB", capacity_t=500, lcg_m=5, tcg_m=1, vcg_empty_m=0, vcg_full_m=1, free_surface_tm=90
    )
    return VESSEL.replace(bays=tuple(bays), tanks=(tank,))


FITTED = _vessel()


def awkward_call(seed):
    """Its arrival stow breaks rules at random, so there are inherited faults too."""
    rng = random.Random(seed)
    call, _ = random_call(seed, roomy_yard=seed % 3 > 0)
    boxes = [
        box.replace(**rng.choice(CARGO)) if rng.random() < 0.2 else box for box in call.containers
    ]
    order = rng.choice([{}, {"free_order": True}, {"cranes": Cranes(count=rng.randint(1, 3))}])
    limits = Limits(
        restows=rng.choice(["free", "put-back"]),
        heavy_below=rng.random() < 0.3,
        pair_twenties=rng.random() < 0.3,
        blocked_slots=tuple(rng.sample(sorted(FITTED.places), 4)),
        **order,
    )
    more = {"tanks_t": {"DB": 100}, "instructions": INSTRUCTIONS[: seed % 3]}
    return call.replace(vessel=FITTED, containers=tuple(boxes), **more), limits
