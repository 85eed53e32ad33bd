import { number } from "@/text/format";
import type { Measured, Objective } from "./objectives";

export interface Axis {
  objective: Objective;
  best: number;
  worst: number;
  ticks: { value: number; text: string }[];
  /** From 0 at the better end to 1 at the worse. An undefined figure is at the worse end. */
  position: (value: number | null) => number;
}

const INTERVALS = 4;

function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
}

/** An axis over the plans' values. It takes in a limit that is near, but is not crushed by one. */
export function axisFor(objective: Objective, plans: readonly Measured[]): Axis {
  const values = plans.flatMap((plan) => objective.value(plan) ?? []);
  const [least, most] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 0];
  const reach = (most - least) / 2;
  const near = [objective.limit?.min, objective.limit?.max].filter(
    (limit): limit is number => limit != null && limit >= least - reach && limit <= most + reach,
  );
  const [from, to] = [Math.min(least, ...near), Math.max(most, ...near)];
  const step = roundStep(Math.max((to - from) / INTERVALS, objective.resolution));
  let [first, last] = [Math.floor(from / step), Math.ceil(to / step)];
  if (first === last) {
    if (objective.higherIsBetter) first -= 1;
    else last += 1;
  }
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => {
    const value = (first + index) * step;
    return { value, text: number(value, decimals) };
  });
  const [low, high] = [first * step, last * step];
  const [best, worst] = objective.higherIsBetter ? [high, low] : [low, high];
  const position = (value: number | null) => ((value ?? worst) - best) / (worst - best);
  return { objective, best, worst, ticks, position };
}

/** The stretches of an axis, as positions, that lie beyond the planner's limits. */
export function beyondLimits(axis: Axis): { from: number; to: number }[] {
  const [low, high] = [Math.min(axis.best, axis.worst), Math.max(axis.best, axis.worst)];
  const { min = -Infinity, max = Infinity } = axis.objective.limit ?? {};
  const stretches = [
    ...(min >= low ? [[low, Math.min(min, high)]] : []),
    ...(max <= high ? [[Math.max(max, low), high]] : []),
  ];
  return stretches.map((ends) => {
    const positions = ends.map(axis.position);
    return { from: Math.min(...positions), to: Math.max(...positions) };
  });
}
