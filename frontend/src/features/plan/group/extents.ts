/** The boxes that stand together with a cell: its stack, its tier, its hatch or its bay. */

import type { Cell, Column } from "../ship/layout";
import type { Stowage, Stowed } from "../ship/stowage";

const inCells = (stowage: Stowage, cells: readonly Cell[]) =>
  cells.flatMap((cell) => stowage.inCell(cell));

export const inStack = (stowage: Stowage, { cells }: Column): Stowed[] => inCells(stowage, cells);

/** A hold under one hatch cover, or the deck on it. */
export const sameHatch = (a: Column, b: Column) =>
  a.bay === b.bay &&
  a.stack.on_deck === b.stack.on_deck &&
  a.stack.hatch_cover === b.stack.hatch_cover;

export const EXTENTS = {
  Stack: ({ column }) => column.cells,
  Tier: ({ column, y }) => column.bay.cells.filter((cell) => cell.y === y),
  Hatch: ({ column }) => column.bay.cells.filter((cell) => sameHatch(cell.column, column)),
  Bay: ({ column }) => column.bay.cells,
} satisfies Record<string, (cell: Cell) => readonly Cell[]>;

export type Extent = keyof typeof EXTENTS;

/** The rectangle that two cells of a bay span. */
export function cellsBetween(a: Cell, b: Cell): Cell[] {
  const within = (value: number, one: number, other: number) =>
    value >= Math.min(one, other) && value <= Math.max(one, other);
  return b.column.bay.cells.filter(
    ({ column, y }) => within(column.x, a.column.x, b.column.x) && within(y, a.y, b.y),
  );
}
