import { expect, test } from "vitest";
import { layout } from "../testShip";
import type { Move } from "../types";
import { craneTotals, workOf } from "./work";

const at = (crane: number, hour: number) => ({
  crane,
  start_s: hour * 3600,
  end_s: (hour + 1) * 3600,
});
const moves: Move[] = [
  { kind: "discharge", container: "a", slot: "0010270", ...at(1, 0) },
  { kind: "unload", container: "r", slot: "0080270", ...at(2, 0) },
  { kind: "relocate", container: "x", to_row: 2 },
  { kind: "load", container: "b", slot: "0070202", ...at(2, 1) },
  { kind: "load", container: "r", slot: "0080270", ...at(2, 2) },
  { kind: "load", container: "c", slot: "0040202", ...at(1, 3) },
];

test("a crane's moves in one bay make one spell of landing and one of loading", () => {
  const work = workOf(layout, moves, new Set(["r"]));
  expect(work.spells.map((s) => [s.crane, s.bay.number, s.start, s.end, s.firstMove])).toEqual([
    [1, 1, 0, 1, 1],
    [2, 8, 0, 1, 2],
    [2, 8, 1, 3, 4],
    [1, 4, 3, 4, 6],
  ]);
  expect(work.bays[2]).toMatchObject({ discharge: 0, restow: 2, load: 1 });
  expect(craneTotals(work)).toEqual([
    { crane: 1, moves: 2, bays: 2, travels: 1, end: 4 },
    { crane: 2, moves: 3, bays: 1, travels: 0, end: 3 },
  ]);
});

test("without times, the clock counts crane moves", () => {
  const plain = moves.map(({ kind, container, slot }) => ({ kind, container, slot }));
  expect(workOf(layout, plain, new Set())).toMatchObject({
    timed: false,
    end: 5,
    ends: [1, 2, 3, 4, 5],
  });
});
