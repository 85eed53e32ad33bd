import { Badge, Group, Table, UnstyledButton } from "@mantine/core";
import { EstimateMark } from "@/components/Estimated";
import { isEstimate } from "@/text/estimates";
import { NONE, number } from "@/text/format";
import type { Route, RouteCall } from "./queries";
import classes from "./route.module.css";

interface Props {
  route: Route;
  index: number;
  onOpen: (index: number) => void;
}

export function RouteTable({ route: { calls, estimated }, index, onOpen }: Props) {
  const titles = [
    ["Load", false],
    ["GM m", isEstimate("gm", estimated)],
    ["Restows", isEstimate("voluntary", estimated)],
    ["Overstows", isEstimate("necessary", estimated)],
  ] as const;
  return (
    <Table
      aria-label="Calls of the route"
      highlightOnHover
      stickyHeader
      horizontalSpacing={5}
      verticalSpacing={2}
      style={{ whiteSpace: "nowrap" }}
    >
      <Table.Thead>
        <Table.Tr>
          <Table.Th>Port</Table.Th>
          {titles.map(([title, guessed]) => (
            <Table.Th key={title} ta="right">
              {title}
              {guessed && <EstimateMark />}
            </Table.Th>
          ))}
          <Table.Th>State</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {calls.map((call, at) => {
          const found = call.plan?.objectives;
          return (
            <Table.Tr
              key={call.call_id ?? `deleted ${at}`}
              className={classes.call}
              data-open={at === index || undefined}
              onClick={() => onOpen(at)}
            >
              <Table.Td>
                <UnstyledButton className={classes.open} aria-current={at === index && "step"}>
                  {at + 1}. {call.port}
                </UnstyledButton>
              </Table.Td>
              <Table.Td ta="right">{number(call.to_load)}</Table.Td>
              <Table.Td ta="right">{found ? number(found.gm_m, 2) : NONE}</Table.Td>
              <Table.Td ta="right">{found ? number(found.voluntary_shifts) : NONE}</Table.Td>
              <Table.Td ta="right">{found ? number(found.necessary_shifts) : NONE}</Table.Td>
              <Table.Td>
                <State call={call} />
              </Table.Td>
            </Table.Tr>
          );
        })}
      </Table.Tbody>
    </Table>
  );
}

function State({ call: { plan, stale, connected, forecast_count } }: { call: RouteCall }) {
  const badges = [
    plan && !plan.seaworthy && ["Not seaworthy", "red"],
    stale && ["Stale", "yellow"],
    !stale && !connected && ["Other arrival", "yellow"],
    plan?.chosen && ["Chosen", stale ? "gray" : "green"],
    forecast_count > 0 && ["Forecast", "gray"],
  ].filter((badge) => Array.isArray(badge));
  return (
    <Group gap={2}>
      {badges.map(([label, color]) => (
        <Badge key={label} color={color}>
          {label}
        </Badge>
      ))}
    </Group>
  );
}
