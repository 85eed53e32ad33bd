/** The steps that lock and block. Each undoes itself when it is taken again. */

import { toggled } from "../colour/filter";
import { type Place, slotOf } from "../ship/layout";
import { spokenSlot, twoDigits } from "../ship/slots";
import type { Draft } from "./draft";

export function lockBox({ lockedBoxes }: Draft, id: string) {
  const verb = lockedBoxes.includes(id) ? "Unlocked" : "Locked";
  return { lockedBoxes: toggled(lockedBoxes, id), said: `${verb} ${id}.` };
}

export function lockBay({ lockedBays }: Draft, number: number) {
  const verb = lockedBays.includes(number) ? "Unlocked" : "Locked";
  return { lockedBays: toggled(lockedBays, number), said: `${verb} bay ${twoDigits(number)}.` };
}

export function blockSlot({ blockedSlots }: Draft, place: Place) {
  const slot = slotOf(place);
  const verb = blockedSlots.includes(slot) ? "Unblocked" : "Blocked";
  return { blockedSlots: toggled(blockedSlots, slot), said: `${verb} slot ${spokenSlot(slot)}.` };
}
