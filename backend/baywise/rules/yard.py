"""The yard's stacks as boxes are dug out of them."""

from baywise.model import Yard
from baywise.rules.memo import per_value


@per_value
def _rows_of_boxes(yard: Yard) -> dict[str, tuple[int, int]]:
    return {box: (bay, row) for box, (bay, row, _) in yard.positions.items()}


class YardState:
    """Each method returns why the move is impossible, or None."""

    def __init__(self, yard: Yard) -> None:
        self.yard = yard
        self.rows = [list(map(list, bay.rows)) for bay in yard.bays]
        self.where = dict(_rows_of_boxes(yard))

    def take(self, box_id: str) -> str | None:
        if box_id not in self.where:
            return None
        bay, row = self.where.pop(box_id)
        stack = self.rows[bay][row]
        top = stack[-1]
        stack.remove(box_id)
        return None if top == box_id else f"it is under {top} in the yard"

    def relocate(self, box_id: str, to_row: int | None) -> str | None:
        if box_id not in self.where:
            return "it is not in the yard"
        bay, row = self.where[box_id]
        rows = self.rows[bay]
        if to_row is None or not 1 <= to_row <= len(rows) or to_row - 1 == row:
            return f"row {to_row} is not another row of its yard bay"
        if len(rows[to_row - 1]) >= self.yard.bays[bay].max_tiers:
            return f"row {to_row} of its yard bay is full"
        problem = self.take(box_id)
        rows[to_row - 1].append(box_id)
        self.where[box_id] = bay, to_row - 1
        return problem
