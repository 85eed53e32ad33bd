import { Group, NativeSelect, NumberInput, Stack, Table, Text } from "@mantine/core";
import type { Schemas } from "@/api/client";
import { list } from "@/text/format";
import { answering, columnLetters, type ShownRow } from "./answers";
import { assign, FIELDS, type Field, fieldsByColumn } from "./columns";
import classes from "./Sheet.module.css";
import { SheetRows } from "./SheetRows";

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
const ALL_SHEETS = { value: "*", label: "All that list boxes" };
const PICK = { value: "", label: "Choose…", disabled: true };
const SAMPLE_ROWS = 4;

/** Until its columns are known a table's rows are not sorted, and the first ones stand in. */
function rowsOf({ rows, tally, sample_rows, header_row }: Props["layout"]): ShownRow[] {
  if (tally) return rows.filter((row) => row.sheet || row.number !== header_row);
  return sample_rows
    .slice(0, SAMPLE_ROWS)
    .map((cells, index) => ({ cells, number: header_row + index + 1, fate: "box", marks: [] }));
}

/** A table as it was read: what each column is, and the rows that need a look. */
export function SheetView(props: Props) {
  const { layout, options, onChange } = props;
  const fields = fieldsByColumn(layout, options.columns);
  const rows = rowsOf(layout);
  const filled = rows.map((row) => row.cells.findLastIndex(Boolean) + 1);
  const width = Math.max(layout.headers.length, ...filled);
  const columns = Array.from({ length: width }, (_, index) => ({
    column: index + 1,
    name: layout.headers[index] || `Column ${index + 1}`,
  }));
  const wanted = [...layout.missing, ...(Object.keys(layout.candidates ?? {}) as Field[])];

  function readAs(column: number, field: string) {
    const columns = assign(layout, options.columns ?? {}, column, (field as Field) || undefined);
    onChange({ ...options, columns });
  }

  return (
    <Stack gap="xs">
      <TableOptions {...props} />
      {wanted.length > 0 && (
        <Text fw={550}>Pick the column for: {list(wanted.map((field) => FIELDS[field]))}</Text>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, also from the keyboard. */}
      <section className={classes.scroller} tabIndex={0} aria-label="The sheet as it was read">
        <Table withColumnBorders horizontalSpacing={6} verticalSpacing={3} fz="xs">
          <Table.Thead className={classes.head}>
            <Table.Tr>
              <Table.Th className={classes.number}>Row</Table.Th>
              {columns.map(({ column, name }) => (
                <Table.Th key={column} miw={132}>
                  <Text span inherit c="dimmed" fw={400} mr={6}>
                    {columnLetters(column)}
                  </Text>
                  {name}
                  <NativeSelect
                    mt={2}
                    fw={400}
                    aria-label={`Read ${name} as`}
                    data={FIELD_OPTIONS}
                    value={fields.get(column) ?? ""}
                    disabled={column > layout.headers.length}
                    variant={fields.has(column) ? "default" : "filled"}
                    onChange={(event) => readAs(column, event.currentTarget.value)}
                  />
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            <SheetRows
              {...{ rows, width }}
              isRead={(column) => fields.has(column)}
              questions={layout.questions}
              said={answering(options, onChange)}
            />
          </Table.Tbody>
        </Table>
      </section>
    </Stack>
  );
}

function TableOptions({ layout, options, isYard, onChange }: Props) {
  const choice = (name: "weight_unit" | "temperature_unit") => ({
    value: options[name] ?? layout.options?.[name] ?? "",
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
          data={[...(layout.tally || options.sheet ? [] : [PICK]), ...layout.sheets, ALL_SHEETS]}
          value={options.sheet ?? (layout.tally ? (layout.sheet ?? "") : "")}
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
