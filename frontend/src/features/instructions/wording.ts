/** Instructions as a planner would say them. */

import { list, number, sentence } from "@/text/format";
import { type Cargo, type Instruction, placesOf, type Where } from "./types";

export const RULES = { only: "Only in", prefer: "Prefer", never: "Never in" };

export const KINDS = {
  dry: "dry",
  reefer: "reefer",
  open_top: "open top",
  flat: "flat",
  tank: "tank",
  bulk: "bulk",
} satisfies Record<Cargo["kind"][number], string>;

/** For each yes-or-no field: its label, and the words for yes and for no. */
export const TRAITS = {
  empty: ["Empty", "empty", "laden"],
  high_cube: ["High cube", "high-cube", "standard-height"],
  needs_plug: ["Live reefer", "plugged", "unplugged"],
  dangerous: ["Dangerous", "dangerous", "non-dangerous"],
  out_of_gauge: ["Out of gauge", "out-of-gauge", "in-gauge"],
} as const;
export type Trait = keyof typeof TRAITS;

const MOST_NUMBERS = 2;
const MOST_PLACES = 3;
const either = (words: readonly (string | number)[]) => words.join(" or ");

function weights({ min_weight_kg: least, max_weight_kg: most }: Cargo): string {
  const t = (kg: number) => number(kg / 1000, kg % 1000 ? 1 : 0);
  if (least && most != null) return `of ${t(least)} to ${t(most)} t`;
  return least ? `from ${t(least)} t` : most != null ? `up to ${t(most)} t` : "";
}

export function cargoText(cargo: Cargo): string {
  const { discharge_port: ports, length_ft: lengths, operator, container } = cargo;
  const traits = Object.entries(TRAITS).map(([trait, [, yes, no]]) => {
    const value = cargo[trait as Trait];
    return value == null ? "" : value ? yes : no;
  });
  const before = [
    either(ports.map((port) => (/^\d+$/.test(port) ? `port ${port}` : port))),
    ...traits,
    lengths.length ? `${either(lengths)} ft` : "",
    either(cargo.kind.map((kind) => KINDS[kind])),
  ];
  const numbers =
    container.length > MOST_NUMBERS ? `on a list of ${container.length}` : list(container);
  const after = [weights(cargo), operator.length ? `of ${either(operator)}` : "", numbers];
  const words = [...before, "boxes", ...after].filter(Boolean);
  return words.length === 1 ? "all boxes" : words.join(" ");
}

export function placeText({ bays, hatch_covers, on_deck, rows, tiers }: Where): string {
  const named = (noun: string, text: string | null | undefined) =>
    text && `${noun}${/^\s*\d+\s*$/.test(text) ? "" : "s"} ${text}`;
  const level = on_deck == null ? "" : on_deck ? "deck" : "hold";
  const parts = [named("cover", hatch_covers), named("row", rows), named("tier", tiers)];
  const within = parts.filter(Boolean).join(", ");
  const where = [level && `the ${level}`, named("bay", bays)].filter(Boolean).join(" of ");
  return where && within ? `${where} (${within})` : where || within || "the whole ship";
}

export function instructionText(instruction: Instruction): string {
  const all = placesOf(instruction).map(placeText);
  const shown = all.length > MOST_PLACES ? all.slice(0, MOST_PLACES - 1) : all;
  const more = shown === all ? "" : `; and ${all.length - shown.length} more places`;
  const [cargo, where] = [cargoText(instruction.cargo), shown.join("; ") + more];
  if (instruction.rule === "prefer") return `Prefer ${cargo} in ${where}`;
  if (instruction.rule === "never" && cargo === "all boxes") return `Load nothing in ${where}`;
  return sentence(`${cargo} ${instruction.rule} in ${where}`);
}
