type Pair = readonly [number, number];
export type Scale = (value: number) => number;

export function linear([from, to]: Pair, [start, end]: Pair): Scale {
  return (value) => start + (to === from ? 0.5 : (value - from) / (to - from)) * (end - start);
}

/** Round values between two ends, no more than about `count` of them. */
export function ticks(low: number, high: number, count: number): number[] {
  if (!(high > low)) return [low];
  const rough = (high - low) / Math.max(2, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

export const polyline = (points: readonly Pair[]) =>
  points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
