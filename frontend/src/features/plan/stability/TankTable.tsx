import { Table, Text } from "@mantine/core";
import { colours } from "@/app/theme";
import { NONE, number, signed } from "@/text/format";
import type { CallView, Condition } from "../types";
import classes from "./stability.module.css";

/** Those that the plan changes come first. */
export function TankTable({ call, departure }: { call: CallView; departure: Condition }) {
  const tanks = call.vessel.tanks
    .map((tank) => {
      const before = call.arrival.condition.tanks_t[tank.name] ?? 0;
      return { ...tank, before, after: departure.tanks_t[tank.name] ?? 0 };
    })
    .sort((a, b) => Number(b.after !== b.before) - Number(a.after !== a.before));
  if (!tanks.length) {
    return (
      <Text c="dimmed" p="sm">
        The vessel’s profile has no tanks.
      </Text>
    );
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: so that the keyboard can scroll it
    <section aria-label="Tank contents" className={classes.scrolls} tabIndex={0}>
      <Table className={classes.figures} verticalSpacing={2} horizontalSpacing={10} stickyHeader>
        <Table.Thead>
          <Table.Tr>
            {["Tank", "Arrival, t", "Departure, t", "Pump, t", "Full", "Capacity, t"].map(
              (heading) => (
                <Table.Th key={heading}>{heading}</Table.Th>
              ),
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {tanks.map(({ name, before, after, capacity_t, ballast }) => (
            <Table.Tr key={name} bg={after === before ? undefined : colours.tint}>
              <Table.Th scope="row" fw={400}>
                {name}
                {!ballast && <span className={classes.aside}>not ballast</span>}
              </Table.Th>
              <Table.Td c="dimmed">{number(before)}</Table.Td>
              <Table.Td>{number(after)}</Table.Td>
              <Table.Td fw={600}>{after === before ? NONE : signed(after - before)}</Table.Td>
              <Table.Td>
                <span className={classes.level}>
                  <span style={{ width: `${(100 * after) / capacity_t}%` }} />
                </span>
                <span className={classes.share}>{number((100 * after) / capacity_t)}%</span>
              </Table.Td>
              <Table.Td c="dimmed">{number(capacity_t)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </section>
  );
}
