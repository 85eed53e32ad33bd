import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Size } from "./tiles";

/** `isBlank` is false only on a canvas that is kept, where the last drawing still stands. */
export type Draw = (context: CanvasRenderingContext2D, isBlank: boolean) => void;

/** Counts the fonts that arrive, as text that was drawn before is in another. */
function useFontLoads(): number {
  const [loads, setLoads] = useState(0);
  useEffect(() => {
    const count = () => setLoads((before) => before + 1);
    document.fonts.addEventListener("loadingdone", count);
    return () => document.fonts.removeEventListener("loadingdone", count);
  }, []);
  return loads;
}

/**
 * Keeps a canvas drawn at the screen's resolution. It is redrawn whenever `draw` changes, and
 * wiped first unless it is `kept`.
 */
export function useCanvas({ width, height }: Size, draw: Draw, kept = false) {
  const ref = useRef<HTMLCanvasElement>(null);
  const drawnAt = useRef("");
  const fontLoads = useFontLoads();
  useLayoutEffect(() => {
    const canvas = ref.current;
    const context = canvas?.getContext("2d");
    if (!canvas || !context) return;
    const at = [width, height, devicePixelRatio, fontLoads].join();
    const isBlank = !kept || at !== drawnAt.current;
    drawnAt.current = at;
    if (isBlank) {
      canvas.width = Math.round(width * devicePixelRatio);
      canvas.height = Math.round(height * devicePixelRatio);
      context.scale(devicePixelRatio, devicePixelRatio);
    }
    draw(context, isBlank);
  }, [width, height, draw, kept, fontLoads]);
  return ref;
}
