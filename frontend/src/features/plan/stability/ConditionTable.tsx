import { Table } from "@mantine/core";
import { colours } from "@/app/theme";
import { EstimateMark } from "@/components/Estimated";
import { isEstimate } from "@/text/estimates";
import { NONE } from "@/text/format";
import type { CallView, Condition, PlanView } from "../types";
import { type Gauge, limitedGauges, onScale, PLAIN_GAUGES } from "./gauges";
import classes from "./stability.module.css";

const SCALE_PX = 64;

export function ConditionTable({ call, view }: { call: CallView; view: PlanView }) {
  const { condition } = view.departure;
  const said = (gauge: Gauge, at: Condition) => {
    const value = gauge.value(at);
    return value === null ? NONE : gauge.text(value);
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
        {[...limitedGauges(call.vessel, view), ...PLAIN_GAUGES].map((gauge) => {
          const broken = view.violations.some(({ rule }) => rule === gauge.rule);
          return (
            <Table.Tr key={gauge.label}>
              <Table.Th scope="row" fw={400}>
                {gauge.label}
                {isEstimate(gauge.figure, call.vessel.estimated) && <EstimateMark />}
              </Table.Th>
              <Table.Td c="dimmed">{said(gauge, call.arrival.condition)}</Table.Td>
              <Table.Td fw={600} c={broken ? colours.bad : undefined}>
                {said(gauge, condition)}
              </Table.Td>
              <Table.Td w={SCALE_PX} pr={0}>
                <Scale gauge={gauge} value={gauge.value(condition)} broken={broken} />
              </Table.Td>
              <Table.Td className={classes.limit} fz="xs" c={broken ? colours.bad : "dimmed"}>
                {gauge.limit}
              </Table.Td>
            </Table.Tr>
          );
        })}
      </Table.Tbody>
    </Table>
  );
}

function Scale({ gauge, value, broken }: { gauge: Gauge; value: number | null; broken: boolean }) {
  if (value === null || (gauge.min == null && gauge.max == null)) return null;
  const at = onScale(gauge, value);
  return (
    <svg
      width={SCALE_PX}
      height={12}
      role="img"
      aria-label={broken ? "Past its limit" : "Within its limit"}
      display="block"
    >
      <rect y={5} width={SCALE_PX} height={2} fill={colours.line} />
      <rect
        x={at.from * SCALE_PX}
        y={3}
        width={Math.max(1, (at.to - at.from) * SCALE_PX)}
        height={6}
        rx={1}
        fill="#b9e3cb"
      />
      <rect
        x={at.value * SCALE_PX - 1.5}
        width={3}
        height={12}
        rx={1}
        fill={broken ? colours.bad : colours.ink}
      />
    </svg>
  );
}
