"""Share the planner's moves among the yard bays, and have the rules replay the result."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from baywise.model import Call, Limits, Move, Plan
from baywise.model.yard_preparation import Saving, YardMove, YardPreparation
from baywise.rules import assess
from baywise.rules.yard import YardState
from baywise.sequencing.digging import relocations
from baywise.sequencing.preparing.sorting import Sorting, sortings

MOST_MOVES = 10_000


class Prepared(NamedTuple):
    work: YardPreparation
    call: Call
    """With the yard as the moves leave it."""
    plan: Plan
    """The same lifts in the same order, with the relocations that are still needed."""


def prepare_yard(call: Call, limits: Limits, plan: Plan, most_moves: int) -> Prepared:
    """No move is made that saves nothing, so there may be fewer than `most_moves`."""
    positions = call.yard.positions
    order = [move.container for move in plan.moves if move.kind == "load"]
    turns: dict[int, dict[str, float]] = defaultdict(dict)
    for turn, box_id in enumerate(order):
        if box_id in positions:
            turns[positions[box_id][0]][box_id] = turn
    dug = (move.container for move in plan.moves if move.kind == "relocate")
    now = Counter(positions[box_id][0] for box_id in dug if box_id in positions)
    options = {bay: sortings(call.yard.bays[bay], turns[bay], now[bay], most_moves) for bay in now}
    chosen, saved = _share_out(options, now, most_moves)
    moves, prepared = _work(call, chosen, now)
    after = _replayed(prepared, limits, plan, order, chosen)
    return Prepared(
        YardPreparation(
            moves=moves,
            relocations_before=plan.objectives.yard_relocations,
            relocations_after=after.objectives.yard_relocations,
            savings=[
                Saving(moves=count, relocations_saved=int(saved[count]))
                for count in (np.flatnonzero(np.diff(saved)) + 1).tolist()
            ],
            violations=after.violations,
        ),
        prepared,
        after,
    )


def _share_out(
    options: Mapping[int, Sequence[Sorting]], now: Mapping[int, int], most_moves: int
) -> tuple[dict[int, Sorting], np.ndarray]:
    """A knapsack with at most one sorting a bay. Also gives what each number of moves can save."""
    useful = sum(len(each[-1].steps) for each in options.values() if each)
    saved, picks = np.zeros(min(most_moves, useful) + 1, int), {}
    for bay, found in options.items():
        before, picks[bay] = saved.copy(), np.full(len(saved), -1)
        for at, (steps, left) in enumerate(found):
            with_it = before[: -len(steps)] + now[bay] - left
            better = len(steps) + np.flatnonzero(with_it > saved[len(steps) :])
            saved[better], picks[bay][better] = with_it[better - len(steps)], at
    chosen, count = {}, int(saved.argmax())
    for bay in reversed(picks):
        if (at := picks[bay][count]) >= 0:
            chosen[bay] = options[bay][at]
            count -= len(chosen[bay].steps)
    return chosen, saved


def _work(
    call: Call, chosen: Mapping[int, Sorting], now: Mapping[int, int]
) -> tuple[list[YardMove], Call]:
    """Bay after bay, in the yard's order. The rules make each move."""
    yard, moves = YardState(call.yard), []
    for index in sorted(chosen):
        bay, rows = call.yard.bays[index], yard.rows[index]
        for source, target in chosen[index].steps:
            box_id, from_tier = rows[source][-1], len(rows[source])
            problem = yard.relocate(box_id, target + 1)
            assert problem is None, problem
            moves.append(
                YardMove(
                    container=box_id,
                    block=bay.block,
                    bay=bay.bay,
                    from_row=source + 1,
                    from_tier=from_tier,
                    to_row=target + 1,
                    to_tier=len(rows[target]),
                    for_this_ship=box_id in call.by_id,
                    bay_saves=now[index] - chosen[index].relocations,
                )
            )
    bays = (bay.replace(rows=rows) for bay, rows in zip(call.yard.bays, yard.rows, strict=True))
    return moves, call.replace(yard=call.yard.replace(bays=tuple(bays)))


def _replayed(
    prepared: Call, limits: Limits, plan: Plan, order: list[str], chosen: Mapping[int, Sorting]
) -> Plan:
    """The yard bays that were not prepared keep the plan's own relocations."""
    sorted_boxes = {box for box, (bay, *_) in prepared.yard.positions.items() if bay in chosen}
    digs = relocations(prepared, [box for box in order if box in sorted_boxes], "next-needed")
    moves = []
    for move in plan.moves:
        if move.kind == "load":
            moves += [
                Move("relocate", box, to_row=row) for box, row in digs.get(move.container, ())
            ]
        if move.kind != "relocate" or move.container not in sorted_boxes:
            moves.append(move)
    reasons = plan.left_behind_reasons
    return assess(prepared, limits, moves, ballast_t=plan.ballast_t, left_behind_reasons=reasons)
