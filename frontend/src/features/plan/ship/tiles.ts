/** Fits small drawings of one shape into a rectangle, as large as they can be. */

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

interface Wanted {
  count: number;
  /** In cells. */
  shape: Size;
  /** The pixels that a tile needs beside its cells. */
  margin: Size;
  maxCellPx: number;
}

export interface Tiling {
  cellPx: number;
  tiles: Rect[];
}

export function fitTiles(area: Rect, { count, shape, margin, maxCellPx }: Wanted): Tiling {
  let best = { across: 1, cellPx: Number.NEGATIVE_INFINITY };
  for (let across = 1; across <= count; across++) {
    const cellPx = Math.min(
      (area.width / across - margin.width) / shape.width,
      (area.height / Math.ceil(count / across) - margin.height) / shape.height,
      maxCellPx,
    );
    if (cellPx >= best.cellPx) best = { across, cellPx };
  }
  const down = Math.ceil(count / best.across);
  const across = Math.ceil(count / down);
  // Whole pixels keep the cells even. Below three, that would waste too much of the room.
  const cellPx = best.cellPx >= 3 ? Math.floor(best.cellPx) : Math.max(best.cellPx, 0.5);
  const width = area.width / across;
  const height = Math.min(area.height / down, shape.height * cellPx + margin.height * 1.6);
  const tiles = Array.from({ length: count }, (_, index) => ({
    x: area.x + (index % across) * width,
    y: area.y + Math.floor(index / across) * height,
    width,
    height,
  }));
  return { cellPx, tiles };
}
