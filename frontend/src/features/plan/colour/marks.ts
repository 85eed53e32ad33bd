/** The signs on a box that say what its colour does not. */

import type { Container } from "../types";
import { isHighCube } from "./colourings";

export interface MarkedBoxes {
  restows: ReadonlySet<string>;
  overstows: ReadonlySet<string>;
  /** Those that the planner has moved by hand. */
  edited?: ReadonlySet<string>;
  locked?: ReadonlySet<string>;
  /** In cells that an estimated profile only guessed. */
  guessed?: ReadonlySet<string>;
  done?: ReadonlySet<string>;
}

export interface Mark {
  key: string;
  label: string;
  /** In a square of 8 units. */
  path: string;
  solid?: boolean;
  has: (box: Container, marked: MarkedBoxes) => boolean;
}

/** The most pressing first, as a small cell has room for few. */
export const MARKS: readonly Mark[] = [
  {
    key: "dangerous",
    label: "Dangerous",
    path: "M4 0 8 4 4 8 0 4Z",
    solid: true,
    has: (box) => box.dangerous_goods.length > 0,
  },
  {
    key: "oversize",
    label: "Out of gauge",
    path: "M2.5 1.5 .5 4 2.5 6.5M5.5 1.5 7.5 4 5.5 6.5M1 4H7",
    has: ({ overhang }) => overhang != null && Object.values(overhang).some(Boolean),
  },
  {
    key: "locked",
    label: "Locked",
    path: "M1 3.5H1.8V2.4A2.2 2.2 0 0 1 6.2 2.4V3.5H7V8H1ZM3 3.5H5V2.4A1 1 0 0 0 3 2.4Z",
    solid: true,
    has: (box, { locked }) => locked?.has(box.id) ?? false,
  },
  {
    key: "overstow",
    label: "Overstow",
    path: "M0 1H8L4 7.5Z",
    solid: true,
    has: (box, { overstows }) => overstows.has(box.id),
  },
  {
    key: "restowed",
    label: "Restow",
    path: "M1 4A3 3 0 1 1 7 4 3 3 0 1 1 1 4",
    has: (box, { restows }) => restows.has(box.id),
  },
  {
    key: "plugged",
    label: "Live reefer",
    path: "M4 .3V7.7M.8 2.1 7.2 5.9M.8 5.9 7.2 2.1",
    has: (box) => box.needs_plug,
  },
  {
    key: "done",
    label: "Loaded",
    path: "M.7 4.3 3.2 6.8 7.3 1.4",
    has: (box, { done }) => done?.has(box.id) ?? false,
  },
  {
    key: "guessed",
    label: "Guessed cell",
    path: "M2 2.4A2 1.9 0 1 1 4.9 4.1C4.2 4.5 4 4.7 4 5.3M4 7.5V7.6",
    has: (box, { guessed }) => guessed?.has(box.id) ?? false,
  },
  {
    key: "edited",
    label: "Moved by you",
    path: "M0 8 .6 5.4 6 0 8 2 2.6 7.4Z",
    solid: true,
    has: (box, { edited }) => edited?.has(box.id) ?? false,
  },
  { key: "high", label: "High cube", path: "M1 5.5 4 2.5 7 5.5", has: isHighCube },
];

export const marksOf = (box: Container, marked: MarkedBoxes): readonly Mark[] =>
  MARKS.filter((mark) => mark.has(box, marked));

/** The stroke goes under the fill. */
export function markLook({ key, solid }: Mark, ink: string) {
  if (key === "dangerous") return { fill: "#e01b24", stroke: "white", strokeWidth: 1.6 };
  return solid ? { fill: ink, strokeWidth: 0 } : { stroke: ink, strokeWidth: 1.3 };
}
