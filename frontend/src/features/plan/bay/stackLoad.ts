import { number } from "@/text/format";
import type { Column } from "../ship/layout";
import type { StackLoads } from "../types";

export interface Measure {
  name: string;
  value: number;
  limit: number;
  unit: "t" | "m";
}

const ROUNDING = 1e-6;

export const shareOf = ({ value, limit }: Measure) => (value ? value / limit : 0);
export const isOver = ({ value, limit }: Measure) => value > limit + ROUNDING;

/** The weight of a stack that is nearest its limit: the whole, or one of its 20 ft columns. */
export function governingWeight({ index, stack, bay }: Column, loads: StackLoads): Measure {
  const column: Measure = {
    name: "20 ft column",
    value: Math.max(loads.fore_20_t[index] ?? 0, loads.aft_20_t[index] ?? 0),
    limit: stack.max_weight_20_t,
    unit: "t",
  };
  const whole: Measure = {
    name: "Stack weight",
    value: loads.weight_40_t[index] ?? 0,
    limit: stack.max_weight_40_t,
    unit: "t",
  };
  const emptyTwenty = bay.halves.length === 1 && !column.value;
  return emptyTwenty || shareOf(column) > shareOf(whole) ? column : whole;
}

export function stackHeight({ index, stack }: Column, loads: StackLoads): Measure {
  const value = loads.height_m[index] ?? 0;
  return { name: "Stack height", value, limit: stack.max_height_m, unit: "m" };
}

export const againstLimit = ({ value, limit, unit }: Measure) =>
  `${number(value, 1)} of ${number(limit, 1)} ${unit}`;

/** A deck stack's share of its lashing limit. A share over the limit is never rounded down to it. */
export function lashingOf({ index }: Column, loads: StackLoads) {
  const pct = loads.lashing_pct[index];
  if (pct == null) return undefined;
  const shown = pct > 100 ? Math.max(101, Math.round(pct)) : Math.round(pct);
  return { pct, shown, text: `${shown}% of the limit for ${loads.lashing_by[index]}` };
}
