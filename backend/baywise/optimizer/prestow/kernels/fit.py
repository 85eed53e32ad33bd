"""The twin of `rules.prestow.targets.differences`, with a price for each difference."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import NONE


@kernel
def misfit(p: Record, index: int, projection: int) -> float:
    """For a box that is put in a slot with this projection, or with NONE."""
    box, prices = p.boxes[index], p.misfit_prices
    if projection == NONE:
        return float(prices.slot)
    wanted = p.projections[projection]
    if wanted.box == index:
        return 0.0
    if wanted.port != box.port or wanted.twenty != box.twenty:
        return float(prices.slot)
    price = prices.size * (wanted.size != box.fit.size) + prices.kind * (
        wanted.sort != box.fit.sort
    )
    price += prices.box * (wanted.box != NONE or box.fit.projection != NONE)
    beyond_t = max(wanted.lightest_t - box.weight_t, box.weight_t - wanted.heaviest_t)
    if beyond_t > 0:
        price += prices.weight + prices.tonne * beyond_t
    return float(min(price, prices.slot))


@kernel
def stack_misfit(p: Record, spec: Record, stack: Record) -> float:
    """A box that the line wants restowed costs more where it arrived than anywhere else."""
    price = 0.0
    for level in range(stack.count):
        for half in range(1 if stack.cells[level, 0] == stack.cells[level, 1] else 2):
            box = stack.cells[level, half]
            if box >= 0 and box != spec.arrival[level, half]:
                price += misfit(p, box, spec.projected[level, half])
            elif box >= 0 and p.boxes[box].fit.must_move:
                price += 2 * p.misfit_prices.slot
    return price
