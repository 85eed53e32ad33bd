import { type Axis, beyondLimits } from "./axis";
import classes from "./charts.module.css";
import type { Geometry } from "./geometry";

interface Props {
  axis: Axis;
  x: number;
  geometry: Geometry;
  /** Plotly draws the title when it can, as the handle by which an axis is dragged. */
  titled: boolean;
}

/** One parallel axis: its unit, its better end, its ticks and the planner's limits. */
export function AxisGuide({ axis, x, geometry: { top, bottom, y, titlePx }, titled }: Props) {
  const { label, unit, estimated, limit, basis } = axis.objective;
  return (
    <g transform={`translate(${x})`} textAnchor="middle">
      {titled && (
        <text y={top - 30} fontSize={titlePx} className={classes.title}>
          {label}
        </text>
      )}
      <text y={top - 16}>
        {unit}
        {estimated && <tspan className={classes.estimate}> est.</tspan>}
      </text>
      <path d={`M0 ${bottom}V${top - 6}`} className={classes.axis} />
      <path d={`M-4 ${top - 4}h8l-4 -7z`} className={classes.better} />
      {beyondLimits(axis).map(({ from, to }) => (
        <g key={from} className={classes.beyond}>
          <rect x={-7} y={y(from)} width={14} height={y(to) - y(from)} />
          {to - from < 1 && <path d={`M-9 ${y(from === 0 ? to : from)}h18`} />}
        </g>
      ))}
      {axis.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(0 ${y(axis.position(value))})`}>
          <path d="M-4 0h4" className={classes.axis} />
          <text x={-10} dy="0.35em" textAnchor="end" className={classes.tick}>
            {text}
          </text>
        </g>
      ))}
      {basis && <text y={bottom + 21}>With {basis}</text>}
      {limit && <text y={bottom + 21}>Limit {limit.text}</text>}
    </g>
  );
}
