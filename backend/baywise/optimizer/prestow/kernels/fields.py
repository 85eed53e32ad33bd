"""The fields of `records` that a prestow uses."""

from baywise.optimizer.kernels.layout import CELLS, MAX_BOXES, record

CARGO = {"size": "i2", "sort": "i2"}
"""Codes for `rules.prestow.targets.Size` and `Kind`."""

PROJECTION = record(
    lightest_t="f8",
    heaviest_t="f8",
    box="i4",  # the one that it is meant for, or NONE
    port="i4",
    stack="i4",
    level="u1",
    half="u1",
    twenty="?",
    **CARGO,
)

BOX_FIT = record(
    projection="i4",  # the one that is meant for it, or NONE
    exact=("i4", (2,)),  # the range of `projections` that it suits in every way
    alike=("i4", (2,)),  # and of those for its port and size
    must_move="?",
    **CARGO,
)

PRICES = record(slot="f8", size="f8", box="f8", kind="f8", weight="f8", tonne="f8")

BOX = {"fit": BOX_FIT}
STACK_SPEC = {"projected": CELLS}  # an index into `projections`, or NONE
PROBLEM = {
    "has_prestow": "?",
    "misfit_prices": PRICES,
    "projections": (PROJECTION, (MAX_BOXES,)),
}
