"""Random calls, each with a departure stow that can stand."""

import random

from baywise.model import Bay, Overhang, Stack, Yard, YardBay, make_slot
from tests.small_ship import box, small_call, small_ship

ROWS = ((4, -5.0, 1), (2, -2.5, 1), (0, 0.0, 2), (1, 2.5, 2), (3, 5.0, 2))


def long_ship(bays=7):
    """Five rows on two covers, three tiers below and three above. The wings of two
    holds have steps, and its last bay takes 20s only."""
    stacks = tuple(
        Stack(
            row=row,
            on_deck=on_deck,
            tiers=(82, 84, 86) if on_deck else (2, 4, 6),
            tcg_m=tcg_m,
            floor_m=10 if on_deck else 1,
            max_height_m=9,
            max_weight_20_t=200,
            max_weight_40_t=200,
            hatch_cover=cover,
        )
        for row, tcg_m, cover in ROWS
        for on_deck in (False, True)
    )
    steps = {
        14: {"missing_half": "fore", "step_tiers": 2},
        22: {"missing_half": "aft", "step_tiers": 1},
    }

    def stacks_of(number):
        step = steps.get(number, {})
        return tuple(s if s.on_deck or s.row < 3 else s.replace(**step) for s in stacks)

    numbers = [4 * index + 2 for index in range(bays - 1)] + [4 * bays - 3]
    rows = small_ship().hydrostatics
    return small_ship(
        bays=tuple(
            Bay(
                number=n,
                lcg_m=7 * bays - 3.5 * n,
                stacks=stacks_of(n),
                lightship_t=500,
                lightship_vcg_m=4,
            )
            for n in numbers
        ),
        hydrostatics=(rows[0].replace(km_m=10), rows[1].replace(displacement_t=20_000, km_m=9)),
        tanks=(),
    )


VESSEL = long_ship()


class Stower:
    def __init__(self, rng):
        self.rng, self.stow = rng, {}
        self.heights = {
            (index, half): stack.floor_levels[half]
            for index, stack in enumerate(VESSEL.stacks)
            for half in (0, 1)
        }

    def put_if_supported(self, id, slot):
        if (place := VESSEL.places.get(slot)) is None:
            return
        columns = [(place.stack, half) for half in place.halves]
        if all(self.heights[column] == place.level for column in columns):
            self.heights.update(dict.fromkeys(columns, place.level + 1))
            self.stow[id] = slot

    def put_anywhere(self, container):
        while container.id not in self.stow:
            bay = self.rng.choice(VESSEL.bays)
            number = self.rng.choice(bay.twenty_bays) if container.is_twenty else bay.number
            stack = self.rng.choice(bay.stacks)
            for tier in stack.tiers if container.is_twenty or bay.takes_40 else ():
                if container.id not in self.stow:
                    self.put_if_supported(container.id, make_slot(number, stack.row, tier))


def random_call(seed, *, put_back=False, roomy_yard=True):
    """With imports, restows that change bays, overhangs and a yard with boxes for other ships."""
    rng = random.Random(seed)

    def boxes(prefix, ports, **more):
        return [
            box(f"{prefix}{n}", rng.choice(ports), rng.randint(2, 30), rng.choice((20, 40)), **more)
            for n in range(rng.randint(0, 60))
        ]

    aboard = boxes("a", "ABCD")
    wide = Overhang(left_cm=20, right_cm=20)
    loads = boxes("l", "BCD") + boxes("w", "B", overhang=wide)[:3]
    arrival, departure = Stower(rng), Stower(rng)
    for container in aboard:
        arrival.put_anywhere(container)
    through = [container for container in aboard if container.discharge_port != "A"]
    for container in through:
        if put_back or rng.random() < 0.85:
            departure.put_if_supported(container.id, arrival.stow[container.id])
    for container in through + loads[rng.randint(0, 2) :]:
        departure.put_anywhere(container)
    in_yard = [container.id for container in loads[3:]] + [f"x{n}" for n in range(8)]
    yard = _yard(rng, in_yard, 9 if roomy_yard else 12)
    call = small_call(*aboard, *loads, vessel=VESSEL, arrival=arrival.stow, yard=yard)
    return call, departure.stow


def _yard(rng, ids, boxes_a_bay):
    rng.shuffle(ids)
    bays = []
    for first in range(0, len(ids), boxes_a_bay):
        rows = [[], [], []]
        for id in ids[first : first + boxes_a_bay]:
            rng.choice([row for row in rows if len(row) < 4]).append(id)
        bays.append(YardBay(block="A", bay=str(first), max_tiers=4, rows=rows))
    return Yard(bays=bays)
