import { useElementSize } from "@mantine/hooks";
import { lazy, type MouseEvent, Suspense, useState } from "react";
import { NONE, number } from "@/text/format";
import { AxisGuide } from "./AxisGuide";
import type { Axis } from "./axis";
import type { Brushes } from "./brushes";
import classes from "./charts.module.css";
import type { Mark, Pointing } from "./front";
import { type Geometry, geometry, nearestLine } from "./geometry";
import { decimalsOf, type ObjectiveKey } from "./objectives";
import { hasWebGl } from "./webgl";

const PlotlyLines = lazy(async () => ({ default: (await import("./PlotlyLines")).PlotlyLines }));

const DIGIT_PX = 6.5;

interface Props {
  axes: Axis[];
  marks: Mark[];
  pointing?: Pointing;
  /** Without it the chart is plain SVG, which takes no processor time from a running search. */
  brushing?: { brushes: Brushes; setBrushes: (brushes: Brushes) => void };
}

export function ParallelCoordinates({ axes: given, marks, pointing, brushing }: Props) {
  const { ref, ...size } = useElementSize<HTMLDivElement>();
  const [width, height] = [Math.floor(size.width), Math.floor(size.height)];
  const [order, setOrder] = useState<ObjectiveKey[]>([]);
  const [plotted, setPlotted] = useState(false);

  const place = ({ objective }: Axis) => [...order, objective.key].indexOf(objective.key);
  const axes = given.toSorted((a, b) => place(a) - place(b));
  const layout = geometry(axes, width, height);
  const selected = marks.find(({ id }) => id === pointing?.selected);
  const hovered = marks.find(({ id }) => id === pointing?.hovered);

  function pointedAt(event: MouseEvent<HTMLDivElement>) {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const pointer = { x: event.clientX - left, y: event.clientY - top };
    const shown = marks.filter((mark) => mark.shown);
    return nearestLine(shown, layout, pointer)?.id;
  }

  return (
    <div
      ref={ref}
      role="img"
      aria-label={`Parallel coordinates of ${marks.length} plans. The table has the same figures.`}
      className={classes.chart}
      data-pointing={hovered && true}
      data-brushable={plotted || undefined}
      onPointerMove={(event) => event.buttons || pointing?.hover(pointedAt(event))}
      onPointerLeave={() => pointing?.hover()}
      onPointerDownCapture={(event) => {
        const id = pointedAt(event);
        if (id) pointing?.select(id);
      }}
    >
      {width > 0 && brushing && hasWebGl() && (
        <Suspense>
          <PlotlyLines
            {...{ axes, marks, width, height }}
            titlePx={layout.titlePx}
            brushes={brushing.brushes}
            onDrawn={() => setPlotted(true)}
            onChange={(keys, brushes) => {
              setOrder(keys);
              brushing.setBrushes(brushes);
            }}
          />
        </Suspense>
      )}
      {width > 0 && (
        <svg className={classes.overlay} width={width} height={height} aria-hidden>
          {!plotted && marks.map((mark) => <Line key={mark.id} mark={mark} layout={layout} />)}
          {hovered && <Line mark={hovered} layout={layout} state="hovered" />}
          {selected && <Line mark={selected} layout={layout} state="selected" />}
          {axes.map((axis, index) => (
            <AxisGuide
              key={axis.objective.key}
              axis={axis}
              x={layout.x(index)}
              geometry={layout}
              titled={!plotted}
            />
          ))}
          <text
            transform={`translate(20 ${layout.top - 10}) rotate(-90)`}
            textAnchor="end"
            className={classes.better}
          >
            better →
          </text>
          {selected && <Values mark={selected} layout={layout} />}
        </svg>
      )}
    </div>
  );
}

interface LineProps {
  mark: Mark;
  layout: Geometry;
  state?: "selected" | "hovered";
}

function Line({ mark, layout, state }: LineProps) {
  const points = layout.points(mark).map(({ x, y }) => `${x},${y}`);
  return (
    <polyline
      points={points.join(" ")}
      className={classes.line}
      data-state={state ?? (mark.shown ? undefined : "filtered")}
      data-unsafe={!mark.seaworthy || undefined}
    />
  );
}

function Values({ mark, layout }: LineProps) {
  return layout.points(mark).map(({ axis: { objective }, x, y }) => {
    const value = objective.value(mark);
    const text = value === null ? NONE : number(value, decimalsOf(objective));
    return (
      <g key={objective.key} transform={`translate(${x} ${y})`} className={classes.value}>
        <circle r={4.5} />
        <rect x={9} y={-8} width={text.length * DIGIT_PX + 8} height={16} rx={4} />
        <text x={13 + (text.length * DIGIT_PX) / 2} dy="0.35em" textAnchor="middle">
          {text}
        </text>
      </g>
    );
  });
}
