import { Button, NumberInput, Popover, Table } from "@mantine/core";
import { ListFilter } from "lucide-react";
import type { Range } from "./brushes";
import type { Objective } from "./objectives";
import type { ExplorerView } from "./useExplorerView";

const OPEN: Range = [-Infinity, Infinity];

/** The brushes as figures, for the keyboard and for browsers without WebGL. */
export function RangeFilter({ objectives, view }: { objectives: Objective[]; view: ExplorerView }) {
  function field({ key, label }: Objective, end: 0 | 1) {
    const range = view.brushes[key] ?? OPEN;
    return (
      <NumberInput
        w={84}
        aria-label={`${label}, ${end ? "at most" : "at least"}`}
        defaultValue={Number.isFinite(range[end]) ? range[end] : ""}
        onValueChange={({ floatValue }) =>
          view.setBrushes({ ...view.brushes, [key]: range.with(end, floatValue ?? OPEN[end]) })
        }
      />
    );
  }
  return (
    <Popover position="top-end" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <Button variant="default" leftSection={<ListFilter size={14} />}>
          Filter
        </Button>
      </Popover.Target>
      <Popover.Dropdown p={6}>
        <Table withRowBorders={false} verticalSpacing={2} horizontalSpacing={6}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Objective</Table.Th>
              <Table.Th>At least</Table.Th>
              <Table.Th>At most</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {objectives.map((objective) => (
              <Table.Tr key={objective.key}>
                <Table.Td>
                  {objective.label} ({objective.unit})
                </Table.Td>
                <Table.Td>{field(objective, 0)}</Table.Td>
                <Table.Td>{field(objective, 1)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Popover.Dropdown>
    </Popover>
  );
}
