import { Group, Radio, Table } from "@mantine/core";
import { useEffect, useRef } from "react";
import { useNavigate } from "react-router";
import { paths } from "@/app/paths";
import { colours } from "@/app/theme";
import classes from "./explorer.module.css";
import type { Plan, Pointing } from "./front";
import { badness, type Objective } from "./objectives";
import { PlanBadges } from "./PlanBadges";
import { PlanTableHead } from "./PlanTableHead";
import type { ExplorerView } from "./useExplorerView";

interface Props {
  plans: Plan[];
  objectives: Objective[];
  view: ExplorerView;
  pointing: Pointing;
}

/** The best figure of a column, unless all plans share it. */
function bestOf(objective: Objective, plans: Plan[]): number | undefined {
  const values = new Set(plans.map((plan) => badness(objective, plan)));
  return values.size > 1 ? Math.min(...values) : undefined;
}

export function PlanTable({ plans, objectives, view, pointing }: Props) {
  const best = objectives.map((objective) => bestOf(objective, plans));
  return (
    <Table className={classes.table} verticalSpacing={4} horizontalSpacing={8} aria-label="Plans">
      <PlanTableHead objectives={objectives} view={view} />
      <Table.Tbody onPointerLeave={() => pointing.hover()}>
        {plans.map((plan) => (
          <Row key={plan.id} {...{ plan, objectives, best, pointing }} />
        ))}
      </Table.Tbody>
    </Table>
  );
}

interface RowProps extends Pick<Props, "objectives" | "pointing"> {
  plan: Plan;
  best: (number | undefined)[];
}

function Row({ plan, objectives, best, pointing }: RowProps) {
  const navigate = useNavigate();
  const row = useRef<HTMLTableRowElement>(null);
  const selected = plan.id === pointing.selected;
  useEffect(() => {
    if (selected) row.current?.scrollIntoView({ block: "nearest" });
  }, [selected]);

  return (
    <Table.Tr
      ref={row}
      data-selected={selected || undefined}
      data-hovered={plan.id === pointing.hovered || undefined}
      onPointerMove={() => pointing.hover(plan.id)}
      onClick={() => {
        pointing.select(plan.id);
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
            onChange={() => pointing.select(plan.id)}
            onKeyDown={({ key }) => key === "Enter" && navigate(paths.plan(plan.id))}
          />
          <PlanBadges plan={plan} most={1} />
        </Group>
      </Table.Td>
      {objectives.map((objective, column) => (
        <Table.Td
          key={objective.key}
          data-best={badness(objective, plan) === best[column] || undefined}
        >
          {objective.text(plan)}
        </Table.Td>
      ))}
    </Table.Tr>
  );
}
