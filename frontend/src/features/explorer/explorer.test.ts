import { expect, test } from "vitest";
import type { Schemas } from "@/api/client";
import { DEFAULT_LIMITS } from "@/features/settings/defaultLimits.testing";
import { axisFor, beyondLimits } from "./axis";
import { passes, type Range, readRange, writeRange } from "./brushes";
import { geometry, nearestLine } from "./geometry";
import { gain, type Objective, type ObjectiveKey, objectivesFor } from "./objectives";

function objective(key: ObjectiveKey, limits: Partial<Schemas["Limits"]> = {}): Objective {
  const yardstick = { limits: { ...DEFAULT_LIMITS, ...limits }, requiredGmM: 0.15, estimated: [] };
  return objectivesFor(yardstick).find((each) => each.key === key) as Objective;
}

function plan(figures: Partial<Schemas["Objectives"]>) {
  const counts = { yard_relocations: 0, voluntary_shifts: 0, necessary_shifts: 0 };
  return { objectives: { gm_m: 1, heel_deg: 0, trim_m: 0, ...counts, ...figures } };
}

const texts = (axis: ReturnType<typeof axisFor>) => axis.ticks.map(({ text }) => text);

test("more GM is better, unless there is a target", () => {
  const [stiff, tender] = [plan({ gm_m: 2.5 }), plan({ gm_m: 1.1 })];
  expect(gain(objective("gm"), stiff, tender)).toBe(1.4);
  expect(gain(objective("gm", { target_gm_m: 1 }), stiff, tender)).toBe(-1.4);
});

test("heel counts alike to either side, and trim from its target", () => {
  expect(gain(objective("heel"), plan({ heel_deg: -0.3 }), plan({ heel_deg: 0.3 }))).toBe(0);
  expect(gain(objective("trim", { target_trim_m: 1 }), plan({ trim_m: 0.9 }), plan({}))).toBe(0.9);
});

test("the better end of every axis is at position 0", () => {
  const plans = [plan({ gm_m: 1 }), plan({ gm_m: 2, yard_relocations: 40 })];
  expect(axisFor(objective("gm"), plans).position(2)).toBeCloseTo(0);
  expect(axisFor(objective("yard_relocations"), plans).position(0)).toBe(0);
  expect(axisFor(objective("heel"), plans).position(null)).toBe(1);
});

test("counts get whole ticks, also when all plans are equal", () => {
  const shifts = objective("voluntary_shifts");
  expect(texts(axisFor(shifts, [plan({}), plan({})]))).toEqual(["0", "1"]);
  expect(texts(axisFor(shifts, [plan({}), plan({ voluntary_shifts: 2 })]))).toEqual([
    "0",
    "1",
    "2",
  ]);
});

test("a near limit is on the axis, and a far one does not crush it", () => {
  const plans = [plan({ heel_deg: 0 }), plan({ heel_deg: 0.4 })];
  const far = axisFor(objective("heel"), plans);
  const near = axisFor(objective("heel", { max_heel_deg: 0.45 }), plans);
  expect([far.worst, beyondLimits(far)]).toEqual([0.4, []]);
  expect(beyondLimits(near)).toEqual([{ from: expect.closeTo(0.75), to: 1 }]);
});

test("a brush keeps its ends, and leaves out an undefined heel", () => {
  const within = (heel_deg: number | null) =>
    passes(plan({ heel_deg }), [objective("heel")], { heel: [0.1, 0.3] });
  expect([0.1, -0.3, 0.31, null].map(within)).toEqual([true, true, false, false]);
});

test("a range survives the address, and nonsense is dropped", () => {
  const ranges: Range[] = [
    [-0.5, 1.25],
    [-Infinity, 40],
    [0, Infinity],
  ];
  expect(ranges.map((range) => readRange(writeRange(range)))).toEqual(ranges);
  expect(["", "3", "a..b"].map(readRange)).toEqual([undefined, undefined, undefined]);
});

test("a line is picked between two axes, but not beside one", () => {
  const plans = [plan({ gm_m: 2 }), plan({ gm_m: 1, yard_relocations: 4 })];
  const axes = [objective("gm"), objective("yard_relocations")].map((each) => axisFor(each, plans));
  const layout = geometry(axes, 600, 300);
  expect(nearestLine(plans, layout, { x: 300, y: layout.bottom - 3 })).toBe(plans[1]);
  expect(nearestLine(plans, layout, { x: 300, y: 160 })).toBeUndefined();
  expect(nearestLine(plans, layout, { x: layout.x(0) + 4, y: layout.top })).toBeUndefined();
});
