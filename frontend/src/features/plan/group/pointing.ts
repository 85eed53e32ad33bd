/** Selecting a group in the large bay with the pointer. */

import type { PointerEvent } from "react";
import type { Spot } from "../bay/cursor";
import type { BayLayout, Cell } from "../ship/layout";
import type { Stowage } from "../ship/stowage";
import { isAdding, meet, sweep } from "../ship/sweep";
import type { Rect } from "../ship/tiles";
import type { Selection } from "../stowage/useSelection";
import { cellsBetween, EXTENTS, type Extent } from "./extents";
import type { Group } from "./useGroup";

/** The cells that a pressed row number, tier number or hatch cover stands for. */
function labelledCells(bay: BayLayout, target: EventTarget): readonly Cell[] | undefined {
  const label = target instanceof Element ? target.closest<SVGElement>("[data-extent]") : null;
  const cell = label && bay.cells.find(({ index }) => index === Number(label.dataset.of));
  return cell ? EXTENTS[label.dataset.extent as Extent](cell) : undefined;
}

function boxesIn(stowage: Stowage, surface: Element, area: Rect) {
  return [...surface.querySelectorAll<SVGElement>("[data-box]")]
    .filter((shape) => meet(area, shape.getBoundingClientRect()))
    .flatMap((shape) => stowage.boxes.get(shape.dataset.box ?? "") ?? []);
}

interface Pressed {
  stowage: Stowage;
  bay: BayLayout;
  selection: Selection;
  group: Group;
  spot: Spot | undefined;
}

/** A press on anything but a box, or with Shift or Ctrl. */
export function pressToSelect(
  event: PointerEvent,
  { stowage, bay, selection, group, spot }: Pressed,
) {
  const { currentTarget: surface, shiftKey } = event;
  const adding = isAdding(event);
  const labelled = labelledCells(bay, event.target);
  sweep(event, (area, dragged) => {
    if (dragged)
      return group.pickShown(boxesIn(stowage, surface, area), adding ? "add" : "replace");
    if (labelled) return group.pickCells(labelled, adding ? "toggle" : "replace");
    if (!adding) group.clear();
    if (!spot) return;
    const from = selection.spot?.cell;
    const pressed = stowage.at(spot.cell, spot.half)?.box;
    if (shiftKey && from?.column.bay === bay) {
      return group.pickCells(cellsBetween(from, spot.cell), "add");
    }
    if (adding && pressed) {
      // As in a file manager, the box under the cursor is the first of the group.
      const first = group.members.length ? undefined : selection.box;
      group.pick(first ? [first, pressed] : [pressed], "toggle");
    }
    selection.selectSpot(spot, false);
  });
}
