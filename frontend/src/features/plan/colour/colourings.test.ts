import { expect, test } from "vitest";
import { box } from "../testShip";
import { byPort, COLOUR_BY, type ColourBy, colouringFor } from "./colourings";
import { filtered } from "./filter";
import { luminance, NEUTRAL_FILL } from "./palette";

const handling = {
  port: "A",
  arrival: new Map([
    ["in", ""],
    ["re", ""],
    ["st", ""],
  ]),
  restows: new Set(["re"]),
};
const portColours = {
  A: { colour: "#2f6fb7", letter: "A", repeated: false, chosen: false },
  B: { colour: "#f2b134", letter: "B", repeated: true, chosen: false },
};
const known = { ...handling, ports: ["A", "B", "C"], portColours };

test("a port has the server's colour and letter, and is grey until it has one", () => {
  const { groups } = byPort(["B", "C", "B"], portColours);
  expect(groups.map(({ fill, letter, dotted }) => [fill, letter, dotted])).toEqual([
    ["#f2b134", "B", true],
    [NEUTRAL_FILL, "", false],
  ]);
});

test("a stack at its lashing limit is not over it, and a hold has none", () => {
  const shares: Record<string, number> = { at: 100, over: 100.1, low: 3 };
  const { paint } = colouringFor("lashing", { ...known, lashingOf: ({ id }) => shares[id] });
  expect(["at", "over", "low", "hold"].map((id) => paint(box(id))?.label)).toEqual([
    "90–100%",
    "Over 100%",
    "Up to 50%",
    "In a hold",
  ]);
});

test.each(Object.keys(COLOUR_BY) as ColourBy[])("letters by %s have a contrast of 4.5", (by) => {
  for (const { fill, ink } of colouringFor(by, known).groups) {
    const ratio = (luminance(fill) + 0.05) / (luminance(ink) + 0.05);
    expect(Math.max(ratio, 1 / ratio)).toBeGreaterThanOrEqual(4.5);
  }
});

test("a box is sorted by what happens to it here, and by its weight", () => {
  const byMove = colouringFor("move", known);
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
  const byWeight = colouringFor("weight", known);
  expect(
    [0, 5000, 99_000].map((weight_kg) => byWeight.paint(box("w", { weight_kg }))?.label),
  ).toEqual(["0–5 t", "5–10 t", "30 t and up"]);
});

test("a filter on a port and a mark leaves the boxes that have both", () => {
  const marked = { restows: new Set<string>(), overstows: new Set<string>() };
  const paint = filtered(byPort(known.ports, {}), marked, { groups: ["B"], marks: ["plugged"] });
  const cargo = [
    box("a", { needs_plug: true }),
    box("b"),
    box("c", { needs_plug: true, discharge_port: "C" }),
  ];
  expect(cargo.filter(paint).map(({ id }) => id)).toEqual(["a"]);
});
