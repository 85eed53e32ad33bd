/** Finding a place in the large bay, with the pointer or the arrow keys. */

import type { BayLayout, Cell, Half, Place, ShipLayout } from "../ship/layout";

/** The 20 ft half of a cell that the pointer or the cursor is on. */
export interface Spot {
  cell: Cell;
  half: Half;
}

export const spotOf = ({ cell, halves }: Place): Spot => ({ cell, half: halves[0] ?? 0 });

/** Where both halves of a cell are drawn, the forward one is on the left. */
export function spotAt(layout: ShipLayout, x: number, y: number): Spot | undefined {
  const element = document.elementFromPoint(x, y)?.closest("[data-cell]");
  const place = element && layout.placeOf(element.getAttribute("data-cell") ?? "");
  if (!element || !place) return undefined;
  const { left, width } = element.getBoundingClientRect();
  return place.halves.length === 2 && x > left + width / 2 ? { ...place, half: 1 } : spotOf(place);
}

function nearest(cells: readonly Cell[], distance: (cell: Cell) => number): Cell | undefined {
  return cells.toSorted((a, b) => distance(a) - distance(b))[0];
}

export function nearestCell(bay: BayLayout, to: Cell | undefined): Cell | undefined {
  if (!to) return bay.cells[0];
  return nearest(bay.cells, (cell) => Math.hypot(cell.column.x - to.column.x, cell.y - to.y));
}

/** One step across or down. A cell that `isSplit` takes two steps to cross. */
export function step(from: Spot, dx: number, dy: number, isSplit: (cell: Cell) => boolean): Spot {
  const { cell, half } = from;
  if (dx && isSplit(cell) && half === (dx > 0 ? 0 : 1)) return { cell, half: dx > 0 ? 1 : 0 };
  const across = (other: Cell) => other.column.x - cell.column.x;
  const down = (other: Cell) => other.y - cell.y;
  const ahead = cell.column.bay.cells.filter((other) =>
    dx ? down(other) === 0 && across(other) * dx > 0 : down(other) * dy > 0,
  );
  const next = nearest(ahead, (other) => Math.abs(across(other)) * 2 + Math.abs(down(other)));
  if (!next) return from;
  return { cell: next, half: dx && isSplit(next) ? (dx > 0 ? 0 : 1) : half };
}
