import { Table, Text, VisuallyHidden } from "@mantine/core";
import { EstimateMark } from "@/components/Estimated";
import { number } from "@/text/format";
import { decimalsOf, gain, type Measured, type Objective } from "./objectives";

interface Props {
  objectives: Objective[];
  plan: Measured;
  /** Each figure then says how much better or worse it is. */
  against?: Measured;
}

export function FigureList({ objectives, plan, against }: Props) {
  return (
    <Table
      style={{ whiteSpace: "nowrap" }}
      verticalSpacing={1}
      horizontalSpacing={0}
      withRowBorders={false}
    >
      <Table.Tbody>
        {objectives.map((objective) => (
          <Table.Tr key={objective.key}>
            <Table.Th scope="row" fw={400} fz="xs" c="dimmed" title={objective.meaning}>
              {objective.label}
              {objective.basis && `, ${objective.basis}`}
              {objective.estimated && <EstimateMark />}
            </Table.Th>
            <Table.Td ta="right" fw={550}>
              {objective.text(plan)}
            </Table.Td>
            {against && (
              <Table.Td ta="right" w={76} pl={6}>
                <Difference objective={objective} by={gain(objective, plan, against)} />
              </Table.Td>
            )}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

const hours = (size: number) => (size < 1 ? `${number(size * 60)} min` : `${number(size, 1)} h`);

function Difference({ objective, by }: { objective: Objective; by: number }) {
  if (by === 0) return null;
  const size = Math.abs(by);
  return (
    <Text span size="xs" c={by > 0 ? "green.7" : "red.7"} textWrap="nowrap">
      {objective.key === "time_in_port" ? hours(size) : number(size, decimalsOf(objective))}{" "}
      {by > 0 ? "better" : "worse"}
      <VisuallyHidden> than the recommended plan</VisuallyHidden>
    </Text>
  );
}
