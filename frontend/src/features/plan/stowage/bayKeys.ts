import { nextBay } from "../bay/BayHeading";
import { nearestCell, step } from "../bay/cursor";
import { type BayLayout, type Cell, halvesOf } from "../ship/layout";
import type { Stowage } from "../ship/stowage";
import type { Hand } from "./useHand";
import type { Selection } from "./useSelection";

export const KEY_HELP = [
  ["Arrows", "Move the cursor"],
  ["Page Up, Page Down", "Next bay forward or aft"],
  ["Enter or Space", "Pick a box up, put it down or swap it"],
  ["Esc", "Put it back"],
  ["Delete", "Leave the box behind"],
  ["L, Shift+L", "Lock the box, or the bay"],
  ["B", "Block an empty slot"],
  ["/", "Find a box"],
  ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
  ["Ctrl+S", "Save as a new plan"],
] as const;

/** What each key does in the large bay, by its name in lower case. */
export function bayKeys(stowage: Stowage, bay: BayLayout, selection: Selection, hand: Hand) {
  const { spot, box } = selection;
  const here = spot?.cell.column.bay === bay ? spot : undefined;
  const halved = hand.held?.length_ft === 20;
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
  const arrow = (dx: number, dy: number) => () =>
    here ? selection.selectSpot(step(here, dx, dy, isSplit), halved) : enter(bay);
  const act = () => (hand.held ? here && hand.putDown(here) : box && hand.pickUp(box));
  return new Map<string, (shift: boolean) => unknown>([
    ["arrowleft", arrow(-1, 0)],
    ["arrowright", arrow(1, 0)],
    ["arrowup", arrow(0, -1)],
    ["arrowdown", arrow(0, 1)],
    ["pageup", () => enter(nextBay(stowage.layout, bay.number, -1))],
    ["pagedown", () => enter(nextBay(stowage.layout, bay.number, 1))],
    ["enter", act],
    [" ", act],
    ["delete", hand.leaveBehind],
    ["backspace", hand.leaveBehind],
    ["l", (shift) => (shift ? hand.lockBay(bay.number) : hand.lockBox())],
    ["b", hand.blockSlot],
  ]);
}
