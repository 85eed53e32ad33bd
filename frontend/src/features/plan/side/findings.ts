import type { ShipLayout } from "../ship/layout";
import type { Stow } from "../ship/stowage";
import type { Selection } from "../stowage/useSelection";
import type { Finding } from "../types";

/** The rules that are about the whole ship, and are read on the Stability tab. */
export const STABILITY_RULES: ReadonlySet<string> = new Set([
  "gm",
  "heel",
  "trim",
  "lcg",
  "tcg",
  "displacement",
  "shear",
  "bending",
  "ballast",
  "strength_unchecked",
  "gm_margin",
  "heel_margin",
  "shear_margin",
  "bending_margin",
  "stiff",
  "lashing_gm",
  "lashing_overfull",
  "draught",
  "air_draught",
  "propeller",
  "righting_lever",
  "torsion",
  "free_surface",
  "ship_estimated",
  "ship_unchecked",
]);

export const CRANE_RULES: ReadonlySet<string> = new Set(["crane", "bay_order", "loading_heel"]);

/** A prudent rule that is not kept, as against a note on the data. */
export const isPressing = ({ excess }: Finding) => excess != null;

/** The worst first. */
export const pressingOf = (warnings: readonly Finding[]) =>
  warnings.filter(isPressing).sort((a, b) => (b.excess ?? 0) - (a.excess ?? 0));

/** What puts the cursor on a finding's box, slot or bay, if it has one. */
export function wayToPlace(finding: Finding, layout: ShipLayout, stow: Stow, selection: Selection) {
  const { slot, container, bay } = finding;
  const stands = layout.placeOf(stow.get(container ?? "") ?? "");
  if (container && stands) return () => selection.selectBox(container, stands);
  const place = layout.placeOf(slot ?? "");
  if (place) return () => selection.selectPlace(place);
  return bay ? () => selection.openBay(bay) : undefined;
}
