import type { Colouring } from "./colourings";
import { MARKS, type MarkedBoxes } from "./marks";
import type { Painter } from "./palette";

/** What the legend has picked. With nothing picked, all is shown. */
export interface Filter {
  groups: readonly string[];
  marks: readonly string[];
}

/** Paints the boxes that are in any picked group and have any picked mark. */
export function filtered(colouring: Colouring, marked: MarkedBoxes, filter: Filter): Painter {
  const groups = new Set(colouring.groups.filter((group) => filter.groups.includes(group.key)));
  const marks = MARKS.filter((mark) => filter.marks.includes(mark.key));
  if (!groups.size && !marks.length) return colouring.paint;
  return (box) => {
    const group = colouring.paint(box);
    if (!group || (groups.size && !groups.has(group))) return undefined;
    return !marks.length || marks.some((mark) => mark.has(box, marked)) ? group : undefined;
  };
}

export const toggled = <Item>(items: readonly Item[], item: Item) =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
