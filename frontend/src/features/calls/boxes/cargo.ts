import type { Schemas } from "@/api/client";
import { number } from "@/text/format";

type Container = Schemas["Container"];

export const HEIGHTS_M = { standard: 2.591, highCube: 2.896 };

export const KINDS: Record<Container["kind"], string> = {
  dry: "Dry",
  reefer: "Reefer",
  open_top: "Open top",
  flat: "Flat",
  tank: "Tank",
  bulk: "Bulk",
};

export const REQUESTS: Record<Container["requests"][number], string> = {
  on_deck: "On deck",
  under_deck: "Under deck",
  top: "Top stow",
};

export function sizeAndKind({ length_ft, height_m, kind }: Container): string {
  const high = height_m > HEIGHTS_M.standard + 0.1 ? " high cube" : "";
  return `${length_ft} ft ${KINDS[kind].toLowerCase()}${high}`;
}

/** Whatever about a box limits where it may stand. */
export function remarks(box: Container): string {
  const all = [
    box.empty && "Empty",
    box.kind === "reefer" && !box.needs_plug && "Not running",
    box.temperature_c != null && `${number(box.temperature_c, 1)} °C`,
    ...box.dangerous_goods.map(({ imdg_class }) => `Class ${imdg_class}`),
    box.overhang && "Out of gauge",
    ...box.requests.map((request) => REQUESTS[request]),
    box.bundled.length > 0 && `Bundle of ${box.bundled.length + 1}`,
    box.forecast ? "Forecast, not a real box" : !box.numbered && "No number",
  ];
  return all.filter(Boolean).join(" · ");
}
