import { count, duration } from "@/text/format";
import { DECLARED, type Declared, isChanged, type Settings, valueAt } from "./declared";

const EFFORT = ["--time-limit", "--generations"];

/** How long a search ran, and every setting that is not at its default. */
export function describeSettings(settings: Settings): string {
  const { generations, time_limit_s } = settings;
  const changed = DECLARED.filter((s) => !EFFORT.includes(s.flag) && isChanged(s, settings));
  return [
    generations ? count(generations, "generation") : duration(time_limit_s),
    ...changed.map((setting) => phrase(setting, valueAt(settings, setting.path))),
  ].join(", ");
}

function phrase({ label, kind, unit = "", choices }: Declared, value: unknown): string {
  const name = label.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
  if (kind === "switch") return value ? name : `${name}: no`;
  if (kind === "choice") return `${name}: ${choices?.[String(value)] ?? value}`;
  if (Array.isArray(value)) return `${name} ${value.length}`;
  return `${name} ${value}${/^\w/.test(unit) ? " " : ""}${unit}`;
}
