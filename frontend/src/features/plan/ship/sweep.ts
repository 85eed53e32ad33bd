import type { PointerEvent } from "react";
import classes from "./ship.module.css";
import type { Rect } from "./tiles";

export const DRAG_FROM_PX = 5;

export const meet = (a: Rect, b: Rect) =>
  a.x < b.x + b.width && b.x <= a.x + a.width && a.y < b.y + b.height && b.y <= a.y + a.height;

export const isAdding = (event: Pick<PointerEvent, "shiftKey" | "ctrlKey" | "metaKey">) =>
  event.shiftKey || event.ctrlKey || event.metaKey;

/** Draws a rubber band from a press, and gives its area in the window. A click has no size. */
export function sweep(press: PointerEvent, done: (area: Rect, dragged: boolean) => void): void {
  const { clientX: x, clientY: y } = press;
  const band = document.createElement("div");
  band.className = classes.band ?? "";
  const listening = new AbortController();
  const { signal } = listening;
  let area: Rect = { x, y, width: 0, height: 0 };
  const stretch = ({ clientX, clientY }: globalThis.PointerEvent) => {
    const [width, height] = [Math.abs(clientX - x), Math.abs(clientY - y)];
    if (!band.isConnected && Math.hypot(width, height) < DRAG_FROM_PX) return;
    area = { x: Math.min(x, clientX), y: Math.min(y, clientY), width, height };
    band.style.cssText = `left:${area.x}px;top:${area.y}px;width:${width}px;height:${height}px`;
    if (!band.isConnected) document.body.append(band);
  };
  const end = ({ type }: Event) => {
    const dragged = band.isConnected;
    listening.abort();
    band.remove();
    if (type === "pointerup") done(area, dragged);
  };
  window.addEventListener("pointermove", stretch, { signal });
  window.addEventListener("pointerup", end, { signal });
  window.addEventListener("pointercancel", end, { signal });
}
