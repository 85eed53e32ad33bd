import { Table } from "@mantine/core";
import { colours } from "@/app/theme";
import { EstimateMark } from "@/components/Estimated";
import { isEstimate } from "@/text/estimates";
import { NONE } from "@/text/format";
import type { CallView, Condition, PlanView } from "../types";
import { type Gauge, limitedGauges, PLAIN_GAUGES } from "./gauges";
import { ReadingRows } from "./ReadingRows";
import { SCALE_PX, Scale } from "./Scale";
import classes from "./stability.module.css";

export function ConditionTable({ call, view }: { call: CallView; view: PlanView }) {
  const { condition } = view.departure;
  const said = (gauge: Gauge, at: Condition) => {
    const value = gauge.value(at);
    return value === null ? NONE : gauge.text(value);
  };
  const row = (gauge: Gauge) => {
    const colour = colourOf(gauge, view);
    return (
      <Table.Tr key={gauge.label}>
        <Table.Th scope="row" fw={400}>
          {gauge.label}
          {isEstimate(gauge.figure, call.vessel.estimated) && <EstimateMark />}
        </Table.Th>
        <Table.Td c="dimmed">{said(gauge, call.arrival.condition)}</Table.Td>
        <Table.Td fw={600} c={colour}>
          {said(gauge, condition)}
        </Table.Td>
        <Table.Td w={SCALE_PX} pr={0}>
          <Scale min={gauge.min} max={gauge.max} value={gauge.value(condition)} colour={colour} />
        </Table.Td>
        <Table.Td className={classes.limit} fz="xs" c={colour ?? "dimmed"}>
          {gauge.limit}
          {gauge.prudent && <div>{gauge.prudent}</div>}
        </Table.Td>
      </Table.Tr>
    );
  };
  return (
    <Table className={classes.figures} verticalSpacing={2} horizontalSpacing={10}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>Figure</Table.Th>
          <Table.Th>Arrival</Table.Th>
          <Table.Th>Departure</Table.Th>
          <Table.Th colSpan={2} className={classes.limit}>
            Limit at departure
          </Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {limitedGauges(call.vessel, view).map(row)}
        <ReadingRows vessel={call.vessel} view={view} />
        {PLAIN_GAUGES.map(row)}
      </Table.Tbody>
    </Table>
  );
}

function colourOf(gauge: Gauge, { violations, warnings }: PlanView): string | undefined {
  if (violations.some(({ rule }) => rule === gauge.rule)) return colours.bad;
  return warnings.some(({ rule }) => gauge.cautions?.includes(rule)) ? colours.warn : undefined;
}
