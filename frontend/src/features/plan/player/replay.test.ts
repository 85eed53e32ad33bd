import { expect, test } from "vitest";
import type { Move } from "../types";
import { stopsFor, stowAfter, yardAfter, yardBays } from "./replay";

const yard = { name: "", bays: [{ block: "A", bay: "1", max_tiers: 2, rows: [["a", "x"], []] }] };
const moves: Move[] = [
  { kind: "unload", container: "r", slot: "0040270" },
  { kind: "relocate", container: "x", to_row: 2 },
  { kind: "load", container: "a", slot: "0040202" },
  { kind: "load", container: "r", slot: "0040170" },
];

test("the ship follows the moves", () => {
  const after = (made: number) =>
    Object.fromEntries(stowAfter(new Map([["r", "0040270"]]), moves.slice(0, made)));
  expect([after(0), after(2), after(4)]).toEqual([
    { r: "0040270" },
    {},
    { a: "0040202", r: "0040170" },
  ]);
});

test("the yard follows the moves, and shows where the last box stood", () => {
  const after = (made: number) => yardAfter(yard, yardBays(yard), moves.slice(0, made));
  expect(after(2)).toEqual({ rows: [[["a"], ["x"]]], vacated: { bay: 0, row: 0, tier: 1 } });
  expect(after(4)).toEqual({ rows: [[[], ["x"]]], vacated: undefined });
  expect(yard.bays[0]?.rows).toEqual([["a", "x"], []]);
});

test("only kinds of move that the plan has are offered as stops", () => {
  expect(Object.fromEntries(stopsFor(moves, new Set(["r"])))).toEqual({
    "All moves": [1, 2, 3, 4],
    Loads: [3, 4],
    Restows: [1, 4],
    "Yard relocations": [2],
  });
});
