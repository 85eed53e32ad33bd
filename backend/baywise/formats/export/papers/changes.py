"""What a foreman and a mate must be told when one plan takes the place of another."""

from collections import Counter

from baywise.formats.export.move_list import clock
from baywise.formats.export.papers.paper import BOX_COLUMNS, Column, Paper, box_entries
from baywise.model import Call
from baywise.rules.plan_changes import KINDS, PlanChanges

BOX_CHANGE_COLUMNS = (
    Column("Change", 10),
    *BOX_COLUMNS,
    *(
        Column(f"{what} {when}", 9)
        for what in ("Slot", "Crane", "Move", "Start")
        for when in ("before", "now")
    ),
)
TANK_COLUMNS = (Column("Tank", 30), Column("Before, t", 10), Column("Now, t", 10))


def change_lists(changes: PlanChanges, before: Call, after: Call, since: str) -> list[Paper]:
    """`since` names the earlier plan."""
    boxes = before.by_id | after.by_id
    rows = [
        (
            *(each.kind, *box_entries(boxes[each.container]), each.from_slot, each.to_slot),
            *(each.from_crane, each.to_crane, each.from_move, each.to_move),
            *(clock(each.from_start_s), clock(each.to_start_s)),
        )
        for each in changes.boxes
    ]
    counts = Counter(each.kind for each in changes.boxes)
    told = ", ".join(f"{counts[kind]:,} {kind}" for kind in KINDS if counts[kind])
    note = f"Since {since}: {told or 'no box changes'}."
    if counts["reordered"]:
        note += " A reordered box keeps its slot, but changes its crane or its turn."
    tanks = [(each.tank, each.from_t, each.to_t) for each in changes.tanks]
    tank_note = f"What each tank holds at departure, against {since}."
    return [
        Paper("Changes", note, BOX_CHANGE_COLUMNS, rows),
        *([Paper("Ballast changes", tank_note, TANK_COLUMNS, tanks)] if tanks else []),
    ]
