"""Which fields of a box a table speaks of, and a table that gives only some of them."""

from collections.abc import Sequence
from typing import Any

from baywise.formats.cargo.draft import HEAVIEST_FLAT_KG, IMPOSSIBLE_KG, LIGHTEST_KG
from baywise.formats.options import ColumnField
from baywise.formats.tables.cells.entries import Entry
from baywise.formats.tables.cells.overhangs import OVERHANGS
from baywise.formats.tables.layout.table import SIZE_FIELDS, Table
from baywise.formats.tables.review import Review
from baywise.model import Overhang

SPEAKS_OF: dict[ColumnField, tuple[str, ...]] = {
    **dict.fromkeys(SIZE_FIELDS, ("length_ft", "height_m", "kind", "size_type")),
    **dict.fromkeys(("vgm", "weight", "cargo_weight"), ("weight_kg", "weight_verified")),
    **dict.fromkeys(("imdg_class", "dangerous", "un_number"), ("dangerous_goods",)),
    **dict.fromkeys((*OVERHANGS, "out_of_gauge"), ("overhang",)),
    "temperature": ("temperature_c", "needs_plug"),
    "reefer": ("needs_plug",),
    "handling": ("requests", "handling_codes"),
    "full_empty": ("empty",),
    "discharge_port": ("discharge_port",),
    "load_port": ("load_port",),
    "operator": ("operator",),
    "priority": ("priority",),
}
"""The fields of `Container` that a column gives."""


def given_fields(table: Table) -> frozenset[str]:
    return frozenset(name for field in table.columns for name in SPEAKS_OF.get(field, ()))


def updates_of(entries: Sequence[Entry], review: Review) -> dict[str, Any]:
    """The fields of a `Document` of the kind `update`."""
    updates, found_at = {}, {}
    for entry in entries:
        number, names = entry.row.number, entry.table.all_of("container")
        if entry.number is None:
            review.refuse(number, "it has no container number to say which box it changes", *names)
        elif (entry.weight_kg or 0) > IMPOSSIBLE_KG:
            review.refuse(number, f"{entry.weight_kg:,.0f} kg is not the weight of a container")
        elif changes := changes_of(entry):
            updates[entry.number], found_at[entry.number] = changes, review.sheet.place(number)
            if entry.weight_kg and not LIGHTEST_KG[20] <= entry.weight_kg <= HEAVIEST_FLAT_KG:
                message = f"{entry.number} weighs {entry.weight_kg:,.0f} kg. Check the unit"
                review.notices.add("weight", message, found_at[entry.number])
        else:
            review.fates.pop(number, None)
            review.set_aside(number, f"it gives no new value for {entry.number}")
            review.warn("skipped_row", f"it gives no new value for {entry.number}", (number, 0))
    return {"kind": "update", "updates": updates, "found_at": found_at, "box_count": len(updates)}


def changes_of(entry: Entry) -> dict[str, Any]:
    """Only what the row's filled cells say."""
    details, size = entry.details, entry.details.size
    is_set = details.temperature_c is not None
    changes = {
        "weight_kg": entry.weight_kg,
        "weight_verified": entry.weight_verified if entry.weight_kg else None,
        "discharge_port": details.discharge_port,
        "load_port": details.load_port,
        "empty": details.empty,
        "operator": details.operator,
        "priority": details.priority,
        "temperature_c": details.temperature_c,
        "needs_plug": is_set or None if details.running is None else details.running,
        "dangerous_goods": tuple(details.dangerous_goods) or None,
        "overhang": Overhang(**details.overhang_cm) if any(details.overhang_cm.values()) else None,
        "requests": tuple(sorted(details.requests)) or None,
        "handling_codes": tuple(details.handling_codes) or None,
    }
    if size:
        changes |= {"length_ft": size.length_ft, "height_m": size.height_m, "kind": size.kind}
        changes["size_type"] = details.size_type
    return {name: value for name, value in changes.items() if value is not None}
