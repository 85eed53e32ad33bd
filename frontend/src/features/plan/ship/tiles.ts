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
  cell: Size;
  tiles: Rect[];
}

/** Whole pixels keep the cells even. Below three, that would waste too much of the room. */
const snapped = (px: number) => (px >= 3 ? Math.floor(px) : Math.max(px, 0.5));

export function fitTiles(area: Rect, { count, shape, margin, maxCellPx }: Wanted): Tiling {
  const cellFor = (across: number): Size => {
    const wide = (area.width / across - margin.width) / shape.width;
    const high = (area.height / Math.ceil(count / across) - margin.height) / shape.height;
    return {
      width: snapped(Math.min(wide, high * 1.2, maxCellPx)),
      height: snapped(Math.min(high, wide * 1.2, maxCellPx)),
    };
  };
  const areaOf = ({ width, height }: Size) => width * height;
  let most = 1;
  for (let across = 2; across <= count; across++) {
    if (areaOf(cellFor(across)) >= areaOf(cellFor(most))) most = across;
  }
  const cell = cellFor(most);
  const down = Math.ceil(count / most);
  const across = Math.ceil(count / down);
  const width = area.width / across;
  const height = Math.min(area.height / down, shape.height * cell.height + margin.height * 2);
  const tiles = Array.from({ length: count }, (_, index) => ({
    x: area.x + (index % across) * width,
    y: area.y + Math.floor(index / across) * height,
    width,
    height,
  }));
  return { cell, tiles };
}
