"""What a foreman and a mate must be told when one plan takes the place of another."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import Literal

from baywise.model import Call, Move, Plan, Value
from baywise.rules.replay import departure_stow

ChangeKind = Literal["removed", "added", "moved", "reordered"]
KINDS: tuple[ChangeKind, ...] = ("removed", "added", "moved", "reordered")


class BoxChange(Value):
    container: str
    kind: ChangeKind
    """`reordered` keeps its slot, but changes its crane or its turn among that crane's loads."""
    from_slot: str | None
    to_slot: str | None
    from_move: int | None
    to_move: int | None
    """The number of the move that loads it, from 1."""
    from_crane: int | None
    to_crane: int | None
    from_start_s: float | None
    to_start_s: float | None


class TankChange(Value):
    tank: str
    from_t: float
    to_t: float


class PlanChanges(Value):
    boxes: tuple[BoxChange, ...]
    """By kind, then by slot."""
    tanks: tuple[TankChange, ...]


def changes_between(before: Plan, before_call: Call, after: Plan, after_call: Call) -> PlanChanges:
    stows = departure_stow(before_call, before.moves), departure_stow(after_call, after.moves)
    loads = _loads(before), _loads(after)
    reordered = out_of_turn(before.moves, after.moves)
    boxes = []
    for box_id in stows[0] | stows[1]:
        was, now = (stow.get(box_id) for stow in stows)
        if was == now and box_id not in reordered:
            continue
        (old_number, old), (number, new) = (each.get(box_id, (None, None)) for each in loads)
        boxes.append(
            BoxChange(
                container=box_id,
                kind=_kind(was, now),
                from_slot=was,
                to_slot=now,
                from_move=old_number,
                to_move=number,
                from_crane=old.crane if old else None,
                to_crane=new.crane if new else None,
                from_start_s=old.start_s if old else None,
                to_start_s=new.start_s if new else None,
            )
        )
    boxes.sort(key=lambda change: (KINDS.index(change.kind), change.to_slot or change.from_slot))
    old_t, new_t = before_call.tanks_t | before.ballast_t, after_call.tanks_t | after.ballast_t
    tanks = (
        TankChange(tank=tank, from_t=old_t.get(tank, 0), to_t=new_t.get(tank, 0))
        for tank in old_t | new_t
    )
    return PlanChanges(
        boxes=tuple(boxes), tanks=tuple(t for t in tanks if abs(t.to_t - t.from_t) >= 0.05)
    )


def out_of_turn(before: Sequence[Move], after: Sequence[Move]) -> set[str]:
    """Of the loads that keep their slots, the fewest without which each crane keeps its order."""
    earlier = {
        move.container: (turn, move) for turn, move in enumerate(before) if move.kind == "load"
    }
    found: set[str] = set()
    turns: dict[int | None, list[int]] = {}
    for move in after:
        if move.kind == "load" and move.container in earlier:
            turn, old = earlier[move.container]
            if old.slot == move.slot and old.crane == move.crane:
                turns.setdefault(move.crane, []).append(turn)
            elif old.slot == move.slot:
                found.add(move.container)
    for of_crane in turns.values():
        found |= {before[turn].container for turn in set(of_crane) - _longest_rise(of_crane)}
    return found


def _longest_rise(numbers: Sequence[int]) -> set[int]:
    ends: list[int] = []
    follows: dict[int, int | None] = {}
    for number in numbers:
        length = bisect_left(ends, number)
        follows[number] = ends[length - 1] if length else None
        ends[length : length + 1] = [number]
    rise: set[int] = set()
    last: int | None = ends[-1]
    while last is not None:
        rise.add(last)
        last = follows[last]
    return rise


def _loads(plan: Plan) -> dict[str, tuple[int, Move]]:
    numbered = enumerate(plan.moves, start=1)
    return {move.container: (number, move) for number, move in numbered if move.kind == "load"}


def _kind(was: str | None, now: str | None) -> ChangeKind:
    if was is None or now is None:
        return "removed" if was else "added"
    return "reordered" if was == now else "moved"
