"""A call's boxes as late files change them."""

from collections.abc import Collection, Mapping
from typing import Any

from baywise.errors import InputError
from baywise.formats.calls.merging import Listed, listed_in, repeat_message
from baywise.formats.calls.rotation import Aliases
from baywise.formats.cargo.identity import ISO_NUMBER, unused_id
from baywise.formats.document import Document
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located
from baywise.formats.late.comparison import BoxDifference, describe, field_changes
from baywise.formats.late.sources import amended_by, source_of
from baywise.formats.late.updating import guarded, stated_fields, with_fields
from baywise.formats.prestow import with_prestow
from baywise.model import Call, Container

WHOLE_LIST = "*"
"""In place of a source's name: every box to load."""


class Revision:
    """Takes files one after the other, and holds the boxes that result.

    No file takes a hazard off a box, unless the box is `confirmed`. None touches a box in `skip`.
    """

    def __init__(
        self,
        call: Call,
        sources: Mapping[str, str],
        aliases: Mapping[str, str],
        *,
        confirmed: Collection[str] = (),
        skip: Collection[str] = (),
    ) -> None:
        self.call, self.aliases, self.rename = call, aliases, Aliases(aliases, call.ports)
        self.fields: dict[str, Any] = {}
        """The call's other fields that the files give anew."""
        self.boxes, self.arrival = dict(call.by_id), dict(call.arrival)
        self.sources = dict(sources)
        self.confirmed, self.skip = set(confirmed), set(skip)
        self.notices = Notices()
        self.withheld: dict[str, BoxDifference] = {}
        """What the files would take off each box, and have not."""
        self.listed: set[str] = set()
        """Every box that a load list has named."""

    def changes(self) -> dict[str, Any]:
        """The fields of `Call` that differ now. A box that is on board has left the yard."""
        fields = self.fields | {"containers": tuple(self.boxes.values()), "arrival": self.arrival}
        yard, aboard = self.call.yard, self.arrival
        if any(box_id in yard.positions for box_id in aboard):
            bays = (
                bay.replace(rows=[[box for box in row if box not in aboard] for row in bay.rows])
                for bay in yard.bays
            )
            fields["yard"] = yard.replace(bays=tuple(bays))
        return {name: value for name, value in fields.items() if value != getattr(self.call, name)}

    def take_prestow(self, document: Document) -> None:
        with located(file=document.name):
            call = self.call.replace(**self.changes())
        call = with_prestow(call, document, self.notices, self.rename)
        self.boxes = dict(call.by_id)
        self.fields |= {"prestow": call.prestow, "vessel": call.vessel}

    def take_list(self, document: Document, replaces: Collection[str] = ()) -> None:
        """A load list, an amendment to one, or an update of some fields."""
        if document.containers:
            self._drop_forecast(document)
        if document.yard:
            unused = "its yard positions are not used. Replace the call's yard list to use them"
            self.notices.add("yard", unused, file=document.name)
        for message in document.messages or (document,):
            self._take_message(message, set(replaces))

    def update(
        self, box_id: str, fields: Mapping[str, Any], document: Document, place: str | None
    ) -> None:
        stored = self.boxes[box_id]
        if box_id in self.skip:
            return
        with located(place, file=document.name):
            wanted = with_fields(stored, fields)
        safe = wanted if box_id in self.confirmed else guarded(stored, wanted)
        if lost := [c for c in field_changes(safe, wanted) if _is_loss(c.field, safe, wanted)]:
            self.withheld[box_id] = BoxDifference(
                container=box_id,
                kind="changed",
                on_board=box_id in self.arrival,
                safety=True,
                description=describe(stored),
                fields=tuple(lost),
            )
            kept = " and ".join(f"{change.label} {change.before}" for change in lost)
            message = f"{box_id} keeps its {kept}, which this file does not give"
            self.notices.add("safety_kept", message, place, file=document.name)
        if field_changes(stored, safe):
            self.boxes[box_id] = safe

    def _take_message(self, message: Document, replaces: set[str]) -> None:
        function, source = message.header.function, source_of(message)
        if function == "replace" or (function == "cancel" and not message.cancelled):
            replaces = replaces or self._amended(message)
        elif function != "original":
            source = min(amended_by(message, set(self.sources.values())), default=source)
        if replaces and message.updates:
            cause = "it lacks sizes, weights or ports, so it cannot replace a load list"
            raise InputError(cause, file=message.name)
        dropped = {
            box_id
            for box_id in self.boxes.keys() - self.arrival.keys() - self.listed
            if WHOLE_LIST in replaces or self.sources.get(box_id) in replaces
        }
        for box_id in message.cancelled:
            self._cancel(box_id, message)
        for entry in map(self.rename.applied, listed_in(message)):
            self._take_entry(entry, source, dropped, is_whole=bool(replaces))
        for box_id in dropped - self.listed - self.skip:
            self.boxes.pop(box_id, None)
        for box_id, fields in message.updates.items():
            self._take_update(box_id, fields, message)

    def _amended(self, message: Document) -> set[str]:
        if found := amended_by(message, set(self.sources.values())):
            return found
        cause = f"it would {message.header.function} an earlier list, and it is not known which"
        raise InputError(f"{cause}. Say which list it replaces", file=message.name)

    def _cancel(self, box_id: str, message: Document) -> None:
        place = message.found_at.get(box_id)
        if box_id in self.arrival:
            raise InputError(f"container {box_id} arrives on board", file=message.name, place=place)
        if box_id not in self.skip and self.boxes.pop(box_id, None) is None:
            problem = f"{box_id} is cancelled, but is on no load list"
            self.notices.add("amendment", problem, place, file=message.name)

    def _take_entry(self, entry: Listed, source: str, dropped: set[str], is_whole: bool) -> None:
        box, stored = entry.box, self.boxes.get(entry.box.id)
        if stored and not (box.id in dropped or self._is_same_box(stored, entry)):
            box, stored = box.replace(id=unused_id(box.id, self.boxes), numbered=False), None
        if stored and box.id in self.arrival:
            if not is_whole:
                raise entry.error(f"container {box.id} arrives on board")
            message = f"{box.id} is already on board, so it is not loaded again"
            entry.warn(self.notices, "already_aboard", message)
            return
        self._require_port(box.id, box.discharge_port, entry.document, entry.place)
        self.listed.add(box.id)
        if stored:
            fields = stated_fields(box, entry.document.given.get(box.id), stored)
            self.update(box.id, fields, entry.document, entry.place)
            is_expected = is_whole or entry.document.header.function == "change"
            if self.boxes[box.id] != stored and not is_expected:
                message = repeat_message(stored, self.boxes[box.id], "the call")
                entry.warn(self.notices, "duplicate", message)
        elif box.id not in self.skip:
            self.boxes[box.id] = box
        if is_whole or not stored:
            self.sources[box.id] = source

    def _take_update(self, box_id: str, fields: Mapping[str, Any], message: Document) -> None:
        place = message.found_at.get(box_id)
        if box_id not in self.boxes:
            problem = f"{box_id} is not in this call, and the file does not say enough to add it"
            self.notices.add("not_in_call", problem, place, file=message.name)
            return
        ports = {
            n: self.rename(fields[n]) for n in ("discharge_port", "load_port") if fields.get(n)
        }
        if port := ports.get("discharge_port"):
            self._require_port(box_id, port, message, place)
        self.update(box_id, {**fields, **ports}, message, place)

    def _is_same_box(self, stored: Container, entry: Listed) -> bool:
        """A name that is not a container number means something only to the line that chose it."""
        sender, earlier = entry.document.header.sender, self.sources.get(stored.id, "")
        is_foreign = sender and earlier.endswith(")") and not earlier.startswith(f"{sender} (")
        is_known = not is_foreign or ISO_NUMBER.fullmatch(stored.id) is not None
        return stored.numbered and entry.box.numbered and is_known

    def _require_port(self, box_id: str, port: str, file: Document, place: str | None) -> None:
        if port not in self.call.ports and box_id not in self.skip:
            ports = ", ".join(self.call.ports)
            cause = f"container {box_id} is for {port}, which is not among the ports {ports}"
            raise InputError(cause, file=file.name, place=place)

    def _drop_forecast(self, document: Document) -> None:
        stand_ins = [b.id for b in self.boxes.values() if b.forecast and b.id not in self.arrival]
        for box_id in stand_ins:
            del self.boxes[box_id]
        if stand_ins:
            message = f"it takes the place of the forecast, which was for {len(stand_ins):,} boxes"
            self.notices.add("forecast_replaced", message, file=document.name)


def _is_loss(field: str, safe: Container, wanted: Container) -> bool:
    """Details that a list merely leaves out are kept without asking."""
    if field != "dangerous_goods":
        return True
    return len(safe.dangerous_goods) > len(wanted.dangerous_goods)
