"""Rows across a bay, and the hatch covers that ships of a given breadth have."""

from collections.abc import Sequence

ROW_PITCH_M = 2.5


def rows_across(count: int) -> list[int]:
    """ISO row numbers from port to starboard. An odd count has row 00."""
    side = count // 2
    return [*range(2 * side, 0, -2), *([0] * (count % 2)), *range(1, 2 * side, 2)]


def rows_out(row: int) -> int:
    """How far a row is from the centre: 0 for row 00, 1 for rows 01 and 02, and so on."""
    return (row + 1) // 2


def mirror_row(row: int) -> int:
    """The row as far out on the other side."""
    return row + 1 if row % 2 else max(row - 1, 0)


def row_tcg_m(row: int, has_centre_row: bool) -> float:
    out_m = (rows_out(row) - (0 if has_centre_row else 0.5)) * ROW_PITCH_M
    return out_m if row % 2 or not row else -out_m


def cover_splits(hold_rows: int) -> list[tuple[float, ...]]:
    """The usual ways to part a hatch into covers, the commonest first.

    Each gives the joints as TCGs. A cover spans three to seven rows, so that a crane can lift it,
    and the covers are symmetric.
    """
    half = hold_rows / 2
    widths = sorted(range(3, 8), key=lambda rows: abs(rows - hold_rows / 3.4))
    outer = [(half - rows) * ROW_PITCH_M for rows in widths]
    three = [(-at, at) for at in outer if 3 <= 2 * at / ROW_PITCH_M <= 7]
    even = hold_rows % 2 == 0
    two = [(0.0,)] if even and 3 <= half <= 7 else []
    four = [(-at, 0.0, at) for at in outer if even and 3 <= at / ROW_PITCH_M <= 7]
    five = [
        (-at, -middle, middle, at)
        for at in outer
        for middle in (rows * ROW_PITCH_M / 2 for rows in widths if rows % 2 == hold_rows % 2)
        if 3 <= (at - middle) / ROW_PITCH_M <= 7 and hold_rows > 18
    ]
    splits: list[tuple[float, ...]] = [*three, *four, *two, *five]
    return splits or [()]


def cover_at(tcg_m: float, joints_m: Sequence[float]) -> int:
    """The cover over or under a stack, counted from 1 on the port side."""
    return 1 + sum(tcg_m > joint_m for joint_m in joints_m)
