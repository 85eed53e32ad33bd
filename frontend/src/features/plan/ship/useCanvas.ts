import { useLayoutEffect, useRef } from "react";
import type { Size } from "./tiles";

export type Draw = (context: CanvasRenderingContext2D) => void;

/** Keeps a canvas drawn at the screen's resolution. It is redrawn whenever `draw` changes. */
export function useCanvas({ width, height }: Size, draw: Draw) {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const canvas = ref.current;
    const context = canvas?.getContext("2d");
    if (!canvas || !context) return;
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    draw(context);
  }, [width, height, draw]);
  return ref;
}
