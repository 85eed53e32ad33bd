import { colours } from "@/app/theme";
import { linear, polyline, ticks } from "../charts/scale";
import { ValueAxis } from "../charts/ValueAxis";
import type { Size } from "../ship/tiles";
import { CLOCK, clockScale } from "./Timeline";
import type { Work } from "./work";

interface Props {
  work: Work;
  /** On arrival, then after each crane move. Starboard is positive. */
  heels: readonly number[];
  limit: number | null | undefined;
  size: Size;
}

const sided = (tick: number) =>
  tick ? `${Math.abs(tick)}° ${tick > 0 ? "stbd" : "port"}` : "upright";

export function HeelChart({ work, heels, limit, size }: Props) {
  const worst = heels.reduce((most, heel) => (Math.abs(heel) > Math.abs(most) ? heel : most), 0);
  const reach = 1.12 * Math.max(Math.abs(worst), limit ?? 0, 0.1);
  const x = clockScale(work, size);
  const y = linear([-reach, reach], [size.height - 6, 6]);
  const [left, right] = [CLOCK.left, size.width - CLOCK.right];
  const points = heels.map((heel, index) => [x(work.ends[index - 1] ?? 0), y(heel)] as const);
  const [worstX, worstY] = points[heels.indexOf(worst)] ?? [left, y(0)];
  return (
    <svg {...size} role="img" aria-label="Heel while the cranes work" fontSize={11}>
      <ValueAxis
        ticks={ticks(-reach, reach, size.height / 22)}
        text={sided}
        {...{ y, left, right }}
      />
      {limit &&
        [-limit, limit].map((at) => (
          <line key={at} x1={left} x2={right} y1={y(at)} y2={y(at)} stroke={colours.bad} />
        ))}
      <polyline
        points={polyline(points)}
        fill="none"
        stroke={colours.accent}
        strokeWidth={1.25}
        strokeLinejoin="round"
      />
      <circle cx={worstX} cy={worstY} r={4} fill={colours.accent} stroke="white" />
    </svg>
  );
}
