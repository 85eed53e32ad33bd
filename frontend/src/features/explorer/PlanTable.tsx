import { Group, Radio, Table } from "@mantine/core";
import { memo, useEffect, useMemo, useRef } from "react";
import { useNavigate } from "react-router";
import { paths } from "@/app/paths";
import { colours } from "@/app/theme";
import type { Plan } from "@/text/planNames";
import classes from "./explorer.module.css";
import type { Pointing } from "./front";
import { badness, type Objective } from "./objectives";
import { PlanBadges } from "./PlanBadges";
import { PlanTableHead } from "./PlanTableHead";
import type { ExplorerView } from "./useExplorerView";

interface Props {
  /** Those that pass the filters, in order. */
  plans: Plan[];
  all: Plan[];
  objectives: Objective[];
  view: ExplorerView;
  pointing: Pointing;
}

/** Figures that read the same count as the same. */
const asShown = (objective: Objective, plan: Plan) => Number(badness(objective, plan).toFixed(2));

/** The best figure of a column, unless all plans share it. */
function bestOf(objective: Objective, plans: Plan[]): number | undefined {
  const values = new Set(plans.map((plan) => asShown(objective, plan)));
  return values.size > 1 ? Math.min(...values) : undefined;
}

export function PlanTable({ plans, all, objectives, view, pointing }: Props) {
  const best = useMemo(
    () => objectives.map((objective) => bestOf(objective, all)),
    [objectives, all],
  );

  return (
    <Table className={classes.table} verticalSpacing={4} horizontalSpacing={8} aria-label="Plans">
      <PlanTableHead objectives={objectives} view={view} />
      <Table.Tbody onPointerLeave={() => pointing.hover()}>
        {plans.map((plan) => (
          <Row
            key={plan.id}
            {...{ plan, objectives, best }}
            selected={plan.id === pointing.selected}
            hovered={plan.id === pointing.hovered}
            select={pointing.select}
            hover={pointing.hover}
          />
        ))}
      </Table.Tbody>
    </Table>
  );
}

interface RowProps extends Pick<Pointing, "select" | "hover"> {
  plan: Plan;
  objectives: Objective[];
  selected: boolean;
  hovered: boolean;
  best: (number | undefined)[];
}

// Memoised, as the pointer crosses many plans a second.
const Row = memo(function Row({
  plan,
  objectives,
  best,
  selected,
  hovered,
  select,
  hover,
}: RowProps) {
  const navigate = useNavigate();
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (selected) row.current?.scrollIntoView({ block: "nearest" });
  }, [selected]);

  return (
    <Table.Tr
      ref={row}
      data-selected={selected || undefined}
      data-hovered={hovered || undefined}
      onPointerMove={() => hover(plan.id)}
      onClick={() => {
        select(plan.id);
        row.current?.querySelector("input")?.focus();
      }}
      onDoubleClick={() => navigate(paths.plan(plan.id))}
    >
      <Table.Td>
        <Group gap={6} wrap="nowrap">
          <Radio
            name="plan"
            color={colours.selected}
            label={plan.number}
            aria-label={`Plan ${plan.number}`}
            miw={44}
            checked={selected}
            onChange={() => select(plan.id)}
            onKeyDown={({ key }) => key === "Enter" && navigate(paths.plan(plan.id))}
          />
          <Group gap={3}>
            <PlanBadges plan={plan} most={1} />
          </Group>
        </Group>
        <span className={classes.apart} title={plan.sets_apart}>
          {plan.sets_apart}
        </span>
      </Table.Td>
      {objectives.map((objective, column) => (
        <Table.Td
          key={objective.key}
          data-best={asShown(objective, plan) === best[column] || undefined}
        >
          {objective.text(plan)}
        </Table.Td>
      ))}
    </Table.Tr>
  );
});
