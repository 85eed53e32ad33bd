"""Put a corrected arrival plan in the place of a call's earlier one."""

from collections.abc import Mapping
from typing import Any

from baywise.formats.calls.assembly import assemble_call
from baywise.formats.document import Document
from baywise.formats.late.revision import Revision
from baywise.formats.late.updating import stated_fields
from baywise.model import Container

Originals = Mapping[str, Mapping[str, Any]]
"""For each box that was changed since the last arrival plan, what its changed fields were."""


def take_arrival(
    revision: Revision, document: Document, aliases: Mapping[str, str], originals: Originals
) -> dict[str, Any]:
    """Returns the fields of `Call` that it changes beside the boxes and their slots."""
    call, notices = revision.call, revision.notices
    before = {box_id: revision.boxes[box_id] for box_id in revision.arrival}
    loads = {box_id: box for box_id, box in revision.boxes.items() if box_id not in before}
    assembly = assemble_call(
        vessel=call.vessel, arrival=document, ports=call.ports, aliases=aliases
    )
    for notice in assembly.warnings:
        notices.add(notice.rule, notice.message, notice.place, file=notice.file)
    arrived = assembly.call
    revision.arrival = dict(arrived.arrival)
    for box_id in before.keys() - arrived.arrival.keys():
        del revision.boxes[box_id]
    for box in arrived.containers:
        place = document.found_at.get(box.id)
        if box.id in loads:
            message = f"{box.id} is already on board, so it is not loaded again"
            notices.add("already_aboard", message, place, file=document.name)
        if box.id in revision.boxes:
            fields = _corrections(revision.boxes[box.id], box, originals.get(box.id, {}))
            revision.update(box.id, fields, document, place)
        else:
            revision.boxes[box.id] = box
    return {"lost_slots": arrived.lost_slots, "vessel": arrived.vessel}


def _corrections(stored: Container, box: Container, was: Mapping[str, Any]) -> dict[str, Any]:
    """Where the file says what the earlier one did, a change that was made since then stands."""
    if box.source and box.source == stored.source:
        return {}
    fields = stated_fields(box, None, stored)
    repeated = {name for name, value in was.items() if fields.get(name) == value}
    if "weight_kg" in repeated:
        repeated.add("weight_verified")
    return {name: value for name, value in fields.items() if name not in repeated}
