import { useElementSize } from "@mantine/hooks";
import type { Axis } from "./axis";
import classes from "./charts.module.css";
import type { Mark, Pointing } from "./front";

const MARGIN = { left: 58, right: 22, top: 16, bottom: 40 };

interface Props {
  across: Axis;
  up: Axis;
  marks: Mark[];
  pointing?: Pointing;
}

function caption({ objective: { label, unit, estimated } }: Axis): string {
  return `${label} (${unit}${estimated ? ", est." : ""})`;
}

/** Two objectives against each other. Better is up and to the left. */
export function Scatter({ across, up, marks, pointing }: Props) {
  const { ref, width, height } = useElementSize<HTMLDivElement>();
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = (value: number | null) => MARGIN.left + across.position(value) * (right - MARGIN.left);
  const y = (value: number | null) => MARGIN.top + up.position(value) * (bottom - MARGIN.top);
  const stateOf = (mark: Mark) => {
    if (mark.id === pointing?.selected) return "selected";
    if (mark.id === pointing?.hovered) return "hovered";
    return mark.shown ? undefined : "filtered";
  };
  const layer = (mark: Mark) => (mark.id === pointing?.selected ? 2 : Number(mark.shown));

  return (
    <div
      ref={ref}
      role="img"
      aria-label={`${up.objective.label} against ${across.objective.label}`}
      className={classes.chart}
    >
      {width > 0 && (
        <svg width={width} height={height} aria-hidden>
          {across.ticks.map(({ value, text }) => (
            <g key={value} transform={`translate(${x(value)})`}>
              <path d={`M0 ${MARGIN.top}V${bottom}`} className={classes.grid} />
              <text y={bottom + 16} textAnchor="middle">
                {text}
              </text>
            </g>
          ))}
          {up.ticks.map(({ value, text }) => (
            <g key={value} transform={`translate(0 ${y(value)})`}>
              <path d={`M${MARGIN.left} 0H${right}`} className={classes.grid} />
              <text x={MARGIN.left - 8} dy="0.35em" textAnchor="end">
                {text}
              </text>
            </g>
          ))}
          <text x={MARGIN.left} y={height - 7}>
            <tspan className={classes.better}>← better</tspan>
            <tspan dx={10}>{caption(across)}</tspan>
          </text>
          <text transform={`translate(16 ${MARGIN.top}) rotate(-90)`} textAnchor="end">
            {caption(up)}
            <tspan dx={10} className={classes.better}>
              better →
            </tspan>
          </text>
          {marks
            .toSorted((a, b) => layer(a) - layer(b))
            .map((mark) => (
              <circle
                key={mark.id}
                cx={x(across.objective.value(mark))}
                cy={y(up.objective.value(mark))}
                r={mark.id === pointing?.selected ? 6.5 : 4}
                className={classes.dot}
                data-state={stateOf(mark)}
                data-unsafe={!mark.seaworthy || undefined}
                onPointerEnter={() => pointing?.hover(mark.id)}
                onPointerLeave={() => pointing?.hover()}
                onPointerDown={() => pointing?.select(mark.id)}
              >
                <title>{`${mark.label}: ${up.objective.text(mark)}, ${across.objective.text(mark)}`}</title>
              </circle>
            ))}
        </svg>
      )}
    </div>
  );
}
