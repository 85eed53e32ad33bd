import { Table, Text, TextInput } from "@mantine/core";
import { type ClipboardEvent, type ReactNode, useState } from "react";
import type { Schemas } from "@/api/client";
import { editVessel, type Vessel } from "@/api/queries/vessels";
import { useWrite } from "@/api/useWrite";
import { FormDialog } from "@/components/FormDialog";
import { type Cells, type GridColumn, pasted } from "./grids";

interface Props {
  title: string;
  hint: string;
  vessel: Vessel;
  rowTitle: string;
  rowNames: string[];
  columns: GridColumn[];
  initial: Cells;
  apply: (profile: Schemas["Vessel"], cells: Cells) => Schemas["Vessel"];
  onClose: () => void;
  children?: ReactNode;
}

/** A table of a profile to type or paste into. */
export function GridDialog(props: Props) {
  const { title, hint, rowTitle, rowNames, columns, apply, onClose } = props;
  const [opened] = useState(props.vessel);
  const [cells, setCells] = useState(props.initial);
  const saving = useWrite(() => editVessel(opened, apply(opened.profile, cells)), onClose);
  const keys = columns.map(({ key }) => key);
  const paste = (event: ClipboardEvent, row: number, key: string) => {
    const text = event.clipboardData.getData("text");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    setCells(pasted(cells, text, row, keys.slice(keys.indexOf(key))));
  };
  return (
    <FormDialog
      title={title}
      action="Save"
      request={saving}
      onSubmit={saving.mutate}
      onClose={onClose}
      size={980}
    >
      <Text size="xs" c="dimmed">
        {hint} A block copied from a spreadsheet can be pasted in.
      </Text>
      {props.children}
      <Table.ScrollContainer minWidth={90 * columns.length} maxHeight="52dvh" type="native">
        <Table stickyHeader verticalSpacing={2} horizontalSpacing={3}>
          <Table.Thead>
            <Table.Tr>
              {[rowTitle, ...columns.map((column) => column.title)].map((name) => (
                <Table.Th key={name}>{name}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rowNames.map((name, row) => (
              <Table.Tr key={name}>
                <Table.Th scope="row">{name}</Table.Th>
                {columns.map(({ key, title: heading, ...input }) => (
                  <Table.Td key={key}>
                    <TextInput
                      size="xs"
                      aria-label={`${heading}, ${rowTitle} ${name}`}
                      value={cells[row]?.[key] ?? ""}
                      onChange={({ currentTarget: { value } }) =>
                        setCells(cells.with(row, { ...cells[row], [key]: value }))
                      }
                      onPaste={(event) => paste(event, row, key)}
                      {...input}
                    />
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </FormDialog>
  );
}
