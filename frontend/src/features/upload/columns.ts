import type { Schemas } from "@/api/client";

type Layout = Schemas["TableLayout"];
export type Field = Layout["missing"][number];
type Columns = NonNullable<Schemas["ReadOptions"]["columns"]>;

export const FIELDS: Record<Field, string> = {
  container: "Container number",
  size_type: "Size and type",
  length: "Length",
  type: "Type",
  height: "Height",
  vgm: "Verified gross mass",
  weight: "Gross weight",
  weight_unit: "Weight unit",
  tare: "Tare",
  cargo_weight: "Cargo weight",
  max_gross: "Most gross weight",
  discharge_port: "Discharge port",
  load_port: "Load port",
  full_empty: "Full or empty",
  status: "Booking status",
  operator: "Line",
  priority: "Priority",
  quantity: "Number of boxes",
  reefer: "Reefer running",
  temperature: "Temperature",
  temperature_unit: "Temperature unit",
  dangerous: "Dangerous, yes or no",
  imdg_class: "IMDG class",
  subsidiary_risk: "Subsidiary risk",
  un_number: "UN number",
  packing_group: "Packing group",
  flashpoint: "Flashpoint",
  technical_name: "Shipping name",
  ems: "EmS",
  over_height: "Over-height",
  over_left: "Overhang left",
  over_right: "Overhang right",
  over_front: "Overhang front",
  over_back: "Overhang back",
  overhang_unit: "Overhang unit",
  out_of_gauge: "Out of gauge",
  handling: "Stowage request",
  slot: "Slot on board",
  yard_position: "Yard position",
  block: "Yard block",
  bay: "Yard bay",
  row: "Yard row",
  tier: "Yard tier",
};

/** The field that each column is read as: what the planner has said, else what was recognised. */
export function fieldsByColumn(layout: Layout, said: Columns = {}): Map<number, Field> {
  const fields = new Map<number, Field>();
  const more = Object.entries(layout.more_columns ?? {}).flatMap(([field, columns]) =>
    columns.map((column) => [field, column] as const),
  );
  const found = [...Object.entries(layout.columns), ...more];
  const recognised = found.filter(([field]) => !(field in said));
  for (const [field, column] of [...recognised, ...Object.entries(said)]) {
    if (typeof column === "number") fields.set(column, field as Field);
  }
  return fields;
}

/** Reads a column as another field, or not at all. Its field keeps another column or none. */
export function assign(layout: Layout, said: Columns, column: number, field?: Field): Columns {
  const fields = fieldsByColumn(layout, said);
  const former = fields.get(column);
  const other = [...fields].find(([at, each]) => each === former && at !== column)?.[0] ?? null;
  return { ...said, ...(former && { [former]: other }), ...(field && { [field]: column }) };
}
