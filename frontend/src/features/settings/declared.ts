/** The settings as the model declares them. `scripts/settings_reference.py` writes the JSON. */

import type { Schemas } from "@/api/client";
import generated from "./declared.json";

export type Settings = Schemas["Settings"];

export interface Declared {
  /** The fields that lead to it, such as limits, cranes, count. */
  path: string[];
  /** Its name on the command line, and its key in the form. */
  flag: string;
  label: string;
  sentence: string;
  group: string;
  kind: "number" | "whole" | "switch" | "choice" | "slots";
  unit?: string;
  default?: unknown;
  /** Its parent is null until this one is given. */
  opens: boolean;
  rare: boolean;
  gt?: number;
  ge?: number;
  le?: number;
  /** What an empty field means. A number without it needs a value. */
  unset?: string;
  choices?: Record<string, string>;
  /** It counts only with this one given, and `unless` that one is. */
  needs?: string;
  unless?: string;
}

export const DECLARED = generated.settings as Declared[];
export const DEFAULT_SETTINGS = generated.defaults as unknown as Settings;

export type Fields = Record<string, unknown>;

/** What lies at the end of a path, or undefined when a value on the way is null. */
export function valueAt(settings: Settings, path: string[]): unknown {
  return path.reduce<unknown>((held, name) => (held as Fields | null)?.[name], settings);
}

export function isChanged(setting: Declared, settings: Settings): boolean {
  const value = valueAt(settings, setting.path);
  return value != null && JSON.stringify(value) !== JSON.stringify(setting.default);
}
