import { expect, test } from "vitest";
import { isEstimate } from "./estimates";
import { duration, heel, number, signed, trim } from "./format";

test("a figure that rounds to zero has no sign and no side", () => {
  expect(number(-0.001, 2)).toBe("0.00");
  expect(signed(0.001, 2)).toBe("0.00");
  expect(heel(-0.004)).toBe("0.00°");
});

test("heel and trim name their side", () => {
  expect([heel(0.31), heel(-1.2), heel(null)]).toEqual(["0.31° stbd", "1.20° port", "–"]);
  expect([trim(0.5), trim(-0.25)]).toEqual(["0.50 m by stern", "0.25 m by head"]);
});

test("a duration carries into the next unit", () => {
  expect([60, 600, 3599, 90_300].map(duration)).toEqual([
    "60 s",
    "10 min",
    "1 h 00 min",
    "25 h 05 min",
  ]);
});

test("an estimated MTC makes trim an estimate, but not GM", () => {
  expect(isEstimate("trim", ["draught", "mtc"])).toBe(true);
  expect(isEstimate("gm", ["draught", "mtc"])).toBe(false);
});
