import type { Container } from "../types";

/** How a group of boxes looks. The letter says what the colour says. */
export interface Paint {
  fill: string;
  /** Readable on the fill. */
  ink: string;
  letter: string;
  /** Its place in the legend. */
  order: number;
  /** Tells it from an earlier group of the same colour, where there is no room for a letter. */
  dotted: boolean;
}

/** Undefined for a box that is filtered out. */
export type Painter = (box: Container) => Paint | undefined;

export const NEUTRAL_FILL = "#9aa5b1";

/** Relative luminance, as WCAG 2 defines it. */
export function luminance(hex: string): number {
  const channel = (at: number) => {
    const value = Number.parseInt(hex.slice(at, at + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5);
}

export function paintOf(fill: string, letter: string, order: number, dotted = false): Paint {
  return { fill, ink: luminance(fill) > 0.183 ? "#000000" : "#ffffff", letter, order, dotted };
}
