/** The steps that lock and block. Each undoes itself when it is taken again. */

import type { Schemas } from "@/api/client";
import { boxes } from "@/text/format";
import { toggled } from "../colour/filter";
import { type Place, slotOf } from "../ship/layout";
import { spokenSlot, twoDigits } from "../ship/slots";
import type { Stow } from "../ship/stowage";
import type { Draft, Locking } from "./draft";
import type { Guards } from "./rearrange";

export type CallLocks = Schemas["CallLocks"];
export type LockStep = Locking & { said: string };

const verb = (lock: boolean) => (lock ? "Locked" : "Unlocked");

/** Locks them all, unless all are locked. */
export function lockBoxes({ lockedBoxes }: Guards, ids: readonly string[]): LockStep {
  const lock = !ids.every((id) => lockedBoxes.has(id));
  const changed = ids.filter((id) => lockedBoxes.has(id) !== lock);
  const said = `${verb(lock)} ${changed.length === 1 ? changed[0] : boxes(changed.length)}.`;
  return { lock, boxes: changed, bays: [], said };
}

export function lockBay({ lockedBays }: Guards, number: number): LockStep {
  const lock = !lockedBays.has(number);
  return { lock, boxes: [], bays: [number], said: `${verb(lock)} bay ${twoDigits(number)}.` };
}

export function blockSlot({ blockedSlots }: Draft, place: Place) {
  const slot = slotOf(place);
  const verb = blockedSlots.includes(slot) ? "Unblocked" : "Blocked";
  return { blockedSlots: toggled(blockedSlots, slot), said: `${verb} slot ${spokenSlot(slot)}.` };
}

/**
 * The call locks boxes and bays as a saved plan has them. So the locks on what the draft has
 * changed wait in the draft, and the rest are `sent` at once.
 */
export function lockedDraft(draft: Draft, step: LockStep, editedBays: ReadonlySet<number>) {
  const { lock, said } = step;
  const waitingBoxes = new Set(lock ? draft.changes.map(([id]) => id) : draft.lockedBoxes);
  const waitingBays = lock ? editedBays : new Set(draft.lockedBays);
  const after = <Item>(
    before: readonly Item[],
    named: readonly Item[],
    waits: ReadonlySet<Item>,
  ) =>
    lock
      ? [...before, ...named.filter((item) => waits.has(item))]
      : before.filter((item) => !named.includes(item));
  const sent = {
    lock,
    boxes: step.boxes.filter((id) => !waitingBoxes.has(id)),
    bays: step.bays.filter((number) => !waitingBays.has(number)),
  };
  const count = ({ boxes, bays }: Locking) => boxes.length + bays.length;
  const waits = lock && count(sent) < count(step);
  return {
    lockedBoxes: after(draft.lockedBoxes, step.boxes, waitingBoxes),
    lockedBays: after(draft.lockedBays, step.bays, waitingBays),
    sent: count(sent) ? sent : undefined,
    said: waits ? `${said} Locks on your edits are stored when you save.` : said,
  };
}

/** The call's locks as they will be once the server has taken a change. */
export function foreseen(locks: CallLocks, { lock, boxes, bays }: Locking, stow: Stow): CallLocks {
  const containers = { ...locks.containers };
  for (const id of boxes) {
    if (lock) containers[id] = stow.get(id) ?? "";
    else delete containers[id];
  }
  const others = locks.bays.filter((number) => !bays.includes(number));
  return { ...locks, containers, bays: lock ? [...others, ...bays] : others };
}
