"""Where each box stands that must be kept from some other. A spot's code says it all."""

from baywise.optimizer.kernels.clearance import centre_m
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import ASHORE
from baywise.rules.segregation import BOX_WIDTH_M, FOOT_M


@kernel
def spot_code(p: Record, stack: Record, index: int, level: int, half: int) -> int:
    """Its stack, then a bit for its half and one for being new to its slot."""
    is_new = stack.cells[level, half] != p.stacks[index].arrival[level, half]
    return int(4 * index + 2 * half + is_new)


@kernel
def set_spot(p: Record, s: Record, box: int, code: int) -> None:
    spot = s.spots[box]
    spot.code = code
    if code != ASHORE:
        spec, own = p.stacks[code >> 2], p.boxes[box]
        spot.lcg_m, spot.tcg_m = centre_m(spec, own.twenty, code >> 1 & 1), spec.tcg_m
        spot.bay, spot.on_deck, spot.length_ft = spec.bay, spec.on_deck, own.length_ft


@kernel
def gaps_m(one: Record, other: Record) -> tuple[float, float]:
    """The clear gaps between two spots, lengthwise and athwart."""
    half_lengths_m = (int(one.length_ft) + int(other.length_ft)) * FOOT_M / 2
    return abs(one.lcg_m - other.lcg_m) - half_lengths_m, abs(one.tcg_m - other.tcg_m) - BOX_WIDTH_M
