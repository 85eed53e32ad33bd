/** Where the cells and labels of the large bay lie. All bays of a ship share one frame. */

import type { BayLayout, Half, Place, ShipLayout } from "../ship/layout";
import type { Rect, Size } from "../ship/tiles";

export const ROW_LABEL_PX = 15;
export const WEIGHT_PX = 27;
/** A deck stack's share of its lashing limit, over its weight. */
export const LASHING_PX = 15;
const TIER_LABEL_PX = 24;
const MAX_CELL: Size = { width: 84, height: 64 };

export interface BayFrame {
  cell: Size;
  /** The cells of the widest and highest bay. */
  grid: Rect;
}

export function bayFrame(layout: ShipLayout, size: Size, withWeights: boolean): BayFrame {
  const margin = ROW_LABEL_PX + (withWeights ? WEIGHT_PX : 0) + 3;
  const above = withWeights ? LASHING_PX : 0;
  const roomAcross = (size.width - 2 * TIER_LABEL_PX) / layout.width;
  const roomDown = (size.height - above - 2 * margin) / layout.height;
  const width = Math.max(4, Math.floor(Math.min(roomAcross, roomDown * 1.6, MAX_CELL.width)));
  const height = Math.max(4, Math.floor(Math.min(roomDown, width * 1.1, MAX_CELL.height)));
  const grid = { width: width * layout.width, height: height * layout.height };
  return {
    cell: { width, height },
    grid: {
      ...grid,
      x: Math.round((size.width - grid.width) / 2),
      y: Math.round((size.height + above - grid.height) / 2),
    },
  };
}

/** `shown` is the halves that the section draws. Two 20s share a cell only when it draws both. */
export function rectOf(frame: BayFrame, { cell, halves }: Place, shown: readonly Half[]): Rect {
  const whole = frame.cell.width - 1;
  const split = shown.length === 2 && halves.length === 1;
  const width = split ? (whole - 1) / 2 : whole;
  const x = frame.grid.x + Math.floor(cell.column.x * frame.cell.width);
  return {
    x: split && halves[0] === 1 ? x + width + 1 : x,
    y: frame.grid.y + Math.floor(cell.y * frame.cell.height),
    width,
    height: frame.cell.height - 1,
  };
}

/** Of each cell, the halves that the section draws. */
export const shownPlaces = (bay: BayLayout, shown: readonly Half[]): Place[] =>
  bay.cells
    .map((cell) => ({ cell, halves: shown.filter((half) => cell.halves.includes(half)) }))
    .filter(({ halves }) => halves.length > 0);
