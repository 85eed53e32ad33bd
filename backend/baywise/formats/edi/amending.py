"""Apply a later BAPLIE to a bay plan: one that replaces it, or adds, changes or deletes boxes."""

from baywise.formats.document import Document
from baywise.formats.intake.notices import Notices
from baywise.model import Container


def amended(plan: Document, amendment: Document, notices: Notices) -> Document:
    if not amendment.header.partial:
        verb = "cancels" if amendment.header.function == "cancel" else "replaces"
        message = f"a later message {verb} the plan of {plan.box_count:,} boxes before it"
        notices.add("amendment", message, next(iter(amendment.found_at.values()), None))
        return amendment
    boxes = {box.id: box for box in plan.containers}
    gone = _deleted(plan, amendment, notices) | _displaced(plan, amendment, notices)
    kept = {box_id: box for box_id, box in boxes.items() if box_id not in gone}
    kept |= {box.id: box for box in amendment.containers}
    slots = {box_id: slot for box_id, slot in plan.slots.items() if box_id in kept}
    slots |= amendment.slots
    freed = {*amendment.cancelled, *amendment.slots.values()}
    lost_slots = {s: by for s, by in plan.lost_slots.items() if by not in gone and s not in freed}
    changed = sum(box.id in boxes for box in amendment.containers)
    message = (
        f"a later message adds {len(amendment.containers) - changed:,} boxes, changes {changed:,} "
        f"and takes {len(gone):,} off"
    )
    notices.add("amendment", message, next(iter(amendment.found_at.values()), None))
    return plan.replace(
        containers=tuple(kept.values()),
        box_count=plan.box_count
        + sum(map(_units, kept.values()))
        - sum(map(_units, boxes.values())),
        slots=slots,
        lost_slots=lost_slots | amendment.lost_slots,
        found_at=plan.found_at | amendment.found_at,
    )


def _units(box: Container) -> int:
    """As `box_count` counts them: each has an EQD of its own."""
    return sum(text.startswith("EQD+CN") for text in box.source.segments) if box.source else 1


def _deleted(plan: Document, amendment: Document, notices: Notices) -> set[str]:
    known = {slot: box_id for box_id, slot in plan.slots.items()}
    known |= {box.id: box.id for box in plan.containers}
    for name in amendment.cancelled:
        if name not in known and name not in plan.lost_slots:
            notices.add("amendment", f"{name} is deleted, but the plan has no such box")
    return {known[name] for name in amendment.cancelled if name in known}


def _displaced(plan: Document, amendment: Document, notices: Notices) -> set[str]:
    """The boxes whose slots go to others, and that get no new one."""
    taken = {slot: box_id for box_id, slot in amendment.slots.items()}
    gone = set()
    for box_id, slot in plan.slots.items():
        if slot in taken and box_id not in amendment.slots:
            gone.add(box_id)
            message = f"{taken[slot]} takes slot {slot}, so {box_id} is no longer on board"
            notices.add("amendment", message, amendment.found_at.get(taken[slot]))
    return gone
