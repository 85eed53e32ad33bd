import type { Schemas } from "@/api/client";
import { colours } from "@/app/theme";
import { number } from "@/text/format";
import { linear, polyline, ticks } from "../charts/scale";
import { ValueAxis } from "../charts/ValueAxis";
import type { Size } from "../ship/tiles";
import { MARGIN } from "./StrengthChart";

/** The righting lever by the angle of heel. */
export function LeverChart({ curve, size }: { curve: Schemas["RightingCurve"]; size: Size }) {
  const { angles_deg: angles, levers_m: levers } = curve;
  const [left, right] = [MARGIN.left, size.width - MARGIN.right];
  const [low, high, last] = [
    Math.min(0, ...levers),
    1.1 * Math.max(0.2, ...levers),
    angles.at(-1) ?? 1,
  ];
  const x = linear([0, last], [left, right]);
  const y = linear([low, high], [size.height - MARGIN.bottom, MARGIN.top]);
  const points = angles.map((angle, at) => [x(angle), y(levers[at] ?? 0)] as const);
  return (
    <svg {...size} role="img" aria-label="The righting lever by heel" fontSize={11}>
      <ValueAxis
        ticks={ticks(low, high, size.height / 44)}
        {...{ y, left, right }}
        text={(value) => number(value, 1)}
      />
      <polyline points={polyline(points)} fill="none" stroke={colours.accent} strokeWidth={2} />
      {ticks(0, last, 9).map((angle) => (
        <text key={angle} x={x(angle)} y={size.height - 7} textAnchor="middle" fill={colours.muted}>
          {angle}°
        </text>
      ))}
    </svg>
  );
}
