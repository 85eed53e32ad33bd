/** ISO 9711 slots, written BBBRRTT. */

export const twoDigits = (value: number) => String(value).padStart(2, "0");

export function makeSlot(bay: number, row: number, tier: number): string {
  return `${String(bay).padStart(3, "0")}${twoDigits(row)}${twoDigits(tier)}`;
}

export const bayOfSlot = (slot: string) => Number(slot.slice(0, 3));

/** As planners say it: 14 04 82. */
export function spokenSlot(slot: string): string {
  return `${twoDigits(bayOfSlot(slot))} ${slot.slice(3, 5)} ${slot.slice(5)}`;
}

/** Reads 0140482, 140482 or 14-4-82. */
export function parseSlot(text: string): string | undefined {
  const found = /^(\d{2,3})(\d\d)(\d\d)$|^(\d{1,3})[ ./-]+(\d\d?)[ ./-]+(\d\d?)$/.exec(text.trim());
  const [bay, row, tier] = found?.slice(1).filter(Boolean).map(Number) ?? [];
  if (bay === undefined || row === undefined || tier === undefined) return undefined;
  return makeSlot(bay, row, tier);
}
