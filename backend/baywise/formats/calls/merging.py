"""Merge load lists into one, with their duplicates, cancellations and replacements."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.cargo.differences import differences
from baywise.formats.cargo.identity import ISO_NUMBER, unused_id
from baywise.formats.document import Document
from baywise.formats.intake.notices import Notices
from baywise.model import Container


class Listed(NamedTuple):
    """A box and where it was read."""

    box: Container
    document: Document
    place: str | None

    def error(self, cause: str) -> InputError:
        return InputError(cause, file=self.document.name, place=self.place)

    def warn(self, notices: Notices, rule: str, message: str) -> None:
        notices.add(rule, message, self.place, file=self.document.name)


def listed_in(document: Document) -> list[Listed]:
    return [Listed(box, document, document.found_at.get(box.id)) for box in document.containers]


def repeat_message(earlier: Container, later: Container, where: str) -> str:
    listed = f"{later.id} is also listed in {where}"
    if found := differences(later, earlier):
        return f"{listed}, with {'; '.join(found)}. This later entry is used"
    return f"{listed}. It counts once"


def merge_lists(documents: Sequence[Document], notices: Notices) -> list[Listed]:
    """Amendments apply after the originals and in the order sent, however the files were given."""
    messages = [message for each in documents for message in each.messages or (each,)]
    originals = [message for message in messages if message.header.function == "original"]
    amendments = [message for message in messages if message.header.function != "original"]
    merged: dict[str, Listed] = {}
    done: list[Document] = []
    for message in originals + sorted(amendments, key=lambda each: each.header.sent or ""):
        _withdraw(message, merged, notices)
        again = any((message.header, message.containers) == (d.header, d.containers) for d in done)
        for entry in listed_in(message):
            _add(entry, merged, again, notices)
        done.append(message)
    for message in originals:
        for box_id in filter(merged.__contains__, message.cancelled):
            where = ", ".join(filter(None, (message.name, message.found_at.get(box_id))))
            problem = f"{box_id} is listed here, but is cancelled in {where}. It is loaded"
            merged[box_id].warn(notices, "duplicate", problem)
    return list(merged.values())


def _add(entry: Listed, merged: dict[str, Listed], again: bool, notices: Notices) -> None:
    """`again` says that the whole list was given before."""
    earlier = merged.get(entry.box.id)
    if earlier and not again and not _is_same_box(earlier, entry):
        box_id = unused_id(entry.box.id, merged)
        entry = entry._replace(box=entry.box.replace(id=box_id, numbered=False))
    elif earlier and entry.document.header.function != "change":
        where = ", ".join(filter(None, (earlier.document.name, earlier.place)))
        entry.warn(notices, "duplicate", repeat_message(earlier.box, entry.box, where))
    merged[entry.box.id] = entry


def _is_same_box(earlier: Listed, later: Listed) -> bool:
    """A name that is not a container number means something only to the line that chose it."""
    senders = {entry.document.header.sender for entry in (earlier, later)} - {None}
    is_known = len(senders) < 2 or ISO_NUMBER.fullmatch(later.box.id) is not None
    return earlier.box.numbered and later.box.numbered and is_known


def _withdraw(message: Document, merged: dict[str, Listed], notices: Notices) -> None:
    function = message.header.function
    if function == "replace" or (function == "cancel" and not message.cancelled):
        gone = _amended_by(message, merged.values())
    elif function in ("cancel", "delete"):
        gone = [box_id for box_id in message.cancelled if box_id in merged]
        for box_id in message.cancelled:
            if box_id not in merged:
                problem = f"{box_id} is cancelled, but is on no load list"
                notices.add("amendment", problem, message.found_at.get(box_id), file=message.name)
    else:
        return
    files = ", ".join(dict.fromkeys(merged[box_id].document.name for box_id in gone))
    for box_id in gone:
        del merged[box_id]
    verb = "replaces" if function == "replace" else "cancels"
    outcome = f"{len(gone):,} of the boxes in {files}" if gone else "a list that was not given"
    notices.add("amendment", f"this message {verb} {outcome}", file=message.name)


def _amended_by(message: Document, entries: Iterable[Listed]) -> list[str]:
    """The boxes of the list that it refers to, or else all that its sender listed before."""
    header = message.header
    own = [
        entry
        for entry in entries
        if entry.document.format.startswith("COPRAR")
        and (entry.document.header.sender, entry.document.header.carrier)
        == (header.sender, header.carrier)
    ]
    references = set(header.references)
    referred = [entry for entry in own if references & set(entry.document.header.references)]
    earlier = [entry for entry in own if (entry.document.header.sent or "") <= (header.sent or "9")]
    return [entry.box.id for entry in referred or earlier]
