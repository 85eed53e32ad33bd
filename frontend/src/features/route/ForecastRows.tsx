import {
  ActionIcon,
  Button,
  FileButton,
  Group,
  NativeSelect,
  NumberInput,
  Table,
  Text,
  VisuallyHidden,
} from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { X } from "lucide-react";
import { Refusal } from "@/components/Failure";
import { boxes } from "@/text/format";
import { type ForecastLine, readForecast } from "./queries";

const TYPES: Record<ForecastLine["type"], string> = {
  "20DV": "20 ft",
  "20RF": "20 ft reefer",
  "40DV": "40 ft",
  "40HC": "40 ft high cube",
  "40RF": "40 ft reefer",
  "40RH": "40 ft high-cube reefer",
  "45HC": "45 ft",
};
const TYPE_OPTIONS = Object.entries(TYPES).map(([value, label]) => ({ value, label }));

/** A line as it is being typed. */
interface Row extends Omit<ForecastLine, "weight_t" | "count"> {
  key: number;
  weight_t: number | string;
  count: number | string;
}

let keys = 0;
export const rowsOf = (lines: ForecastLine[]): Row[] =>
  lines.map((line) => ({ ...line, key: keys++ }));

export function blankRow(discharge_port: string): Row {
  return { key: keys++, discharge_port, type: "40HC", weight_t: "", count: "" };
}

export const linesOf = (rows: Row[]): ForecastLine[] =>
  rows.map(({ key: _, weight_t, count, ...line }) => ({
    ...line,
    weight_t: Number(weight_t),
    count: Number(count),
  }));

interface Props {
  rows: Row[];
  ports: readonly string[];
  onChange: (rows: Row[]) => void;
}

export function ForecastRows({ rows, ports, onChange }: Props) {
  const reading = useMutation({
    mutationFn: readForecast,
    onSuccess: ({ lines }) => onChange(rowsOf(lines)),
  });
  const total = rows.reduce((sum, row) => sum + Number(row.count), 0);
  return (
    <>
      <Text c="dimmed">
        The search keeps space open for these. A real load list, once added, takes their place.
      </Text>
      <Table.ScrollContainer type="native" minWidth={0} maxHeight="48dvh">
        <Table aria-label="Forecast" verticalSpacing={2} horizontalSpacing={4} stickyHeader>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Discharge port</Table.Th>
              <Table.Th>Type</Table.Th>
              <Table.Th w={120}>Weight of a box, t</Table.Th>
              <Table.Th w={90}>Boxes</Table.Th>
              <Table.Th w={30}>
                <VisuallyHidden>Remove</VisuallyHidden>
              </Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map((row, at) => (
              <Line
                key={row.key}
                {...{ row, ports }}
                name={`line ${at + 1}`}
                onChange={(change) => onChange(rows.with(at, { ...row, ...change }))}
                onRemove={() => onChange(rows.toSpliced(at, 1))}
              />
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
      <Group gap="xs">
        <Button
          variant="default"
          onClick={() =>
            onChange([...rows, blankRow(rows.at(-1)?.discharge_port ?? ports[0] ?? "")])
          }
        >
          Add a line
        </Button>
        <FileButton
          inputProps={{ "aria-label": "Forecast file", value: "" }}
          onChange={(file) => file && reading.mutate(file)}
        >
          {(button) => (
            <Button variant="default" loading={reading.isPending} {...button}>
              Read a spreadsheet
            </Button>
          )}
        </FileButton>
        <Text ml="auto" fw={550}>
          {boxes(total)}
        </Text>
      </Group>
      <Refusal error={reading.error} />
    </>
  );
}

function Line(props: {
  row: Row;
  name: string;
  ports: readonly string[];
  onChange: (change: Partial<Row>) => void;
  onRemove: () => void;
}) {
  const { row, name, ports, onChange } = props;
  const figure = { required: true, hideControls: true, allowNegative: false };
  return (
    <Table.Tr>
      <Table.Td>
        <NativeSelect
          aria-label={`Discharge port of ${name}`}
          data={[...new Set([...ports, row.discharge_port])]}
          value={row.discharge_port}
          onChange={(event) => onChange({ discharge_port: event.currentTarget.value })}
        />
      </Table.Td>
      <Table.Td>
        <NativeSelect
          aria-label={`Type of ${name}`}
          data={TYPE_OPTIONS}
          value={row.type}
          onChange={(event) => onChange({ type: event.currentTarget.value as Row["type"] })}
        />
      </Table.Td>
      <Table.Td>
        <NumberInput
          {...figure}
          aria-label={`Weight of ${name}`}
          value={row.weight_t}
          onChange={(weight_t) => onChange({ weight_t })}
        />
      </Table.Td>
      <Table.Td>
        <NumberInput
          {...figure}
          aria-label={`Boxes of ${name}`}
          allowDecimal={false}
          value={row.count}
          onChange={(count) => onChange({ count })}
        />
      </Table.Td>
      <Table.Td>
        <ActionIcon
          variant="subtle"
          color="gray.7"
          aria-label={`Remove ${name}`}
          onClick={props.onRemove}
        >
          <X size={14} />
        </ActionIcon>
      </Table.Td>
    </Table.Tr>
  );
}
