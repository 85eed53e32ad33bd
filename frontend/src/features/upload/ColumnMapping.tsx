import { Group, NativeSelect, NumberInput, Stack, Table, Text } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { list } from "@/text/format";
import { assign, FIELDS, type Field, fieldsByColumn } from "./columns";

type Options = Schemas["ReadOptions"];

interface Props {
  layout: Schemas["TableLayout"];
  options: Options;
  isYard: boolean;
  onChange: (options: Options) => void;
}

const FIELD_OPTIONS = [
  { value: "", label: "Not read" },
  ...Object.entries(FIELDS).map(([value, label]) => ({ value, label })),
];
const WEIGHT_UNITS = [
  { value: "", label: "As the file says" },
  { value: "kg", label: "Kilograms" },
  { value: "t", label: "Tonnes" },
  { value: "lb", label: "Pounds" },
];
const TEMPERATURE_UNITS = [
  { value: "", label: "As the file says" },
  { value: "C", label: "Celsius" },
  { value: "F", label: "Fahrenheit" },
];
const SAMPLE_ROWS = 4;

/** The first rows of a table, with what each column is read as. */
export function ColumnMapping(props: Props) {
  const { layout, options, onChange } = props;
  const fields = fieldsByColumn(layout, options.columns);
  const columns = layout.headers.map((header, index) => ({
    column: index + 1,
    name: header || `Column ${index + 1}`,
  }));
  const rows = layout.sample_rows.slice(0, SAMPLE_ROWS).map((cells, row) => ({ cells, row }));

  function readAs(column: number, field: string) {
    const columns = assign(layout, options.columns ?? {}, column, (field as Field) || undefined);
    onChange({ ...options, columns });
  }

  return (
    <Stack gap="xs">
      <TableOptions {...props} />
      {layout.missing.length > 0 && (
        <Text fw={550}>
          Pick the column for: {list(layout.missing.map((field) => FIELDS[field]))}
        </Text>
      )}
      <Table.ScrollContainer minWidth={0} type="native">
        <Table withTableBorder withColumnBorders horizontalSpacing={6} verticalSpacing={3} fz="xs">
          <Table.Thead>
            <Table.Tr>
              {columns.map(({ column, name }) => (
                <Table.Th key={column} miw={150}>
                  {name}
                  <NativeSelect
                    mt={2}
                    fw={400}
                    aria-label={`Read ${name} as`}
                    data={FIELD_OPTIONS}
                    value={fields.get(column) ?? ""}
                    variant={fields.has(column) ? "default" : "filled"}
                    onChange={(event) => readAs(column, event.currentTarget.value)}
                  />
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map(({ cells, row }) => (
              <Table.Tr key={row}>
                {columns.map(({ column }) => (
                  <Table.Td key={column} c={fields.has(column) ? undefined : "dimmed"}>
                    {cells[column - 1]}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </Stack>
  );
}

function TableOptions({ layout, options, isYard, onChange }: Props) {
  const choice = (name: "weight_unit" | "temperature_unit") => ({
    value: options[name] ?? "",
    onChange: ({ target }: { target: HTMLSelectElement }) =>
      onChange({ ...options, [name]: target.value || null }),
  });
  const whole = (name: "header_row" | "yard_rows" | "yard_tiers", least: number, most: number) => ({
    w: 130,
    allowDecimal: false,
    allowNegative: false,
    max: most,
    clampBehavior: "strict" as const,
    value: options[name] ?? "",
    onChange: (value: number | string) =>
      onChange({ ...options, [name]: value === "" || Number(value) < least ? null : value }),
  });
  return (
    <Group gap="xs" align="end">
      {layout.sheets.length > 1 && (
        <NativeSelect
          label="Sheet"
          data={layout.sheets}
          value={options.sheet ?? layout.sheet ?? ""}
          onChange={(event) => onChange({ sheet: event.currentTarget.value })}
        />
      )}
      <NumberInput
        label="Header row (0: none)"
        placeholder={String(layout.header_row)}
        {...whole("header_row", 0, 9999)}
      />
      {isYard ? (
        <>
          <NumberInput label="Rows in a bay" placeholder="As seen" {...whole("yard_rows", 1, 50)} />
          <NumberInput label="Most tiers" placeholder="As seen" {...whole("yard_tiers", 1, 20)} />
        </>
      ) : (
        <>
          <NativeSelect label="Weights in" data={WEIGHT_UNITS} {...choice("weight_unit")} />
          <NativeSelect
            label="Temperatures in"
            data={TEMPERATURE_UNITS}
            {...choice("temperature_unit")}
          />
        </>
      )}
    </Group>
  );
}
