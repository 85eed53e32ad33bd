import { expect, test } from "vitest";
import { holds } from "../progress";
import type { Leg, RouteCall } from "../queries";
import { shortfalls } from "./shortfalls";
import { letterPlaces, sideView } from "./sideView";

const section = (...blocks: [string, number][]) => ({
  teu: 8,
  tiers: 2,
  loaded_teu: 0,
  restows: 0,
  blocks: blocks.map(([port, teu]) => ({ port, teu })),
});

test("blocks fill their hatch from the bottom, and like neighbours share a letter", () => {
  const hatch = (cover: number) => ({ cover, hold: section(["C", 4], ["B", 2]), deck: section() });
  const bays = [2, 6].map((number) => ({ number, hatches: [hatch(1), hatch(2)] }));
  const { sections } = sideView(bays, { width: 64, height: 87 });
  const holds = sections.filter(({ onDeck }) => !onDeck);
  expect(holds[0]?.blocks.map(({ port, y, height }) => [port, y, height])).toEqual([
    ["C", 65, 20],
    ["B", 55, 10],
  ]);
  expect(holds[0]?.x).toBeGreaterThan(holds[2]?.x ?? Infinity);
  expect(letterPlaces(sections).map(({ port, width }) => `${port}${width}`)).toEqual([
    "C20",
    "B20",
    "C20",
    "B20",
  ]);
});

test("a plan that holds says what is left, and else an outlook or the bookings do", () => {
  const capacity = { teu: 100, weight_t: 1000, plugs: 10 };
  const call = (position: number, more: object) =>
    ({ position, port: "ABCD"[position], capacity, booked: capacity, ...more }) as RouteCall;
  const outlook = { calls: [{ port: "B", unplaced_teu: 6 }] };
  const calls = [
    call(0, { plan: { outlook } }),
    call(1, {}),
    call(2, { plan: {}, stale: true, booked: { ...capacity, teu: 104, plugs: 12 } }),
    call(3, {}),
  ];
  const left = { discharge_port: "C", type: "40RH", reason: "No plug", count: 2, teu: 4 };
  const leg = { left_ashore: [left] } as Leg;
  const found = shortfalls(calls, [leg, undefined, leg, undefined]);
  expect(found.map(({ port, amount }) => `${port}: ${amount}`)).toEqual([
    "A: 2 boxes, 4 TEU",
    "B: about 6 TEU",
    "C: 4 TEU and 2 plugs",
  ]);
  expect(found[0]?.reasons).toEqual([
    { reason: "No plug", cargo: [{ port: "C", type: "40RH", count: 2 }] },
  ]);
});

test("a stale plan unsettles the legs after it, up to a real arrival", () => {
  const calls = [{ arrival: "own" }, { stale: true }, {}, { arrival: "own" }, {}].map(
    (call: object) => ({ plan: {}, connected: true, ...call }) as RouteCall,
  );
  expect(calls.map((_, at) => holds(calls, at))).toEqual([true, false, false, true, true]);
});
