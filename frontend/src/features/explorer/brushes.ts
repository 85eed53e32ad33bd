import type { Measured, Objective, ObjectiveKey } from "./objectives";

/** The least and the most value to keep. An open end is infinite. */
export type Range = [number, number];
export type Brushes = Partial<Record<ObjectiveKey, Range>>;

export function passes(plan: Measured, objectives: readonly Objective[], brushes: Brushes) {
  return objectives.every((objective) => {
    const [range, value] = [brushes[objective.key], objective.value(plan)];
    return !range || (value !== null && value >= range[0] && value <= range[1]);
  });
}

/** Such as 1.2..1.5, ..40 or 3.. */
export function writeRange(range: Range | undefined): string | null {
  if (!range?.some(Number.isFinite)) return null;
  return range.map((end) => (Number.isFinite(end) ? Number(end.toFixed(4)) : "")).join("..");
}

export function readRange(text: string | null): Range | undefined {
  const [from, to] = text?.split("..") ?? [];
  if (from === undefined || to === undefined) return undefined;
  const range: Range = [from ? Number(from) : -Infinity, to ? Number(to) : Infinity];
  return range.some(Number.isNaN) ? undefined : range;
}
