import { list } from "./format";

export const ESTIMATE_NAMES: Record<string, string> = {
  cells: "cells",
  hatch_covers: "hatch covers",
  stack_limits: "stack limits",
  plugs: "reefer plugs",
  hydrostatics: "hydrostatics",
  lightship: "lightship",
  draught: "draught",
  mtc: "moment to change trim",
};

const SOURCES = {
  gm: ["hydrostatics", "lightship"],
  heel: ["hydrostatics", "lightship"],
  trim: ["hydrostatics", "lightship", "mtc"],
  draught: ["hydrostatics", "lightship", "draught"],
  strength: ["hydrostatics", "lightship"],
  yard: [],
  voluntary: ["hatch_covers"],
  necessary: ["hatch_covers"],
  time: ["hatch_covers"],
} satisfies Record<string, string[]>;

export type Figure = keyof typeof SOURCES;

/** Whether a figure rests on one of the estimated parts of a vessel's profile. */
export function isEstimate(figure: Figure, parts: readonly string[] | undefined): boolean {
  return SOURCES[figure].some((source) => parts?.includes(source));
}

export function estimatedParts(parts: readonly string[]): string {
  return list(parts.map((part) => ESTIMATE_NAMES[part] ?? part));
}
