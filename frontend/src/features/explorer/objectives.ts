import type { Schemas } from "@/api/client";
import { type Figure, isEstimate } from "@/text/estimates";
import * as format from "@/text/format";

export type ObjectiveKey = keyof Schemas["Weights"];

/** A stored plan, or a point of a front that is still growing. */
export type Measured = Pick<Schemas["Figures"], "objectives"> &
  Partial<Omit<Schemas["Figures"], "objectives">>;

export interface Objective {
  key: ObjectiveKey;
  label: string;
  /** Of `value`. */
  unit: string;
  /** What the figure assumes. */
  basis?: string;
  meaning: string;
  /** The least difference that a planner cares about. */
  resolution: number;
  higherIsBetter?: boolean;
  estimated: boolean;
  /** What is plotted and sorted. Null where it is undefined. */
  value: (plan: Measured) => number | null;
  /** The figure itself, with its side and unit. */
  text: (plan: Measured) => string;
  /** The planner's limits, in words and as bounds on `value`. */
  limit?: { text: string; min?: number; max?: number };
}

export interface Yardstick {
  limits: Schemas["Limits"];
  requiredGmM: number;
  /** The estimated parts of the vessel's profile. */
  estimated: readonly string[];
}

function gm({ limits, requiredGmM, estimated }: Yardstick): Objective {
  const { target_gm_m: target, max_gm_m: max } = limits;
  const allowed = max
    ? `${format.number(requiredGmM, 2)} to ${format.metres(max)}`
    : `≥ ${format.metres(requiredGmM)}`;
  const common = {
    key: "gm" as const,
    resolution: 0.02,
    estimated: isEstimate("gm", estimated),
    text: (plan: Measured) => format.metres(plan.objectives.gm_m),
  };
  if (target == null) {
    return {
      ...common,
      label: "GM",
      unit: "m",
      meaning: "Metacentric height at departure",
      higherIsBetter: true,
      value: (plan) => plan.objectives.gm_m,
      limit: { text: allowed, min: requiredGmM, max: max ?? undefined },
    };
  }
  return {
    ...common,
    label: "GM",
    unit: `m off ${format.number(target, 2)}`,
    meaning: "How far the metacentric height at departure is from its target",
    value: (plan) => Math.abs(plan.objectives.gm_m - target),
    limit: { text: `on GM ${allowed}` },
  };
}

function heel({ limits: { max_heel_deg: max }, estimated }: Yardstick): Objective {
  return {
    key: "heel",
    label: "Heel",
    unit: "degrees",
    meaning: "List to either side at departure",
    resolution: 0.05,
    estimated: isEstimate("heel", estimated),
    value: ({ objectives: { heel_deg } }) => (heel_deg === null ? null : Math.abs(heel_deg)),
    text: (plan) => format.heel(plan.objectives.heel_deg),
    limit: { text: `≤ ${max}°`, max },
  };
}

function trim({ limits, estimated }: Yardstick): Objective {
  const { target_trim_m: target, max_trim_m: max } = limits;
  return {
    key: "trim",
    label: "Trim",
    unit: target ? `m off ${format.number(target, 2)}` : "m",
    meaning: `How far the trim at departure is from ${target ? format.trim(target) : "even keel"}`,
    resolution: 0.02,
    estimated: isEstimate("trim", estimated),
    value: (plan) => Math.abs(plan.objectives.trim_m - target),
    text: (plan) => format.trim(plan.objectives.trim_m),
    limit: max ? { text: `≤ ${format.metres(max)}`, max } : undefined,
  };
}

const COUNTS = [
  {
    key: "yard_relocations",
    figure: "yard",
    label: "Yard relocations",
    meaning: "Boxes moved aside in the yard to reach a load",
  },
  {
    key: "voluntary_shifts",
    figure: "voluntary",
    label: "Voluntary shifts",
    meaning: "Boxes landed and loaded again at this port",
  },
  {
    key: "necessary_shifts",
    figure: "necessary",
    label: "Necessary shifts",
    meaning: "Boxes that sail over cargo for an earlier port, and must be shifted there",
  },
] as const satisfies { key: ObjectiveKey; figure: Figure; label: string; meaning: string }[];

function timeInPort({ limits: { cranes }, estimated }: Yardstick): Objective {
  return {
    key: "time_in_port",
    label: "Time in port",
    unit: "hours",
    basis: format.count(cranes?.count ?? 1, "crane"),
    meaning: cranes ? "Until the last crane ends" : "What one crane would need at default rates",
    resolution: 0.05,
    estimated: isEstimate("time", estimated),
    value: (plan) => (plan.time_in_port_s == null ? null : plan.time_in_port_s / 3600),
    text: (plan) => format.duration(plan.time_in_port_s),
  };
}

/** The six objectives and then time in port, as they read under a job's limits. */
export function objectivesFor(yardstick: Yardstick): Objective[] {
  const counts = COUNTS.map(({ figure, ...count }) => ({
    ...count,
    unit: "moves",
    resolution: 1,
    estimated: isEstimate(figure, yardstick.estimated),
    value: (plan: Measured) => plan.objectives[count.key],
    text: (plan: Measured) => format.number(plan.objectives[count.key]),
  }));
  return [gm(yardstick), heel(yardstick), trim(yardstick), ...counts, timeInPort(yardstick)];
}

export function decimalsOf(objective: Objective): number {
  return objective.resolution < 1 ? 2 : 0;
}

/** Less is better, and an undefined figure is worst. */
export function badness(objective: Objective, plan: Measured): number {
  const value = objective.value(plan);
  if (value === null) return Number.MAX_VALUE;
  return objective.higherIsBetter ? -value : value;
}

/** By how much a plan is better (positive) or worse than another, rounded as it is shown. */
export function gain(objective: Objective, plan: Measured, other: Measured): number {
  if (objective.value(plan) === null || objective.value(other) === null) return 0;
  const exact = badness(objective, other) - badness(objective, plan);
  return Number(exact.toFixed(decimalsOf(objective)));
}
