/** The ship's condition against its limits, one line a figure. */

import type { Figure } from "@/text/estimates";
import * as format from "@/text/format";
import type { Condition, PlanView, Vessel } from "../types";

export interface Band {
  min?: number | null | undefined;
  max?: number | null | undefined;
}

export interface Gauge extends Band {
  label: string;
  /** The rule that the server reports when the figure is out of bounds. */
  rule?: string;
  figure: Figure;
  value: (condition: Condition) => number | null;
  text: (value: number) => string;
  limit?: string;
  /** What a prudent plan keeps to, and the warnings of one that does not. */
  prudent?: string | false;
  cautions?: string[];
}

const around = (centre: number, reach: number | null | undefined) =>
  reach == null ? {} : { min: centre - reach, max: centre + reach };

export function range(min: number | null | undefined, max: number | null | undefined) {
  if (min == null) return max == null ? undefined : `at most ${format.metres(max)}`;
  if (max == null) return `at least ${format.metres(min)}`;
  return `${format.number(min, 2)} to ${format.metres(max)}`;
}

export function limitedGauges(vessel: Vessel, view: PlanView): Gauge[] {
  const { limits, required_gm_m, margins } = view;
  const { min_lcg_m, max_lcg_m } = view.departure.condition;
  const mostT = vessel.hydrostatics.at(-1)?.displacement_t ?? 0;
  const trimTarget = limits.target_trim_m ? format.trim(limits.target_trim_m) : "even keel";
  return [
    {
      label: "GM",
      rule: "gm",
      figure: "gm",
      value: (condition) => condition.gm_m,
      text: format.metres,
      min: required_gm_m,
      max: limits.max_gm_m,
      limit: range(required_gm_m, limits.max_gm_m),
      prudent: !limits.bare_limits && `best ${range(margins.min_gm_m, margins.comfortable_gm_m)}`,
      cautions: ["gm_margin", "stiff", "lashing_gm"],
    },
    {
      label: "Heel",
      rule: "heel",
      figure: "heel",
      value: (condition) => condition.heel_deg,
      text: format.heel,
      ...around(0, limits.max_heel_deg),
      limit: `at most ${limits.max_heel_deg}°`,
      prudent: !limits.bare_limits && `best within ${limits.prudent_heel_deg}°`,
      cautions: ["heel_margin"],
    },
    {
      label: "Trim",
      rule: "trim",
      figure: "trim",
      value: (condition) => condition.trim_m,
      text: format.trim,
      ...around(limits.target_trim_m, limits.max_trim_m),
      limit: limits.max_trim_m
        ? `${trimTarget} ± ${format.metres(limits.max_trim_m)}`
        : `aim: ${trimTarget}`,
    },
    {
      label: "LCG",
      rule: "lcg",
      figure: "gm",
      value: (condition) => condition.lcg_m,
      text: format.metres,
      min: min_lcg_m,
      max: max_lcg_m,
      limit: range(min_lcg_m, max_lcg_m),
    },
    {
      label: "TCG",
      rule: "tcg",
      figure: "gm",
      value: (condition) => condition.tcg_m,
      text: (value) => `${format.number(value, 3)} m`,
      ...around(0, vessel.max_tcg_m),
      limit: vessel.max_tcg_m ? `± ${format.metres(vessel.max_tcg_m)}` : undefined,
    },
    {
      label: "Displacement",
      rule: "displacement",
      figure: "gm",
      value: (condition) => condition.displacement_t,
      text: format.tonnes,
      max: mostT,
      limit: `at most ${format.tonnes(mostT)}`,
    },
  ];
}

const LENGTHS = [
  ["Draught forward", "draught", "draught_fore_m"],
  ["Draught mid", "draught", "draught_m"],
  ["Draught aft", "draught", "draught_aft_m"],
  ["KM", "gm", "km_m"],
  ["KG", "gm", "kg_m"],
  ["Free surface", "gm", "free_surface_m"],
] as const;

export const PLAIN_GAUGES: Gauge[] = [
  ...LENGTHS.map(([label, figure, key]) => ({
    label,
    figure,
    value: (condition: Condition) => condition[key],
    text: format.metres,
  })),
  { label: "Cargo", figure: "yard", value: (condition) => condition.cargo_t, text: format.tonnes },
];

/** Where the allowed band and the value lie on a short scale, each from 0 to 1. */
export function onScale({ min, max }: Band, value: number) {
  const ends = [min ?? 0, max ?? Math.max(value * 1.2, (min ?? 0) * 2), value];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const margin = (high - low) * 0.15 || 1;
  const at = (x: number) => (x - low + margin) / (high - low + 2 * margin);
  return { from: min == null ? 0 : at(min), to: max == null ? 1 : at(max), value: at(value) };
}
