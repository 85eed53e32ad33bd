import { colours } from "@/app/theme";
import { number } from "@/text/format";
import { linear, polyline, ticks } from "../charts/scale";
import { ValueAxis } from "../charts/ValueAxis";
import { inks } from "../inks";
import { twoDigits } from "../ship/slots";
import type { Size } from "../ship/tiles";
import { type Station, worstOf } from "./curves";

interface Props {
  name: string;
  unit: string;
  curve: readonly Station[];
  size: Size;
}

export const MARGIN = { left: 76, right: 18, top: 12, bottom: 24 };
const LABEL_PX = 22;

/** One force along the ship, bow to the right, inside the band that its limits allow. */
export function StrengthChart({ name, unit, curve, size }: Props) {
  const [left, right] = [MARGIN.left, size.width - MARGIN.right];
  const values = curve.flatMap(({ value, onArrival, min, max }) => [
    value,
    onArrival,
    min ?? 0,
    max ?? 0,
  ]);
  const [low, high] = [Math.min(...values) * 1.05, Math.max(...values) * 1.05];
  const x = linear([curve.at(-1)?.lcgM ?? 0, curve[0]?.lcgM ?? 1], [left + 8, right]);
  const y = linear([low, high], [size.height - MARGIN.bottom, MARGIN.top]);
  const line = (pick: (station: Station) => number | undefined) =>
    curve.flatMap((station) => {
      const value = pick(station);
      return value === undefined ? [] : [[x(station.lcgM), y(value)] as const];
    });
  const [upper, lower] = [line(({ max }) => max), line(({ min }) => min)];
  const labelEvery = Math.ceil((curve.length * LABEL_PX) / (right - left));
  const worst = worstOf(curve);
  return (
    <svg
      {...size}
      role="img"
      aria-label={`${name} along the ship, against its limits`}
      fontSize={11}
    >
      <polygon points={polyline([...upper, ...lower.toReversed()])} fill="#f0f9f4" />
      <ValueAxis ticks={ticks(low, high, size.height / 44)} {...{ y, left, right }} text={number} />
      <g fill="none" strokeLinejoin="round">
        <polyline points={polyline(upper)} stroke={colours.bad} />
        {low < 0 && <polyline points={polyline(lower)} stroke={colours.bad} />}
        <polyline
          points={polyline(line((s) => s.onArrival))}
          stroke={inks.steel}
          strokeDasharray="4 3"
        />
        <polyline points={polyline(line((s) => s.value))} stroke={colours.accent} strokeWidth={2} />
      </g>
      {curve.map((station, index) => {
        const { bay, value, share } = station;
        const over = (share ?? 0) > 1;
        const used = share === undefined ? "" : `, ${number(share * 100, 1)}% of its limit`;
        return (
          <g key={bay} transform={`translate(${x(station.lcgM)} 0)`} textAnchor="middle">
            <title>{`Bay ${twoDigits(bay)}: ${number(value)} ${unit}${used}`}</title>
            <rect x={-8} width={16} height={size.height} fill="transparent" />
            <circle
              cy={y(value)}
              r={over || station === worst ? 4.5 : 2.2}
              fill={over ? inks.alarm : colours.accent}
            />
            {index % labelEvery === 0 && (
              <text y={size.height - 7} fill={colours.muted}>
                {twoDigits(bay)}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
