/** A ship for the unit tests: a lone 20 ft bay 01, 40 ft bays 04 and 08, and a step in bay 12. */

import type { Guards, Outcome } from "./edit/rearrange";
import { layoutOf } from "./ship/layout";
import { boxesById, Stowage, stowOf } from "./ship/stowage";
import type { Container, Stack, Vessel } from "./types";

export function stack(row: number, tiers: number[], more: Partial<Stack> = {}): Stack {
  return {
    row,
    tiers,
    on_deck: (tiers[0] ?? 0) >= 70,
    tcg_m: 0,
    floor_m: 0,
    max_height_m: 9,
    max_weight_20_t: 60,
    max_weight_40_t: 90,
    hatch_cover: 1,
    plugs: {},
    tiers_45: [],
    takes_20: true,
    step_tiers: 0,
    guessed_tiers: [],
    ...more,
  };
}

export function vesselOf(bays: Record<number, Stack[]>): Vessel {
  const laidOut = Object.entries(bays).map(([number, stacks]) => ({
    number: Number(number),
    lcg_m: 100 - 3.4 * Number(number),
    stacks,
  }));
  return { name: "Test", bays: laidOut } as Vessel;
}

const stacks = () => [
  stack(2, [2, 4, 6]),
  stack(1, [2, 4, 6]),
  stack(2, [70, 72], { plugs: { 70: 1 } }),
  stack(0, [70, 72]),
  stack(1, [70, 72]),
];

const stepped = stack(1, [2, 4, 6], { missing_half: "fore", step_tiers: 1 });

export const layout = layoutOf(vesselOf({ 1: stacks(), 4: stacks(), 8: stacks(), 12: [stepped] }));

/** An id that starts with t is a 20. Any other is a 40. */
export function box(id: string, more: Partial<Container> = {}): Container {
  return {
    id,
    length_ft: id.startsWith("t") ? 20 : 40,
    weight_kg: 10_000,
    discharge_port: "B",
    height_m: 2.591,
    kind: "dry",
    needs_plug: false,
    numbered: true,
    empty: false,
    forecast: false,
    dangerous_goods: [],
    requests: [],
    bundled: [],
    priority: 0,
    weight_verified: false,
    handling_codes: [],
    optional_ports: [],
    breakbulk: false,
    ...more,
  };
}

export function stowed(slots: Record<string, string>, special: Container[] = []): Stowage {
  const boxes = [...Object.keys(slots).map((id) => box(id)), ...special];
  return new Stowage(layout, boxesById(boxes), stowOf(slots));
}

export function place(slot: string) {
  const found = layout.placeOf(slot);
  if (!found) throw new Error(`The test ship has no slot ${slot}`);
  return found;
}

export const UNGUARDED: Guards = {
  arrival: new Map(),
  lockedBoxes: new Set(),
  lockedBays: new Set(),
  doneBoxes: new Set(),
  doneBays: new Set(),
  closed: [],
};

export const result = (outcome: Outcome) =>
  "refusal" in outcome ? outcome.refusal : Object.fromEntries(outcome.changes);
