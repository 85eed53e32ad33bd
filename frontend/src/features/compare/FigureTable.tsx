import { Table, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, unwrap } from "@/api/client";
import { messageOf } from "@/api/problem";
import { EstimateMark } from "@/components/Estimated";
import { costsFor, OWN_COST, TOTAL_COST } from "@/features/explorer/costs";
import type { Objective } from "@/features/explorer/objectives";
import { Gain } from "@/features/plan/Gain";
import { objectivesOf } from "@/features/plan/objectivesOf";
import type { OpenPlan } from "@/features/plan/types";
import classes from "./compare.module.css";

export function FigureTable({ a, b }: { a: OpenPlan; b: OpenPlan }) {
  const estimated = [...a.call.vessel.estimated, ...b.call.vessel.estimated];
  const vessel = { ...b.call.vessel, estimated };
  const objectives = objectivesOf({ ...b, call: { ...b.call, vessel } });
  const looksAhead = [a, b].some(({ view }) => view.figures.priced_min?.later_calls !== undefined);
  const total = looksAhead && a.summary.job_id !== b.summary.job_id ? OWN_COST : TOTAL_COST;
  const costs = [...costsFor(estimated), total];
  const path = { plan_id: b.summary.id, other_plan_id: a.summary.id };
  const tradeOff = useQuery({
    queryKey: ["plans", path.plan_id, "against", path.other_plan_id],
    queryFn: async () =>
      (
        await unwrap(
          api.GET("/api/v1/plans/{plan_id}/compare/{other_plan_id}", { params: { path } }),
        )
      ).trade_off,
    staleTime: "static",
  });
  return (
    <section aria-label="Figures" className={classes.figures}>
      <Figures label="Objectives" objectives={objectives} {...{ a, b }} />
      <Figures label="Costs" objectives={costs} {...{ a, b }} />
      <Text className={classes.tradeOff}>
        {a.summary.id === b.summary.id ? (
          "Pick another plan for either side."
        ) : (
          <>
            <b>B against A.</b>{" "}
            {tradeOff.error ? messageOf(tradeOff.error) : (tradeOff.data?.sentence ?? "…")}
          </>
        )}
      </Text>
    </section>
  );
}

interface FiguresProps {
  label: string;
  objectives: Objective[];
  a: OpenPlan;
  b: OpenPlan;
}

function Figures({ label, objectives, a, b }: FiguresProps) {
  return (
    <Table aria-label={label} verticalSpacing={1} horizontalSpacing={8} withRowBorders={false}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th w={48}>Plan</Table.Th>
          {objectives.map(({ key, label, meaning, estimated }) => (
            <Table.Th key={key} title={meaning} w={`${96 / objectives.length}%`}>
              {label}
              {estimated && <EstimateMark />}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {Object.entries({ A: a, B: b }).map(([name, { view }]) => (
          <Table.Tr key={name}>
            <Table.Th scope="row">{name}</Table.Th>
            {objectives.map((objective) => (
              <Table.Td key={objective.key} fw={550}>
                {objective.text(view.figures)}
                <Gain objective={objective} plan={view.figures} against={a.view.figures} />
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
