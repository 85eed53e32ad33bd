"""What one stack weighs, and how high it reaches."""

from typing import NamedTuple

from baywise.model import STANDARD_HEIGHT_M, Container

Column = list[Container | None]
"""A 20 ft column of a stack, from the bottom up."""


class StackWeights(NamedTuple):
    fore_t: float
    aft_t: float
    """The 20s of each column."""
    forties_t: float
    vertical_tm: float
    """About the stack's floor."""
    height_m: float


def column_height_m(column: Column) -> float:
    """A gap or a step counts as standard boxes."""
    height_m = 0.0
    for box in column:
        height_m += STANDARD_HEIGHT_M if box is None else box.height_m
    return height_m


def weigh_stack(fore_column: Column, aft_column: Column) -> StackWeights:
    """A 40 rests on the higher column. A gap or a step counts as standard boxes."""
    fore_kg = aft_kg = forties_kg = vertical_kgm = fore_m = aft_m = top_m = 0.0
    for fore, aft in zip(fore_column, aft_column, strict=True):
        if fore and fore is aft:
            weight_kg, height_m = fore.weight_kg, fore.height_m
            under_m = fore_m if fore_m > aft_m else aft_m
            forties_kg += weight_kg
            vertical_kgm += weight_kg * (under_m + height_m / 2)
            top_m = under_m + height_m + (fore.over_height_m if fore.overhang else 0)
            fore_m, aft_m = fore_m + height_m, aft_m + height_m
            continue
        if fore:
            fore_kg += fore.weight_kg
            vertical_kgm += fore.weight_kg * (fore_m + fore.height_m / 2)
            top_m = max(top_m, fore_m + fore.height_m + fore.over_height_m)
        if aft:
            aft_kg += aft.weight_kg
            vertical_kgm += aft.weight_kg * (aft_m + aft.height_m / 2)
            top_m = max(top_m, aft_m + aft.height_m + aft.over_height_m)
        fore_m += fore.height_m if fore else STANDARD_HEIGHT_M
        aft_m += aft.height_m if aft else STANDARD_HEIGHT_M
    return StackWeights(
        fore_kg / 1000, aft_kg / 1000, forties_kg / 1000, vertical_kgm / 1000, top_m
    )
