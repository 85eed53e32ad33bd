import { colours } from "@/app/theme";
import { number, tonnes } from "@/text/format";
import { linear, ticks } from "../charts/scale";
import { ValueAxis } from "../charts/ValueAxis";
import type { BayLayout, ShipLayout } from "../ship/layout";
import { twoDigits } from "../ship/slots";
import type { Size } from "../ship/tiles";
import type { StackLoads } from "../types";
import { MARGIN } from "./StrengthChart";

interface Props {
  layout: ShipLayout;
  departure: StackLoads;
  arrival: StackLoads;
  size: Size;
}

const weightT = ({ columns }: BayLayout, { fore_20_t, aft_20_t }: StackLoads) =>
  columns.reduce((sum, { index }) => sum + (fore_20_t[index] ?? 0) + (aft_20_t[index] ?? 0), 0);

/** The cargo in each bay, bow to the right. It stands in where the forces cannot be worked out. */
export function CargoChart({ layout, departure, arrival, size }: Props) {
  const bays = layout.bays.map((bay) => ({
    name: twoDigits(bay.number),
    after: weightT(bay, departure),
    before: weightT(bay, arrival),
  }));
  const most = 1.05 * Math.max(1, ...bays.flatMap(({ after, before }) => [after, before]));
  const [left, right] = [MARGIN.left, size.width - MARGIN.right];
  const y = linear([0, most], [size.height - MARGIN.bottom, MARGIN.top]);
  const pitch = (right - left) / bays.length;
  const half = Math.min(24, pitch * 0.34);
  return (
    <svg {...size} role="img" aria-label="The cargo in each bay" fontSize={11}>
      <ValueAxis ticks={ticks(0, most, size.height / 44)} {...{ y, left, right }} text={number} />
      {bays.map(({ name, after, before }, index) => (
        <g key={name} transform={`translate(${right - (index + 0.5) * pitch} 0)`}>
          <title>{`Bay ${name}: ${tonnes(after)}, and ${tonnes(before)} on arrival`}</title>
          <rect x={-half} y={y(after)} width={2 * half} height={y(0) - y(after)} fill="#8fc0ea" />
          <line
            x1={-half}
            x2={half}
            y1={y(after)}
            y2={y(after)}
            stroke={colours.accent}
            strokeWidth={2}
          />
          <line
            x1={-half}
            x2={half}
            y1={y(before)}
            y2={y(before)}
            stroke={colours.ink}
            strokeDasharray="4 3"
          />
          <text y={size.height - 7} textAnchor="middle" fill={colours.muted}>
            {name}
          </text>
        </g>
      ))}
    </svg>
  );
}
