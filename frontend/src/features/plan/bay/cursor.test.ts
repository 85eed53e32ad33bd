import { expect, test } from "vitest";
import { slotOf } from "../ship/layout";
import { place } from "../testShip";
import { spotOf, step } from "./cursor";
import { governingWeight } from "./stackLoad";

function stepped(slot: string, dx: number, dy: number, split = false) {
  const { cell, half } = step(spotOf(place(slot)), dx, dy, () => split);
  return slotOf({ cell, halves: split ? [half] : [0, 1] });
}

test("the cursor crosses the hatch cover, and stops at the ship's side", () => {
  expect(stepped("0040270", 0, 1)).toBe("0040206");
  expect(stepped("0040270", 1, 0)).toBe("0040070");
  expect(stepped("0040270", -1, 0)).toBe("0040270");
});

test("it takes two steps to cross a cell of 20s", () => {
  expect(stepped("0030202", 1, 0, true)).toBe("0050202");
  expect(stepped("0050202", 1, 0, true)).toBe("0030102");
  expect(stepped("0030102", -1, 0, true)).toBe("0050202");
});

test("a stack shows whichever weight is nearer its limit", () => {
  const column = { ...place("0040202").cell.column, index: 0 };
  const weigh = (fore: number, aft: number, whole: number) =>
    governingWeight(column, {
      fore_20_t: [fore],
      aft_20_t: [aft],
      weight_40_t: [whole],
      lashing_pct: [],
      lashing_by: [],
      height_m: [],
    });
  expect(weigh(40, 40, 80)).toMatchObject({ value: 80, limit: 90 });
  expect(weigh(10, 50, 30)).toMatchObject({ value: 50, limit: 60 });
});
