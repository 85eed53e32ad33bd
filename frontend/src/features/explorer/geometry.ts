import type { Axis } from "./axis";
import type { Measured } from "./objectives";

export const MARGIN = { l: 76, r: 70, t: 58, b: 30 };

/** Plotly keeps this many pixels free at each end of an axis. */
const AXIS_PADDING = 2;
/** Axes closer than this need smaller titles. */
const CROWDED_PX = 108;

/** Where Plotly puts the axes of its parallel coordinates, so that we can draw on top of them. */
export function geometry(axes: readonly Axis[], width: number, height: number) {
  const top = MARGIN.t + AXIS_PADDING;
  const bottom = height - MARGIN.b - AXIS_PADDING;
  const x = (index: number) =>
    MARGIN.l + (index * (width - MARGIN.l - MARGIN.r)) / (axes.length - 1);
  const y = (position: number) => top + position * (bottom - top);
  const points = (plan: Measured) =>
    axes.map((axis, index) => ({
      axis,
      x: x(index),
      y: y(axis.position(axis.objective.value(plan))),
    }));
  const titlePx = x(1) - x(0) < CROWDED_PX ? 10 : 12;
  return { top, bottom, x, y, points, titlePx };
}

export type Geometry = ReturnType<typeof geometry>;

const REACH_PX = 7;
/** Beside an axis, the pointer belongs to the brush. */
const BRUSH_PX = 14;

/** The plan whose line passes closest to the pointer. Plotly's lines cannot be clicked. */
export function nearestLine<Plan extends Measured>(
  plans: readonly Plan[],
  { points }: Geometry,
  pointer: { x: number; y: number },
): Plan | undefined {
  let nearest: Plan | undefined;
  let least = REACH_PX;
  for (const plan of plans) {
    const line = points(plan);
    const next = line.findIndex(({ x }) => x > pointer.x);
    const [from, to] = [line[next - 1], line[next]];
    if (!from || !to || Math.min(pointer.x - from.x, to.x - pointer.x) < BRUSH_PX) return undefined;
    const y = from.y + ((to.y - from.y) * (pointer.x - from.x)) / (to.x - from.x);
    const distance = Math.abs(y - pointer.y);
    if (distance < least) [nearest, least] = [plan, distance];
  }
  return nearest;
}
