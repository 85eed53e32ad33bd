"""Put a corrected arrival plan in the place of a call's earlier one."""

from collections.abc import Mapping
from typing import Any

from baywise.errors import InputError
from baywise.formats.calls.assembly import assemble_call
from baywise.formats.document import Document
from baywise.formats.edi import amended
from baywise.formats.late.revision import Revision
from baywise.formats.late.updating import stated_fields
from baywise.model import Container

Originals = Mapping[str, Mapping[str, Any]]
"""For each box that was changed since the last arrival plan, what its changed fields were."""


def take_arrival(revision: Revision, document: Document, originals: Originals) -> None:
    """A whole bay plan, or a message with just its changes."""
    call, notices = revision.call, revision.notices
    before = {box_id: revision.boxes[box_id] for box_id in revision.arrival}
    loads = {box_id: box for box_id, box in revision.boxes.items() if box_id not in before}
    if document.header.partial:
        whole = {"containers": tuple(before.values()), "slots": revision.arrival}
        stored = document.replace(**whole, lost_slots=call.lost_slots, cancelled=())
        document = amended(stored, document, notices)
        document = document.replace(
            header=document.header.replace(partial=False, function="original")
        )
    elif not document.containers and before:
        raise InputError("it has no boxes, so it corrects no arrival plan", file=document.name)
    assembly = assemble_call(
        vessel=call.vessel, arrival=document, ports=call.ports, aliases=revision.aliases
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
    revision.fields |= {"lost_slots": arrived.lost_slots, "vessel": arrived.vessel}


def _corrections(stored: Container, box: Container, was: Mapping[str, Any]) -> dict[str, Any]:
    """Where the file says what the earlier one did, a change that was made since then stands."""
    if box.source and box.source == stored.source:
        return {}
    fields = stated_fields(box, None, stored)
    repeated = {name for name, value in was.items() if fields.get(name) == value}
    if "weight_kg" in repeated:
        repeated.add("weight_verified")
    return {name: value for name, value in fields.items() if name not in repeated}
