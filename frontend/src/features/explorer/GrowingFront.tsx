import { Badge } from "@mantine/core";
import type { ReactNode } from "react";
import type { Schemas } from "@/api/client";
import { Empty } from "@/components/Empty";
import { Panel } from "@/components/Panel";
import { count, number } from "@/text/format";
import { axisFor } from "./axis";
import classes from "./explorer.module.css";
import { FigureList } from "./FigureList";
import type { Objective } from "./objectives";
import { ParallelCoordinates } from "./ParallelCoordinates";
import { ScatterPanel } from "./ScatterPanel";
import { useExplorerView } from "./useExplorerView";

type Point = Schemas["FrontPoint"];

interface Props {
  front: readonly Point[];
  objectives: Objective[];
  shiftCost: number;
  /** The progress of the search, shown above the chart. */
  children: ReactNode;
}

function cheapest(front: readonly Point[], shiftCost: number): Point | undefined {
  const cost = ({ objectives: found }: Point) =>
    found.yard_relocations + shiftCost * (found.voluntary_shifts + found.necessary_shifts);
  return front.toSorted(
    (a, b) =>
      Number(b.seaworthy) - Number(a.seaworthy) ||
      a.left_behind - b.left_behind ||
      cost(a) - cost(b),
  )[0];
}

/** The front of a running search, in the search's own provisional figures. */
export function GrowingFront({ front, objectives: all, shiftCost, children }: Props) {
  const objectives = all.filter(({ key }) => key !== "time_in_port");
  const view = useExplorerView(objectives, false);
  const axes = objectives.map((objective) => axisFor(objective, front));
  const marks = front.map((point, id) => ({ ...point, id, label: "So far", shown: true }));
  const best = cheapest(front, shiftCost);
  const pointing = best && { selected: front.indexOf(best), select() {}, hover() {} };

  if (!best) {
    return (
      <>
        {children}
        <Empty title="No plans yet" hint="They appear here as the search finds them." />
      </>
    );
  }
  return (
    <div className={classes.explorer}>
      <div className={classes.column}>
        {children}
        <Panel
          flush
          flex={1}
          title={`${count(front.length, "plan")} so far`}
          hint="A line is a plan, and up is better. Each is checked in full when the search ends."
        >
          <ParallelCoordinates axes={axes} marks={marks} pointing={pointing} />
        </Panel>
      </div>
      <div className={classes.column}>
        <Panel
          title="Best so far"
          flex="none"
          actions={
            <>
              {!best.seaworthy && <Badge color="red">Not yet seaworthy</Badge>}
              {best.left_behind > 0 && (
                <Badge color="yellow">{number(best.left_behind)} left behind</Badge>
              )}
            </>
          }
        >
          <FigureList objectives={objectives} plan={best} />
        </Panel>
        <ScatterPanel {...{ axes, marks, view, pointing }} />
      </div>
    </div>
  );
}
