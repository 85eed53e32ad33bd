import { list, number, tonnes } from "@/text/format";
import { isHighCube } from "../colour/colourings";
import type { Container } from "../types";

const REQUESTS = { on_deck: "on deck", under_deck: "under deck", top: "top stow" };
const SIDES = {
  top_cm: "top",
  left_cm: "port",
  right_cm: "starboard",
  front_cm: "front",
  back_cm: "back",
};

function sizeAndType(box: Container): string {
  const height = isHighCube(box) ? " high cube" : "";
  const kind = box.kind === "dry" && height ? "" : ` ${box.kind.replace("_", " ")}`;
  return `${box.length_ft} ft${height}${kind}${box.empty ? ", empty" : ""}`;
}

const portName = (port: string) => (/^\d+$/.test(port) ? `port ${port}` : port);

export const describe = (box: Container) =>
  `${sizeAndType(box)}, ${tonnes(box.weight_kg / 1000, 1)}, for ${portName(box.discharge_port)}`;

function reefer({ kind, needs_plug, temperature_c }: Container) {
  if (!needs_plug) return kind === "reefer" ? "Not running" : "";
  return temperature_c == null ? "Running" : `Running at ${number(temperature_c, 1)} °C`;
}

function hazard({ imdg_class, subsidiary_risks, un_number }: Container["dangerous_goods"][number]) {
  const risks = subsidiary_risks.length ? ` (${subsidiary_risks.join(", ")})` : "";
  return `Class ${imdg_class}${risks}${un_number ? `, UN ${un_number}` : ""}`;
}

/** What the load list says of a box, beyond `describe`. Facts that it lacks are empty. */
export function cargoFacts(box: Container): Record<string, string> {
  const overhangs = Object.entries(SIDES).flatMap(([key, side]) => {
    const cm = box.overhang?.[key as keyof typeof SIDES];
    return cm ? [`${side} ${number(cm)} cm`] : [];
  });
  return {
    Forecast: box.forecast ? "Expected cargo, not a real box" : "",
    Dangerous: box.dangerous_goods.map(hazard).join("; "),
    "Out of gauge": overhangs.join(", "),
    Reefer: reefer(box),
    Request: list(box.requests.map((request) => REQUESTS[request])),
    "Bundled with": list(box.bundled),
    "Size and type": box.size_type ?? "",
    Line: box.operator ?? "",
    "Load port": box.load_port ?? "",
  };
}
