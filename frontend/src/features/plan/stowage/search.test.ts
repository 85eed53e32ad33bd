import { expect, test } from "vitest";
import { box } from "../testShip";
import { matching } from "./search";

const cargo = [
  box("MSCU1204560"),
  box("4560"),
  box("MSCU4560123"),
  box("FLAT1", { bundled: ["TGHU7654321"] }),
];
const found = (text: string) => matching(cargo, text).map(({ id }) => id);

test("the whole number comes first, then those that end with the digits", () => {
  expect(found("4560")).toEqual(["4560", "MSCU1204560", "MSCU4560123"]);
});

test("a number is found as it is painted on the box, and within a bundle", () => {
  expect([found("mscu 120456-0"), found("7654321"), found(" ")]).toEqual([
    ["MSCU1204560"],
    ["FLAT1"],
    [],
  ]);
});

test("a pasted list finds each of its boxes, and words find the boxes that they all describe", () => {
  expect(found("MSCU 120456-0, mscu4560123 XXXU0000000")).toEqual(["MSCU1204560", "MSCU4560123"]);
  const mixed = [box("a", { discharge_port: "NLRTM", empty: true }), box("b", { empty: true })];
  expect(matching(mixed, "nlrtm empty 40ft")).toEqual([mixed[0]]);
});
