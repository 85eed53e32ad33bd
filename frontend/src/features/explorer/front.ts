import type { Measured } from "./objectives";

/** A plan as the charts draw it. */
export interface Mark extends Measured {
  id: number;
  label: string;
  seaworthy: boolean;
  /** False when a filter leaves it out. */
  shown: boolean;
}

/** Which plan is selected and which is pointed at, shared by the charts and the table. */
export interface Pointing {
  selected?: number;
  hovered?: number;
  select: (id: number) => void;
  hover: (id?: number) => void;
}
