"""Numbers with their units: weights, temperatures and dimensions."""

import re
from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.cargo.units import CM_PER, celsius, kilograms
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.validation import quoted

WEIGHTS = ("VGM", "AET", "WT", "G", "AAB")
"""Gross weights, the most trusted first."""
WEIGHT_UNITS = {"KGM": "kg", "KG": "kg", "KGS": "kg", "LBR": "lb", "LBS": "lb", "TNE": "t"}
LENGTH_UNITS = {"CMT": "cm", "CM": "cm", "MMT": "mm", "MTR": "m", "INH": "in", "FOT": "ft"}
TEMPERATURE_UNITS = {"CEL": "C", "C": "C", "FAH": "F", "F": "F"}
OVERHANGS = {
    "5": ("front_cm", 1),
    "6": ("back_cm", 1),
    "7": ("right_cm", 2),
    "8": ("left_cm", 2),
    "9": ("top_cm", 3),
    "13": ("top_cm", 3),
}
"""By DIM qualifier: the side, and the component that holds its measure."""
USUAL_WEIGHT = re.compile(r"MEA\+(?:(VGM)\+|WT\+|AAE\+(?:(VGM)|AET|G))\+KGM:([0-9]{1,9})")
NUMBER = re.compile(r"[+-]?([0-9]{1,15}([.,][0-9]*)?|[.,][0-9]+)")


def number_in(segment: Segment, element: int, component: int = 0) -> float | None:
    text = segment.get(element, component)
    if not text:
        return None
    if not NUMBER.fullmatch(text):
        raise InputError(f"{quoted(text)} in {segment.tag} is not a number", place=segment.place)
    return float(text.replace(",", "."))


def weight_kind(measure: Segment) -> str:
    return "VGM" if measure.qualifier == "VGM" else measure.get(2) or measure.qualifier


def gross_weights_kg(measures: Sequence[Segment], *, or_tare: bool = False) -> dict[str, float]:
    """By their kind, the most trusted first, and any that is 0 last."""
    if len(measures) == 1 and (usual := USUAL_WEIGHT.fullmatch(measures[0].text)):
        return {usual[1] or usual[2] or "WT": float(usual[3])}
    kinds = (*WEIGHTS, "T") if or_tare else WEIGHTS
    found: dict[str, float] = {}
    for measure in measures:
        if (kind := weight_kind(measure)) in kinds:
            value = number_in(measure, 3, 1)
            if value is not None and not found.get(kind):
                found[kind] = kilograms(value, _unit(measure, 3, 0, WEIGHT_UNITS))
    return dict(sorted(found.items(), key=lambda each: (not each[1], kinds.index(each[0]))))


def temperature_c(segment: Segment, element: int) -> float | None:
    value = number_in(segment, element)
    if value is None or not segment.get(element, 1):
        return value
    return celsius(value, _unit(segment, element, 1, TEMPERATURE_UNITS))


def length_cm(dimension: Segment, *components: int) -> float:
    """The first of these components that holds a measure."""
    value = next(filter(None, (number_in(dimension, 2, at) for at in components)), 0)
    return value and round(abs(value) * CM_PER[_unit(dimension, 2, 0, LENGTH_UNITS)], 1)


def overhang_cm(dimension: Segment) -> tuple[str, float]:
    side, component = OVERHANGS[dimension.qualifier]
    # Some senders put the one measure in the wrong component.
    return side, length_cm(dimension, component, 1, 2, 3)


def _unit(segment: Segment, element: int, component: int, units: dict[str, str]) -> str:
    code = segment.get(element, component).upper()
    if code not in units:
        cause = f"the unit {quoted(code)} in {segment.tag} is not one of {', '.join(units)}"
        raise InputError(cause, place=segment.place)
    return units[code]
