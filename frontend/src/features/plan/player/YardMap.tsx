import { type MouseEvent, useCallback, useMemo } from "react";
import { colours, FONT } from "@/app/theme";
import type { Paint } from "../colour/palette";
import { inks } from "../inks";
import { drawBox, inset } from "../ship/drawOverview";
import { fitTiles, type Size } from "../ship/tiles";
import { type Draw, useCanvas } from "../ship/useCanvas";
import type { Yard } from "../types";
import type { YardMoment } from "./replay";

interface Props {
  yard: Yard;
  rows: YardMoment["rows"];
  size: Size;
  paint: (id: string) => Paint | undefined;
  open: number;
  onOpen: (bay: number) => void;
}

const NAMED_UP_TO = 60;

/** Every yard bay, small. */
export function YardMap({ yard, rows, size, paint, open, onOpen }: Props) {
  const named = yard.bays.length <= NAMED_UP_TO;
  const { tiles, cell, shape } = useMemo(() => {
    const shape = {
      width: Math.max(...yard.bays.map((bay) => bay.rows.length)),
      height: Math.max(...yard.bays.map((bay) => bay.max_tiers)),
    };
    const area = { x: 6, y: 6, width: size.width - 12, height: size.height - 8 };
    const margin = named ? { width: 8, height: 19 } : { width: 3, height: 3 };
    return { shape, ...fitTiles(area, { count: yard.bays.length, shape, margin, maxCellPx: 14 }) };
  }, [yard, size, named]);
  const draw = useCallback<Draw>(
    (to) => {
      to.font = `9px ${FONT}`;
      to.textAlign = "center";
      to.textBaseline = "middle";
      for (const [index, tile] of tiles.entries()) {
        const [width, height] = [shape.width * cell.width, shape.height * cell.height];
        const [x, y] = [Math.round(tile.x + (tile.width - width) / 2), Math.round(tile.y)];
        to.fillStyle = inks.empty;
        to.fillRect(x, y, width, height);
        for (const [row, ids] of rows[index]?.entries() ?? []) {
          for (const [tier, id] of ids.entries()) {
            const rect = {
              x: x + row * cell.width,
              y: y + height - (tier + 1) * cell.height,
              ...inset(cell),
            };
            drawBox(to, rect, paint(id));
          }
        }
        const bay = yard.bays[index];
        to.fillStyle = colours.muted;
        if (named && bay)
          to.fillText(yardBayName(bay), x + width / 2, y + height + 8, tile.width - 4);
        to.strokeStyle = colours.ink;
        to.lineWidth = 2;
        if (index === open) to.strokeRect(x - 2, y - 2, width + 4, height + 4);
      }
    },
    [yard, rows, tiles, cell, shape, paint, open, named],
  );
  const pick = ({ nativeEvent: { offsetX: x, offsetY: y } }: MouseEvent) => {
    const index = tiles.findIndex(
      (t) => x >= t.x && x < t.x + t.width && y >= t.y && y < t.y + t.height,
    );
    if (index >= 0) onOpen(index);
  };
  const canvas = useCanvas(size, draw);
  return (
    <canvas
      ref={canvas}
      style={{ ...size, cursor: "pointer" }}
      role="img"
      aria-label="All yard bays"
      onClick={pick}
    />
  );
}

export const yardBayName = ({ block, bay }: Yard["bays"][number]) => `${block} ${bay}`.trim();
