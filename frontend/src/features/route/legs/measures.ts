import { number, tonnes } from "@/text/format";

/** The three ways in which a ship is full. */
export const MEASURES = [
  { key: "teu", label: "TEU", text: (value: number) => `${number(value)} TEU` },
  { key: "weight_t", label: "Weight", text: (value: number) => tonnes(value) },
  { key: "plugs", label: "Plugs", text: (value: number) => `${number(value)} plugs` },
] as const;
