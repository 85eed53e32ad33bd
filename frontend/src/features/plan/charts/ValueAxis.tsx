import { colours } from "@/app/theme";
import { inks } from "../inks";
import type { Scale } from "./scale";

interface Props {
  ticks: readonly number[];
  y: Scale;
  left: number;
  right: number;
  text: (value: number) => string;
}

/** Level lines across a chart, with their values on the left. */
export function ValueAxis({ ticks, y, left, right, text }: Props) {
  return ticks.map((tick) => (
    <g key={tick} transform={`translate(0 ${Math.round(y(tick)) + 0.5})`}>
      <line x1={left} x2={right} stroke={tick ? colours.line : inks.steel} />
      <text x={left - 6} y={4} textAnchor="end" fill={colours.muted}>
        {text(tick)}
      </text>
    </g>
  ));
}
