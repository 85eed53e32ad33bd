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

/** Around each bay's part of a coat, so that it shows over cargo that stays too. */
function outline(to: CanvasRenderingContext2D, frame: OverviewFrame, { cells, paint }: Coat) {
  const keyOf = ({ column, y }: Cell, dx = 0, dy = 0) =>
    `${column.bay.number} ${column.x + dx} ${y + dy}`;
  const inside = new Set([...cells].map((cell) => keyOf(cell)));
  const { width, height } = frame.cell;
  to.fillStyle = paint.fill;
  for (const cell of cells) {
    const at = locate(frame, { cell, halves: cell.column.bay.halves });
    if (!at) continue;
    const [x, y] = [at.x - 1, at.y - 1];
    if (!inside.has(keyOf(cell, 0, -1))) to.fillRect(x, y, width + 1, 1);
    if (!inside.has(keyOf(cell, 0, 1))) to.fillRect(x, y + height, width + 1, 1);
    if (!inside.has(keyOf(cell, -1, 0))) to.fillRect(x, y, 1, height + 1);
    if (!inside.has(keyOf(cell, 1, 0))) to.fillRect(x + width, y, 1, height + 1);
  }
}

/** The cargo that stays is paled, and the room is painted. Coats that overlap take turns by tier. */
export function drawPaint(
  to: CanvasRenderingContext2D,
  frame: OverviewFrame,
  stowage: Stowage,
  coats: readonly Coat[],
) {
  to.lineWidth = 0.8;
  for (const cell of stowage.layout.bays.flatMap(({ cells }) => cells)) {
    const over = coats.filter(({ cells }) => cells.has(cell));
    const coat = over[cell.level % over.length];
    const free = cell.halves.filter((half) => !stowage.at(cell, half));
    const whole = free.length < cell.halves.length && locate(frame, { cell, halves: cell.halves });
    to.fillStyle = "rgb(255 255 255 / 66%)";
    if (whole) to.fillRect(whole.x, whole.y, whole.width, whole.height);
    const room = coat && free.length > 0 && locate(frame, { cell, halves: free });
    if (room) dab(to, room, coat);
  }
  for (const coat of coats) outline(to, frame, coat);
}
