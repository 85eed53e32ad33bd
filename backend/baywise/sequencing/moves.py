"""Turn a departure stow into its ordered moves."""

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import fields
from itertools import filterfalse, repeat

from baywise.model import Call, Limits, Move
from baywise.rules.memo import per_value
from baywise.sequencing.balancing import upright_order
from baywise.sequencing.digging import DigPolicy, relocations
from baywise.sequencing.keeping import kept_timetable
from baywise.sequencing.lifts import Lift, Lifts
from baywise.sequencing.picking import Picker, TopOfYard, fill_turns, first_ready
from baywise.sequencing.timetable import Timetable, timetable

AT_ONCE = -1
"""The rank of a load that the wanted order does not name."""


Row = tuple[str, str, str | None, int | None, int | None, float | None, float | None]
"""The fields of a move."""


def build_moves(
    call: Call,
    limits: Limits,
    stow: Mapping[str, str],
    *,
    load_order: Sequence[str] | None = None,
    ballast_t: Mapping[str, float] | None = None,
    dig: DigPolicy = "next-needed",
    earlier: Sequence[Move] = (),
) -> tuple[Move, ...]:
    """Every move that takes the ship from its arrival stow to `stow`, lifting only what must be.

    `load_order` names the boxes to load in the wanted order. It is kept wherever the ship, the
    yard, the cranes and the heel limit allow, and a box that it omits goes in as soon as it can.
    Imports are discharged whatever `stow` says. A stow that cannot stand still gets its moves,
    for `rules` to report.

    `earlier` are the moves of a plan to stay close to. Those that are still needed keep their order
    and their cranes. If the limits or the restows rule that out, only the order of loads is wanted.
    """
    lifts = Lifts(call, stow)
    if earlier and load_order is None:
        load_order = [move.container for move in earlier if move.kind == "load"]
    table = kept_timetable(lifts, limits, earlier) if earlier else None
    is_kept = table is not None
    if table is None:
        table = timetable(lifts, limits, load_order or ())
        _sort_loads(call, table, load_order)
    pick: Picker = TopOfYard(call) if load_order is None else first_ready
    order = fill_turns(call, table, pick)
    order = upright_order(call, limits, table, order, ballast_t or {}, is_kept=is_kept)
    rows = _rows(call, table, order, dig)
    rows += [("load", box, slot, None, None, None, None) for box, slot in lifts.strays]
    return _reusing_moves(call, rows) if earlier else _as_moves(rows)


def _sort_loads(call: Call, table: Timetable, load_order: Sequence[str] | None) -> None:
    stacks = call.vessel.stacks
    ranks = {box: rank for rank, box in enumerate(load_order or ())}
    for batch in table.batches:
        if not batch[0].is_load:
            continue
        if load_order is None:
            # Within a tier, the order of the slots takes the two sides in turn.
            batch.sort(key=lambda x: (stacks[x.place.stack].on_deck, x.place.level, x.slot))
        else:
            batch.sort(key=lambda lift: ranks.get(lift.box, AT_ONCE))


def _rows(call: Call, table: Timetable, order: Sequence[Lift], dig: DigPolicy) -> list[Row]:
    digs = relocations(call, [lift.box for lift in order if lift.is_load], dig)
    leaves_at = call.leaves_at
    rows: list[Row] = []
    timings = table.timings or repeat((None, None, None))
    for (box, slot, _, is_load), (crane, start_s, end_s) in zip(order, timings, strict=False):
        for blocker, to_row in digs.get(box, ()):
            rows.append(("relocate", blocker, None, to_row, None, None, None))
        kind = "load" if is_load else "unload" if leaves_at[box] else "discharge"
        rows.append((kind, box, slot, None, crane, start_s, end_s))
    return rows


@per_value
def _last_moves(_: Call) -> list[dict[Row, Move]]:
    return [{}]


def _reusing_moves(call: Call, rows: Sequence[Row]) -> tuple[Move, ...]:
    """An edit leaves most moves as they were, and finding one is quicker than making it."""
    last = _last_moves(call)
    known = last[0] if len(last[0]) <= 2 * len(rows) else {}
    if new := list(filterfalse(known.__contains__, rows)):
        last[0] = known = known | dict(zip(new, _as_moves(new), strict=True))
    return tuple(map(known.__getitem__, rows))


def _as_moves(rows: Sequence[Row]) -> tuple[Move, ...]:
    """Filled a field at a time, as validating them would take as long as all the rest."""
    moves = tuple(map(object.__new__, repeat(Move, len(rows))))
    for field, values in zip(fields(Move), zip(*rows, strict=True), strict=False):
        deque(map(getattr(Move, field.name).__set__, moves, values), maxlen=0)
    return moves
