import { useCallback, useMemo, useState } from "react";
import { type Spot, spotOf } from "../bay/cursor";
import { bayNumber, halvesOf, type Place, slotOf } from "../ship/layout";
import { spokenSlot } from "../ship/slots";
import type { Stowage } from "../ship/stowage";
import { describe } from "../side/boxFacts";
import type { Address, Go } from "../useAddress";
import type { Scene } from "./useScene";

export type Selection = ReturnType<typeof useSelection>;

/** The bay with the most boxes that this call puts there, or without loads the fullest. */
function busiestBay({ stowage, ship }: Scene): number {
  const counts = stowage.layout.bays.map((bay) => {
    const cargo = stowage.inBay(bay);
    const loads = cargo.filter(({ box }) => !ship.arrival.has(box.id));
    return loads.length + cargo.length / stowage.layout.cellCount / 2;
  });
  return stowage.layout.bays[counts.indexOf(Math.max(...counts))]?.number ?? 0;
}

/** The bay to open for a place: the one that is open, if the place shows in it. */
function showing(stowage: Stowage, open: number, { cell, halves }: Place): number {
  const { bay } = cell.column;
  if (stowage.layout.bayAt(open) !== bay) return bay.number;
  return halvesOf(bay, open).some((half) => halves.includes(half)) ? open : bayNumber(bay, halves);
}

/** The open bay, and the box or the empty slot that the cursor is on. */
export function useSelection(scene: Scene, address: Address, go: Go) {
  const { stowage } = scene;
  const { layout } = stowage;
  const [firstBay] = useState(() => busiestBay(scene));
  const place = useMemo<Place | undefined>(() => {
    const named = layout.placeOf(address.slot ?? "");
    return stowage.find(address.box) ?? (named && (stowage.inPlace(named)[0] ?? named));
  }, [stowage, layout, address.box, address.slot]);
  const box = stowage.boxes.get(address.box ?? "") ?? (place && stowage.inPlace(place)[0]?.box);
  const bay = layout.bayAt(Number(address.bay))
    ? Number(address.bay)
    : (place?.cell.column.bay.number ?? firstBay);
  const selectPlace = (to: Place) => {
    const there = stowage.inPlace(to)[0];
    go({
      bay: showing(stowage, bay, to),
      box: there?.box.id,
      slot: there ? undefined : slotOf(to),
    });
  };
  return {
    bay,
    box,
    place,
    /** What the cursor is on, in words. */
    spoken:
      place && `${spokenSlot(slotOf(place))}: ${box ? `${box.id}, ${describe(box)}` : "empty"}`,
    spot: place && spotOf(place),
    openBay: useCallback((number: number) => go({ bay: number }), [go]),
    selectPlace,
    /** Stays on a slot, whatever comes to stand in it. */
    selectSlot: (to: Place) => go({ box: undefined, slot: slotOf(to) }),
    /** `halved` picks half of an empty cell, as for a 20. */
    selectSpot({ cell, half }: Spot, halved: boolean) {
      const own = cell.column.bay;
      const section = layout.bayAt(bay) === own ? halvesOf(own, bay) : own.halves;
      const shown = cell.halves.length === 1 ? cell.halves : section;
      const whole = shown.length === 2 && !halved && !stowage.inCell(cell).length;
      selectPlace({
        cell,
        halves: whole ? shown : [shown.includes(half) ? half : (shown[0] ?? 0)],
      });
    },
    selectBox(id: string, at: Place | undefined = stowage.find(id)) {
      go({ box: id, slot: undefined, bay: at ? showing(stowage, bay, at) : bay });
    },
  };
}
