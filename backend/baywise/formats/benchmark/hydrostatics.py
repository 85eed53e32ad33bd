"""The hydrostatic table. The format has no LCB, draught or MTC: they come from the buoyancy."""

from collections.abc import Sequence
from itertools import pairwise

from baywise.formats.benchmark.sections import Line
from baywise.formats.intake.validation import located
from baywise.model import Bay, HydrostaticRow

SEA_WATER_T_M3 = 1.025
BAY_LENGTH_M = 12.2
ROW_WIDTH_M = 2.5
MIDSHIP_COEFFICIENT = 0.98


def hydrostatic_rows(lines: Sequence[Line], bays: Sequence[Bay]) -> tuple[HydrostaticRow, ...]:
    """The fullest section, as wide as the stacks, gives the draught.

    The growth of each bay's buoyancy with draught is its share of the waterplane, and the second
    moment of those shares about their centre, over the length, is the moment to change trim.
    """
    table = [line.reals(4) for line in lines]
    lcgs_m = [bay.lcg_m for bay in bays]
    lengths_m = _bay_lengths_m(lcgs_m)
    reach_m = max((abs(stack.tcg_m) for bay in bays for stack in bay.stacks), default=0)
    section_t_m2 = SEA_WATER_T_M3 * MIDSHIP_COEFFICIENT * (2 * reach_m + ROW_WIDTH_M)
    # The median keeps one oddly spaced bay from being taken for the fullest section.
    typical_m = sorted(lengths_m)[len(lengths_m) // 2]
    rows: list[HydrostaticRow] = []
    before_t, before_m = [0.0] * len(bays), 0.0
    for at, (line, (displacement_t, min_lcg_m, max_lcg_m, km_m)) in enumerate(
        zip(lines, table, strict=True)
    ):
        given_t = [bay.buoyancy_t[at] for bay in bays]
        if not sum(given_t):
            raise line.error("no bay has any buoyancy at this displacement")
        if displacement_t <= (rows[-1].displacement_t if rows else 0):
            raise line.error("the displacements must rise from row to row")
        buoyancy_t = [t * displacement_t / sum(given_t) for t in given_t]
        fullest_t_m = max(t / max(m, typical_m) for t, m in zip(buoyancy_t, lengths_m, strict=True))
        draught_m = max(fullest_t_m / section_t_m2, before_m + 0.01)
        waterplane_t_m = [
            max(t - earlier, 0) / (draught_m - before_m)
            for t, earlier in zip(buoyancy_t, before_t, strict=True)
        ]
        inertia = _second_moment(waterplane_t_m, lcgs_m, lengths_m)
        with located(line.place):
            rows.append(
                HydrostaticRow(
                    displacement_t=displacement_t,
                    km_m=km_m,
                    lcb_m=_centre(given_t, lcgs_m),
                    mtc_tm=float(f"{inertia / (100 * sum(lengths_m)):.5g}"),
                    draught_m=round(draught_m, 3),
                    min_lcg_m=min_lcg_m,
                    max_lcg_m=max_lcg_m,
                )
            )
        before_t, before_m = buoyancy_t, draught_m
    return tuple(rows)


def _bay_lengths_m(lcgs_m: Sequence[float]) -> list[float]:
    gaps_m = [fore - aft for fore, aft in pairwise(lcgs_m)] or [BAY_LENGTH_M]
    ends_m = [gaps_m[0], *gaps_m, gaps_m[-1]]
    return [(fore + aft) / 2 for fore, aft in pairwise(ends_m)][: len(lcgs_m)]


def _centre(weights: Sequence[float], lcgs_m: Sequence[float]) -> float:
    return sum(w * x for w, x in zip(weights, lcgs_m, strict=True)) / (sum(weights) or 1)


def _second_moment(
    weights: Sequence[float], lcgs_m: Sequence[float], lengths_m: Sequence[float]
) -> float:
    centre_m = _centre(weights, lcgs_m)
    return sum(
        w * ((x - centre_m) ** 2 + length**2 / 12)
        for w, x, length in zip(weights, lcgs_m, lengths_m, strict=True)
    )
