import { expect, test } from "vitest";
import { box } from "../testShip";
import { byPort, COLOUR_BY, type ColourBy, colouringFor, portLetters } from "./colourings";
import { filtered } from "./filter";
import { luminance } from "./palette";

const handling = {
  port: "A",
  arrival: new Map([
    ["in", ""],
    ["re", ""],
    ["st", ""],
  ]),
  restows: new Set(["re"]),
};
const manyPorts = Array.from(
  { length: 62 },
  (_, n) => `XX${"ABCDEFGH"[n % 8]}${"ABCDEFGH"[Math.floor(n / 8)]}A`,
);

test("a port's letter is its initial while that is free", () => {
  expect(portLetters(["AUSYD", "AUMEL", "SGSIN", "12", "Port 3"])).toEqual([
    "S",
    "M",
    "I",
    "12",
    "3",
  ]);
});

test("no two of 62 ports share a letter, and no two of 32 a colour and a pattern", () => {
  const { groups } = byPort(manyPorts);
  expect(new Set(groups.map(({ letter }) => letter)).size).toBe(62);
  expect(new Set(groups.slice(0, 32).map(({ fill, dotted }) => `${fill} ${dotted}`)).size).toBe(32);
});

test("ports that follow each other differ in lightness, so without colour too", () => {
  const lights = byPort(manyPorts)
    .groups.slice(1)
    .map(({ fill }) => luminance(fill));
  for (const [index, light] of lights.slice(1).entries()) {
    expect(Math.abs(light - (lights[index] ?? 0))).toBeGreaterThan(0.2);
  }
});

test.each(Object.keys(COLOUR_BY) as ColourBy[])("letters by %s have a contrast of 4.5", (by) => {
  for (const { fill, ink } of colouringFor(by, manyPorts, handling).groups) {
    const ratio = (luminance(fill) + 0.05) / (luminance(ink) + 0.05);
    expect(Math.max(ratio, 1 / ratio)).toBeGreaterThanOrEqual(4.5);
  }
});

test("a box is sorted by what happens to it here, and by its weight", () => {
  const byMove = colouringFor("move", ["A", "B"], handling);
  const cargo = [
    box("in", { discharge_port: "A" }),
    box("re"),
    box("st"),
    box("new", { discharge_port: "A" }),
  ];
  expect(cargo.map((one) => byMove.paint(one)?.key)).toEqual([
    "discharge",
    "restow",
    "stay",
    "load",
  ]);
  const byWeight = colouringFor("weight", [], handling);
  expect(
    [0, 5000, 99_000].map((weight_kg) => byWeight.paint(box("w", { weight_kg }))?.label),
  ).toEqual(["0–5 t", "5–10 t", "30 t and up"]);
});

test("a filter on a port and a mark leaves the boxes that have both", () => {
  const marked = { restows: new Set<string>(), overstows: new Set<string>() };
  const paint = filtered(byPort(["A", "B", "C"]), marked, { groups: ["B"], marks: ["plugged"] });
  const cargo = [
    box("a", { needs_plug: true }),
    box("b"),
    box("c", { needs_plug: true, discharge_port: "C" }),
  ];
  expect(cargo.filter(paint).map(({ id }) => id)).toEqual(["a"]);
});
