"""What a stack's cargo costs the calls ahead, as `blocks.ahead.guide` has priced it."""

from baywise.optimizer.kernels.compiled import Record, kernel


@kernel
def cost_ahead(p: Record, s: Record, spec: Record, stack: Record) -> float:
    """`s.port_teu` is all zeros before and after."""
    cost = 0.0
    for level in range(stack.count):
        for half in range(1 if stack.cells[level, 0] == stack.cells[level, 1] else 2):
            if stack.cells[level, half] >= 0:
                box = p.boxes[stack.cells[level, half]]
                s.port_teu[box.port] += 2 - box.twenty
                if s.port_teu[box.port] > spec.port_teu[box.port]:
                    cost += spec.port_prices[box.port]
    for port in range(p.port_count):
        s.port_teu[port] = 0
    return cost
