"""How two accounts of one box differ, with both values."""

from collections.abc import Callable, Collection

from baywise.model import Container


def _goods(box: Container) -> str:
    named = (
        f"class {good.imdg_class}"
        + (f" ({', '.join(good.subsidiary_risks)})" if good.subsidiary_risks else "")
        + (f" UN {good.un_number}" if good.un_number else "")
        for good in box.dangerous_goods
    )
    return " + ".join(sorted(set(named))) or "none"


def _overhang(box: Container) -> str:
    sides = box.overhang.model_dump(exclude_defaults=True) if box.overhang else {}
    return " + ".join(f"{side[:-3]} {cm:g} cm" for side, cm in sides.items()) or "none"


def _temperature(box: Container) -> str:
    return "none" if box.temperature_c is None else f"{box.temperature_c:g} C"


SHOWN: dict[str, tuple[str, Callable[[Container], str]]] = {
    "dangerous_goods": ("dangerous goods", _goods),
    "weight_kg": ("weight", lambda box: f"{box.weight_kg:.0f} kg"),
    "temperature_c": ("temperature", _temperature),
    "needs_plug": ("plug", lambda box: "needed" if box.needs_plug else "not needed"),
    "overhang": ("overhang", _overhang),
    "length_ft": ("length", lambda box: f"{box.length_ft} ft"),
    "height_m": ("height", lambda box: f"{box.height_m:g} m"),
    "kind": ("type", lambda box: box.kind.replace("_", " ")),
    "requests": ("stow request", lambda box: " + ".join(box.requests).replace("_", " ") or "none"),
    "empty": ("status", lambda box: "empty" if box.empty else "full"),
    "discharge_port": ("discharge port", lambda box: box.discharge_port),
}
"""By the fields of `Container`, with what bears on safety first."""


def differences(here: Container, there: Container, fields: Collection[str] = SHOWN) -> list[str]:
    """Phrases such as "weight 31000 kg here and 17000 kg there"."""
    return [
        f"{words} {shown(here)} here and {shown(there)} there"
        for field, (words, shown) in SHOWN.items()
        if field in fields and shown(here) != shown(there)
    ]
