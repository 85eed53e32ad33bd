"""The difference between two states of a stored call: enough to show it, and to reverse it."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from baywise.formats.late.comparison import (
    BoxDifference,
    FieldChange,
    describe,
    field_changes,
    in_words,
    is_hazardous,
)
from baywise.model import Container, Limits, Value
from baywise.store.db.tables import CallRow
from baywise.store.planning import calls

COLUMNS = ("name", "reference", "ports", "tanks_t", "vessel_id", "yard_id", "arrival_plan_id")
LIMIT = "limits."
LABELS = {
    "tanks_t": "tanks",
    "vessel_id": "vessel",
    "yard_id": "yard",
    "arrival_plan_id": "arrival",
}
LONGEST_TEXT, MOST_PARTS = 400, 8
"""A longer value, such as a prestow, is told by how much it holds."""


class Entry(Value):
    box: Container
    slot: str | None
    source: str | None


class Delta(Value):
    """Each pair is before and after."""

    boxes: dict[str, tuple[Entry | None, Entry | None]]
    fields: dict[str, tuple[Any, Any]]
    """In their JSON form. Each limit is a field of its own."""


class CallDifference(Value):
    boxes: tuple[BoxDifference, ...]
    """What bears on safety comes first."""
    fields: tuple[FieldChange, ...]
    """Of the call itself, such as its ports or a limit."""


class State(NamedTuple):
    boxes: dict[str, tuple[Container, str | None, str | None]]
    fields: dict[str, Any]


def state_of(row: CallRow) -> State:
    cargo, sources = calls.cargo_of(row), calls.sources_of(row)
    boxes = {b.id: (b, cargo.arrival.get(b.id), sources.get(b.id)) for b in cargo.containers}
    limits = Limits.model_validate(row.limits).model_dump(mode="json")
    fields = {name: getattr(row, name) for name in COLUMNS}
    fields |= cargo.model_dump(mode="json", exclude={"containers", "arrival"})
    return State(boxes, fields | {LIMIT + name: value for name, value in limits.items()})


def between(before: State, after: State) -> Delta:
    def entry(state: State, box_id: str) -> Entry | None:
        if box_id not in state.boxes:
            return None
        box, slot, source = state.boxes[box_id]
        return Entry(box=box, slot=slot, source=source)

    return Delta(
        boxes={
            box_id: (entry(before, box_id), entry(after, box_id))
            for box_id in before.boxes | after.boxes
            if before.boxes.get(box_id) != after.boxes.get(box_id)
        },
        fields={
            name: (value, after.fields[name])
            for name, value in before.fields.items()
            if value != after.fields[name]
        },
    )


def in_full(delta: Delta, notes: dict[str, str] | None = None) -> CallDifference:
    """A box with a note counts as bearing on safety."""
    gone = {
        key: old for key, (old, new) in delta.boxes.items() if old and old.box.forecast and not new
    }
    came = [new for old, new in delta.boxes.values() if new and not (old or new.box.forecast)]
    gone = gone if came else {}
    found = (
        _box_difference(*pair, (notes or {}).get(key))
        for key, pair in delta.boxes.items()
        if key not in gone
    )
    boxes = sorted(filter(None, found), key=lambda each: (not each.safety, _ORDER[each.kind]))
    fields = (
        FieldChange(
            field=name, label=label_of(name), before=_told(name, old), after=_told(name, new)
        )
        for name, (old, new) in delta.fields.items()
    )
    return CallDifference(
        boxes=tuple(boxes), fields=(*fields, *_against_forecast(gone.values(), came))
    )


def label_of(name: str) -> str:
    limit = Limits.model_fields.get(name.removeprefix(LIMIT)) if name.startswith(LIMIT) else None
    return (limit and limit.title) or LABELS.get(name) or name.rpartition(".")[2].replace("_", " ")


_ORDER = {"removed": 0, "added": 1, "changed": 2}


def _box_difference(old: Entry | None, new: Entry | None, note: str | None) -> BoxDifference | None:
    entry = new or old
    assert entry is not None
    fields = field_changes(old.box, new.box) if old and new else []
    if old and new and old.slot != new.slot:
        was, now = (each.slot or "ashore" for each in (old, new))
        fields.append(FieldChange(field="slot", label="slot", before=was, after=now))
    if old and new and not fields:
        return None
    safety = any(field.safety for field in fields) if fields else is_hazardous(entry.box)
    return BoxDifference(
        container=entry.box.id,
        kind="changed" if fields else "added" if new else "removed",
        on_board=entry.slot is not None,
        safety=safety or note is not None,
        description=describe(entry.box) + (f", in {entry.slot}" if entry.slot else ""),
        fields=tuple(fields),
        note=note,
    )


def _against_forecast(gone: Collection[Entry], came: Collection[Entry]) -> Iterator[FieldChange]:
    """The stand-ins that real boxes replace are counted by port, and not listed."""
    expected, real = (Counter(each.box.discharge_port for each in side) for side in (gone, came))
    for port in expected | real if gone else ():
        before, after = f"{expected[port]:,} forecast", f"{real[port]:,} real"
        yield FieldChange(
            field=f"forecast.{port}", label=f"boxes for {port}", before=before, after=after
        )


def _told(name: str, value: Any) -> str:
    if name == "arrival_plan_id":
        return f"the departure of plan {value}" if value else "not from a plan"
    return _short(value)


def _short(value: Any) -> str:
    text = in_words(value)
    if len(text) <= LONGEST_TEXT:
        return text
    parts = value.items() if isinstance(value, dict) else ()
    counts = [f"{len(part):,} {label_of(name)}" for name, part in parts if part and _is_many(part)]
    return ", ".join(counts) if 0 < len(counts) < MOST_PARTS else f"{len(value):,} entries"


def _is_many(value: Any) -> bool:
    return isinstance(value, list | dict)
