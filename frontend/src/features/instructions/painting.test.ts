import { expect, test } from "vitest";
import { layoutOf } from "@/features/plan/ship/layout";
import { stack, vesselOf } from "@/features/plan/testShip";
import { type Brush, erased, painted, stacksUnder } from "./painting";
import { cellsIn, numbersIn } from "./places";
import { ANY_CARGO, type Item, placesOf, type Where } from "./types";
import { instructionText } from "./wording";

const stacks = () =>
  [4, 2, 1, 3].flatMap((row) => {
    const hatch_cover = row % 2 ? 2 : 1;
    return [stack(row, [2, 4], { hatch_cover }), stack(row, [82, 84], { hatch_cover })];
  });
const layout = layoutOf(vesselOf({ 2: stacks(), 6: stacks(), 10: stacks(), 14: stacks() }));
const ROTTERDAM: Brush = { cargo: { ...ANY_CARGO, discharge_port: ["NLRTM"] }, rule: "only" };

const under = (where: Where) => stacksUnder([...cellsIn(layout, [where])], "hatch");
const stroke = (items: Item[], where: Where, brush = ROTTERDAM) =>
  painted(layout, items, brush, under(where));
const said = (items: Item[]) => items.map(({ instruction }) => instructionText(instruction));

test("a brush's strokes make one instruction, in the fewest words", () => {
  const hatch = stroke([], { bays: "6", rows: "4", on_deck: false });
  expect(said(hatch)).toEqual(["NLRTM boxes only in the hold of bay 6 (cover 1)"]);
  expect(said(stroke(hatch, { bays: "2-10" }))).toEqual(["NLRTM boxes only in bays 2-10"]);
});

test("a second stroke takes the paint off, and the last one the instruction", () => {
  const items = stroke(stroke([], { bays: "2-14" }), { bays: "6", on_deck: true });
  expect(said(items)).toEqual(["NLRTM boxes only in bays 2, 10, 14; the hold of bay 6"]);
  expect(stroke(stroke([], { bays: "2" }), { bays: "2" })).toEqual([]);
});

test("never takes a place from the same cargo's only, and from no other", () => {
  const empties: Brush = { cargo: { ...ANY_CARGO, empty: true }, rule: "prefer" };
  const both = stroke(stroke([], { bays: "2, 6" }), { bays: "6" }, empties);
  expect(said(stroke(both, { bays: "6" }, { ...ROTTERDAM, rule: "never" }))).toEqual([
    "NLRTM boxes only in bay 2",
    "Prefer empty boxes in bay 6",
    "NLRTM boxes never in bay 6",
  ]);
});

test("the eraser keeps the rows and tiers that were typed", () => {
  const place = { rows: "1", tiers: "82" };
  const typed: Item = {
    instruction: { ...ROTTERDAM, place, more_places: [], note: "" },
    applies: true,
  };
  const [left] = erased(layout, [typed], under({ bays: "14" }));
  const cells = cellsIn(layout, left ? placesOf(left.instruction) : []);
  expect(cells).toEqual(cellsIn(layout, [{ ...place, bays: "2-10" }]));
});

test("numbers are read as planners type them", () => {
  expect([...(numbersIn("6 to 4; 09") ?? [])]).toEqual([4, 5, 6, 9]);
  expect([numbersIn("aft"), numbersIn("4-")]).toEqual([undefined, undefined]);
});
