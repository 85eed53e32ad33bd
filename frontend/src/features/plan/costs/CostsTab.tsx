import { Table, Text } from "@mantine/core";
import { useJob } from "@/api/queries/jobs";
import { Empty } from "@/components/Empty";
import { Panel } from "@/components/Panel";
import { againstBound } from "@/features/explorer/costs";
import { number, signed } from "@/text/format";
import type { Editor } from "../edit/useEditor";
import type { OpenPlan } from "../types";
import classes from "./costs.module.css";
import { LaterCalls } from "./LaterCalls";
import { minutesOf, partsOf } from "./parts";

function Change({ by }: { by: number }) {
  return (
    <Table.Td c={by < 0 ? "green.7" : "red.7"} fw={550}>
      {Math.abs(by) >= 0.05 && signed(by, 1)}
    </Table.Td>
  );
}

export function CostsTab({ plan, editor }: { plan: OpenPlan; editor: Editor }) {
  const { outlook } = plan.view.figures;
  if (!outlook) return <Bill {...{ plan, editor }} />;
  return (
    <div className={classes.withOutlook}>
      <Bill {...{ plan, editor }} />
      <LaterCalls outlook={outlook} edited={editor.dirty} />
    </div>
  );
}

/** What the plan on screen costs, part by part, and what the unsaved edits did to each. */
function Bill({ plan, editor }: { plan: OpenPlan; editor: Editor }) {
  const settings = useJob(plan.summary.job_id, plan.summary.leg).data?.settings;
  const { figures, limits } = editor.view;
  const saved = plan.view.figures;
  if (!figures.costs) {
    return (
      <Empty
        title="This plan was stored without its costs"
        hint="An edit of it has them, and so has every plan of a new search."
      />
    );
  }
  const groups = Object.entries(partsOf(figures, figures.costs, limits, settings));
  const largest = Math.max(
    1,
    ...groups.flatMap(([, parts]) => parts.map((part) => Math.abs(minutesOf(part, figures)))),
  );
  const edited = editor.dirty && saved.costs;
  const total = figures.total_cost_min ?? 0;
  return (
    <Panel flush h="100%" title="What the stow costs" hint={againstBound(figures)}>
      <Table
        aria-label="Costs"
        aria-busy={!editor.checked}
        className={classes.bill}
        verticalSpacing={2}
      >
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Part</Table.Th>
            <Table.Th>Here</Table.Th>
            <Table.Th>Later ports</Table.Th>
            <Table.Th>Price, min</Table.Th>
            <Table.Th>Minutes</Table.Th>
            {edited && <Table.Th>Your edits</Table.Th>}
            <Table.Td w="24%" />
          </Table.Tr>
        </Table.Thead>
        {groups.map(([name, parts]) => (
          <Table.Tbody key={name}>
            <Table.Tr className={classes.group}>
              <Table.Th scope="rowgroup" colSpan={edited ? 7 : 6}>
                {name}
              </Table.Th>
            </Table.Tr>
            {parts.map((part) => {
              const minutes = minutesOf(part, figures);
              return (
                <Table.Tr key={part.label}>
                  <Table.Th scope="row">
                    {part.label} <span>{part.meaning}</span>
                  </Table.Th>
                  <Table.Td>{part.here}</Table.Td>
                  <Table.Td>{part.later}</Table.Td>
                  <Table.Td c="dimmed">
                    {part.price !== undefined &&
                      `${number(part.price, Number.isInteger(part.price) ? 0 : 2)} ${part.per}`}
                  </Table.Td>
                  <Table.Td fw={550}>{number(minutes)}</Table.Td>
                  {edited && <Change by={minutes - minutesOf(part, saved)} />}
                  <Table.Td>
                    <div
                      className={classes.bar}
                      data-credit={minutes < 0 || undefined}
                      style={{ width: `${(100 * Math.abs(minutes)) / largest}%` }}
                    />
                  </Table.Td>
                </Table.Tr>
              );
            })}
          </Table.Tbody>
        ))}
        <Table.Tfoot>
          <Table.Tr>
            <Table.Th scope="row" colSpan={4}>
              Total cost
            </Table.Th>
            <Table.Td>{number(total)}</Table.Td>
            {edited && <Change by={total - (saved.total_cost_min ?? 0)} />}
            <Table.Td />
          </Table.Tr>
        </Table.Tfoot>
      </Table>
      <Text size="xs" c="dimmed" p="sm">
        In minutes of a crane’s time, at the prices of this plan’s search. Set others under Prices,
        on the call’s page. The loads and discharges themselves are not counted.
      </Text>
    </Panel>
  );
}
