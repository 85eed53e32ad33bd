import { expect, test } from "vitest";
import { layout, place, stack, stowed, vesselOf } from "../testShip";
import { layoutOf, slotOf } from "./layout";
import { overviewFrame } from "./overviewFrame";
import { parseSlot } from "./slots";

const x = (slot: string) => place(slot).cell.column.x;

test("seen from aft, the even rows are on the left", () => {
  expect([x("0040270"), x("0040070"), x("0040170")]).toEqual([0, 1, 2]);
});

test("a hold without a row 00 is centred under a deck that has one", () => {
  expect([x("0040202"), x("0040102")]).toEqual([0.5, 1.5]);
});

test("each deck rests on its hatch covers, whatever its first tier is", () => {
  const ship = layoutOf(
    vesselOf({ 2: [stack(1, [2, 4]), stack(1, [82])], 6: [stack(1, [70, 72])] }),
  );
  const ys = ["0060172", "0060170", "0020182", "0020104", "0020102"].map(
    (slot) => ship.placeOf(slot)?.cell.y,
  );
  expect(ys).toEqual([0, 1, 1, 2.5, 3.5]);
  expect(layout.bays[1]?.covers).toMatchObject([{ x: 0, width: 3 }]);
});

test("bays pair as the profile says, and a lone 20 ft bay has one half", () => {
  expect([1, 2, 3, 5, 6, 7].map((n) => layout.bayAt(n)?.number)).toEqual([
    1,
    undefined,
    4,
    4,
    undefined,
    8,
  ]);
  expect(["0010202", "0030202", "0040202", "0050202"].map((slot) => place(slot).halves)).toEqual([
    [0],
    [0],
    [0, 1],
    [1],
  ]);
});

test.each(["0010170", "0030202", "0040072", "0090106"])(
  "slot %s is found and named again",
  (slot) => {
    expect(slotOf(place(slot))).toBe(slot);
  },
);

test.each(["0040002", "0020202", "0110102", "0120102", "", "nonsense"])(
  "there is no slot %j",
  (slot) => {
    expect(layout.placeOf(slot)).toBeUndefined();
  },
);

test("stacks are numbered as the server numbers them, past a bay that has none", () => {
  const { bays } = layoutOf(vesselOf({ 2: [stack(1, [2])], 6: [], 10: [stack(1, [2])] }));
  expect(bays.map((bay) => [bay.number, bay.columns[0]?.index])).toEqual([
    [2, 0],
    [10, 1],
  ]);
});

test("a 40 is in its cell once, and two 20s are there forward one first", () => {
  const stowage = stowed({ f: "0040202", t2: "0050102", t1: "0030102" });
  const ids = (slot: string) => stowage.inPlace(place(slot)).map(({ box }) => box.id);
  expect([ids("0040202"), ids("0050202"), ids("0040102"), ids("0050102")]).toEqual([
    ["f"],
    ["f"],
    ["t1", "t2"],
    ["t2"],
  ]);
});

test.each([
  ["0140482", "0140482"],
  ["140482", "0140482"],
  [" 14-4-82 ", "0140482"],
  ["102 00 02", "1020002"],
  ["1404", undefined],
])("%j is read as slot %s", (text, slot) => {
  expect(parseSlot(text)).toBe(slot);
});

test.each([
  [
    "24,000 TEU",
    24,
    24,
    [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24],
    [70, 72, 74, 76, 78, 80, 82, 84, 86, 88, 90, 92],
  ],
  ["no deck", 2, 4, [2, 4], []],
])("every bay of a ship with %s fits a small overview", (_, bayCount, rows, hold, deck) => {
  const stacks = Array.from({ length: rows }, (_, row) =>
    [hold, deck].flatMap((tiers) => (tiers.length ? stack(row + 1, tiers) : [])),
  ).flat();
  const ship = layoutOf(
    vesselOf(Object.fromEntries(Array.from({ length: bayCount }, (_, n) => [4 * n + 2, stacks]))),
  );
  const frame = overviewFrame(ship, { width: 460, height: 570 }, true);
  expect(frame.smallBays).toHaveLength(bayCount);
  expect(frame.cell.height).toBeGreaterThanOrEqual(2.5);
  for (const { x, y } of frame.smallBays) {
    expect(x + ship.width * frame.cell.width).toBeLessThanOrEqual(460);
    expect(y + ship.height * frame.cell.height).toBeLessThanOrEqual(570);
  }
});
