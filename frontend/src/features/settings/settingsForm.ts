import {
  DECLARED,
  DEFAULT_SETTINGS,
  type Declared,
  type Fields,
  type Settings,
  valueAt,
} from "./declared";

/** What a field holds. A number is text while it is empty or half typed. */
export type Entry = number | string | boolean;

/** By flag. */
export type SettingsValues = Record<string, Entry>;

export const DEFAULT_SEARCH: Omit<Settings, "limits"> = DEFAULT_SETTINGS;

export function toValues(settings: Settings): SettingsValues {
  const entry = (setting: Declared) => {
    const value = valueAt(settings, setting.path) ?? setting.default ?? "";
    return Array.isArray(value) ? value.join(" ") : (value as Entry);
  };
  return Object.fromEntries(DECLARED.map((setting) => [setting.flag, entry(setting)]));
}

/** False while another setting makes this one meaningless. The form then greys it out. */
export function applies({ needs, unless }: Declared, values: SettingsValues): boolean {
  const given = (flag: string) => values[flag] !== "" && values[flag] !== false;
  return (!needs || given(needs)) && !(unless && given(unless));
}

const slotsIn = (entry?: Entry) =>
  String(entry)
    .split(/[\s,;]+/)
    .filter(Boolean);

function sent(setting: Declared, values: SettingsValues): unknown {
  const entry = values[setting.flag];
  if (!applies(setting, values)) return setting.default ?? null;
  if (setting.kind === "slots") return slotsIn(entry).map((slot) => slot.padStart(7, "0"));
  if (setting.kind === "switch" || setting.kind === "choice") return entry;
  return entry === "" ? null : Number(entry);
}

export function toSettings(values: SettingsValues): Settings {
  const settings = structuredClone(DEFAULT_SETTINGS);
  const holder = (path: string[]) => valueAt(settings, path.slice(0, -1)) as Fields | null;
  const put = (path: string[], value: unknown) =>
    Object.assign(holder(path) ?? {}, { [String(path.at(-1))]: value });
  for (const { opens, flag, path } of DECLARED) {
    if (opens && values[flag] !== "") put(path.slice(0, -1), {});
  }
  for (const setting of DECLARED) put(setting.path, sent(setting, values));
  return settings;
}

function fault(setting: Declared, entry?: Entry): string | undefined {
  const { kind, unset, gt, ge = -Infinity } = setting;
  if (kind === "slots") {
    const malformed = slotsIn(entry).find((slot) => !/^\d{6,7}$/.test(slot));
    return malformed && `${malformed} is not a slot. Write bay, row, tier: 0140482`;
  }
  if (kind === "switch" || kind === "choice") return undefined;
  if (entry === "") return unset ? undefined : "Give a value";
  const [value, most] = [Number(entry), Math.min(setting.le ?? Infinity, Number.MAX_SAFE_INTEGER)];
  if ((gt === undefined ? value >= ge : value > gt) && value <= most) return undefined;
  return gt === undefined ? `From ${ge} to ${most}` : `Above ${gt}, and at most ${most}`;
}

/** What is wrong with each field, in words to show under it. */
export function faults(values: SettingsValues): Record<string, string> {
  const found: Record<string, string> = {};
  for (const setting of DECLARED) {
    const message = applies(setting, values) && fault(setting, values[setting.flag]);
    if (message) found[setting.flag] = message;
  }
  if (values["--max-gm"] !== "" && Number(values["--max-gm"]) < Number(values["--min-gm"])) {
    found["--max-gm"] = "Below the least GM";
  }
  return found;
}
