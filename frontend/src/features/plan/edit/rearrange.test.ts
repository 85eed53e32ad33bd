import { expect, test } from "vitest";
import { spotOf } from "../bay/cursor";
import { slotOf } from "../ship/layout";
import { box, place, result, stowed, UNGUARDED } from "../testShip";
import { freePlaces, type Guards, leaveBehind, moveBox } from "./rearrange";

function move(
  stow: Record<string, string>,
  id: string,
  slot: string,
  guards: Partial<Guards> = {},
) {
  return result(moveBox(stowed(stow), { ...UNGUARDED, ...guards }, box(id), spotOf(place(slot))));
}

test("a box put down in mid-air lands on the stack", () => {
  expect(move({ f: "0040202", g: "0080102" }, "f", "0080106")).toEqual({ f: "0080104" });
});

test("the boxes over a lifted one come down a tier", () => {
  const stow = { f: "0040202", g: "0040204", h: "0040206" };
  expect(move(stow, "f", "0080102")).toEqual({ f: "0080102", g: "0040202", h: "0040204" });
});

test("a box moved to the top of its own stack goes over those that came down", () => {
  expect(move({ f: "0040202", g: "0040204" }, "f", "0040206")).toEqual({
    f: "0040204",
    g: "0040202",
  });
});

test("a 40 stays up while a 20 is still under it", () => {
  const stow = { t1: "0030202", t2: "0050202", f: "0040204" };
  expect(move(stow, "t1", "0010102")).toEqual({ t1: "0010102" });
});

test("like boxes swap slots, and a 20 takes the other's half", () => {
  expect(move({ t1: "0030202", t2: "0090102" }, "t1", "0090102")).toEqual({
    t1: "0090102",
    t2: "0030202",
  });
});

test.each([
  ["f", "0070102"],
  ["t2", "0040202"],
])("a 40 swaps with both 20s of a cell when %s is dragged", (id, slot) => {
  const stow = { f: "0040202", t1: "0070102", t2: "0090102" };
  expect(move(stow, id, slot)).toEqual({ f: "0080102", t1: "0030202", t2: "0050202" });
});

test.each([
  ["f", "0010102"],
  ["t", "0040202"],
])("no 40 gets into a lone 20 ft bay when %s is dragged", (id, slot) => {
  expect(move({ f: "0040202", t: "0010102" }, id, slot)).toBe(
    "Slot 01 01 02 takes only a 20 ft box.",
  );
});

test("a box from ashore displaces a load, but never one that arrived on board", () => {
  const stow = { f: "0040202" };
  expect(move(stow, "g", "0040202")).toEqual({ f: null, g: "0040202" });
  expect(move(stow, "g", "0040202", { arrival: new Map([["f", "0040202"]]) })).toBe(
    "f arrives on board, so it cannot be left behind.",
  );
});

test.each<[Partial<Guards>, string]>([
  [{ lockedBoxes: new Set(["g"]) }, "g is locked. Unlock it first."],
  [{ lockedBays: new Set([4]) }, "Bay 04 is locked. Unlock it first."],
  [{ lockedBays: new Set([8]) }, "Bay 08 is locked. Unlock it first."],
  [{ closed: [place("0090102")] }, "Slot 08 01 02 is blocked."],
])("locks and blocks hold for every box that would move", (guards, refusal) => {
  expect(move({ f: "0040202", g: "0040204" }, "f", "0080106", guards)).toBe(refusal);
});

test("putting a box back changes nothing", () => {
  expect(move({ f: "0040202" }, "f", "0040202")).toEqual({});
  expect(move({ f: "0040202" }, "f", "0040206")).toEqual({});
});

test("leaving a box behind lets its stack settle", () => {
  const stowage = stowed({ f: "0040202", g: "0040204" });
  const lifted = { ...place("0040202"), box: box("f") };
  expect(result(leaveBehind(stowage, UNGUARDED, lifted))).toEqual({ f: null, g: "0040202" });
});

test("the free places for a live reefer have a plug, and none for a 20 is on a 40", () => {
  const stowage = stowed({ f: "0040270" });
  const free = (id: string) =>
    freePlaces(stowage, UNGUARDED, box(id, { needs_plug: true })).map(slotOf);
  expect(free("r")).toEqual(["0080270"]);
  expect(free("t")).toEqual(["0010270", "0070270", "0090270"]);
  expect(freePlaces(stowage, UNGUARDED, box("t")).map(slotOf)).not.toContain("0030272");
});

test("nothing falls into, or is put into, the half of a cell that a step takes", () => {
  expect(move({}, "t", "0110106")).toEqual({ t: "0110104" });
  expect(move({}, "t", "0130106")).toEqual({ t: "0130102" });
  expect(move({}, "f", "0130102")).toBe("Slot 13 01 02 takes only a 20 ft box.");
  expect(move({ t: "0130102", f: "0120104" }, "t", "0010102")).toEqual({ t: "0010102" });
});

test("a 40 can stand on a step once a 20 is under its other end", () => {
  const free = (stow: Record<string, string>) =>
    freePlaces(stowed(stow), UNGUARDED, box("f")).map(slotOf);
  expect(free({})).not.toContain("0120104");
  expect(free({ t: "0130102" })).toContain("0120104");
});
