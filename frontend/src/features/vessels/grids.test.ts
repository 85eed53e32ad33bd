import { expect, test } from "vitest";
import type { Schemas } from "@/api/client";
import { bayCells, pasted, withBayCells } from "./grids";

test("no class and an unstated one stay apart, as do no bridge and an unknown one", () => {
  const bay = {
    max_torsion_tm: null,
    lashing_bridge_tiers: 0,
    hold_classes: [],
    deck_classes: null,
  };
  const other = { ...bay, lashing_bridge_tiers: null, deck_classes: ["1.4S", "3"] };
  const profile = { bays: [bay, other] } as unknown as Schemas["Vessel"];
  expect(bayCells(profile)[0]).toEqual({ torsion: "", bridge: "0", hold: "none", deck: "" });
  expect(withBayCells(profile, bayCells(profile))).toEqual(profile);
});

test("a pasted block fills the cells from where it is put", () => {
  const cells = [{ a: "1" }, { a: "2" }, { a: "3" }, { a: "4" }];
  expect(pasted(cells, "5\t6\t7\r\n8\r\n", 1, ["a", "b"])).toEqual([
    { a: "1" },
    { a: "5", b: "6" },
    { a: "8" },
    { a: "4" },
  ]);
});
