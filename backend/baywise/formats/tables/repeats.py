"""Join the rows that are about one box, such as one row for each of its dangerous goods."""

from collections.abc import Iterable
from dataclasses import fields, replace

from baywise.formats.tables.cells.details import Details
from baywise.formats.tables.cells.entries import Entry
from baywise.formats.tables.review import Review

MOST_GOODS = 300
COMPARED = {
    "discharge_port": "discharge port {}",
    "size_type": "type {}",
    "temperature_c": "temperature {:g} C",
}


def joined_entries(entries: Iterable[Entry], review: Review) -> list[Entry]:
    """A blank cell takes nothing away. Of two values the later is used, and both are named."""
    joined: list[Entry] = []
    index: dict[str, int] = {}
    last = -1
    for entry in entries:
        at = index.get(entry.number) if entry.number else None
        if joined and entry.number is None and _only_continues(entry, joined[last]):
            at = last
        if at is None or (entry.slot and joined[at].slot not in (None, entry.slot)):
            last = len(joined)
            joined.append(entry)
            if entry.number:
                index.setdefault(entry.number, last)
        elif len(joined[at].details.dangerous_goods) >= MOST_GOODS:
            review.refuse(entry.row.number, f"its box has more than {MOST_GOODS} dangerous goods")
        else:
            joined[at], last = _joined(joined[at], entry, review), at
    return joined


def _only_continues(entry: Entry, above: Entry) -> bool:
    details = entry.details
    is_bare = not (details.size or details.discharge_port or entry.weight_kg)
    return is_bare and bool(details.dangerous_goods) and entry.table is above.table


def _joined(earlier: Entry, later: Entry, review: Review) -> Entry:
    old, new = earlier.details, later.details
    said = {f.name: value for f in fields(new) if (value := getattr(new, f.name)) is not None}
    added = [good for good in new.dangerous_goods if good not in old.dangerous_goods]
    sides = old.overhang_cm.keys() | new.overhang_cm.keys()
    said |= {
        "dangerous_goods": old.dangerous_goods + added,
        "overhang_cm": {s: max(d.overhang_cm.get(s, 0) for d in (old, new)) for s in sides},
        "requests": old.requests | new.requests,
        "handling_codes": [*dict.fromkeys(old.handling_codes + new.handling_codes)][:MOST_GOODS],
    }
    is_later = later.weight_kg and (later.weight_verified or not earlier.weight_verified)
    weighed = later if is_later else earlier
    outcome = "It counts once"
    if found := _differences(earlier, later):
        outcome = f"It has {'; '.join(found)}. The later is used"
        if later.weight_kg and not is_later:
            outcome += ", but for the weight, which is a VGM there"
    if added:
        outcome += ", with the dangerous goods of both rows"
    name, place = earlier.number or "this box", review.sheet.place(earlier.row.number)
    spot = later.row.number, later.table.columns.get("container", 0)
    review.warn("duplicate", f"{name} is also listed in {place}. {outcome}", spot)
    return replace(
        earlier,
        weight_kg=weighed.weight_kg,
        weight_verified=weighed.weight_verified,
        slot=earlier.slot or later.slot,
        details=replace(old, **said),
    )


def _differences(earlier: Entry, later: Entry) -> list[str]:
    here, there = _values(later.details), _values(earlier.details)
    for values, entry in ((here, later), (there, earlier)):
        if entry.weight_kg:
            values["weight"] = f"weight {entry.weight_kg:.0f} kg"
    return [
        f"{shown} here and {there[name]} there"
        for name, shown in here.items()
        if there.get(name, shown) != shown
    ]


def _values(details: Details) -> dict[str, str]:
    values = {
        name: form.format(value)
        for name, form in COMPARED.items()
        if (value := getattr(details, name)) is not None
    }
    values |= {side: f"{side[:-3]} overhang {cm:g} cm" for side, cm in details.overhang_cm.items()}
    if details.empty is not None:
        values["empty"] = "status empty" if details.empty else "status full"
    if details.running is not None:
        values["running"] = "its reefer on" if details.running else "its reefer off"
    return values
