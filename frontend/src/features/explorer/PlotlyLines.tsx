import type { Data, PlotlyHTMLElement } from "plotly.js";
import Plotly from "plotly.js-strict-dist-min";
import { useEffect, useEffectEvent, useRef } from "react";
import { colours, FONT } from "@/app/theme";
import type { Axis } from "./axis";
import type { Brushes, Range } from "./brushes";
import classes from "./charts.module.css";
import type { Mark } from "./front";
import { MARGIN } from "./geometry";
import type { ObjectiveKey } from "./objectives";

interface Props {
  axes: Axis[];
  marks: Mark[];
  brushes: Brushes;
  width: number;
  height: number;
  titlePx: number;
  onDrawn: () => void;
  /** After a brush or the drag of an axis. */
  onChange: (order: ObjectiveKey[], brushes: Brushes) => void;
}

interface Dimension {
  name: ObjectiveKey;
  constraintrange?: Range | Range[] | null;
}

const LINE = "#3a86c8";
const FILTERED = "#ccd4dd";
const CONFIG = { displayModeBar: false, showSendToCloud: false };

function dimension({ objective, best, worst }: Axis, marks: Mark[], brush: Range | undefined) {
  const clamp = (end: number) =>
    Math.min(Math.max(end, Math.min(best, worst)), Math.max(best, worst));
  return {
    name: objective.key,
    label: objective.label,
    range: [worst, best],
    values: marks.map((mark) => objective.value(mark) ?? worst),
    constraintrange: brush?.map(clamp),
    multiselect: false,
  };
}

function trace({ axes, marks, brushes, titlePx }: Props) {
  return {
    type: "parcoords",
    dimensions: axes.map((axis) => dimension(axis, marks, brushes[axis.objective.key])),
    line: {
      color: marks.map((mark) => Number(mark.seaworthy)),
      colorscale: [
        [0, colours.bad],
        [1, LINE],
      ],
      cmin: 0,
      cmax: 1,
    },
    unselected: { line: { color: FILTERED, opacity: 1 } },
    labelfont: { family: FONT, size: titlePx, weight: 600, color: colours.ink, shadow: "none" },
  };
}

/** An event names an axis by a place that drags make stale, so every axis is read by name. */
function readAxes(plot: PlotlyHTMLElement): [ObjectiveKey[], Brushes] {
  const { dimensions } = plot.data[0] as unknown as { dimensions: Dimension[] };
  const brushes: Brushes = {};
  for (const { name, constraintrange } of dimensions) {
    const ends = constraintrange?.flat() ?? [];
    if (ends.length) brushes[name] = [Math.min(...ends), Math.max(...ends)];
  }
  return [dimensions.map(({ name }) => name), brushes];
}

/** Plotly's part of the parallel coordinates: the lines, the brushes and dragging an axis. */
export function PlotlyLines(props: Props) {
  const root = useRef<HTMLDivElement>(null);
  const { width, height } = props;
  const drawn = useEffectEvent(props.onDrawn);
  const changed = useEffectEvent(props.onChange);
  // As text, so that only a real change redraws, and Plotly gets a copy that it may write to.
  const figure = JSON.stringify(trace(props));

  useEffect(() => {
    const layout = { width, height, margin: MARGIN, paper_bgcolor: "rgba(0,0,0,0)" };
    const element = root.current as HTMLDivElement;
    let current = true;
    Plotly.react(element, [JSON.parse(figure) as Data], layout, CONFIG).then((plot) => {
      if (!current) return;
      plot.removeAllListeners("plotly_restyle");
      plot.on("plotly_restyle", () => changed(...readAxes(plot)));
      drawn();
    });
    return () => {
      current = false;
    };
  }, [figure, width, height]);

  useEffect(() => {
    const element = root.current as HTMLDivElement;
    return () => Plotly.purge(element);
  }, []);

  return <div ref={root} className={classes.plotly} aria-hidden />;
}
