import { Switch } from "@mantine/core";
import { useMemo, useState } from "react";
import type { Schemas } from "@/api/client";
import { Panel } from "@/components/Panel";
import { type Plan, planTitle } from "@/text/planNames";
import { AxesMenu } from "./AxesMenu";
import { axisFor } from "./axis";
import { passes } from "./brushes";
import {
  BALLAST,
  costsFor,
  LATER_CALLS,
  LATER_NO_ROOM,
  LATER_SHIFTS,
  LEFT_BEHIND,
  TOTAL_COST,
} from "./costs";
import classes from "./explorer.module.css";
import type { Pointing } from "./front";
import { NamedPlans } from "./NamedPlans";
import type { Objective } from "./objectives";
import { ParallelCoordinates } from "./ParallelCoordinates";
import { PlansPanel } from "./PlansPanel";
import { ScatterPanel } from "./ScatterPanel";
import { SelectedPlan } from "./SelectedPlan";
import { useExplorerView } from "./useExplorerView";
import { hasWebGl } from "./webgl";

interface Props {
  job: Schemas["JobDetail"];
  plans: Plan[];
  objectives: Objective[];
}

/** A finished search: its plans in parallel coordinates, a table and a scatter, all linked. */
export function Explorer({ job, plans, objectives: own }: Props) {
  const { objectives, optional, columns } = useMemo(() => {
    const known = (all: Objective[]) =>
      all.filter(({ value }) => plans.some((plan) => value(plan) !== null));
    const [total, costs] = [known([TOTAL_COST]), known(costsFor(job.estimated))];
    const later = known([LATER_CALLS]);
    const ahead = known([LATER_SHIFTS, LATER_NO_ROOM, LATER_CALLS]);
    const optional = [...total, ...costs, LEFT_BEHIND, ...ahead];
    return {
      objectives: [...own, ...optional],
      optional,
      columns: {
        objectives: [...own, ...later, ...total],
        costs: [...costs, LEFT_BEHIND, ...later, ...total],
      },
    };
  }, [own, plans, job.estimated]);
  const view = useExplorerView(objectives, job.settings.time_in_port_objective);
  const [hovered, hover] = useState<number>();
  const selected =
    plans.find(({ id }) => id === view.planId) ?? plans.find(({ chosen }) => chosen) ?? plans[0];
  const pointing: Pointing = { selected: selected?.id, hovered, select: view.select, hover };

  const axes = objectives.map((objective) => axisFor(objective, plans));
  const withTime = view.timeAxis || "time_in_port" in view.brushes;
  const differing = [BALLAST, LEFT_BEHIND, LATER_NO_ROOM, LATER_CALLS].filter(
    ({ value }) => new Set(plans.flatMap((plan) => value(plan) ?? [])).size > 1,
  );
  const picked = view.moreAxes ?? differing.map(({ key }) => key);
  const more = optional
    .map(({ key }) => key)
    .filter((key) => picked.includes(key) || key in view.brushes);
  const isDrawn = (objective: Objective) => {
    if (objective.key === "time_in_port") return withTime;
    return own.includes(objective) || more.includes(objective.key);
  };
  const marks = plans.map((plan) => ({
    ...plan,
    label: planTitle(plan),
    shown: passes(plan, objectives, view.brushes),
  }));
  const help = hasWebGl()
    ? "Drag along an axis to filter, or click a line."
    : "Dragging needs WebGL, which this browser lacks: use Filter below.";

  return (
    <div className={classes.explorer}>
      <div className={classes.column}>
        <NamedPlans plans={plans} estimated={job.estimated} pointing={pointing} />
        <Panel
          flush
          flex="1 1 0"
          title="Trade-offs"
          hint={`A line is a plan, and up is better. ${help}`}
          actions={
            <>
              {" "}
              <Switch
                label="Time in port"
                flex="none"
                checked={withTime}
                onChange={() => view.setTimeAxis(!withTime)}
              />
              <AxesMenu
                offered={optional}
                shown={more}
                onChange={(shown) =>
                  view.setMoreAxes(
                    shown,
                    more.filter((key) => !shown.includes(key)),
                  )
                }
              />
            </>
          }
        >
          <ParallelCoordinates
            axes={axes.filter(({ objective }) => isDrawn(objective))}
            marks={marks}
            pointing={pointing}
            brushing={view}
          />
        </Panel>
        <PlansPanel
          jobId={job.id}
          columns={columns[view.figures]}
          {...{ plans, objectives, view, pointing }}
        />
      </div>
      <div className={classes.column}>
        {selected && (
          <SelectedPlan plan={selected} objectives={columns[view.figures]} {...{ job, plans }} />
        )}
        <ScatterPanel {...{ axes, marks, view, pointing }} />
      </div>
    </div>
  );
}
