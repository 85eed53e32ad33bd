import { expect, test } from "vitest";
import { advanced, merged, redone, startingAt, UNTOUCHED, undone } from "./draft";

test("undo and redo walk the steps, and a new step drops those undone", () => {
  const two = advanced(advanced(startingAt(UNTOUCHED), { said: "one" }), { said: "two" });
  expect(undone(two).present.said).toBe("one");
  expect(redone(undone(two))).toEqual(two);
  expect(undone(undone(undone(two))).present).toBe(UNTOUCHED);
  expect(advanced(undone(two), { said: "three" }).future).toEqual([]);
});

test("a box that is back in its saved slot, or back ashore, is not a change", () => {
  const saved = new Map([["a", "0020102"]]);
  const changes = merged(
    saved,
    [],
    [
      ["a", "0020104"],
      ["b", "0020102"],
    ],
  );
  expect(changes).toHaveLength(2);
  expect(
    merged(saved, changes, [
      ["a", "0020102"],
      ["b", null],
    ]),
  ).toEqual([]);
});
