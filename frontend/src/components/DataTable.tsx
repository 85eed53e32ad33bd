import { Table, VisuallyHidden } from "@mantine/core";
import type { Key, ReactNode } from "react";

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** Figures line up on the right. */
  figure?: boolean;
  /** Holds buttons, so only screen readers need its title. */
  controls?: boolean;
  width?: number | string;
}

interface Props<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
}

export function DataTable<Row extends object & { id?: Key }>({ label, columns, rows }: Props<Row>) {
  const align = ({ figure, controls }: Column<Row>) => (figure || controls ? "right" : undefined);
  return (
    <Table aria-label={label} highlightOnHover stickyHeader>
      <Table.Thead>
        <Table.Tr>
          {columns.map((column) => (
            <Table.Th key={column.title} ta={align(column)} w={column.width}>
              {column.controls ? <VisuallyHidden>{column.title}</VisuallyHidden> : column.title}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row, index) => (
          <Table.Tr key={row.id ?? index}>
            {columns.map((column) => (
              <Table.Td key={column.title} ta={align(column)}>
                {column.cell(row)}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
