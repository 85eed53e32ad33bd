/** What a stroke of a brush does to a list of instructions. */

import { sameHatch } from "@/features/plan/group/extents";
import type { Cell, Column, ShipLayout } from "@/features/plan/ship/layout";
import { cellsIn, repainted } from "./places";
import { type Cargo, type Item, keyOf, placesOf, type Rule, type Where } from "./types";

export interface Brush {
  cargo: Cargo;
  rule: Rule;
}

export const GRAINS = { hatch: "Hatches", stack: "Stacks" };
export type Grain = keyof typeof GRAINS;

/** The stacks that a stroke over some cells paints. */
export function stacksUnder(cells: readonly Cell[], grain: Grain): Column[] {
  const touched = [...new Set(cells.map(({ column }) => column))];
  if (grain === "stack") return touched;
  return [...new Set(touched.flatMap((one) => one.bay.columns.filter((c) => sameHatch(c, one))))];
}

export const paints = ({ cargo, rule }: Brush, { instruction, applies }: Item) =>
  applies && instruction.rule === rule && keyOf(instruction.cargo) === keyOf(cargo);

/** An instruction with no place left is gone. */
function placed(item: Item, [place, ...more_places]: Where[]): Item[] {
  return place ? [{ ...item, instruction: { ...item.instruction, place, more_places } }] : [];
}

/** Takes the stacks out of the instructions that pass a test. */
export function erased(
  layout: ShipLayout,
  items: readonly Item[],
  stacks: readonly Column[],
  test: (item: Item) => boolean = () => true,
): Item[] {
  return items.flatMap((item) => {
    const places = placesOf(item.instruction);
    const cells = item.applies && test(item) ? cellsIn(layout, places) : undefined;
    const touched = stacks.some((column) => column.cells.some((cell) => cells?.has(cell)));
    return touched ? placed(item, repainted(layout, places, { remove: stacks })) : item;
  });
}

/**
 * Every instruction must hold on its own, so all the strokes of a brush go into one. A stroke over
 * what the brush has painted already takes that off again.
 */
export function painted(
  layout: ShipLayout,
  items: readonly Item[],
  brush: Brush,
  stacks: readonly Column[],
): Item[] {
  const own = items.find((item) => paints(brush, item));
  const places = own ? placesOf(own.instruction) : [];
  const cells = cellsIn(layout, places);
  if (stacks.every((column) => column.cells.every((cell) => cells.has(cell)))) {
    return erased(layout, items, stacks, (item) => item === own);
  }
  const fresh: Item = {
    instruction: { ...brush, place: {}, more_places: [], note: "" },
    kept_for: null,
    applies: true,
  };
  const grown = placed(own ?? fresh, repainted(layout, places, { add: stacks }));
  const contradicts = ({ instruction: { cargo, rule } }: Item) =>
    keyOf(cargo) === keyOf(brush.cargo) && (rule === "never") !== (brush.rule === "never");
  const all = own ? items.flatMap((item) => (item === own ? grown : item)) : [...items, ...grown];
  return erased(layout, all, stacks, contradicts);
}
