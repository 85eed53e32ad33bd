import { useMemo, useState } from "react";
import type { Cell } from "../ship/layout";
import type { Scene } from "../stowage/useScene";
import type { Container } from "../types";

export type Group = ReturnType<typeof useGroup>;
/** What picking some boxes does to those that are picked already. */
export type Picking = "replace" | "add" | "toggle";

const NONE: ReadonlySet<string> = new Set();

/** The boxes that are selected together. They stay selected wherever they are moved. */
export function useGroup({ stowage, colours, ship }: Scene, onPicked: () => void) {
  const [ids, setIds] = useState(NONE);
  const members = useMemo(
    () =>
      [...ids]
        .filter((id) => stowage.stow.has(id) || !ship.arrival.has(id))
        .flatMap((id) => stowage.boxes.get(id) ?? []),
    [ids, stowage, ship],
  );
  const places = useMemo(
    () => members.flatMap(({ id }) => stowage.find(id) ?? []),
    [members, stowage],
  );
  const pick = (boxes: readonly Container[], how: Picking = "replace") => {
    if (boxes.length) onPicked();
    setIds((before) => {
      const picked = boxes.map(({ id }) => id);
      if (how === "replace") return new Set(picked);
      const dropped = new Set(
        how === "toggle" && picked.every((id) => before.has(id)) ? picked : [],
      );
      return new Set([...before, ...picked].filter((id) => !dropped.has(id)));
    });
  };
  /** Boxes that the legend has greyed out are passed over. */
  const pickShown = (boxes: readonly Container[], how?: Picking) =>
    pick(boxes.filter(colours.paint), how);
  return {
    members,
    places,
    has: (box: Container | undefined) => box !== undefined && ids.has(box.id),
    pick,
    pickShown,
    pickCells: (cells: readonly Cell[], how?: Picking) =>
      pickShown(
        cells.flatMap((cell) => stowage.inCell(cell)).map(({ box }) => box),
        how,
      ),
    clear: () => setIds(NONE),
  };
}
