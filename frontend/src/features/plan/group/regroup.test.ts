import { expect, test } from "vitest";
import { spotOf } from "../bay/cursor";
import type { Guards } from "../edit/rearrange";
import { box, place, result, stowed, UNGUARDED } from "../testShip";
import { clearGroup, moveGroup, swapGroup } from "./regroup";

type Slots = Record<string, string>;

/** The first id is the anchor. */
function carried(ids: string) {
  const members = ids.split(" ").map((id) => box(id, { weight_kg: id === "heavy" ? 30e3 : 10e3 }));
  return { members, anchor: members[0] ?? box("") };
}

const move = (stow: Slots, ids: string, slot: string, guards: Partial<Guards> = {}) =>
  result(
    moveGroup(stowed(stow), { ...UNGUARDED, ...guards }, carried(ids), spotOf(place(slot)), [
      "A",
      "B",
    ]),
  );
const swap = (stow: Slots, ids: string, slot: string) =>
  result(swapGroup(stowed(stow), UNGUARDED, carried(ids), spotOf(place(slot))));

test("a group keeps its shape and lands on the stacks, and what stood over it comes down", () => {
  const stow = { a: "0040202", b: "0040204", c: "0040102", over: "0040104", there: "0080102" };
  expect(move(stow, "a b c", "0080206")).toEqual({
    a: "0080202",
    b: "0080204",
    c: "0080104",
    over: "0040102",
  });
});

test("what a stack cannot take goes to the lowest place beside it", () => {
  const stow = { a: "0040202", b: "0040204", c: "0040206" };
  expect(move(stow, "a b c", "0080270")).toEqual({ a: "0080270", b: "0080272", c: "0080070" });
});

test("boxes from several bays and from ashore are stowed with 20s and heavy boxes lowest", () => {
  const stow = {
    a: "0040202",
    t1: "0010202",
    full1: "0080202",
    full2: "0080204",
    full3: "0080206",
  };
  expect(move(stow, "a heavy t1 t2", "0080102")).toEqual({
    t1: "0070102",
    t2: "0090102",
    heavy: "0080104",
    a: "0080106",
  });
});

test("a group that does not fit is not moved, and the count is given", () => {
  expect(move({ a: "0040202" }, "a t1", "0010202")).toMatch("room for only 1 of these 2 boxes");
});

test("no group is moved from under a lock, into a done bay, or with a loaded box", () => {
  const stow = { a: "0040202", b: "0040102", over: "0040204" };
  const refusal = (guards: Partial<Guards>) => move(stow, "a b", "0080202", guards);
  expect(refusal({ lockedBoxes: new Set(["over"]) })).toMatch("over is locked");
  expect(refusal({ doneBays: new Set([8]) })).toMatch("Bay 08 is done");
  expect(refusal({ doneBoxes: new Set(["b"]) })).toMatch("b is loaded already");
});

test("whole stacks trade with whole stacks of another height", () => {
  const stow = { a: "0040202", b: "0040204", x: "0080102", y: "0080104", z: "0080106" };
  expect(swap(stow, "b a", "0080102")).toEqual({
    a: "0080102",
    b: "0080104",
    x: "0040202",
    y: "0040204",
    z: "0040206",
  });
});

test("a tier trades cell for cell, two 20s for a 40, and an empty cell for nothing", () => {
  const stow = { a: "0040202", b: "0040102", c: "0040104", t1: "0070202", t2: "0090202" };
  expect(swap(stow, "a b", "0080202")).toEqual({
    a: "0080202",
    t1: "0030202",
    t2: "0050202",
    b: "0080102",
    c: "0040102",
  });
});

test("a swap that leaves the bay, or meets the group itself, is refused", () => {
  const stow = { a: "0040270", b: "0040070", x: "0080170" };
  expect(swap(stow, "a b", "0080170")).toMatch("outside the bay");
  expect(swap(stow, "a b", "0040070")).toMatch("part of itself");
});

test("clearing leaves the loads ashore, and the boxes that arrived on board sail", () => {
  const stow = { old: "0040202", a: "0040204", b: "0040206" };
  const guards = { ...UNGUARDED, arrival: new Map([["old", "0040202"]]) };
  expect(result(clearGroup(stowed(stow), guards, carried("old a").members))).toEqual({
    a: null,
    b: "0040204",
  });
});

test("a group that would hang over the side is brought in", () => {
  expect(move({ a: "0040270", b: "0040070" }, "a b", "0080170")).toEqual({
    a: "0080070",
    b: "0080170",
  });
});
