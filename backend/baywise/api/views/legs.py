"""A plan's departure by hatch and discharge port, without its boxes."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from statistics import fmean

from baywise.api.schemas.legs import Block, Hatch, LeftAshore, LegBay, LegView, Section
from baywise.model import Call, Container, Plan, Stow
from baywise.model.forecast import forecast_type
from baywise.rules import departure_stow
from baywise.rules.carriage import Carriage, capacity, teu_of

Standing = list[tuple[Container, int]]
"""The boxes of a stack, each with its level."""


def leg_view(plan_id: int, call: Call, plan: Plan) -> LegView:
    stow = departure_stow(call, plan.moves)
    by_port: dict[str, list[Container]] = defaultdict(list)
    for box_id in sorted(stow, key=call.leaves_at.__getitem__):
        by_port[call.by_id[box_id].discharge_port].append(call.by_id[box_id])
    return LegView(
        plan_id=plan_id,
        bays=_bays(call, plan, stow),
        aboard=Carriage.of(map(call.by_id.__getitem__, stow)),
        capacity=capacity(call.vessel, call.tanks_t | plan.ballast_t),
        by_port={port: Carriage.of(boxes) for port, boxes in by_port.items()},
        discharged=sum(move.kind == "discharge" for move in plan.moves),
        loaded=len(stow.keys() - call.arrival.keys()),
        left_ashore=_left_ashore(call, plan),
    )


def _bays(call: Call, plan: Plan, stow: Stow) -> list[LegBay]:
    vessel = call.vessel
    standing: dict[int, Standing] = defaultdict(list)
    for box_id, slot in stow.items():
        place = vessel.places[slot]
        standing[place.stack].append((call.by_id[box_id], place.level))
    restows = Counter(
        vessel.places[move.slot].stack for move in plan.moves if move.kind == "unload" and move.slot
    )
    hatches: dict[int, dict[int | None, list[int]]] = {at: {} for at in vessel.stack_bays}
    for index, stack in sorted(enumerate(vessel.stacks), key=lambda pair: pair[1].tcg_m):
        hatches[vessel.stack_bays[index]].setdefault(stack.hatch_cover, []).append(index)

    def section(of_hatch: Sequence[int], halves: int, *, on_deck: bool) -> Section | None:
        stacks = {at: vessel.stacks[at] for at in of_hatch if vessel.stacks[at].on_deck == on_deck}
        if not stacks:
            return None
        boxes = [each for at in stacks for each in standing[at]]
        return Section(
            teu=sum(halves * len(stack.tiers) - stack.step_tiers for stack in stacks.values()),
            tiers=max(len(stack.tiers) for stack in stacks.values()),
            blocks=_blocks(boxes),
            loaded_teu=sum(teu_of(box) for box, _ in boxes if box.id not in call.arrival),
            restows=sum(restows[at] for at in stacks),
        )

    return [
        LegBay(
            number=bay.number,
            hatches=[
                Hatch(
                    cover=cover,
                    hold=section(stacks, len(bay.twenty_bays), on_deck=False),
                    deck=section(stacks, len(bay.twenty_bays), on_deck=True),
                )
                for cover, stacks in hatches[at].items()
            ],
        )
        for at, bay in enumerate(vessel.bays)
        if at in hatches
    ]


def _blocks(boxes: Standing) -> list[Block]:
    teu, levels = Counter[str](), defaultdict(list)
    for box, level in boxes:
        teu[box.discharge_port] += teu_of(box)
        levels[box.discharge_port].append(level)
    lowest_first = sorted(teu, key=lambda port: fmean(levels[port]))
    return [Block(port=port, teu=teu[port]) for port in lowest_first]


def _left_ashore(call: Call, plan: Plan) -> list[LeftAshore]:
    groups: dict[tuple[str, str, str, bool], list[Container]] = defaultdict(list)
    for box_id in sorted(plan.left_behind, key=call.leaves_at.__getitem__):
        box, reason = call.by_id[box_id], plan.left_behind_reasons.get(box_id, "")
        kind = forecast_type(box.length_ft, high_cube=box.is_high_cube, reefer=box.needs_plug)
        groups[box.discharge_port, kind, reason, box.forecast].append(box)
    return [
        LeftAshore(
            discharge_port=port,
            type=kind,
            reason=reason,
            forecast=forecast,
            count=len(boxes),
            teu=sum(map(teu_of, boxes)),
        )
        for (port, kind, reason, forecast), boxes in groups.items()
    ]
