"""How a box differs from what it was, field by field, in words for a planner."""

from typing import Any, Literal

from pydantic import BaseModel

from baywise.formats.cargo.differences import SHOWN
from baywise.model import Container, Value

HAZARDS = ("dangerous_goods", "temperature_c", "needs_plug", "overhang")
"""The fields that put a change before all others."""
LABELS = {"weight_verified": "verified weight", "size_type": "ISO code", "operator": "line"}
FIELDS = tuple(
    name for name in dict.fromkeys((*HAZARDS, *SHOWN, *Container.model_fields)) if name != "source"
)


class FieldChange(Value):
    field: str
    label: str
    before: str
    after: str
    safety: bool = False


class BoxDifference(Value):
    container: str
    kind: Literal["removed", "added", "changed"]
    on_board: bool
    safety: bool
    """It has to do with a hazard, a temperature or an overhang, or was cancelled before."""
    description: str
    fields: tuple[FieldChange, ...] = ()
    note: str | None = None


def field_changes(before: Container, after: Container) -> list[FieldChange]:
    changes = []
    for name in FIELDS:
        old, new = getattr(before, name), getattr(after, name)
        if old != new:
            label, shown = SHOWN.get(name, (LABELS.get(name, name.replace("_", " ")), None))
            texts = (shown(before), shown(after)) if shown else ("", "")
            was, now = texts if texts[0] != texts[1] else (in_words(old), in_words(new))
            changes.append(
                FieldChange(field=name, label=label, before=was, after=now, safety=name in HAZARDS)
            )
    return changes


def is_hazardous(box: Container) -> bool:
    return bool(box.dangerous_goods or box.needs_plug or box.overhang)


def describe(box: Container) -> str:
    """Such as "40 ft reefer, 21000 kg, for NLRTM, temperature -18 C"."""
    parts = [f"{box.length_ft} ft {box.kind.replace('_', ' ')}", f"{box.weight_kg:.0f} kg"]
    parts.append(f"for {box.discharge_port}")
    for name in ("dangerous_goods", "temperature_c", "overhang"):
        words, shown = SHOWN[name]
        if getattr(box, name) not in (None, ()):
            parts.append(shown(box) if name == "dangerous_goods" else f"{words} {shown(box)}")
    return ", ".join(parts)


def in_words(value: Any) -> str:
    if isinstance(value, BaseModel):
        value = value.model_dump(exclude_defaults=True)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        stated = ((key, each) for key, each in value.items() if each not in (None, [], {}))
        return ", ".join(f"{k.replace('_', ' ')} {in_words(v)}" for k, v in stated) or "none"
    if isinstance(value, list | tuple):
        return "; ".join(map(in_words, value)) or "none"
    if isinstance(value, float):
        return f"{value:,.10g}"
    return "none" if value is None else str(value)
