import { Button, SegmentedControl, Switch } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { useRanking } from "@/api/queries/jobs";
import { Empty } from "@/components/Empty";
import { Refusal } from "@/components/Failure";
import { Panel } from "@/components/Panel";
import { count } from "@/text/format";
import type { Plan } from "@/text/planNames";
import { passes } from "./brushes";
import type { Pointing } from "./front";
import { badness, type Objective } from "./objectives";
import { PlanTable } from "./PlanTable";
import { RangeFilter } from "./RangeFilter";
import type { ExplorerView } from "./useExplorerView";

const FIRST_WEIGHTS: Partial<Schemas["Weights"]> = {
  gm: 1,
  heel: 1,
  trim: 1,
  yard_relocations: 2,
  voluntary_shifts: 3,
  necessary_shifts: 3,
};

const FIGURES = [
  { value: "objectives", label: "Objectives" },
  { value: "costs", label: "Costs" },
];

interface Props {
  jobId: number;
  plans: Plan[];
  objectives: Objective[];
  /** Those of them that the table shows. */
  columns: Objective[];
  view: ExplorerView;
  pointing: Pointing;
}

export function PlansPanel({ jobId, plans, objectives, columns, view, pointing }: Props) {
  const ranking = useRanking(jobId, view.weights);
  const sortedBy = objectives.find(({ key }) => key === view.sort?.key);
  const rank = (plan: Plan): number => {
    if (sortedBy) return badness(sortedBy, plan) * (view.sort?.worstFirst ? -1 : 1);
    if (view.weights && ranking.data) return ranking.data.indexOf(plan.id);
    return plan.number;
  };
  const shown = plans
    .filter((plan) => passes(plan, objectives, view.brushes))
    .sort((a, b) => rank(a) - rank(b));
  const filtered = Object.keys(view.brushes).length > 0;
  const cost = plans[0]?.costs ? "total cost" : "handling cost";
  const order = view.weights ? "by what matters to you" : `by ${cost}`;

  return (
    <Panel
      flush
      flex="1 1 0"
      title={`${filtered ? `${shown.length} of ` : ""}${count(plans.length, "plan")}`}
      hint={sortedBy ? `Sorted by ${sortedBy.label}` : `Ranked ${order}`}
      actions={
        <>
          <SegmentedControl
            aria-label="Figures"
            flex="none"
            data={FIGURES}
            value={view.figures}
            onChange={view.setFigures}
          />
          <Switch
            label="Rank by what matters"
            checked={!!view.weights}
            onChange={() => view.setWeights(view.weights ? undefined : FIRST_WEIGHTS)}
            mr={4}
          />
          {filtered && (
            <Button variant="subtle" onClick={() => view.setBrushes({})}>
              Clear filters
            </Button>
          )}
          <RangeFilter objectives={objectives} view={view} />
        </>
      }
    >
      <Refusal error={ranking.error} />
      <PlanTable plans={shown} all={plans} objectives={columns} {...{ view, pointing }} />
      {shown.length === 0 && (
        <Empty title="No plan passes these filters" hint="Widen a range, or clear the filters." />
      )}
    </Panel>
  );
}
