import { type PointerEvent, useEffect, useEffectEvent, useRef, useState } from "react";
import { type Spot, spotAt } from "../bay/cursor";
import type { ShipLayout } from "../ship/layout";
import { DRAG_FROM_PX } from "../ship/sweep";
import type { Container } from "../types";

interface Handlers {
  /** False when the box may not be moved. */
  pickUp: (box: Container) => boolean;
  putDown: (spot: Spot) => void;
  letGo: () => void;
  openBay: (number: number) => void;
}

const OPEN_AFTER_MS = 220;

function bayUnder(x: number, y: number): number | undefined {
  const number = document.elementFromPoint(x, y)?.closest("[data-bay]")?.getAttribute("data-bay");
  return number ? Number(number) : undefined;
}

/** Drags a box. Resting on a small bay opens it, and a box dropped there stays in hand. */
export function useDrag(layout: ShipLayout, handlers: Handlers) {
  const [press, setPress] = useState<{ box: Container; x: number; y: number }>();
  const ghost = useRef<HTMLDivElement>(null);
  const latest = useEffectEvent(() => handlers);
  useEffect(() => {
    if (!press) return;
    const listening = new AbortController();
    const { signal } = listening;
    let dragging = false;
    let resting: number | undefined;
    const end = () => {
      listening.abort();
      window.clearTimeout(resting);
      if (ghost.current) ghost.current.hidden = true;
    };
    const move = ({ clientX: x, clientY: y, buttons }: globalThis.PointerEvent) => {
      if (!buttons) return end();
      if (!dragging && Math.hypot(x - press.x, y - press.y) < DRAG_FROM_PX) return;
      if (!dragging && !latest().pickUp(press.box)) return end();
      dragging = true;
      if (ghost.current) {
        ghost.current.hidden = false;
        ghost.current.style.translate = `${x}px ${y}px`;
      }
      window.clearTimeout(resting);
      const bay = bayUnder(x, y);
      if (bay) resting = window.setTimeout(() => latest().openBay(bay), OPEN_AFTER_MS);
    };
    const drop = ({ clientX: x, clientY: y, type }: globalThis.PointerEvent) => {
      end();
      if (!dragging) return;
      const dropped = type === "pointerup";
      const spot = dropped && spotAt(layout, x, y);
      const bay = dropped && bayUnder(x, y);
      if (bay) return latest().openBay(bay);
      if (spot) latest().putDown(spot);
      latest().letGo();
    };
    window.addEventListener("pointermove", move, { signal });
    window.addEventListener("pointerup", drop, { signal });
    window.addEventListener("pointercancel", drop, { signal });
    return end;
  }, [press, layout]);
  const begin = (box: Container, event: PointerEvent) => {
    if (event.button === 0) setPress({ box, x: event.clientX, y: event.clientY });
  };
  return { begin, ghost };
}
