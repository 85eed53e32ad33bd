/** The instructions on the ship's overview. */

import type { Paint } from "@/features/plan/colour/palette";
import { locate } from "@/features/plan/ship/drawOverview";
import type { Cell } from "@/features/plan/ship/layout";
import type { OverviewFrame } from "@/features/plan/ship/overviewFrame";
import type { Stowage } from "@/features/plan/ship/stowage";
import type { Rect } from "@/features/plan/ship/tiles";
import type { Rule } from "./types";

export interface Coat {
  cells: ReadonlySet<Cell>;
  paint: Paint;
  rule: Rule;
}

function dab(to: CanvasRenderingContext2D, { x, y, width, height }: Rect, { paint, rule }: Coat) {
  to.fillStyle = to.strokeStyle = paint.fill;
  if (rule === "only") return to.fillRect(x, y, width, height);
  if (rule === "prefer") return to.fillRect(x + width / 4, y + height / 4, width / 2, height / 2);
  to.beginPath();
  to.moveTo(x, y);
  to.lineTo(x + width, y + height);
  to.moveTo(x, y + height);
  to.lineTo(x + width, y);
  to.stroke();
}

/** The cargo that stays is paled, and the room is painted. Coats that overlap take turns by tier. */
export function drawPaint(
  to: CanvasRenderingContext2D,
  frame: OverviewFrame,
  stowage: Stowage,
  coats: readonly Coat[],
) {
  to.fillStyle = "rgb(255 255 255 / 68%)";
  to.lineWidth = 1.1;
  const rectOf = (cell: Cell) => locate(frame, { cell, halves: cell.halves });
  for (const cell of stowage.layout.bays.flatMap(({ cells }) => cells)) {
    const rect = stowage.inCell(cell).length > 0 && rectOf(cell);
    if (rect) to.fillRect(rect.x, rect.y, rect.width, rect.height);
  }
  for (const cell of new Set(coats.flatMap(({ cells }) => [...cells]))) {
    const over = coats.filter(({ cells }) => cells.has(cell));
    const [coat, rect] = [over[cell.level % over.length], rectOf(cell)];
    if (!coat || !rect) continue;
    const isFull = cell.halves.every((half) => stowage.at(cell, half));
    // Over a box that stays, a line at its foot shows that the place is painted all the same.
    if (!isFull) dab(to, rect, coat);
    else dab(to, { ...rect, y: rect.y + rect.height - 1, height: 1 }, { ...coat, rule: "only" });
  }
}
