"""Give a box the fields that a late source has, without losing what keeps it safe."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from baywise.model import Container, DangerousGood

OWN = ("id", "numbered", "forecast")
"""What no update changes."""
SHAPE = ("length_ft", "height_m", "kind")
BARE_LENGTH = re.compile(r"[2-4][05]\W*(ft)?\W*", re.IGNORECASE)
"""A size such as 40, for which the reader has only assumed a height and a type."""


def with_fields(box: Container, fields: Mapping[str, Any]) -> Container:
    """A new weight is not a verified one unless it is said to be. A new shape loses its code."""
    updated = box.replace(**{name: value for name, value in fields.items() if name not in OWN})
    if updated.weight_kg != box.weight_kg and "weight_verified" not in fields:
        updated = updated.replace(weight_verified=False)
    if "size_type" not in fields and any(getattr(updated, n) != getattr(box, n) for n in SHAPE):
        updated = updated.replace(size_type=None)
    return updated


def stated_fields(
    listed: Container, given: frozenset[str] | None, stored: Container
) -> dict[str, Any]:
    """What a list says of a box that the call has. A blank that bears on no stow says nothing."""
    names = set(Container.model_fields) - {"priority"} if given is None else given | {"source"}
    fields = {name: getattr(listed, name) for name in names}
    silent = {name for name in ("source", "operator", "load_port") if not fields.get(name)}
    if listed.weight_kg == stored.weight_kg and not listed.weight_verified:
        silent.add("weight_verified")
    if listed.length_ft == stored.length_ft and BARE_LENGTH.fullmatch(listed.size_type or ""):
        silent |= {"size_type", *SHAPE}
    elif stored.size_type and all(getattr(listed, n) == getattr(stored, n) for n in SHAPE):
        silent.add("size_type")
    return {name: value for name, value in fields.items() if name not in silent}


def guarded(stored: Container, updated: Container) -> Container:
    """The updated box with each hazard, temperature, plug and overhang that it would lose."""
    kept: dict[str, Any] = {
        "dangerous_goods": _all_goods(stored.dangerous_goods, updated.dangerous_goods),
        "needs_plug": stored.needs_plug or updated.needs_plug,
        "overhang": updated.overhang or stored.overhang,
    }
    if stored.needs_plug:
        kept["kind"] = stored.kind
        kept["size_type"] = updated.size_type if updated.kind == stored.kind else stored.size_type
    if updated.temperature_c is None:
        kept["temperature_c"] = stored.temperature_c
    safe = updated.replace(**kept)
    return updated if safe == updated else safe.replace(source=stored.source)


def _all_goods(
    stored: Sequence[DangerousGood], listed: Sequence[DangerousGood]
) -> tuple[DangerousGood, ...]:
    """An entry with less detail than the stored one, such as a bare class, takes nothing away."""
    goods, unmatched = [], list(listed)
    for good in stored:
        same = [other for other in unmatched if _may_be(good, other)]
        if same:
            match = good if good in same else same[0]
            unmatched.remove(match)
            risks = tuple(dict.fromkeys((*good.subsidiary_risks, *match.subsidiary_risks)))
            details = match.model_dump(exclude_defaults=True) | {"subsidiary_risks": risks}
            good = good.replace(**details)
        goods.append(good)
    return (*goods, *unmatched)


def _may_be(good: DangerousGood, other: DangerousGood) -> bool:
    numbers = {good.un_number, other.un_number} - {None}
    return good.imdg_class == other.imdg_class and len(numbers) < 2
