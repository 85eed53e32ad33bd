import type { BayLayout, Place } from "@/features/plan/ship/layout";
import { slotOf } from "@/features/plan/ship/layout";
import type { Stowage } from "@/features/plan/ship/stowage";
import type { Container } from "@/features/plan/types";

export const SENSES = { box: "Another box", port: "Another port or size" };
export type Sense = keyof typeof SENSES;

/** Where one plan differs from another, in its own ship. */
export interface Differences {
  /** Its boxes in slots where the other plan has something else, or nothing. */
  boxes: Set<Container>;
  filled: Place[];
  /** Its empty slots that the other plan fills. */
  empty: Place[];
  /** Both kinds, by bay. */
  counts: Map<BayLayout, number>;
}

const alike = (sense: Sense, a: Container, b: Container) =>
  sense === "box"
    ? a.id === b.id
    : a.discharge_port === b.discharge_port && a.length_ft === b.length_ft;

export function differences(own: Stowage, other: Stowage, sense: Sense): Differences {
  const found: Differences = { boxes: new Set(), filled: [], empty: [], counts: new Map() };
  const slots = new Set([...own.stow.values(), ...other.stow.values()]);
  for (const slot of slots) {
    const [here, there] = [boxIn(own, slot), boxIn(other, slot)];
    const place = own.layout.placeOf(slot);
    if (!place || (here && there && alike(sense, here, there))) continue;
    const { bay } = place.cell.column;
    found.counts.set(bay, (found.counts.get(bay) ?? 0) + 1);
    if (here) {
      found.boxes.add(here);
      found.filled.push(place);
    } else if (!own.inPlace(place).length) found.empty.push(place);
  }
  return found;
}

/** The box in exactly this slot: a 40 is not in either of the 20 ft slots that it covers. */
function boxIn(stowage: Stowage, slot: string): Container | undefined {
  const place = stowage.layout.placeOf(slot);
  return place && stowage.inPlace(place).find((stowed) => slotOf(stowed) === slot)?.box;
}
