import { Table, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, unwrap } from "@/api/client";
import { messageOf } from "@/api/problem";
import { EstimateMark } from "@/components/Estimated";
import { Gain } from "@/features/plan/Gain";
import { objectivesOf } from "@/features/plan/objectivesOf";
import type { OpenPlan } from "@/features/plan/types";
import { NONE, tonnes } from "@/text/format";
import classes from "./compare.module.css";

export function FigureTable({ a, b }: { a: OpenPlan; b: OpenPlan }) {
  const objectives = objectivesOf(b);
  const estimated = objectivesOf(a).map(
    (own, index) => own.estimated || objectives[index]?.estimated,
  );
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
      <Table verticalSpacing={2} withRowBorders={false} layout="fixed">
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={48}>Plan</Table.Th>
            {objectives.map(({ key, label, meaning }, index) => (
              <Table.Th
                key={key}
                title={meaning}
                w={
                  key === "trim" || key === "time_in_port"
                    ? "14.5%"
                    : key === "heel"
                      ? "12.5%"
                      : undefined
                }
              >
                {label}
                {estimated[index] && <EstimateMark />}
              </Table.Th>
            ))}
            <Table.Th w={76}>Ballast</Table.Th>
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
              <Table.Td fw={550}>
                {view.figures.ballast_change_t ? tonnes(view.figures.ballast_change_t) : NONE}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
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
