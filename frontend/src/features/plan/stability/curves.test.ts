import { expect, test } from "vitest";
import { ticks } from "../charts/scale";
import type { Condition, StackLoads, Vessel } from "../types";
import { curveOf, lashingCurve, worstOf } from "./curves";

const limits = { min_shear_t: -50, max_shear_t: 200, max_bending_tm: 1000 };
const vessel = {
  bays: [{ number: 2, ...limits }, { number: 6, ...limits }, { number: 10 }],
} as Vessel;
const strength = [
  { shear_t: 100, bending_tm: -900 },
  { shear_t: -60, bending_tm: 100 },
  { shear_t: 999, bending_tm: 0 },
];
const condition = { strength } as Condition;

test("each force is measured against the limit on its own side", () => {
  const shear = curveOf("shear", vessel, condition, condition);
  expect(shear.map(({ share }) => share)).toEqual([0.5, 1.2, undefined]);
  expect(worstOf(shear)?.bay).toBe(6);
  expect(worstOf(curveOf("bending", vessel, condition, condition))).toMatchObject({
    bay: 2,
    share: 0.9,
  });
});

test("an axis has round ticks, also for a flat curve", () => {
  expect(ticks(-0.35, 0.35, 4)).toEqual([-0.2, 0, 0.2]);
  expect(ticks(0, 0, 4)).toEqual([0]);
});

test("each bay with a deck shows its worst stack's lashing", () => {
  const [hold, deck] = [{ on_deck: false }, { on_deck: true }];
  const bays = [[hold, deck, deck], [hold], [deck]].map((stacks, at) => ({
    number: 4 * at + 2,
    stacks,
  }));
  const loads = { lashing_pct: [null, 40, 120, null, null] } as StackLoads;
  const curve = lashingCurve({ bays } as Vessel, loads, loads);
  expect(curve.map(({ bay, share }) => [bay, share])).toEqual([
    [2, 1.2],
    [10, 0],
  ]);
});
