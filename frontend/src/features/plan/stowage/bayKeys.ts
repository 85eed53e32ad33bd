import { nextBay } from "../bay/BayHeading";
import { nearestCell, step } from "../bay/cursor";
import { EXTENTS, type Extent } from "../group/extents";
import type { Group } from "../group/useGroup";
import { type BayLayout, type Cell, halvesOf } from "../ship/layout";
import type { Stowage } from "../ship/stowage";
import type { Hand } from "./useHand";
import type { Selection } from "./useSelection";

export const CURSOR_HELP = [
  ["Arrows", "Move the cursor"],
  ["Page Up, Page Down", "Next bay forward or aft"],
  ["/", "Find a box"],
] as const;

export const KEY_HELP = [
  ...CURSOR_HELP,
  ["Shift+arrows", "Select as the cursor goes"],
  ["S, T, H, Ctrl+A", "Select the stack, tier, hatch or bay. With Shift, add it"],
  ["Enter or Space", "Pick the selection up, put it down or swap it"],
  ["Esc", "Put it back, or select none"],
  ["Delete", "Leave the selection behind"],
  ["L, Shift+L", "Lock the selection, or the bay"],
  ["B", "Block an empty slot"],
  ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
  ["Ctrl+S", "Save as a new plan"],
] as const;

/** What each key does in the large bay, by its name in lower case. */
export type Keys = ReadonlyMap<string, (shift: boolean) => unknown>;

interface Walk {
  /** Takes the halves of an empty cell one at a time, as for a 20. */
  halved?: boolean;
  onStep?: (cells: readonly Cell[], shift: boolean) => void;
}

export function cursorKeys(
  stowage: Stowage,
  bay: BayLayout,
  selection: Selection,
  { halved = false, onStep }: Walk = {},
): Keys {
  const { spot } = selection;
  const here = spot?.cell.column.bay === bay ? spot : undefined;
  const isSplit = (cell: Cell) => {
    const first = stowage.inCell(cell)[0];
    return (
      halvesOf(bay, selection.bay).length === 2 &&
      cell.halves.length === 2 &&
      (first ? first.halves.length === 1 : halved)
    );
  };
  const enter = (to: BayLayout | undefined) => {
    const cell = to && nearestCell(to, spot?.cell);
    if (cell) selection.selectSpot({ cell, half: 0 }, halved);
  };
  const arrow = (dx: number, dy: number) => (shift: boolean) => {
    if (!here) return enter(bay);
    const next = step(here, dx, dy, isSplit);
    selection.selectSpot(next, halved);
    onStep?.([here.cell, next.cell], shift);
  };
  return new Map([
    ["arrowleft", arrow(-1, 0)],
    ["arrowright", arrow(1, 0)],
    ["arrowup", arrow(0, -1)],
    ["arrowdown", arrow(0, 1)],
    ["pageup", () => enter(nextBay(stowage.layout, bay.number, -1))],
    ["pagedown", () => enter(nextBay(stowage.layout, bay.number, 1))],
  ]);
}

export function bayKeys(
  stowage: Stowage,
  bay: BayLayout,
  selection: Selection,
  group: Group,
  hand: Hand,
): Keys {
  const here = selection.spot?.cell.column.bay === bay ? selection.spot : undefined;
  const act = () => (hand.held ? here && hand.putDown(here) : hand.pickUpSelected());
  const pick = (cells: readonly Cell[], adding: boolean) =>
    hand.held || group.pickCells(cells, adding ? "add" : "replace");
  const select = (extent: Extent) => (shift: boolean) =>
    here && pick(EXTENTS[extent](here.cell), shift);
  return new Map([
    ...cursorKeys(stowage, bay, selection, {
      halved: hand.held?.length_ft === 20,
      onStep: (cells, shift) => shift && pick(cells, true),
    }),
    ["s", select("Stack")],
    ["t", select("Tier")],
    ["h", select("Hatch")],
    ["mod+a", (shift) => pick(bay.cells, shift)],
    ["enter", act],
    [" ", act],
    ["delete", hand.leaveBehind],
    ["backspace", hand.leaveBehind],
    ["l", (shift) => (shift ? hand.lockBay(bay.number) : hand.lock())],
    ["b", hand.blockSlot],
  ]);
}
