import { expect, test } from "vitest";
import { slotOf } from "@/features/plan/ship/layout";
import { box, stowed } from "@/features/plan/testShip";
import { differences } from "./differences";

const far = box("far", { discharge_port: "C" });
const a = stowed({ same: "0040202", f: "0040102", far: "0080202", g: "0080102" }, [far]);
const b = stowed({ same: "0040202", g: "0040102", f: "0080202", t: "0070102", far: "0040204" }, [
  far,
]);

test("every slot with another box differs, and both plans count the same", () => {
  const [inA, inB] = [differences(a, b, "box"), differences(b, a, "box")];
  expect(inA.filled.map(slotOf)).toEqual(["0040102", "0080202", "0080102"]);
  expect(inA.empty.map(slotOf)).toEqual(["0040204"]);
  expect([...inA.counts.values()]).toEqual([2, 3]);
  expect(inB.counts).toEqual(inA.counts);
});

test("like for like, a box of the same port and size is no difference", () => {
  expect([...differences(a, b, "port").boxes].map(({ id }) => id)).toEqual(["far", "g"]);
});

test("a plan does not differ from itself", () => {
  expect(differences(a, a, "box").counts.size).toBe(0);
});
