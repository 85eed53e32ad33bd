import { expect, test } from "vitest";
import { assign, fieldsByColumn } from "./columns";

const LAYOUT = {
  sheets: [],
  header_row: 1,
  headers: ["Box", "Tare", "Gross"],
  sample_rows: [],
  columns: { container: 1, weight: 2 },
  missing: [],
  questions: [],
  rows: [],
  remembered: false,
};

test("a field moves to the column that the planner picks", () => {
  const said = assign(LAYOUT, {}, 3, "weight");
  expect([...fieldsByColumn(LAYOUT, said)]).toEqual([
    [1, "container"],
    [3, "weight"],
  ]);
});

test("a column's former field is left unread, so that it is not recognised again", () => {
  expect(assign(LAYOUT, {}, 2, "vgm")).toEqual({ weight: null, vgm: 2 });
  expect(assign(LAYOUT, {}, 2)).toEqual({ weight: null });
});
